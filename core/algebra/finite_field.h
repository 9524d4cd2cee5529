#pragma once

#include "algebra/polynomial.h"

#include <flint/fq.h>

#include <stop_token>

namespace sporadic {

/// F_q[x]/(modulus) for a prime q. Elements point at their field, which must outlive them.
/// A field belongs to one thread.
class FiniteField {
public:
    class Element;

    /// `modulus` is monic with integer coefficients, and irreducible modulo q. The default gives F_q itself.
    explicit FiniteField(const Integer& q, const Polynomial& modulus = Polynomial::monomial(1));
    ~FiniteField();
    FiniteField(const FiniteField&) = delete;
    FiniteField& operator=(const FiniteField&) = delete;

    const Integer& characteristic() const { return q_; }
    long degree() const { return modulus_.degree(); }
    Integer size() const { return pow(q_, degree()); }

    /// The class of a polynomial with integer coefficients.
    Element operator()(const Polynomial& f) const;
    /// The element whose coefficients are the digits of n in base q.
    Element nth(const Integer& n) const;

    /// Whether a monic integer polynomial is irreducible modulo the prime q.
    static bool is_irreducible(const Polynomial& f, const Integer& q);

private:
    friend class Element;

    Integer q_;
    Polynomial modulus_;
    fq_ctx_t context_;
    /// The powers of x^q, once they are needed.
    mutable std::vector<Element> frobenius_basis_;
};

class FiniteField::Element {
public:
    explicit Element(const FiniteField& field) : field_(&field) { fq_init(&value_, context()); }
    Element(const Element& other) : Element(*other.field_) { fq_set(&value_, &other.value_, context()); }
    Element(Element&& other) noexcept : Element(*other.field_) { std::swap(value_, other.value_); }
    Element& operator=(Element other) noexcept {
        std::swap(field_, other.field_);
        std::swap(value_, other.value_);
        return *this;
    }
    ~Element() { fq_clear(&value_, context()); }

    const FiniteField& field() const { return *field_; }
    bool is_zero() const { return value_.length == 0; }
    /// With coefficients in [0, q).
    Polynomial lift() const;

    Element operator+(const Element& other) const;
    Element operator-(const Element& other) const;
    Element operator-() const;
    Element operator*(const Element& other) const;
    Element operator*(long scalar) const;
    /// Throws std::domain_error for a zero divisor.
    Element operator/(const Element& divisor) const;
    Element squared() const { return *this * *this; }
    /// The q-th power, at the cost of one product.
    Element frobenius() const;
    Element power(const Integer& exponent, const std::stop_token& stop = {}) const;
    /// The square root whose lift is smaller, comparing from the top coefficient down. q is odd.
    std::optional<Element> sqrt(const std::stop_token& stop = {}) const;
    /// f at this element, for f with integer coefficients.
    Element evaluate(const Polynomial& f) const;
    bool operator==(const Element& other) const { return fq_equal(&value_, &other.value_, context()) != 0; }

private:
    friend class FiniteField;

    const fq_ctx_struct* context() const { return field_->context_; }
    Integer norm() const;
    bool is_square() const { return kronecker(norm(), field_->q_) >= 0; }
    Element power_series(std::span<const Integer> digits, const std::stop_token& stop) const;

    const FiniteField* field_;
    fq_struct value_;
};

/// The polynomial whose coefficients are the digits of n ≥ 0 in the given base.
Polynomial digits_polynomial(Integer n, const Integer& base);

} // namespace sporadic
