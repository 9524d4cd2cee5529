#include "algebra/notation.h"

#include <algorithm>
#include <array>

namespace sporadic {
namespace {

std::string minus_sign(Notation notation) {
    return notation == Notation::Unicode ? "−" : "-";
}

std::string in_digits(long number, const std::array<std::string_view, 10>& digits) {
    std::string text;
    for (const char digit : std::to_string(std::abs(number))) {
        text += digits.at(digit - '0');
    }
    return text;
}

std::string power_text(std::string_view base, long exponent, Notation notation) {
    if (exponent <= 1) {
        return std::string(exponent == 1 ? base : "");
    }
    const std::string digits = std::to_string(exponent);
    switch (notation) {
    case Notation::Unicode:
        return std::string(base) + superscript(exponent);
    case Notation::Latex:
        return std::string(base) + "^{" + digits + "}";
    case Notation::Code:
        break;
    }
    return std::string(base) + "^" + digits;
}

// Builds a sum term by term, with the signs and ones left out as on paper.
class Sum {
public:
    explicit Sum(Notation notation) : notation_(notation) {}

    void add(const Rational& coefficient, const std::string& monomial) {
        if (coefficient.is_zero()) {
            return;
        }
        if (terms_++ > 0) {
            text_ += coefficient.sign() < 0 ? " " + minus_sign(notation_) + " " : " + ";
        } else if (coefficient.sign() < 0) {
            text_ += minus_sign(notation_);
        }
        if (abs(coefficient) != 1 || monomial.empty()) {
            text_ += to_text(abs(coefficient), notation_);
            text_ += notation_ == Notation::Code && !monomial.empty() ? "*" : "";
        }
        text_ += monomial;
    }

    std::string over(const Integer& denominator) const {
        if (denominator == 1) {
            return terms_ == 0 ? "0" : text_;
        }
        const std::string grouped = terms_ > 1 ? "(" + text_ + ")" : text_;
        return grouped + "/" + denominator.to_string();
    }

private:
    Notation notation_;
    std::string text_;
    int terms_ = 0;
};

} // namespace

std::string to_text(const Rational& value, Notation notation) {
    return (value.sign() < 0 ? minus_sign(notation) : "") + abs(value).to_string();
}

std::string to_text(const Polynomial& f, Notation notation, std::string_view variable) {
    const Integer denominator = notation == Notation::Code ? 1 : f.denominator();
    const Polynomial scaled = f * denominator;
    Sum sum(notation);
    for (long i = f.degree(); i >= 0; --i) {
        sum.add(scaled.coefficient(i), power_text(variable, i, notation));
    }
    return sum.over(denominator);
}

std::string to_text(const FieldElement& element, Notation notation) {
    const bool code = notation == Notation::Code;
    const std::string_view zeta = code ? "z" : (notation == Notation::Latex ? "\\zeta" : "ζ");
    const Integer denominator = code ? 1 : lcm(element.plain.denominator(), element.root.denominator());
    Sum sum(notation);
    for (long i = 0; i <= element.plain.degree(); ++i) {
        sum.add(element.plain.coefficient(i) * denominator, power_text(zeta, i, notation));
    }
    const std::string_view times = code ? "*" : (notation == Notation::Latex ? "\\," : "");
    for (long i = 0; i <= element.root.degree(); ++i) {
        sum.add(element.root.coefficient(i) * denominator,
                power_text(zeta, i, notation) + std::string(i > 0 ? times : "") + "s");
    }
    return sum.over(denominator);
}

std::string to_text(const Substitution& substitution, Notation notation) {
    return (notation == Notation::Latex ? "x \\mapsto " : "x → ") + to_text(substitution.polynomial(), notation);
}

std::string superscript(long number) {
    return in_digits(number, {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"});
}

std::string subscript(long number) {
    return in_digits(number, {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"});
}

std::string elide_numbers(std::string_view text, std::size_t max_digits) {
    constexpr std::string_view digits = "0123456789";
    const std::size_t kept = max_digits * 2 / 5;
    std::string result;
    while (!text.empty()) {
        const std::string_view run = text.substr(0, text.find_first_not_of(digits));
        if (run.size() > max_digits) {
            result.append(run.substr(0, kept)).append("…").append(run.substr(run.size() - kept));
        } else {
            result += run;
        }
        text.remove_prefix(run.size());
        const std::string_view between = text.substr(0, text.find_first_of(digits));
        result += between;
        text.remove_prefix(between.size());
    }
    return result;
}

std::string to_power_sum(const Integer& n, Notation notation) {
    const Integer size = abs(n);
    const Integer triple = size * 3;
    Sum sum(notation);
    for (long i = triple.bits() - 1; i >= 1; --i) {
        const int digit = static_cast<int>(triple.bit(i)) - static_cast<int>(size.bit(i));
        sum.add(digit * n.sign(), power_text("2", i - 1, notation));
    }
    return sum.over(1);
}

} // namespace sporadic
