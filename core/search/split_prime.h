#pragma once

#include "search/omega_space.h"

namespace sporadic {

/// The field modulo a prime that splits completely. There ω is a list of n values, and Lagrange interpolation
/// gives the top coefficient of u, t or y in O(n²) word operations, where solving for it over Q takes far longer.
class SplitPrime {
public:
    /// The first suitable prime above `after` for which p − 1 is a multiple of n − 1.
    SplitPrime(const NumberField& field, std::uint32_t after);

    std::uint32_t prime() const { return prime_; }
    /// The coefficient of xⁿ⁻¹ in u, modulo (n − 1)-th powers: a number below n − 1. It is n − 1 itself when p
    /// divides that coefficient's numerator or denominator, or there is no such u.
    std::uint8_t character_of_u(std::span<const long> point) const;
    /// The same character of an integer.
    std::uint8_t character(std::uint64_t value) const { return characters_[value % prime_]; }
    /// False only if, for every m, the primary factor has degree n and t or y has degree n − 1.
    bool degree_may_drop(std::span<const long> point) const;

private:
    using Values = std::array<std::uint32_t, max_field_degree>;

    std::uint32_t times(std::uint64_t a, std::uint64_t b) const;
    /// Sets weights[j] = c/∏(ωⱼ − ωᵢ) and returns the common factor c, which is 0 when two values collide.
    std::uint32_t interpolation_weights(std::span<const long> point, Values& weights) const;
    std::uint32_t dot(const Values& weights, std::span<const std::uint32_t> values) const;

    std::uint32_t prime_;
    std::uint64_t reciprocal_ = 0;
    std::size_t degree_;
    /// For each embedding, the images of the basis after 1.
    std::vector<std::uint32_t> basis_;
    /// For each m, the images of ζₖᵐ and of (ζₖᵐ − 1)·√−D.
    std::vector<std::array<std::vector<std::uint32_t>, 2>> targets_;
    std::vector<std::uint8_t> characters_;
};

} // namespace sporadic
