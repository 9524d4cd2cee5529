#pragma once

#include "curve/elliptic_curve.h"
#include "family/frobenius.h"

namespace sporadic {

/// The twist E′ that carries G2, over F = F_q[i]/(field_polynomial), with F_q^k = F[w]/(w^degree − ξ).
/// Elements of F are polynomials in i. Degree 1 stands for the curve itself over F = F_q^k.
struct Twist {
    enum class Type {
        Divisive,      ///< (x, y) on E′ is (x·w², y·w³) on E
        Multiplicative ///< (x, y) on E′ is (x/w², y/w³) on E
    };

    int degree = 1;
    Type type = Type::Divisive;
    Polynomial field_polynomial;
    /// ξ = i + xi_offset.
    Integer xi_offset = 0;
    Polynomial a = {};
    Polynomial b = {};
    Integer order = 0;
    Integer cofactor = 0;
    Polynomial g2_x = {};
    Polynomial g2_y = {};

    Polynomial xi() const { return (Polynomial::monomial(1) + xi_offset) % field_polynomial; }
    /// The minimal polynomial of w over F_q.
    Polynomial full_field_polynomial() const {
        return field_polynomial.compose(Polynomial::monomial(degree) - xi_offset);
    }
};

/// The twist of the highest degree for a curve of embedding degree k ≥ 2, with G2 by the documented rule.
/// `g1` has prime order r. Nothing when the field is too small to hold one.
std::optional<Twist> find_twist(const EllipticCurve& curve, const EllipticCurve::Affine& g1, const Frobenius& frobenius,
                                int k, const Integer& r, const std::stop_token& stop);

/// Whether G2 lies on the twist and r·G2 = O.
bool g2_has_order(const Twist& twist, const Integer& q, const Integer& r, const std::stop_token& stop);

} // namespace sporadic
