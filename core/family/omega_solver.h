#pragma once

#include "algebra/number_field.h"
#include "algebra/primes.h"

namespace sporadic {

inline constexpr long max_coefficient_digits = 500;
/// Bounds the estimated size of u's denominator, and with it every later step.
inline constexpr long max_solution_bits = 16'384;

/// What ω's powers span.
struct OmegaSolution {
    Polynomial minimal_polynomial;  ///< primitive
    std::optional<Polynomial> u;    ///< u(ω) = ζₖ, when ζₖ ∈ Q(ω)
    std::optional<Polynomial> root; ///< root(ω) = √−D, when √−D ∈ Q(ω)
};

/// Throws LimitError for a coefficient with more than max_coefficient_digits digits.
void require_coefficient(const Rational& coefficient);

/// The method of indeterminate coefficients, for any field. Throws LimitError past the limits above.
OmegaSolution solve_omega(const NumberField& field, const FieldElement& omega);

/// A factoriser that knows the norms whose product u's denominator divides; each is far easier than the whole.
Factoriser factoriser_for(const NumberField& field, const FieldElement& omega, const Polynomial& u);

/// The other way round: a root ω of the irreducible r with u(ω) = ζₖ, if it lies in Q(ζₖ, √−D).
/// `root` is √−D modulo r, where r's field has it.
std::optional<FieldElement> omega_of_factor(const NumberField& field, const Polynomial& u, const Polynomial& r,
                                            const std::optional<Polynomial>& root);

} // namespace sporadic
