#include "curve/pairing.h"

#include "algebra/stop.h"

namespace sporadic {
namespace {

using Affine = EllipticCurve::Affine;

class TatePairing {
public:
    TatePairing(const EllipticCurve& curve, const FiniteField& target, Integer r, std::stop_token stop)
        : curve_(curve), target_(target), r_(std::move(r)), stop_(std::move(stop)) {}

    FiniteField::Element operator()(const Affine& p, const Affine& q) const { return reduce(miller(p, q)); }

private:
    FiniteField::Element miller(const Affine& p, const Affine& q) const {
        auto numerator = target_(1);
        auto denominator = target_(1);
        EllipticCurve::Point multiple = p;
        const auto step = [&](const Affine& addend) {
            const Affine from = multiple.value();
            const auto slope = curve_.slope(from, addend);
            multiple = curve_.add(from, addend);
            const auto run = q.x - target_(from.x.lift());
            numerator = numerator * (slope ? q.y - target_(from.y.lift()) - target_(slope->lift()) * run : run);
            if (multiple) {
                denominator = denominator * (q.x - target_(multiple->x.lift()));
            }
        };
        for (long bit = r_.bits() - 2; bit >= 0; --bit) {
            throw_if_stopped(stop_);
            numerator = numerator.squared();
            denominator = denominator.squared();
            step(Affine(multiple.value()));
            if (r_.bit(bit)) {
                step(p);
            }
        }
        return numerator / denominator;
    }

    // (qᵏ − 1)/r = (qᵏ − 1)/Φₖ(q) · Φₖ(q)/r, and the first factor is a polynomial in the cheap Frobenius map.
    FiniteField::Element reduce(FiniteField::Element conjugate) const {
        const Polynomial cyclotomic = Polynomial::cyclotomic(static_cast<int>(target_.degree()));
        auto numerator = target_(1);
        auto denominator = target_(1);
        for (const Integer& exponent : ((Polynomial::monomial(target_.degree()) - 1) / cyclotomic).numerators()) {
            auto& side = exponent.sign() < 0 ? denominator : numerator;
            side = side * conjugate.power(abs(exponent), stop_);
            conjugate = conjugate.frobenius();
        }
        return (numerator / denominator).power(cyclotomic.integer_value(target_.characteristic()).value() / r_, stop_);
    }

    const EllipticCurve& curve_;
    const FiniteField& target_;
    Integer r_;
    std::stop_token stop_;
};

} // namespace

Pairing compute_pairing(const EllipticCurve& curve, const Affine& g1, const Twist& twist, const Integer& r,
                        const std::stop_token& stop) {
    const FiniteField target(curve.field().characteristic(), twist.full_field_polynomial());
    const EllipticCurve extended(target(curve.a().lift()), target(curve.b().lift()));
    const auto i = target(Polynomial::monomial(twist.degree) - twist.xi_offset);
    const auto w = target(twist.degree == 1 ? 1 : Polynomial::monomial(1));
    const auto scale = twist.type == Twist::Type::Divisive ? w : target(1) / w;
    const Affine g2{i.evaluate(twist.g2_x) * scale.squared(), i.evaluate(twist.g2_y) * scale.squared() * scale};

    const TatePairing pair(curve, target, r, stop);
    const auto value = pair(g1, g2);
    // Two unrelated non-zero scalars: leading digits of π and e.
    const Integer m = 1 + Integer(3'141'592'653'589'793'238L) % (r - 1);
    const Integer n = 1 + Integer(2'718'281'828'459'045'235L) % (r - 1);
    const auto m_g1 = curve.multiply(g1, m, stop);
    const auto n_g2 = extended.multiply(g2, n, stop);
    return {twist.full_field_polynomial(),
            g2.x.lift(),
            g2.y.lift(),
            value.lift(),
            extended.contains(g2) && value != target(1) && value.power(r, stop) == target(1),
            m_g1 && n_g2 && pair(*m_g1, g2) == value.power(m, stop) && pair(g1, *n_g2) == value.power(n, stop)};
}

} // namespace sporadic
