#include "family/frobenius.h"

#include "algebra/polynomial.h"

namespace sporadic {

std::optional<Frobenius> Frobenius::of(const Integer& q, const Integer& t, long D) {
    const Integer gap = 4 * q - t * t;
    const auto y = gap.sign() > 0 && Integer(D).divides(gap) ? exact_root(gap / D, 2) : std::nullopt;
    return y ? std::optional(Frobenius{q, t, *y, D}) : std::nullopt;
}

Frobenius Frobenius::extended(long degree) const {
    Frobenius power = *this;
    for (long i = 1; i < degree; ++i) {
        power = {power.q * q, (power.t * t - D * power.y * y) / 2, (power.t * y + power.y * t) / 2, D};
    }
    return power;
}

std::vector<Integer> Frobenius::other_twist_orders() const {
    // The traces of π times each unit other than 1.
    std::vector<Integer> traces{-t};
    if (D == 1) {
        traces.insert(traces.end(), {y, -y});
    } else if (D == 3) {
        traces.insert(traces.end(), {(t + 3 * y) / 2, (t - 3 * y) / 2, (3 * y - t) / 2, (-t - 3 * y) / 2});
    }
    for (Integer& trace : traces) {
        trace = q + 1 - trace;
    }
    return traces;
}

int Frobenius::twist_degree(int k) const {
    const int units = D == 3 ? 6 : (D == 1 ? 4 : 2);
    int degree = units;
    while (units % degree != 0 || k % degree != 0 || q.mod_word(degree) != 1UL % degree) {
        --degree;
    }
    return degree;
}

std::optional<Integer> Frobenius::g2_curve_order(int k, int degree, const Integer& r) const {
    const Frobenius above = extended(k / degree);
    for (const Integer& candidate : degree == 1 ? std::vector{above.order()} : above.other_twist_orders()) {
        if (r.divides(candidate)) {
            return candidate;
        }
    }
    return std::nullopt;
}

std::vector<Integer> Frobenius::expansion(const Integer& n, long degree, const Integer& twist_order) const {
    // Work in Q(π). The twist's points are killed by επ^degree − 1, for the unit ε that gives it their number as norm.
    const Polynomial pi = Polynomial::monomial(1);
    const Polynomial modulus = pi * pi - t * pi + q;
    const Polynomial root = (2 * pi - t) / y;
    const Polynomial unit = D == 1 ? root : (D == 3 ? (1 + root) / 2 : -1);
    Polynomial rest = n;
    Polynomial twisted = pow_mod(pi, degree, modulus);
    for (int i = 0; i < 6 && rest == n; ++i, twisted = twisted * unit % modulus) {
        if (resultant(modulus, twisted - 1) == twist_order) {
            const Polynomial killer = (twisted - 1) * twisted.denominator();
            const Polynomial quotient = rest * inverse_mod(killer, modulus).value() % modulus;
            rest = (rest - killer * (quotient.coefficient(1).floor() * pi + quotient.coefficient(0).floor())) % modulus;
        }
    }
    // a + bπ = digit + π·((b + carry·t) − carry·π), because q = π(t − π).
    Integer a = rest.coefficient(0).numerator();
    Integer b = rest.coefficient(1).numerator();
    std::vector<Integer> digits;
    while (abs(a) > 8 * q || abs(b) > 8 * q) {
        const Integer carry = (2 * a + q) / (2 * q);
        digits.push_back(a - carry * q);
        a = std::exchange(b, -carry) + carry * t;
    }
    digits.insert(digits.end(), {a, b});
    return digits;
}

} // namespace sporadic
