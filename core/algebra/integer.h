#pragma once

#include "algebra/flint_compat.h"

#include <flint/fmpz.h>

#include <compare>
#include <concepts>
#include <optional>
#include <string>
#include <utility>

namespace sporadic {

/// An integer of any size. Division rounds down; a zero divisor throws instead of aborting.
class Integer {
public:
    Integer() = default;
    template <std::signed_integral T> Integer(T value) { fmpz_set_si(&value_, value); }
    template <std::unsigned_integral T> Integer(T value) { fmpz_set_ui(&value_, value); }
    Integer(const Integer& other) { fmpz_set(&value_, &other.value_); }
    Integer(Integer&& other) noexcept : value_(std::exchange(other.value_, 0)) {}
    Integer& operator=(const Integer& other) {
        fmpz_set(&value_, &other.value_);
        return *this;
    }
    Integer& operator=(Integer&& other) noexcept {
        std::swap(value_, other.value_);
        return *this;
    }
    ~Integer() { fmpz_clear(&value_); }

    static Integer copy_of(const fmpz* value);
    /// `digits` holds digits of `base` and nothing else.
    static Integer from_digits(const std::string& digits, int base = 10);
    static Integer power_of_two(long exponent);

    fmpz* raw() { return &value_; }
    const fmpz* raw() const { return &value_; }

    int sign() const { return fmpz_sgn(&value_); }
    bool is_zero() const { return value_ == 0; }
    bool is_odd() const { return fmpz_is_odd(&value_) != 0; }
    /// The bit length of the absolute value.
    long bits() const { return static_cast<long>(fmpz_bits(&value_)); }
    bool bit(long index) const { return fmpz_tstbit(&value_, index) != 0; }
    bool fits_long() const { return fmpz_fits_si(&value_) != 0; }
    long to_long() const;
    double to_double() const;
    /// The natural logarithm of the absolute value, which must not be zero.
    double log() const;
    std::string to_string(int base = 10) const;
    /// The least non-negative remainder by a non-zero word.
    ulong mod_word(ulong modulus) const { return fmpz_fdiv_ui(&value_, modulus); }
    bool divides(const Integer& multiple) const;

    Integer& operator+=(const Integer& other) {
        fmpz_add(&value_, &value_, &other.value_);
        return *this;
    }
    Integer& operator-=(const Integer& other) {
        fmpz_sub(&value_, &value_, &other.value_);
        return *this;
    }
    Integer& operator*=(const Integer& other) {
        fmpz_mul(&value_, &value_, &other.value_);
        return *this;
    }
    Integer& operator/=(const Integer& divisor);
    Integer& operator%=(const Integer& divisor);

    friend Integer operator+(Integer a, const Integer& b) { return std::move(a += b); }
    friend Integer operator-(Integer a, const Integer& b) { return std::move(a -= b); }
    friend Integer operator*(Integer a, const Integer& b) { return std::move(a *= b); }
    friend Integer operator/(Integer a, const Integer& b) { return std::move(a /= b); }
    friend Integer operator%(Integer a, const Integer& b) { return std::move(a %= b); }
    friend Integer operator-(Integer a) {
        fmpz_neg(a.raw(), a.raw());
        return a;
    }
    friend bool operator==(const Integer& a, const Integer& b) { return fmpz_equal(a.raw(), b.raw()) != 0; }
    friend std::strong_ordering operator<=>(const Integer& a, const Integer& b) {
        return fmpz_cmp(a.raw(), b.raw()) <=> 0;
    }

private:
    fmpz value_ = 0;
};

Integer abs(Integer n);
Integer gcd(const Integer& a, const Integer& b);
Integer lcm(const Integer& a, const Integer& b);
Integer pow(const Integer& base, long exponent);
/// The n-th root (n ≥ 1) when it is an integer.
std::optional<Integer> exact_root(const Integer& value, long n);
/// ⌊√n⌋ for n ≥ 0.
Integer floor_sqrt(const Integer& n);
/// Divides every factor p ≥ 2 out of a non-zero n and returns how many there were.
long remove_factor(Integer& n, const Integer& p);
long valuation(Integer n, const Integer& p);

Integer pow_mod(const Integer& base, const Integer& exponent, const Integer& modulus);
/// Throws std::domain_error when there is no inverse.
Integer inverse_mod(const Integer& n, const Integer& modulus);
/// The smaller square root modulo a prime.
std::optional<Integer> sqrt_mod(const Integer& n, const Integer& prime);
int kronecker(const Integer& a, const Integer& n);

/// The number of ones in the binary form of |n|.
long hamming_weight(const Integer& n);
/// The number of non-zero digits in the non-adjacent form of n.
long naf_weight(const Integer& n);

} // namespace sporadic
