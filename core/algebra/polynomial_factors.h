#pragma once

#include "algebra/polynomial.h"

#include <stop_token>

namespace sporadic {

struct IrreducibleFactor {
    Polynomial polynomial; ///< primitive, with a positive leading coefficient
    long multiplicity = 1;
};

/// The irreducible factors over Q in ascending order; none for a constant. Cannot be interrupted.
std::vector<IrreducibleFactor> factor(const Polynomial& f);

/// The square-free decomposition: pairwise coprime square-free factors, not necessarily irreducible.
std::vector<IrreducibleFactor> squarefree_decomposition(const Polynomial& f);

/// Whether the non-constant r divides Φₖ(u).
bool divides_cyclotomic(const Polynomial& r, int k, const Polynomial& u);

/// Tries to prove Φₖ(u)/known irreducible without factoring it; false means "not proved".
///
/// That quotient is the norm of a factor g of u − ζₖ over Q(ζₖ). The degrees into which g splits modulo
/// primes p ≡ 1 (mod k) must all be compatible with any true factor, and a few primes usually rule out every one.
bool proves_cyclotomic_cofactor_irreducible(const Polynomial& u, int k, const Polynomial& known,
                                            const std::stop_token& stop);

/// The same for t² + Dy², the norm of t + y√−D: that has half the degree, and is usually seen to be irreducible
/// over Q(√−D) after a few primes.
bool proves_norm_irreducible(const Polynomial& t, const Polynomial& y, long D);

/// A square root of −D in the field Q[x]/(r), for an irreducible r, or nothing when the field has none.
std::optional<Polynomial> root_of_minus_d(const Polynomial& r, long D);

/// A primitive root of unity of the given order modulo a prime p ≡ 1 (mod order).
ulong root_of_unity_mod(ulong order, ulong prime);

} // namespace sporadic
