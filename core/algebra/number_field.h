#pragma once

#include "algebra/polynomial.h"

namespace sporadic {

inline constexpr int max_embedding_degree = 72;
inline constexpr long max_discriminant = 1'000'000'000;
inline constexpr int max_field_order = 720;
inline constexpr int max_field_degree = 144;

/// Throws unless 1 ≤ k ≤ max_embedding_degree.
void require_embedding_degree(long k);
/// Throws unless D is positive, square-free and within the limit; the message names the D probably meant.
void require_discriminant(const Integer& D);
/// The absolute value of the discriminant of Q(√−D): D or 4D.
long quadratic_conductor(long D);
/// The D whose √−D lies in Q(ζ_order), ascending.
std::vector<long> discriminants_inside(int order);
/// √−D as a polynomial in ζ_order, if it lies in that field. With ζ = exp(2πi/order) it is i·√D.
std::optional<Polynomial> cyclotomic_root(int order, long D);
/// The exponents 1 ≤ m < k that are prime to k.
std::vector<int> units_mod(int k);

/// plain(z) + root(z)·s, where z = ζ_L and s = √−D.
struct FieldElement {
    Polynomial plain;
    Polynomial root;

    friend FieldElement operator+(const FieldElement& a, const FieldElement& b) {
        return {a.plain + b.plain, a.root + b.root};
    }
    friend FieldElement operator-(const FieldElement& a, const FieldElement& b) {
        return {a.plain - b.plain, a.root - b.root};
    }
    bool operator==(const FieldElement&) const = default;
};

/// The field Q(ζ_L, √−D) in which ω lives, for an embedding degree k dividing L.
class NumberField {
public:
    /// `order` is L; 0 stands for k. Throws InputError for values that name no field within the limits.
    NumberField(int k, long D, int order = 0);

    int k() const { return k_; }
    long D() const { return discriminant_; }
    int order() const { return order_; }
    /// φ(L), the number of coefficients in a row.
    int row_length() const { return static_cast<int>(modulus_.degree()); }
    /// Whether √−D lies outside Q(ζ_L), so that elements have a second row for the multiples of s.
    bool has_root_row() const { return !inner_root_; }
    int degree() const { return row_length() * (has_root_row() ? 2 : 1); }

    /// The canonical form: reduced modulo Φ_L, with s rewritten in z where that is possible.
    FieldElement reduce(const FieldElement& a) const;
    FieldElement multiply(const FieldElement& a, const FieldElement& b) const;
    std::optional<FieldElement> inverse(const FieldElement& a) const;
    /// ζ_k to the given non-negative power.
    FieldElement zeta_k(long exponent = 1) const;
    FieldElement root() const { return reduce({0, 1}); }
    /// The norms of a − σ(a) over the automorphisms σ. Their product is essentially the discriminant of a.
    std::vector<Rational> conjugate_difference_norms(const FieldElement& a) const;

    /// The degree() coefficients, first row first.
    std::vector<Rational> coefficients(const FieldElement& a) const;
    /// The same vector held as one polynomial.
    Polynomial flatten(const FieldElement& a) const;
    /// Missing coefficients are zero; too many are an InputError.
    FieldElement element(std::span<const Rational> coefficients) const;

    bool operator==(const NumberField&) const = default;

private:
    int k_;
    long discriminant_;
    int order_;
    Polynomial modulus_;
    std::optional<Polynomial> inner_root_;
};

} // namespace sporadic
