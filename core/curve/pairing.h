#pragma once

#include "curve/twist.h"

namespace sporadic {

/// The reduced Tate pairing e(P, Q) = f_{r,P}(Q)^((qᵏ − 1)/r) of G1 and G2.
struct Pairing {
    /// F_q^k = F_q[w]/(field_polynomial).
    Polynomial field_polynomial;
    /// G2 on the curve itself, and e(G1, G2), as polynomials in w.
    Polynomial g2_x;
    Polynomial g2_y;
    Polynomial value;
    bool non_degenerate = false;
    bool bilinear = false;
};

/// `g1` has prime order r, and `twist` is find_twist's for it.
Pairing compute_pairing(const EllipticCurve& curve, const EllipticCurve::Affine& g1, const Twist& twist,
                        const Integer& r, const std::stop_token& stop);

} // namespace sporadic
