#include "family/omega_solver.h"

#include "algebra/linear.h"
#include "sporadic/errors.h"

namespace sporadic {

void require_coefficient(const Rational& coefficient) {
    static const Integer limit = pow(Integer(10), max_coefficient_digits);
    if (abs(coefficient.numerator()) >= limit || coefficient.denominator() >= limit) {
        throw LimitError("a coefficient is past the limit of " + std::to_string(max_coefficient_digits) + " digits");
    }
}

OmegaSolution solve_omega(const NumberField& field, const FieldElement& omega) {
    for (const Rational& coefficient : field.coefficients(omega)) {
        require_coefficient(coefficient);
    }
    // ω = scale·w + shift with w primitive and integral, which keeps the matrix small.
    const Rational shift = omega.plain.coefficient(0);
    const FieldElement centred = omega - FieldElement{shift, 0};
    const Rational scale = centred == FieldElement{} ? 1 : field.flatten(centred).content();
    const FieldElement w{centred.plain / scale, centred.root / scale};

    std::vector<Polynomial> vectors{1};
    FieldElement power{1, 0};
    long size = 0;
    for (int exponent = 1; exponent <= field.degree(); ++exponent) {
        // Hadamard's bound on the determinant, and what the shift and scale add.
        size += vectors.back().bits() + std::max(shift.bits(), scale.bits()) - 1;
        if (size > max_solution_bits) {
            throw LimitError("ω is too large for a field of degree " + std::to_string(field.degree()) +
                             ": u would be past the limit of " + std::to_string(max_solution_bits) +
                             " bits a coefficient");
        }
        power = field.multiply(power, w);
        vectors.push_back(field.flatten(power));
    }
    vectors.push_back(field.flatten(field.zeta_k()));
    vectors.push_back(field.flatten(field.root()));

    const auto [degree, coordinates] = express_in_leading(vectors, field.degree());
    const Substitution back = Substitution{scale, shift}.inverse();
    const auto in_omega = [&](const std::optional<Polynomial>& f) { return f ? std::optional(back(*f)) : f; };
    return {back(Polynomial::monomial(degree) - coordinates.front().value()).primitive(),
            in_omega(coordinates[coordinates.size() - 2]), in_omega(coordinates.back())};
}

Factoriser factoriser_for(const NumberField& field, const FieldElement& omega, const Polynomial& u) {
    Factoriser factoriser;
    if (u.denominator().bits() > FLINT_BITS) {
        for (const Rational& norm : field.conjugate_difference_norms(omega)) {
            factoriser.add_hint(norm.numerator());
            factoriser.add_hint(norm.denominator());
        }
    }
    return factoriser;
}

std::optional<FieldElement> omega_of_factor(const NumberField& field, const Polynomial& u, const Polynomial& r,
                                            const std::optional<Polynomial>& root) {
    const long row = Polynomial::cyclotomic(field.k()).degree();
    const bool needs_root = r.degree() == 2 * row && root && !cyclotomic_root(field.k(), field.D());
    if (r.degree() != row && !needs_root) {
        return std::nullopt;
    }
    std::vector<Polynomial> vectors{1};
    for (long i = 1; i < r.degree(); ++i) {
        vectors.push_back((i < row ? vectors[i - 1] * u : vectors[i - row] * root.value()) % r);
    }
    vectors.push_back(Polynomial::monomial(1) % r);
    const Polynomial flat = express_in_leading(vectors, r.degree()).coordinates.back().value();
    const Polynomial zeta = Polynomial::monomial(field.order() / field.k());
    const Polynomial split = Polynomial::monomial(row);
    return field.reduce({(flat % split).compose(zeta), (flat / split).compose(zeta)});
}

} // namespace sporadic
