#include "algebra/integer.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <stdexcept>

namespace sporadic {
namespace {

void require(bool condition, const char* message) {
    if (!condition) {
        throw std::domain_error(message);
    }
}

} // namespace

Integer Integer::copy_of(const fmpz* value) {
    Integer result;
    fmpz_set(result.raw(), value);
    return result;
}

Integer Integer::from_digits(const std::string& digits, int base) {
    Integer result;
    require(fmpz_set_str(result.raw(), digits.c_str(), base) == 0, "not a string of digits");
    return result;
}

Integer Integer::power_of_two(long exponent) {
    require(exponent >= 0, "negative exponent");
    Integer result;
    fmpz_setbit(result.raw(), exponent);
    return result;
}

long Integer::to_long() const {
    require(fits_long(), "integer does not fit a machine word");
    return fmpz_get_si(raw());
}

double Integer::to_double() const {
    slong exponent = 0;
    const double mantissa = fmpz_get_d_2exp(&exponent, raw());
    return std::scalbln(mantissa, exponent);
}

double Integer::log() const {
    require(!is_zero(), "logarithm of zero");
    return fmpz_dlog(abs(*this).raw());
}

std::string Integer::to_string(int base) const {
    std::string text(fmpz_sizeinbase(raw(), base) + 2, '\0');
    fmpz_get_str(text.data(), base, raw());
    text.resize(std::strlen(text.c_str()));
    return text;
}

bool Integer::divides(const Integer& multiple) const {
    return is_zero() ? multiple.is_zero() : fmpz_divisible(multiple.raw(), raw()) != 0;
}

Integer& Integer::operator/=(const Integer& divisor) {
    require(!divisor.is_zero(), "division by zero");
    fmpz_fdiv_q(raw(), raw(), divisor.raw());
    return *this;
}

Integer& Integer::operator%=(const Integer& divisor) {
    require(!divisor.is_zero(), "division by zero");
    fmpz_fdiv_r(raw(), raw(), divisor.raw());
    return *this;
}

Integer abs(Integer n) {
    fmpz_abs(n.raw(), n.raw());
    return n;
}

Integer gcd(const Integer& a, const Integer& b) {
    Integer result;
    fmpz_gcd(result.raw(), a.raw(), b.raw());
    return result;
}

Integer lcm(const Integer& a, const Integer& b) {
    Integer result;
    fmpz_lcm(result.raw(), a.raw(), b.raw());
    return result;
}

Integer pow(const Integer& base, long exponent) {
    require(exponent >= 0, "negative exponent");
    Integer result;
    fmpz_pow_ui(result.raw(), base.raw(), exponent);
    return result;
}

std::optional<Integer> exact_root(const Integer& value, long n) {
    require(n >= 1, "root of non-positive order");
    if (value.sign() < 0 && n % 2 == 0) {
        return std::nullopt;
    }
    Integer root;
    fmpz_root(root.raw(), value.raw(), n);
    return pow(root, n) == value ? std::optional(root) : std::nullopt;
}

Integer floor_sqrt(const Integer& n) {
    require(n.sign() >= 0, "square root of a negative number");
    Integer root;
    fmpz_sqrt(root.raw(), n.raw());
    return root;
}

long remove_factor(Integer& n, const Integer& p) {
    require(!n.is_zero() && p >= 2, "valuation is not finite");
    return fmpz_remove(n.raw(), n.raw(), p.raw());
}

long valuation(Integer n, const Integer& p) {
    return remove_factor(n, p);
}

Integer pow_mod(const Integer& base, const Integer& exponent, const Integer& modulus) {
    require(modulus.sign() > 0 && exponent.sign() >= 0, "bad modular power");
    Integer result;
    fmpz_powm(result.raw(), (base % modulus).raw(), exponent.raw(), modulus.raw());
    return result;
}

Integer inverse_mod(const Integer& n, const Integer& modulus) {
    Integer result;
    require(modulus.sign() > 0 && fmpz_invmod(result.raw(), n.raw(), modulus.raw()) != 0, "no modular inverse");
    return result;
}

std::optional<Integer> sqrt_mod(const Integer& n, const Integer& prime) {
    Integer root;
    if (fmpz_sqrtmod(root.raw(), (n % prime).raw(), prime.raw()) == 0) {
        return std::nullopt;
    }
    return std::min(root, prime - root);
}

int kronecker(const Integer& a, const Integer& n) {
    return fmpz_kronecker(a.raw(), n.raw());
}

long hamming_weight(const Integer& n) {
    return static_cast<long>(fmpz_popcnt(abs(n).raw()));
}

long naf_weight(const Integer& n) {
    // The non-zero digits of the NAF sit where n and 3n differ.
    Integer differing = abs(n);
    fmpz_xor(differing.raw(), differing.raw(), (differing * 3).raw());
    return hamming_weight(differing);
}

} // namespace sporadic
