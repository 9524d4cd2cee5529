#pragma once

#include "curve/elliptic_curve.h"

#include <array>

namespace sporadic {

/// The endomorphism (x, y) → (βx, y) for D = 3, or (−x, βy) for D = 1, which is multiplication by λ on G1.
struct Glv {
    /// The smaller of the two roots of unity in F_q, of order 3 or 4.
    Integer beta;
    Integer lambda;
    /// A reduced basis of the pairs (a, b) with a + bλ ≡ 0 (mod r).
    std::array<std::array<Integer, 2>, 2> basis;
};

/// `g1` has prime order r. Nothing unless D is 1 or 3 and the endomorphism acts on G1.
std::optional<Glv> find_glv(const EllipticCurve& curve, const EllipticCurve::Affine& g1, long D, const Integer& r);

} // namespace sporadic
