#pragma once

#include "algebra/number_field.h"
#include "algebra/tokens.h"

// The one reader of mathematics for every field, flag and file. Failures are ParseErrors.

namespace sporadic {

/// What an expression may cost. Each bound is checked before the memory is allocated.
struct ParseLimits {
    std::size_t length = 2'000'000; ///< bytes of text
    std::size_t tokens = 20'000;
    int depth = 64; ///< nested brackets and exponents
    long degree = 512;
    long coefficient_bits = 1L << 16;
    long total_bits = 1L << 25; ///< all intermediate results together

    /// For text that this program has just written itself.
    static ParseLimits trusted() { return {1UL << 32, 1UL << 24, 64, 1L << 16, 1L << 32, 1L << 48}; }
};

Rational parse_rational(std::string_view text);
Integer parse_integer(std::string_view text);
/// Any one letter may be the variable.
Polynomial parse_polynomial(std::string_view text, const ParseLimits& limits = {});
/// A list of coefficients from a₀ up, or an expression in z (also ζ, zeta or any one letter) and s = √−D.
FieldElement parse_omega(std::string_view text, const NumberField& field);

} // namespace sporadic
