#include "algebra/finite_field.h"

#include "algebra/scoped.h"
#include "algebra/stop.h"

#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_poly.h>

#include <algorithm>
#include <stdexcept>

namespace sporadic {
namespace {

using Element = FiniteField::Element;

// An integer polynomial reduced modulo q.
class Reduced {
public:
    Reduced(const Polynomial& f, const Integer& q) : context(fmpz_mod_ctx_init, q.raw()) {
        fmpz_mod_poly_init(polynomial, context);
        for (long i = f.degree(); i >= 0; --i) {
            fmpz_mod_poly_set_coeff_fmpz(polynomial, i, f.raw()->coeffs + i, context);
        }
    }
    ~Reduced() { fmpz_mod_poly_clear(polynomial, context); }
    Reduced(const Reduced&) = delete;
    Reduced& operator=(const Reduced&) = delete;

    Scoped<fmpz_mod_ctx_struct, fmpz_mod_ctx_clear> context;
    fmpz_mod_poly_t polynomial;
};

} // namespace

FiniteField::FiniteField(const Integer& q, const Polynomial& modulus) : q_(q), modulus_(modulus) {
    Reduced reduced(modulus, q);
    fq_ctx_init_modulus(context_, reduced.polynomial, reduced.context, "x");
}

FiniteField::~FiniteField() {
    frobenius_basis_.clear();
    fq_ctx_clear(context_);
}

bool FiniteField::is_irreducible(const Polynomial& f, const Integer& q) {
    // Stickelberger: the discriminant is a square exactly when the number of factors has the degree's parity.
    Polynomial derivative;
    fmpq_poly_derivative(derivative.raw(), f.raw());
    const Integer discriminant = resultant(f, derivative).numerator() * (f.degree() % 4 < 2 ? 1 : -1);
    if (kronecker(discriminant, q) != (f.degree() % 2 == 0 ? -1 : 1)) {
        return false;
    }
    // Ben-Or: no factor of degree i, which would divide x^(qⁱ) − x.
    const FiniteField ring(q, f);
    const Element x = ring(Polynomial::monomial(1));
    Element conjugate = x;
    for (long i = 1; 2 * i <= f.degree(); ++i) {
        if (conjugate = conjugate.frobenius(); (conjugate - x).norm().is_zero()) {
            return false;
        }
    }
    return true;
}

Element FiniteField::operator()(const Polynomial& f) const {
    Element result(*this);
    fmpq_poly_get_numerator(&result.value_, (f.degree() < degree() ? f : f % modulus_).raw());
    fmpz_poly_scalar_mod_fmpz(&result.value_, &result.value_, q_.raw());
    return result;
}

Element FiniteField::nth(const Integer& n) const {
    return (*this)(digits_polynomial(n, q_));
}

Polynomial Element::lift() const {
    Polynomial result;
    fmpq_poly_set_fmpz_poly(result.raw(), &value_);
    return result;
}

Element Element::operator+(const Element& other) const {
    Element result(*field_);
    fq_add(&result.value_, &value_, &other.value_, context());
    return result;
}

Element Element::operator-(const Element& other) const {
    Element result(*field_);
    fq_sub(&result.value_, &value_, &other.value_, context());
    return result;
}

Element Element::operator-() const {
    return Element(*field_) - *this;
}

Element Element::operator*(const Element& other) const {
    // The moduli in use have small coefficients, which makes reducing over Z first much the cheaper way.
    Element result(*field_);
    fmpz_poly_struct* product = &result.value_;
    const long degree = field_->degree();
    // FLINT turns to asymptotically fast methods well before they pay at these sizes.
    constexpr long max_classical_degree = 16;
    if (this == &other) {
        (degree <= max_classical_degree ? fmpz_poly_sqr_classical : fmpz_poly_sqr)(product, &value_);
    } else {
        (degree <= max_classical_degree ? fmpz_poly_mul_classical : fmpz_poly_mul)(product, &value_, &other.value_);
    }
    const fmpz* modulus = field_->modulus_.raw()->coeffs;
    for (long top = product->length - 1; top >= degree; --top) {
        for (long i = 0; i < degree; ++i) {
            if (modulus[i] != 0) {
                fmpz_submul(product->coeffs + top - degree + i, product->coeffs + top, modulus + i);
            }
        }
    }
    fmpz_poly_truncate(product, degree);
    fmpz_poly_scalar_mod_fmpz(product, product, field_->q_.raw());
    return result;
}

Element Element::operator*(long scalar) const {
    Element result(*field_);
    fq_mul_si(&result.value_, &value_, scalar, context());
    return result;
}

Element Element::operator/(const Element& divisor) const {
    if (divisor.is_zero()) {
        throw std::domain_error("division by zero in a finite field");
    }
    Element inverse(*field_);
    fq_inv(&inverse.value_, &divisor.value_, context());
    return *this * inverse;
}

Element Element::frobenius() const {
    std::vector<Element>& basis = field_->frobenius_basis_;
    if (basis.empty()) {
        const Element image = (*field_)(Polynomial::monomial(1)).power_series({&field_->q_, 1}, {});
        for (basis.push_back((*field_)(1)); std::ssize(basis) < field_->degree();) {
            basis.push_back(basis.back() * image);
        }
    }
    Element result(*field_);
    for (slong i = 0; i < value_.length; ++i) {
        fmpz_poly_scalar_addmul_fmpz(&result.value_, &basis[i].value_, value_.coeffs + i);
    }
    fmpz_poly_scalar_mod_fmpz(&result.value_, &result.value_, field_->q_.raw());
    return result;
}

// The power Σ digits[j]·qʲ. The digits share their squarings, each with its own conjugate of the base.
Element Element::power_series(std::span<const Integer> digits, const std::stop_token& stop) const {
    constexpr long window = 4;
    std::vector<std::vector<Element>> tables{{(*field_)(1)}};
    while (std::ssize(tables.front()) < 1L << window) {
        tables.front().push_back(tables.front().back() * *this);
    }
    long bits = 0;
    for (const Integer& digit : digits) {
        bits = std::max(bits, digit.bits());
    }
    while (tables.size() < digits.size()) {
        throw_if_stopped(stop);
        std::vector<Element> conjugates;
        std::ranges::transform(tables.back(), std::back_inserter(conjugates), &Element::frobenius);
        tables.push_back(std::move(conjugates));
    }
    Element result = (*field_)(1);
    for (long low = bits / window * window; low >= 0; low -= window) {
        throw_if_stopped(stop);
        for (long i = 0; i < window; ++i) {
            result = result.squared();
        }
        for (std::size_t j = 0; j < digits.size(); ++j) {
            std::size_t index = 0;
            for (long bit = low + window - 1; bit >= low; --bit) {
                index = 2 * index + (digits[j].bit(bit) ? 1 : 0);
            }
            if (index != 0) {
                result = result * tables[j][index];
            }
        }
    }
    return result;
}

Element Element::power(const Integer& exponent, const std::stop_token& stop) const {
    return power_series(digits_polynomial(exponent, field_->q_).numerators(), stop);
}

Integer Element::norm() const {
    Reduced modulus(field_->modulus_, field_->q_);
    const Reduced value(lift(), field_->q_);
    Integer result;
    fmpz_mod_poly_resultant(result.raw(), modulus.polynomial, value.polynomial, modulus.context);
    return result;
}

std::optional<Element> Element::sqrt(const std::stop_token& stop) const {
    if (is_zero() || !is_square()) {
        return is_zero() ? std::optional(*this) : std::nullopt;
    }
    // Tonelli–Shanks. FLINT's own cannot be stopped, and spends several more full-size powers.
    const Element one = (*field_)(1);
    Integer odd = field_->size() - 1;
    long twos = remove_factor(odd, 2);
    const Element half = power(odd / 2, stop);
    Element root = half * *this;
    Element error = half * root;
    if (error != one) {
        Integer index = field_->degree() == 1 ? 2 : field_->q_;
        while (field_->nth(index).is_square()) {
            index += 1;
        }
        Element generator = field_->nth(index).power(odd, stop);
        while (error != one) {
            throw_if_stopped(stop);
            long order = 0;
            for (Element probe = error; probe != one; probe = probe.squared()) {
                ++order;
            }
            for (; twos > order + 1; --twos) {
                generator = generator.squared();
            }
            root = root * generator;
            error = error * generator.squared();
        }
    }
    return root.lift() < (-root).lift() ? root : -root;
}

Element Element::evaluate(const Polynomial& f) const {
    Element result(*field_);
    for (long i = f.degree(); i >= 0; --i) {
        result = result * *this + (*field_)(f.coefficient(i));
    }
    return result;
}

Polynomial digits_polynomial(Integer n, const Integer& base) {
    std::vector<Rational> digits;
    for (; n.sign() > 0; n /= base) {
        digits.emplace_back(n % base);
    }
    return Polynomial::from_coefficients(digits);
}

} // namespace sporadic
