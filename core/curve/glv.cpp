#include "curve/glv.h"

#include "algebra/roots.h"

namespace sporadic {
namespace {

using LatticeVector = std::array<Integer, 2>;

Integer dot(const LatticeVector& u, const LatticeVector& v) {
    return u[0] * v[0] + u[1] * v[1];
}

// Lagrange's reduction.
std::array<LatticeVector, 2> reduced_basis(const Integer& lambda, const Integer& r) {
    LatticeVector shorter{r, 0};
    LatticeVector longer{-lambda, 1};
    do {
        std::swap(shorter, longer);
        const Integer norm = dot(shorter, shorter);
        const Integer nearest = (2 * dot(shorter, longer) + norm) / (2 * norm);
        longer = {longer[0] - nearest * shorter[0], longer[1] - nearest * shorter[1]};
    } while (dot(longer, longer) < dot(shorter, shorter));
    return {shorter, longer};
}

} // namespace

std::optional<Glv> find_glv(const EllipticCurve& curve, const EllipticCurve::Affine& g1, long D, const Integer& r) {
    if (D != 1 && D != 3) {
        return std::nullopt;
    }
    const auto cyclotomic = Polynomial::cyclotomic(D == 1 ? 4 : 3).numerators();
    const auto betas = roots_mod(cyclotomic, curve.field().characteristic());
    if (betas.empty()) {
        return std::nullopt;
    }
    const auto beta = curve.field()(betas.front());
    const EllipticCurve::Affine image{D == 1 ? -g1.x : beta * g1.x, D == 1 ? beta * g1.y : g1.y};
    for (const Integer& lambda : roots_mod(cyclotomic, r)) {
        if (curve.multiply(g1, lambda) == image) {
            return Glv{betas.front(), lambda, reduced_basis(lambda, r)};
        }
    }
    return std::nullopt;
}

} // namespace sporadic
