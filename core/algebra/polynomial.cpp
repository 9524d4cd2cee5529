#include "algebra/polynomial.h"

#include "algebra/scoped.h"

#include <flint/fmpz_poly.h>
#include <flint/fmpz_vec.h>

#include <algorithm>
#include <array>
#include <stdexcept>

namespace sporadic {
namespace {

void require_divisor(const Polynomial& divisor) {
    if (divisor.is_zero()) {
        throw std::domain_error("division by the zero polynomial");
    }
}

template <class Operation> Polynomial combine(Operation operation, const Polynomial& a, const Polynomial& b) {
    Polynomial result;
    operation(result.raw(), a.raw(), b.raw());
    return result;
}

} // namespace

Polynomial::Polynomial(const Rational& constant) : Polynomial() {
    const fmpq value = constant.view();
    fmpq_poly_set_fmpq(raw(), &value);
}

Polynomial Polynomial::from_coefficients(std::span<const Rational> coefficients) {
    Integer common = 1;
    for (const Rational& coefficient : coefficients) {
        common = lcm(common, coefficient.denominator());
    }
    const auto length = static_cast<slong>(coefficients.size());
    Polynomial result;
    fmpq_poly_fit_length(result.raw(), length);
    for (slong i = 0; i < length; ++i) {
        const Integer scale = common / coefficients[i].denominator();
        fmpz_mul(result.value_.coeffs + i, coefficients[i].numerator().raw(), scale.raw());
    }
    fmpz_set(result.value_.den, common.raw());
    _fmpq_poly_set_length(result.raw(), length);
    _fmpq_poly_normalise(result.raw());
    return result;
}

Polynomial Polynomial::monomial(long degree) {
    Polynomial result;
    fmpq_poly_set_coeff_si(result.raw(), degree, 1);
    return result;
}

Polynomial Polynomial::cyclotomic(int order) {
    Scoped<fmpz_poly_struct, fmpz_poly_clear> integral(fmpz_poly_init);
    fmpz_poly_cyclotomic(integral, order);
    Polynomial result;
    fmpq_poly_set_fmpz_poly(result.raw(), integral);
    return result;
}

Rational Polynomial::coefficient(long index) const {
    if (index < 0 || index > degree()) {
        return 0;
    }
    return {Integer::copy_of(value_.coeffs + index), denominator()};
}

std::vector<Integer> Polynomial::numerators() const {
    std::vector<Integer> result(value_.length);
    for (slong i = 0; i < value_.length; ++i) {
        fmpz_set(result[i].raw(), value_.coeffs + i);
    }
    return result;
}

Rational Polynomial::content() const {
    Integer common;
    _fmpz_vec_content(common.raw(), value_.coeffs, value_.length);
    return {common, denominator()};
}

Polynomial Polynomial::primitive() const {
    Polynomial result;
    fmpq_poly_primitive_part(result.raw(), raw());
    return result;
}

long Polynomial::bits() const {
    return std::max<long>(std::abs(_fmpz_vec_max_bits(value_.coeffs, value_.length)), denominator().bits());
}

long Polynomial::total_bits() const {
    flint_bitcnt_t total = fmpz_bits(value_.den);
    for (slong i = 0; i < value_.length; ++i) {
        total += fmpz_bits(value_.coeffs + i);
    }
    return static_cast<long>(total);
}

Rational Polynomial::operator()(const Rational& x) const {
    return compose(x).coefficient(0);
}

std::optional<Integer> Polynomial::integer_value(const Integer& x) const {
    Integer value;
    _fmpz_poly_evaluate_horner_fmpz(value.raw(), value_.coeffs, value_.length, x.raw());
    if (fmpz_is_one(value_.den) != 0) {
        return value;
    }
    Integer remainder;
    fmpz_tdiv_qr(value.raw(), remainder.raw(), value.raw(), value_.den);
    return remainder.is_zero() ? std::optional(std::move(value)) : std::nullopt;
}

Polynomial Polynomial::compose(const Polynomial& inner) const {
    return combine(fmpq_poly_compose, *this, inner);
}

Polynomial operator+(const Polynomial& a, const Polynomial& b) {
    return combine(fmpq_poly_add, a, b);
}

Polynomial operator-(const Polynomial& a, const Polynomial& b) {
    return combine(fmpq_poly_sub, a, b);
}

Polynomial operator*(const Polynomial& a, const Polynomial& b) {
    return combine(fmpq_poly_mul, a, b);
}

Polynomial operator/(const Polynomial& a, const Polynomial& b) {
    require_divisor(b);
    return combine(fmpq_poly_div, a, b);
}

Polynomial operator%(const Polynomial& a, const Polynomial& b) {
    require_divisor(b);
    return combine(fmpq_poly_rem, a, b);
}

Polynomial operator-(Polynomial a) {
    fmpq_poly_neg(a.raw(), a.raw());
    return a;
}

Polynomial Substitution::polynomial() const {
    return Polynomial::from_coefficients(std::array{b, a});
}

Polynomial Substitution::operator()(const Polynomial& f) const {
    return is_identity() ? f : f.compose(polynomial());
}

Polynomial pow(const Polynomial& base, long exponent) {
    if (exponent < 0) {
        throw std::domain_error("negative exponent");
    }
    Polynomial result;
    fmpq_poly_pow(result.raw(), base.raw(), exponent);
    return result;
}

Polynomial pow_mod(Polynomial base, ulong exponent, const Polynomial& modulus) {
    Polynomial result = Polynomial(1) % modulus;
    for (; exponent != 0; exponent /= 2) {
        if (exponent % 2 == 1) {
            result = result * base % modulus;
        }
        if (exponent > 1) {
            base = base * base % modulus;
        }
    }
    return result;
}

Polynomial compose_mod(const Polynomial& outer, const Polynomial& inner, const Polynomial& modulus) {
    Polynomial result;
    for (long i = outer.degree(); i >= 0; --i) {
        result = (result * inner + outer.coefficient(i)) % modulus;
    }
    return result;
}

std::optional<Polynomial> inverse_mod(const Polynomial& f, const Polynomial& modulus) {
    Polynomial common;
    Polynomial inverse;
    Polynomial unused;
    fmpq_poly_xgcd(common.raw(), inverse.raw(), unused.raw(), (f % modulus).raw(), modulus.raw());
    return common == 1 ? std::optional(inverse) : std::nullopt;
}

Rational resultant(const Polynomial& a, const Polynomial& b) {
    Scoped<fmpq, fmpq_clear> result(fmpq_init);
    fmpq_poly_resultant(result, a.raw(), b.raw());
    return {Integer::copy_of(&result->num), Integer::copy_of(&result->den)};
}

} // namespace sporadic
