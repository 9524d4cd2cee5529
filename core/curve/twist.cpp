#include "curve/twist.h"

#include "algebra/primes.h"
#include "algebra/stop.h"

namespace sporadic {
namespace {

// Whether xⁿ − c is irreducible over F_q, given that some binomial of degree n is.
bool binomial_is_irreducible(const Integer& c, long n, const Integer& q) {
    return !q.divides(c) && std::ranges::none_of(primes_up_to(n), [&](std::uint32_t p) {
        return n % p == 0 && pow_mod(c, (q - 1) / p, q) == 1;
    });
}

bool has_irreducible_binomial(long n, const Integer& q) {
    return (n % 4 != 0 || q.mod_word(4) == 1) &&
           std::ranges::all_of(primes_up_to(n), [&](std::uint32_t p) { return n % p != 0 || q.mod_word(p) == 1; });
}

// The first irreducible iⁿ + m·i + c, for m = 0, 1, … and c = 1, −1, 2, −2, …
Polynomial extension_polynomial(long degree, const Integer& q, const std::stop_token& stop) {
    Polynomial i = Polynomial::monomial(1);
    if (degree == 1) {
        return i;
    }
    for (Integer middle = has_irreducible_binomial(degree, q) ? 0 : 1;; middle += 1) {
        for (Integer c = 1; 2 * abs(c) < q; c = c.sign() > 0 ? -c : 1 - c) {
            throw_if_stopped(stop);
            Polynomial f = Polynomial::monomial(degree) + digits_polynomial(middle, q) * i + c;
            if (middle.is_zero() ? binomial_is_irreducible(-c, degree, q) : FiniteField::is_irreducible(f, q)) {
                return f;
            }
        }
    }
}

Integer norm_of_xi(const Twist& twist) {
    const Polynomial& f = twist.field_polynomial;
    return f.integer_value(-twist.xi_offset).value() * (f.degree() % 2 == 0 ? 1 : -1);
}

// On the points (x·w², y·w³), the Frobenius of F acts as (x, y) → (χ²x, χ³y) with χ = ξ^((|F| − 1)/degree).
// G2 lies among them if that automorphism is multiplication by |F| on G2, and therefore by its inverse on G1.
Twist::Type twist_type(const Twist& twist, const EllipticCurve& curve, const EllipticCurve::Affine& g1,
                       const Integer& r) {
    const Integer& q = curve.field().characteristic();
    const auto chi = curve.field()(pow_mod(norm_of_xi(twist), (q - 1) / twist.degree, q));
    const EllipticCurve::Affine image{chi.squared() * g1.x, chi.squared() * chi * g1.y};
    return curve.multiply(image, pow_mod(q, Integer(twist.field_polynomial.degree()), r)) == g1
               ? Twist::Type::Divisive
               : Twist::Type::Multiplicative;
}

// Without a twist, G2 is the part of the r-torsion on which Frobenius is not the identity.
EllipticCurve::Point trace_zero_point(const EllipticCurve& curve, const Integer& order, const Integer& r,
                                      const EllipticCurve::Multiplier& clear, const std::stop_token& stop) {
    const Integer& q = curve.field().characteristic();
    Integer index = q;
    constexpr int attempts = 16;
    for (int attempt = 0; attempt < attempts; ++attempt) {
        const auto start = curve.next_point(index, stop);
        if (!start) {
            break;
        }
        const EllipticCurve::Affine image{start->x.frobenius(), start->y.frobenius()};
        Integer cofactor = order;
        remove_factor(cofactor, r);
        auto point = clear(curve.add(image, EllipticCurve::Affine{start->x, -start->y}), cofactor);
        if (point && !curve.multiply(point, r, stop)) {
            return point;
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<Twist> find_twist(const EllipticCurve& curve, const EllipticCurve::Affine& g1, const Frobenius& frobenius,
                                int k, const Integer& r, const std::stop_token& stop) {
    const Integer& q = frobenius.q;
    const int degree = frobenius.twist_degree(k);
    const auto order = frobenius.g2_curve_order(k, degree, r);
    Twist twist{degree, Twist::Type::Divisive, extension_polynomial(k / degree, q, stop)};
    // ξ is a square or a cube exactly when its norm is.
    while (twist.xi_offset < q && !binomial_is_irreducible(norm_of_xi(twist), degree, q)) {
        twist.xi_offset += 1;
    }
    if (!order || twist.xi_offset == q) {
        return std::nullopt;
    }
    twist.type = twist_type(twist, curve, g1, r);
    twist.order = *order;
    twist.cofactor = *order / r;

    const FiniteField field(q, twist.field_polynomial);
    const auto xi = field(degree == 1 ? 1 : twist.xi());
    const auto scale = twist.type == Twist::Type::Divisive ? field(1) / xi : xi;
    // Where the degree does not divide 4 or 6, that coefficient is zero.
    const EllipticCurve twisted(field(curve.a().lift()) * scale.power(4 / degree),
                                field(curve.b().lift()) * scale.power(6 / degree));
    // Frobenius, carried over to the twist, shortens the long multiplication by the cofactor.
    const auto gamma = (field(1) / scale).power((q - 1) / degree, stop);
    const auto psi = [x_scale = gamma.squared(), y_scale = gamma.squared() * gamma](const EllipticCurve::Affine& p) {
        return EllipticCurve::Affine{p.x.frobenius() * x_scale, p.y.frobenius() * y_scale};
    };
    const auto clear = [&](const EllipticCurve::Point& p, const Integer& n) {
        return twisted.multiply_series(p, frobenius.expansion(n, k / degree, *order), psi, stop);
    };
    const auto g2 = degree == 1 ? trace_zero_point(twisted, *order, r, clear, stop)
                                : twisted.first_point_of_order(r, *order, stop, clear);
    if (!g2) {
        return std::nullopt;
    }
    twist.a = twisted.a().lift();
    twist.b = twisted.b().lift();
    twist.g2_x = g2->x.lift();
    twist.g2_y = g2->y.lift();
    return twist;
}

bool g2_has_order(const Twist& twist, const Integer& q, const Integer& r, const std::stop_token& stop) {
    const FiniteField field(q, twist.field_polynomial);
    const EllipticCurve twisted(field(twist.a), field(twist.b));
    const EllipticCurve::Affine g2{field(twist.g2_x), field(twist.g2_y)};
    return twisted.contains(g2) && !twisted.multiply(g2, r, stop);
}

} // namespace sporadic
