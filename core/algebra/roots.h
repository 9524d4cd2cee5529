#pragma once

#include "algebra/polynomial.h"

#include <cstdint>

namespace sporadic {

/// The distinct roots modulo a prime, ascending. The integer coefficients run from the constant term up;
/// a polynomial that vanishes modulo the prime is reported as having none.
std::vector<Integer> roots_mod(std::span<const Integer> coefficients, const Integer& prime);
std::vector<ulong> roots_mod_word(std::span<const Integer> coefficients, ulong prime);

/// An inclusive range of integers.
struct Interval {
    Integer low;
    Integer high;

    Integer size() const { return high - low + 1; }
    bool contains(const Integer& x) const { return low <= x && x <= high; }
    bool operator==(const Interval&) const = default;
};

/// Exactly the integers x with low ≤ f(x) ≤ high, as ascending intervals. f is not constant.
std::vector<Interval> integers_between(const Polynomial& f, const Integer& low, const Integer& high);

} // namespace sporadic
