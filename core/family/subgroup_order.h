#pragma once

#include "algebra/primes.h"

#include <algorithm>

namespace sporadic {

/// Seeds and curves are limited to fields of this size.
inline constexpr long max_field_bits = 4096;

/// The candidate for the prime r inside a value r(x) ≥ 1: what is left without the factor `forced` and without
/// the primes up to `bound`, or the largest of those primes if nothing is left.
inline Integer subgroup_order(const Integer& value, const Integer& forced, long bound) {
    // A value this small may have its largest prime among the forced ones.
    const bool tiny = value <= Integer(bound) * bound;
    Integer rest = tiny || !forced.divides(value) ? value : value / forced;
    const Integer largest = remove_small_factors(rest, std::min<long>(bound, small_prime_bound));
    return rest == 1 ? largest : rest;
}

} // namespace sporadic
