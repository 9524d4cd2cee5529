#pragma once

#include "algebra/integer.h"

#include <flint/fmpq.h>

namespace sporadic {

/// A rational number in lowest terms. A zero divisor throws instead of aborting.
class Rational {
public:
    Rational() = default;
    template <std::integral T> Rational(T value) : numerator_(value) {}
    Rational(Integer value) : numerator_(std::move(value)) {}
    Rational(Integer numerator, Integer denominator);

    const Integer& numerator() const { return numerator_; }
    const Integer& denominator() const { return denominator_; }
    int sign() const { return numerator_.sign(); }
    bool is_zero() const { return numerator_.is_zero(); }
    bool is_integer() const { return denominator_ == 1; }
    Integer floor() const { return numerator_ / denominator_; }
    /// The larger bit length of numerator and denominator.
    long bits() const;
    double to_double() const;
    std::string to_string() const;

    /// A read-only FLINT view, valid while this value is unchanged.
    fmpq view() const { return {*numerator_.raw(), *denominator_.raw()}; }

    friend Rational operator+(const Rational& a, const Rational& b);
    friend Rational operator*(const Rational& a, const Rational& b);
    friend Rational operator/(const Rational& a, const Rational& b);
    friend Rational operator-(Rational a);
    friend Rational operator-(const Rational& a, const Rational& b) { return a + -b; }
    friend bool operator==(const Rational& a, const Rational& b) = default;
    friend std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
        if (a.denominator_ == b.denominator_) {
            return a.numerator_ <=> b.numerator_;
        }
        return a.numerator_ * b.denominator_ <=> b.numerator_ * a.denominator_;
    }

private:
    Integer numerator_;
    Integer denominator_ = 1;
};

Rational abs(const Rational& value);
Rational pow(const Rational& base, long exponent);
std::optional<Rational> exact_root(const Rational& value, long n);
/// The exponent of the prime p in a non-zero value.
long valuation(const Rational& value, const Integer& p);

} // namespace sporadic
