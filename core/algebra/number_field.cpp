#include "algebra/number_field.h"

#include "algebra/primes.h"
#include "sporadic/errors.h"

#include <algorithm>
#include <numeric>

namespace sporadic {

void require_embedding_degree(long k) {
    if (k < 1) {
        throw InputError("k must be positive");
    }
    if (k > max_embedding_degree) {
        throw LimitError("k = " + std::to_string(k) + " is past the limit of " + std::to_string(max_embedding_degree));
    }
}

void require_discriminant(const Integer& D) {
    if (D.is_zero()) {
        throw InputError("D must be a positive square-free integer, not 0");
    }
    if (abs(D) > max_discriminant) {
        throw LimitError("D is past the limit of " + std::to_string(max_discriminant));
    }
    if (const Integer meant = small_squarefree_part(abs(D), max_discriminant).value(); meant != D) {
        throw InputError("D must be positive and square-free, with 4q − t² = Dy²; for " + D.to_string() +
                         " you probably mean D = " + meant.to_string());
    }
}

long quadratic_conductor(long D) {
    return D % 4 == 3 ? D : 4 * D;
}

std::vector<long> discriminants_inside(int order) {
    std::vector<long> found;
    for (long D = 1; D <= order; ++D) {
        if (order % quadratic_conductor(D) == 0 && small_squarefree_part(D, D) == D) {
            found.push_back(D);
        }
    }
    return found;
}

std::optional<Polynomial> cyclotomic_root(int order, long D) {
    const long conductor = quadratic_conductor(D);
    if (order % conductor != 0) {
        return std::nullopt;
    }
    // The quadratic Gauss sum is √−conductor.
    std::vector<Rational> terms(order);
    for (long a = 1; a < conductor; ++a) {
        terms[a * (order / conductor)] = kronecker(-conductor, a);
    }
    return Polynomial::from_coefficients(terms) % Polynomial::cyclotomic(order) / (conductor == D ? 1 : 2);
}

std::vector<int> units_mod(int k) {
    std::vector<int> units{1};
    for (int m = 2; m < k; ++m) {
        if (std::gcd(m, k) == 1) {
            units.push_back(m);
        }
    }
    return units;
}

NumberField::NumberField(int k, long D, int order) : k_(k), discriminant_(D), order_(order == 0 ? k : order) {
    require_embedding_degree(k);
    require_discriminant(D);
    if (order_ < 0 || order_ % k != 0) {
        throw InputError("the field's order L = " + std::to_string(order_) +
                         " must be a positive multiple of k = " + std::to_string(k));
    }
    if (order_ > max_field_order) {
        throw LimitError("the field's order L is past the limit of " + std::to_string(max_field_order));
    }
    modulus_ = Polynomial::cyclotomic(order_);
    inner_root_ = cyclotomic_root(order_, D);
    if (degree() > max_field_degree) {
        throw LimitError("the field has degree " + std::to_string(degree()) + ", past the limit of " +
                         std::to_string(max_field_degree));
    }
}

FieldElement NumberField::reduce(const FieldElement& a) const {
    if (inner_root_) {
        return {(a.plain + a.root * *inner_root_) % modulus_, 0};
    }
    return {a.plain % modulus_, a.root % modulus_};
}

FieldElement NumberField::multiply(const FieldElement& a, const FieldElement& b) const {
    return reduce({a.plain * b.plain - D() * a.root * b.root, a.plain * b.root + a.root * b.plain});
}

std::optional<FieldElement> NumberField::inverse(const FieldElement& a) const {
    const FieldElement conjugate = a.root.is_zero() ? FieldElement{1, 0} : FieldElement{a.plain, -a.root};
    const auto scale = inverse_mod(multiply(a, conjugate).plain, modulus_);
    return scale ? std::optional(multiply(conjugate, {*scale, 0})) : std::nullopt;
}

FieldElement NumberField::zeta_k(long exponent) const {
    return reduce({Polynomial::monomial(exponent % k_ * (order_ / k_)), 0});
}

std::vector<Rational> NumberField::conjugate_difference_norms(const FieldElement& a) const {
    const auto permuted = [&](const Polynomial& row, int exponent) {
        std::vector<Rational> terms(order_);
        for (long i = 0; i <= row.degree(); ++i) {
            terms[i * exponent % order_] = row.coefficient(i);
        }
        return Polynomial::from_coefficients(terms);
    };
    std::vector<Rational> norms;
    for (const int exponent : units_mod(order_)) {
        if (order_ > 1 && inverse_mod(Integer(exponent), Integer(order_)) < exponent) {
            continue; // σ and σ⁻¹ give the same norm
        }
        for (int sign = 1; sign >= (has_root_row() ? -1 : 1); sign -= 2) {
            const FieldElement gap = a - reduce({permuted(a.plain, exponent), sign * permuted(a.root, exponent)});
            const FieldElement in_first_row = has_root_row() ? multiply(gap, {gap.plain, -gap.root}) : gap;
            norms.push_back(resultant(modulus_, in_first_row.plain));
        }
    }
    return norms;
}

Polynomial NumberField::flatten(const FieldElement& a) const {
    return a.plain + a.root * Polynomial::monomial(row_length());
}

std::vector<Rational> NumberField::coefficients(const FieldElement& a) const {
    const Polynomial flat = flatten(a);
    std::vector<Rational> result(degree());
    for (int i = 0; i < degree(); ++i) {
        result[i] = flat.coefficient(i);
    }
    return result;
}

FieldElement NumberField::element(std::span<const Rational> coefficients) const {
    if (std::ssize(coefficients) > degree()) {
        throw InputError("ω has " + std::to_string(degree()) + " coefficients in this field, but " +
                         std::to_string(coefficients.size()) + " were given");
    }
    const auto first_row = std::min<std::size_t>(coefficients.size(), row_length());
    return {Polynomial::from_coefficients(coefficients.first(first_row)),
            Polynomial::from_coefficients(coefficients.subspan(first_row))};
}

} // namespace sporadic
