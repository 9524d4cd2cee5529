#include "algebra/pell.h"

#include "sporadic/errors.h"

#include <algorithm>
#include <cmath>

namespace sporadic {
namespace {

long floor_divide(long a, long b) {
    return a / b - (a % b != 0 && (a < 0) != (b < 0) ? 1 : 0);
}

// The X of the coprime solutions of X² − Δ·Y² = norm with X ≡ −z·Y, for Y up to 2^bits. Each is a convergent of
// (z + √Δ)/|norm| (Lagrange, Matthews, Mollin). The expansion runs on words; X is built only on a hit.
void expand(long delta, long norm, long z, long bits, std::vector<Integer>& found) {
    const long root = floor_sqrt(delta).to_long();
    const long double limit = std::ldexp(1.0L, static_cast<int>(bits));
    long p = z;
    long q = std::abs(norm);
    long double y = 0;
    long double y_before = 1;
    Integer x = q;
    Integer x_before = -z;
    std::vector<long> quotients;
    for (long sign = -1; y <= limit; sign = -sign) {
        const long a = floor_divide(p + root + (q < 0 ? 1 : 0), q);
        p = a * q - p;
        q = (delta - p * p) / q;
        y_before = std::exchange(y, static_cast<long double>(a) * y + y_before);
        quotients.push_back(a);
        if (sign * q == (norm < 0 ? -1 : 1)) {
            for (const long quotient : quotients) {
                x_before += x * quotient;
                std::swap(x, x_before);
            }
            quotients.clear();
            found.push_back(x);
        }
    }
}

} // namespace

PellEquation::PellEquation(const Polynomial& g) {
    // With X = 2Ax + B, the equation Ax² + Bx + C = D·y² becomes X² − 4AD·y² = B² − 4AC.
    const auto c = (g * g.denominator() * g.denominator()).numerators();
    const Integer norm = c.at(1) * c.at(1) - 4 * c.at(2) * c.at(0);
    if (c.at(2) > max_constant || abs(norm) > max_constant) {
        throw LimitError("the Pell equation's constants are past the limit of " + std::to_string(max_constant));
    }
    leading_ = c.at(2).to_long();
    linear_ = c.at(1);
    norm_ = norm.to_long();
    for (long scale = 1; scale * scale <= std::abs(norm_); ++scale) {
        if (norm_ % (scale * scale) == 0) {
            Reduction reduction{scale, norm_ / (scale * scale), {}};
            const long modulus = std::abs(reduction.norm);
            for (long z = 0; z < modulus; ++z) {
                reduction.square_roots.emplace(z * z % modulus, z);
            }
            reductions_.push_back(std::move(reduction));
        }
    }
}

bool PellEquation::has_units(long D) const {
    return !exact_root(Integer(leading_) * D, 2);
}

std::vector<Integer> PellEquation::solutions(long D, const Integer& bound) const {
    const long delta = 4 * leading_ * D;
    std::vector<Integer> values;
    if (has_units(D)) {
        const long bits = (bound * (2 * leading_) + abs(linear_) + std::abs(norm_)).bits();
        for (const Reduction& reduction : reductions_) {
            std::vector<Integer> primitive;
            const auto [first, last] = reduction.square_roots.equal_range(delta % std::abs(reduction.norm));
            for (auto root = first; root != last; ++root) {
                expand(delta, reduction.norm, root->second, bits, primitive);
            }
            for (const Integer& value : primitive) {
                values.push_back(value * reduction.scale);
            }
        }
    } else {
        // The left side factors over Z, so √Δ·y is at most |N|.
        for (Integer y = 1; y * y * delta <= Integer(norm_) * norm_; y += 1) {
            if (const auto value = exact_root(y * y * delta + norm_, 2)) {
                values.push_back(*value);
            }
        }
    }
    std::vector<Integer> result;
    for (const Integer& value : values) {
        for (const Integer& signed_value : {value, -value}) {
            const Rational x(signed_value - linear_, 2 * leading_);
            if (x.is_integer() && abs(x.numerator()) <= bound && value * value != norm_) {
                result.push_back(x.numerator());
            }
        }
    }
    std::ranges::sort(result);
    result.erase(std::unique(result.begin(), result.end()), result.end());
    return result;
}

} // namespace sporadic
