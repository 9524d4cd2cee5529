#include "algebra/parser.h"

#include <algorithm>
#include <bit>

namespace sporadic {
namespace {

using Kind = Token::Kind;

// Recursive descent that evaluates as it goes. Outside a field only the first row of a value is used.
class Parser {
public:
    Parser(std::string_view text, bool letters_allowed, const NumberField* field, const ParseLimits& limits)
        : letters_allowed_(letters_allowed), field_(field), limits_(limits) {
        if (text.size() > limits.length) {
            throw ParseError("the text is longer than the limit of " + std::to_string(limits.length) + " bytes", 1);
        }
        tokens_ = tokenise(text);
        if (tokens_.size() > limits.tokens) {
            at_ = limits.tokens;
            fail("the expression has more than the limit of " + std::to_string(limits.tokens) + " symbols");
        }
    }

    FieldElement expression() {
        FieldElement value = sum();
        expect_end();
        return value;
    }

    bool is_list() const { return std::ranges::count(tokens_, Kind::Comma, &Token::kind) > 0; }

    std::vector<Rational> list() {
        letters_allowed_ = false;
        const std::string closer = whole_list_is_bracketed() ? closer_of(tokens_[at_++]) : "";
        std::vector<Rational> values;
        do {
            values.push_back(sum().plain.coefficient(0));
        } while (accept(Kind::Comma));
        if (!closer.empty()) {
            expect_closer(closer);
        }
        expect_end();
        return values;
    }

private:
    const Token& token() const { return tokens_[at_]; }
    [[noreturn]] void fail(const std::string& cause) const { throw ParseError(cause, token().position); }
    [[noreturn]] static void fail_at(const Token& place, const std::string& cause) {
        throw ParseError(cause, place.position);
    }

    bool accept(Kind kind) {
        const bool found = token().kind == kind;
        at_ += found ? 1 : 0;
        return found;
    }

    static std::string closer_of(const Token& opener) {
        return opener.text == "(" ? ")" : (opener.text == "[" ? "]" : "}");
    }

    void expect_closer(const std::string& closer) {
        if (token().kind != Kind::Close || token().text != closer) {
            fail("expected '" + closer + "'");
        }
        ++at_;
    }

    void expect_end() const {
        if (token().kind != Kind::End) {
            fail(token().kind == Kind::Comma ? "unexpected ','; a decimal takes a point, and thousands no separator"
                                             : "unexpected '" + token().text + "'");
        }
    }

    bool whole_list_is_bracketed() const {
        const auto comma = std::ranges::find(tokens_, Kind::Comma, &Token::kind);
        const auto count = [&](Kind kind) { return std::ranges::count(tokens_.begin(), comma, kind, &Token::kind); };
        return tokens_.front().kind == Kind::Open && count(Kind::Open) > count(Kind::Close);
    }

    static long bits_of(const FieldElement& a) { return std::max(a.plain.bits(), a.root.bits()); }
    static long degree_of(const FieldElement& a) { return std::max({a.plain.degree(), a.root.degree(), 0L}); }
    static bool is_constant(const FieldElement& a) { return a.plain.degree() <= 0 && a.root.is_zero(); }
    static long terms_of(const FieldElement& a) {
        const auto non_zero = [](const Polynomial& row) {
            return std::count_if(row.raw()->coeffs, row.raw()->coeffs + row.raw()->length,
                                 [](fmpz c) { return c != 0; });
        };
        return non_zero(a.plain) + non_zero(a.root);
    }

    // Books a result of this size before it is computed.
    void reserve(long degree, long terms, long bits, const Token& place) {
        if (field_ == nullptr && degree > limits_.degree) {
            fail_at(place, "the degree is past the limit of " + std::to_string(limits_.degree));
        }
        if (bits > limits_.coefficient_bits) {
            fail_at(place, "a number is past the limit of " + std::to_string(limits_.coefficient_bits) + " bits");
        }
        spent_bits_ += std::min(terms, 2 * degree + 2) * bits + degree;
        if (spent_bits_ > limits_.total_bits) {
            fail_at(place, "the expression expands past the limit of " + std::to_string(limits_.total_bits) + " bits");
        }
    }

    FieldElement multiply(const FieldElement& a, const FieldElement& b, const Token& place) {
        const auto carries = std::bit_width(static_cast<ulong>(std::min(terms_of(a), terms_of(b))));
        reserve(degree_of(a) + degree_of(b), terms_of(a) * terms_of(b),
                bits_of(a) + bits_of(b) + static_cast<long>(carries) - 2, place);
        return field_ != nullptr ? field_->multiply(a, b) : FieldElement{a.plain * b.plain, 0};
    }

    FieldElement invert(const FieldElement& a, const Token& place) {
        if (a == FieldElement{}) {
            fail_at(place, "division by zero");
        }
        if (is_constant(a)) {
            return {1 / a.plain, 0};
        }
        if (field_ == nullptr) {
            fail_at(place, "a polynomial can be divided only by a number");
        }
        // Inverting costs about `degree` products of the result's size.
        const long degree = field_->degree();
        reserve(degree * degree, degree * degree, (bits_of(a) + 8) * degree, place);
        return field_->inverse(a).value();
    }

    // Coefficients are added one by one, so that a long sum of monomials takes linear time.
    FieldElement sum() {
        const Token& start = token();
        FieldElement term = product();
        if (token().kind != Kind::Plus && token().kind != Kind::Minus) {
            return term;
        }
        std::vector<Rational> plain;
        std::vector<Rational> root;
        while (true) {
            accumulate(plain, term.plain);
            accumulate(root, term.root);
            if (token().kind != Kind::Plus && token().kind != Kind::Minus) {
                return {collect(plain, start), collect(root, start)};
            }
            term = product();
        }
    }

    void accumulate(std::vector<Rational>& total, const Polynomial& term) {
        total.resize(std::max<std::size_t>(total.size(), term.degree() + 1));
        for (long i = 0; i <= term.degree(); ++i) {
            if (term.raw()->coeffs[i] != 0) {
                total[i] = total[i] + term.coefficient(i);
                reserve(0, 1, total[i].bits(), token());
            }
        }
    }

    Polynomial collect(const std::vector<Rational>& coefficients, const Token& place) {
        Integer common = 1;
        for (const Rational& coefficient : coefficients) {
            common = lcm(common, coefficient.denominator());
            reserve(0, 1, common.bits(), place);
        }
        reserve(std::ssize(coefficients) - 1, std::ssize(coefficients), common.bits(), place);
        return Polynomial::from_coefficients(coefficients);
    }

    FieldElement product() {
        FieldElement value = signed_power();
        while (true) {
            const Token& place = token();
            if (accept(Kind::Divide)) {
                value = multiply(value, invert(signed_power(), place), place);
            } else if (place.kind == Kind::Number || (place.kind == Kind::Fraction && !place.text.empty())) {
                fail(tokens_[at_ - 1].kind == Kind::Letter
                         ? "a number after a letter is ambiguous: write ^ for a power or * for a product"
                         : "expected an operator before this number");
            } else if (accept(Kind::Times) || place.kind == Kind::Letter || place.kind == Kind::Open ||
                       place.kind == Kind::Fraction || place.kind == Kind::Root) {
                value = multiply(value, signed_power(), place);
            } else {
                return value;
            }
        }
    }

    FieldElement signed_power() {
        bool negative = false;
        for (; token().kind == Kind::Plus || token().kind == Kind::Minus; ++at_) {
            negative = negative != (token().kind == Kind::Minus);
        }
        descend();
        FieldElement value = atom();
        if (const Token& place = token(); accept(Kind::Power)) {
            value = raise(value, signed_power(), place);
        }
        --depth_;
        return negative ? FieldElement{} - value : value;
    }

    void descend() {
        if (++depth_ > limits_.depth) {
            fail("the nesting is deeper than the limit of " + std::to_string(limits_.depth));
        }
    }

    FieldElement raise(FieldElement base, const FieldElement& exponent, const Token& place) {
        const Rational value = exponent.plain.coefficient(0);
        if (!is_constant(exponent) || !value.is_integer()) {
            fail_at(place, "an exponent must be an integer");
        }
        if (value.bits() > 32) {
            fail_at(place, "the exponent is past the limit of 32 bits");
        }
        if (value.sign() < 0) {
            base = invert(base, place);
        }
        const Integer size = abs(value.numerator());
        FieldElement result{1, 0};
        for (long bit = size.bits() - 1; bit >= 0; --bit) {
            result = multiply(result, result, place);
            if (size.bit(bit)) {
                result = multiply(result, base, place);
            }
        }
        return result;
    }

    FieldElement atom() {
        const Token& place = token();
        if (accept(Kind::Number)) {
            return {number(place), 0};
        }
        if (accept(Kind::Letter)) {
            return letter(place);
        }
        if (accept(Kind::Open)) {
            FieldElement value = sum();
            expect_closer(closer_of(place));
            return value;
        }
        if (accept(Kind::Fraction)) {
            descend();
            const FieldElement top = atom();
            const FieldElement bottom = atom();
            --depth_;
            return multiply(top, invert(bottom, place), place);
        }
        if (accept(Kind::Root)) {
            descend();
            const FieldElement radicand = accept(Kind::Minus) ? FieldElement{} - atom() : atom();
            --depth_;
            if (field_ == nullptr || !letters_allowed_ || radicand != FieldElement{-field_->D(), 0}) {
                fail_at(place, "the only square root allowed is √−D in ω");
            }
            return field_->root();
        }
        fail(tokens_.size() == 1 ? "nothing is entered" : "expected a number, a letter or a bracket");
    }

    Rational number(const Token& place) {
        const std::string& literal = place.text;
        const bool hexadecimal = literal.starts_with("0x");
        reserve(0, 1, std::ssize(literal) * (hexadecimal ? 400 : 332) / 100, place);
        if (hexadecimal) {
            return Integer::from_digits(literal.substr(2), 16);
        }
        const std::size_t marker = literal.find('e');
        std::string digits = literal.substr(0, marker);
        Integer shift = marker == std::string::npos ? 0 : Integer::from_digits(literal.substr(marker + 1));
        if (const std::size_t point = digits.find('.'); point != std::string::npos) {
            digits.erase(point, 1);
            shift -= digits.size() - point;
        }
        if (shift.is_zero()) {
            return Integer::from_digits(digits);
        }
        reserve(0, 1, std::min(abs(shift) * 332 / 100, Integer(limits_.coefficient_bits + 1)).to_long(), place);
        return Integer::from_digits(digits) * pow(Rational(10), shift.to_long());
    }

    FieldElement letter(const Token& place) {
        if (!letters_allowed_) {
            fail_at(place, "expected a number, not the letter " + place.text);
        }
        if (field_ != nullptr && place.text == "s" && place.index.empty()) {
            return field_->root();
        }
        if (field_ != nullptr && (place.text == "i" || place.text == "I")) {
            fail_at(place, "i is ambiguous here: write z for ζ, or s for √−D");
        }
        const std::string name = field_ != nullptr ? place.text : place.text + place.index;
        if (!variable_.empty() && variable_ != name) {
            fail_at(place, "two variables, " + variable_ + " and " + name + ", where only one is allowed");
        }
        variable_ = name;
        if (field_ == nullptr) {
            return {Polynomial::monomial(1), 0};
        }
        const Integer order = place.index.empty() ? field_->order() : Integer::from_digits(place.index.substr(0, 9));
        if (!order.divides(field_->order())) {
            fail_at(place, "the field has no root of unity of order " + order.to_string() +
                               "; its ζ has order L = " + std::to_string(field_->order()));
        }
        return field_->reduce({Polynomial::monomial(field_->order() / order.to_long()), 0});
    }

    bool letters_allowed_;
    const NumberField* field_;
    ParseLimits limits_;
    std::vector<Token> tokens_;
    std::size_t at_ = 0;
    int depth_ = 0;
    long spent_bits_ = 0;
    std::string variable_;
};

} // namespace

Rational parse_rational(std::string_view text) {
    return Parser(text, false, nullptr, {}).expression().plain.coefficient(0);
}

Integer parse_integer(std::string_view text) {
    const Rational value = parse_rational(text);
    if (!value.is_integer()) {
        throw ParseError("expected an integer, not a fraction", 1);
    }
    return value.numerator();
}

Polynomial parse_polynomial(std::string_view text, const ParseLimits& limits) {
    return Parser(text, true, nullptr, limits).expression().plain;
}

FieldElement parse_omega(std::string_view text, const NumberField& field) {
    Parser parser(text, true, &field, {});
    return parser.is_list() ? field.element(parser.list()) : parser.expression();
}

} // namespace sporadic
