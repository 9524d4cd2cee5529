#pragma once

#include "algebra/rational.h"

#include <flint/fmpq_poly.h>

#include <span>
#include <vector>

namespace sporadic {

/// A polynomial over Q. A zero divisor throws instead of aborting.
class Polynomial {
public:
    Polynomial() { fmpq_poly_init(&value_); }
    Polynomial(const Rational& constant);
    Polynomial(const Integer& constant) : Polynomial(Rational(constant)) {}
    template <std::integral T> Polynomial(T constant) : Polynomial(Rational(constant)) {}
    Polynomial(const Polynomial& other) : Polynomial() { fmpq_poly_set(&value_, &other.value_); }
    Polynomial(Polynomial&& other) noexcept : Polynomial() { std::swap(value_, other.value_); }
    Polynomial& operator=(Polynomial other) noexcept {
        std::swap(value_, other.value_);
        return *this;
    }
    ~Polynomial() { fmpq_poly_clear(&value_); }

    /// From the constant term up.
    static Polynomial from_coefficients(std::span<const Rational> coefficients);
    static Polynomial monomial(long degree);
    static Polynomial cyclotomic(int order);

    fmpq_poly_struct* raw() { return &value_; }
    const fmpq_poly_struct* raw() const { return &value_; }

    /// −1 for zero.
    long degree() const { return value_.length - 1; }
    bool is_zero() const { return value_.length == 0; }
    Rational coefficient(long index) const;
    Rational leading() const { return coefficient(degree()); }
    /// The least common denominator of the coefficients.
    Integer denominator() const { return Integer::copy_of(value_.den); }
    /// The coefficients times denominator(), from the constant term up.
    std::vector<Integer> numerators() const;
    /// The positive rational whose removal leaves coprime integer coefficients.
    Rational content() const;
    /// Scaled to coprime integer coefficients with a positive leading one.
    Polynomial primitive() const;
    /// The largest bit length among numerators() and denominator().
    long bits() const;
    /// The bit lengths of numerators() and denominator(), added up.
    long total_bits() const;

    Rational operator()(const Rational& x) const;
    /// The value at x when it is an integer.
    std::optional<Integer> integer_value(const Integer& x) const;
    Polynomial compose(const Polynomial& inner) const;

    friend Polynomial operator+(const Polynomial& a, const Polynomial& b);
    friend Polynomial operator-(const Polynomial& a, const Polynomial& b);
    friend Polynomial operator*(const Polynomial& a, const Polynomial& b);
    /// The quotient of Euclidean division.
    friend Polynomial operator/(const Polynomial& a, const Polynomial& b);
    friend Polynomial operator%(const Polynomial& a, const Polynomial& b);
    friend Polynomial operator-(Polynomial a);
    friend bool operator==(const Polynomial& a, const Polynomial& b) { return fmpq_poly_equal(a.raw(), b.raw()) != 0; }
    /// By degree, then by coefficients from the top down.
    friend std::strong_ordering operator<=>(const Polynomial& a, const Polynomial& b) {
        return fmpq_poly_cmp(a.raw(), b.raw()) <=> 0;
    }

private:
    fmpq_poly_struct value_;
};

/// The change of variable x → ax + b.
struct Substitution {
    Rational a = 1;
    Rational b = 0;

    Polynomial polynomial() const;
    /// f(ax + b).
    Polynomial operator()(const Polynomial& f) const;
    /// This substitution followed by `next`: the result applied to f is next((*this)(f)).
    Substitution then(const Substitution& next) const { return {a * next.a, a * next.b + b}; }
    Substitution inverse() const { return {1 / a, -b / a}; }
    bool is_identity() const { return a == 1 && b.is_zero(); }
    bool operator==(const Substitution&) const = default;
};

Polynomial pow(const Polynomial& base, long exponent);
Polynomial pow_mod(Polynomial base, ulong exponent, const Polynomial& modulus);
/// outer(inner) mod modulus.
Polynomial compose_mod(const Polynomial& outer, const Polynomial& inner, const Polynomial& modulus);
std::optional<Polynomial> inverse_mod(const Polynomial& f, const Polynomial& modulus);
Rational resultant(const Polynomial& a, const Polynomial& b);

} // namespace sporadic
