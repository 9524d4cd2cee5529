#include "family/frobenius.h"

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

} // namespace sporadic
