#include "algebra/discs.h"

#include "algebra/roots.h"
#include "algebra/stop.h"

#include <algorithm>
#include <deque>
#include <limits>

namespace sporadic {

LocalPolynomial::LocalPolynomial(const Polynomial& f, const Disc& disc) : prime_(disc.prime) {
    if (f.is_zero()) {
        valuation_ = std::numeric_limits<long>::max();
        return;
    }
    const Polynomial& moved =
        disc.exponent == 0 && disc.centre.is_zero() ? f : Substitution{disc.step(), disc.centre}(f);
    coefficients_ = moved.numerators();
    valuation_ = -sporadic::valuation(moved.denominator(), prime_);
    extract_valuation();
}

void LocalPolynomial::extract_valuation() {
    while (std::ranges::all_of(coefficients_, [&](const Integer& c) { return prime_.divides(c); })) {
        for (Integer& c : coefficients_) {
            fmpz_divexact(c.raw(), c.raw(), prime_.raw());
        }
        ++valuation_;
    }
}

std::vector<Integer> LocalPolynomial::roots() const {
    return roots_mod(coefficients_, prime_);
}

bool LocalPolynomial::has_root(const Integer& residue) const {
    Integer value;
    for (long i = std::ssize(coefficients_) - 1; i >= 0; --i) {
        value *= residue;
        value += coefficients_[i];
        value %= prime_;
    }
    return value.is_zero();
}

long LocalPolynomial::reduced_degree() const {
    long degree = std::ssize(coefficients_) - 1;
    while (degree > 0 && prime_.divides(coefficients_[degree])) {
        --degree;
    }
    return degree;
}

LocalPolynomial LocalPolynomial::child(const Integer& residue) const {
    LocalPolynomial result = *this;
    if (coefficients_.empty()) {
        return result;
    }
    // g(residue + p·x): a Taylor shift, then a scaling.
    auto& c = result.coefficients_;
    const long degree = std::ssize(c) - 1;
    for (long i = 0; i < degree && !residue.is_zero(); ++i) {
        for (long j = degree - 1; j >= i; --j) {
            fmpz_addmul(c[j].raw(), c[j + 1].raw(), residue.raw());
        }
    }
    Integer power = 1;
    for (long i = 1; i <= degree; ++i) {
        power *= prime_;
        c[i] *= power;
    }
    result.extract_valuation();
    return result;
}

bool has_common_non_root(std::span<const LocalPolynomial> polynomials, const Integer& prime) {
    // Ends within (sum of degrees + 1) steps, however large p is.
    for (Integer residue = 0; residue < prime; residue += 1) {
        if (std::ranges::none_of(polynomials, [&](const LocalPolynomial& f) { return f.has_root(residue); })) {
            return true;
        }
    }
    return false;
}

void visit_integral_discs(std::span<const Polynomial> polynomials, const Disc& start, const DiscVisitor& visit,
                          const std::stop_token& stop) {
    struct Node {
        Disc disc;
        std::vector<LocalPolynomial> local;
    };
    std::deque<Node> pending{{start, {}}};
    pending.front().local.reserve(polynomials.size());
    for (const Polynomial& f : polynomials) {
        pending.front().local.emplace_back(f, start);
    }
    for (; !pending.empty(); pending.pop_front()) {
        throw_if_stopped(stop);
        const Node& node = pending.front();
        std::vector<const LocalPolynomial*> fractional;
        for (const LocalPolynomial& f : node.local) {
            if (f.valuation() < 0) {
                fractional.push_back(&f);
            }
        }
        if (fractional.empty()) {
            if (!visit(node.disc, node.local)) {
                return;
            }
            continue;
        }
        // A value can be integral only at a common root of the polynomials that are not integral yet.
        for (const Integer& root : std::ranges::min(fractional, {}, &LocalPolynomial::reduced_degree)->roots()) {
            if (std::ranges::all_of(fractional, [&](const auto* f) { return f->has_root(root); })) {
                Node child{node.disc.child(root), {}};
                for (const LocalPolynomial& f : node.local) {
                    child.local.push_back(f.child(root));
                }
                pending.push_back(std::move(child));
            }
        }
    }
}

Disc enclosing_disc(const Polynomial& f, const Integer& prime) {
    // Further out, the leading term is larger than 1 and than every other term.
    const auto coefficients = f.numerators();
    const long degree = f.degree();
    const long top = valuation(coefficients.back(), prime);
    long exponent = std::min(0L, (valuation(f.denominator(), prime) - top) / degree);
    for (long i = 0; i < degree && top > 0; ++i) {
        if (!coefficients[i].is_zero()) {
            exponent = std::min(exponent, (valuation(coefficients[i], prime) - top) / (degree - i));
        }
    }
    return {prime, 0, exponent};
}

Substitution glue(std::span<const Disc> discs) {
    // Scaled by `scale`, every disc is a residue class of integers, and the Chinese remainder theorem applies.
    Integer scale = 1;
    for (const Disc& disc : discs) {
        scale *= lcm(disc.centre.denominator(), disc.step().denominator());
    }
    Rational a = 1;
    Integer residue = 0;
    Integer modulus = 1;
    for (const Disc& disc : discs) {
        a = a * disc.step();
        const Integer power = pow(disc.prime, disc.exponent + valuation(scale, disc.prime));
        if (power > 1) {
            const Integer wanted = (disc.centre * scale).numerator();
            residue += modulus * ((wanted - residue) * inverse_mod(modulus, power) % power);
            modulus *= power;
        }
    }
    return {a, Rational(residue, scale)};
}

} // namespace sporadic
