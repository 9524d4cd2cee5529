#include "curve/security.h"

#include "sporadic/errors.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sporadic {
namespace {

constexpr int max_target_bits = 512;

double log2_size(const Rational& value) {
    return (value.numerator().log() - value.denominator().log()) / std::numbers::ln2;
}

} // namespace

const char* const field_estimate_source =
    "a linear fit to Guillevic's simulations of the tower number field sieve; not a lower bound";

Security estimate_security(int k, std::optional<long> q_degree, double q_bits, double r_bits) {
    // An unknown q is given the most special form among the fitted families, which is the cautious choice.
    const auto degree = static_cast<double>(q_degree.value_or(4));
    const double field_size = k * q_bits;
    const double l = std::max(field_size * std::numbers::ln2, 1.0);
    const double sieve = std::cbrt(32.0 / 9 * l * std::log(l) * std::log(l)) / std::numbers::ln2;
    // Least squares on every other curve that has a published figure; docs/curves.md has the method.
    const double fitted = -3.759 + 0.9492 * sieve + 0.2932 * degree + 0.4178 * k;
    const bool extrapolated =
        !q_degree || degree < 4 || degree > 32 || k < 8 || k > 48 || field_size < 1890 || field_size > 26'720;
    return {r_bits / 2, std::clamp(fitted, 0.0, field_size / 2), extrapolated};
}

SecurityPoint security_at_size(const Family& family, const Integer& cofactor, long r_bits) {
    const auto size = static_cast<double>(r_bits);
    // The smallest r of that length is the one a search meets first.
    const double seed_bits =
        (size - 1 - log2_size(family.r.leading() / cofactor)) / static_cast<double>(family.r.degree());
    const double q_bits = log2_size(family.q.leading()) + seed_bits * static_cast<double>(family.q.degree());
    return {r_bits, seed_bits, q_bits, estimate_security(family.k, family.q.degree(), std::max(q_bits, 1.0), size)};
}

std::string describe_size(const SecurityPoint& size, int target_bits) {
    return "For " + std::to_string(target_bits) + " bits of security r needs " + std::to_string(size.r_bits) +
           " bits; " + (size.r_bits > 2L * target_bits ? "the field" : "Pollard's rho") + " sets that size.";
}

SecurityPoint size_for_security(const Family& family, const Integer& cofactor, int target_bits) {
    if (target_bits < 1 || target_bits > max_target_bits) {
        throw LimitError("the security level must be from 1 to " + std::to_string(max_target_bits) + " bits");
    }
    for (long r_bits = 2L * target_bits;; ++r_bits) {
        if (const SecurityPoint point = security_at_size(family, cofactor, r_bits);
            point.security.bits() >= target_bits) {
            return point;
        }
    }
}

} // namespace sporadic
