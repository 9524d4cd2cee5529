#include "algebra/rational.h"

#include <algorithm>
#include <stdexcept>

namespace sporadic {

Rational::Rational(Integer numerator, Integer denominator)
    : numerator_(std::move(numerator)), denominator_(std::move(denominator)) {
    if (denominator_.is_zero()) {
        throw std::domain_error("division by zero");
    }
    _fmpq_canonicalise(numerator_.raw(), denominator_.raw());
}

long Rational::bits() const {
    return std::max(numerator_.bits(), denominator_.bits());
}

double Rational::to_double() const {
    const fmpq value = view();
    return fmpq_get_d(&value);
}

std::string Rational::to_string() const {
    return is_integer() ? numerator_.to_string() : numerator_.to_string() + "/" + denominator_.to_string();
}

Rational operator+(const Rational& a, const Rational& b) {
    Rational sum;
    _fmpq_add(sum.numerator_.raw(), sum.denominator_.raw(), a.numerator_.raw(), a.denominator_.raw(),
              b.numerator_.raw(), b.denominator_.raw());
    return sum;
}

Rational operator*(const Rational& a, const Rational& b) {
    Rational product;
    _fmpq_mul(product.numerator_.raw(), product.denominator_.raw(), a.numerator_.raw(), a.denominator_.raw(),
              b.numerator_.raw(), b.denominator_.raw());
    return product;
}

Rational operator/(const Rational& a, const Rational& b) {
    return {a.numerator_ * b.denominator_, a.denominator_ * b.numerator_};
}

Rational operator-(Rational a) {
    a.numerator_ = -std::move(a.numerator_);
    return a;
}

Rational abs(const Rational& value) {
    return value.sign() < 0 ? -value : value;
}

Rational pow(const Rational& base, long exponent) {
    if (exponent < 0) {
        return {pow(base.denominator(), -exponent), pow(base.numerator(), -exponent)};
    }
    return {pow(base.numerator(), exponent), pow(base.denominator(), exponent)};
}

std::optional<Rational> exact_root(const Rational& value, long n) {
    const auto top = exact_root(value.numerator(), n);
    const auto bottom = top ? exact_root(value.denominator(), n) : std::nullopt;
    return bottom ? std::optional(Rational(*top, *bottom)) : std::nullopt;
}

long valuation(const Rational& value, const Integer& p) {
    return valuation(value.numerator(), p) - valuation(value.denominator(), p);
}

} // namespace sporadic
