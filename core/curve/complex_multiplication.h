#pragma once

#include "curve/elliptic_curve.h"
#include "family/checklist.h"
#include "family/frobenius.h"

namespace sporadic {

/// The curve over the prime field with that Frobenius and CM by the maximal order: the one with the least a ≥ 0,
/// and then the least b ≥ 0. Nothing if no twist can be proved to have the order.
std::optional<EllipticCurve> curve_with_frobenius(const FiniteField& field, const Frobenius& frobenius,
                                                  const std::stop_token& stop);

/// Proves or refutes that a curve over a prime field has the given order, of which the prime r is a factor.
/// `frobenius` describes that order where its D is known.
Check check_order(const EllipticCurve& curve, const Integer& order, const Integer& r,
                  const std::optional<Frobenius>& frobenius, const std::stop_token& stop);

} // namespace sporadic
