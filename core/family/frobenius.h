#pragma once

#include "algebra/integer.h"

#include <vector>

namespace sporadic {

/// The Frobenius endomorphism π = (t + y√−D)/2 of a curve over a field with q = ππ̄ elements.
struct Frobenius {
    Integer q;
    Integer t;
    Integer y;
    long D = 1;

    /// Nothing unless 4q − t² is D times a non-zero square.
    static std::optional<Frobenius> of(const Integer& q, const Integer& t, long D);

    Integer order() const { return q + 1 - t; }
    /// The same curve over the extension of the given degree.
    Frobenius extended(long degree) const;
    /// The orders of the curve's other twists: five for D = 3, three for D = 1, else one.
    std::vector<Integer> other_twist_orders() const;
    /// The highest degree of a twist that can carry G2: 6, 4, 3, 2, or 1 for none.
    int twist_degree(int k) const;
    /// The order of the twist of that degree which r divides, over the extension of degree k/degree.
    /// For degree 1 it is the curve's own order there.
    std::optional<Integer> g2_curve_order(int k, int degree, const Integer& r) const;
    /// About `degree` digits no larger than q, such that Σ digits[j]·πʲ acts as n does on the twist that has
    /// `twist_order` points over the extension of that degree.
    std::vector<Integer> expansion(const Integer& n, long degree, const Integer& twist_order) const;
};

} // namespace sporadic
