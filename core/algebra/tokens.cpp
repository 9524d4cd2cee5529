#include "algebra/tokens.h"

#include <algorithm>
#include <array>
#include <map>
#include <optional>

namespace sporadic {
namespace {

using Kind = Token::Kind;

constexpr std::u32string_view superscript_digits = U"⁰¹²³⁴⁵⁶⁷⁸⁹";
constexpr std::u32string_view subscript_digits = U"₀₁₂₃₄₅₆₇₈₉";
constexpr std::u32string_view decimal_digits = U"0123456789";
constexpr std::u32string_view hexadecimal_digits = U"0123456789abcdefABCDEF";
constexpr std::size_t longest_name = 24;

bool is_in(char32_t c, std::u32string_view set) {
    return set.find(c) != std::u32string_view::npos;
}

bool is_ascii_letter(char32_t c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

// Folds typographic look-alikes into the ASCII they stand for.
char32_t fold(char32_t c) {
    if (is_in(c, U"\t\r\n\f\v\u00A0\u202F\u205F\u2060\u2062\u3000\uFEFF$&~") || (c >= 0x2000 && c <= 0x200D)) {
        return ' ';
    }
    if (is_in(c, U"−–—‐‑‒﹣")) {
        return '-';
    }
    if (is_in(c, U"·⋅×∗•∙")) {
        return '*';
    }
    if (is_in(c, U"⁄∕÷")) {
        return '/';
    }
    if (is_in(c, U"ˆ↑")) {
        return '^';
    }
    if (is_in(c, U"ζ𝜁𝜻")) {
        return 'z';
    }
    if (c >= 0xFF01 && c <= 0xFF5E) { // full-width forms
        return c - 0xFF01 + '!';
    }
    if (c >= 0x1D400 && c <= 0x1D6A3) { // bold, italic and other mathematical alphabets
        const char32_t place = (c - 0x1D400) % 52;
        return place < 26 ? 'A' + place : 'a' + place - 26;
    }
    return c;
}

std::u32string decode(std::string_view text) {
    std::u32string characters;
    for (std::size_t i = 0; i < text.size();) {
        const auto lead = static_cast<unsigned char>(text[i++]);
        const int following = lead < 0x80 ? 0 : (lead >= 0xF0 ? 3 : (lead >= 0xE0 ? 2 : 1));
        char32_t c = following == 0 ? lead : lead & (0x3FU >> following);
        for (int n = 0; n < following; ++n, ++i) {
            if (lead < 0xC2 || i >= text.size() || (static_cast<unsigned char>(text[i]) & 0xC0U) != 0x80) {
                throw ParseError("the text is not UTF-8", characters.size() + 1);
            }
            c = c << 6U | (static_cast<unsigned char>(text[i]) & 0x3FU);
        }
        characters.push_back(fold(c));
    }
    return characters;
}

class Tokeniser {
public:
    explicit Tokeniser(std::string_view text) : text_(decode(text)) {
        text_.erase(text_.find_last_not_of(U" ;,.") + 1);
        skip_name();
    }

    std::vector<Token> run() {
        while (at_ < text_.size()) {
            start_ = at_;
            read_token();
        }
        start_ = text_.size();
        emit(Kind::End);
        return std::move(tokens_);
    }

private:
    char32_t peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : 0; }
    void emit(Kind kind, std::string text = {}) { tokens_.push_back({kind, start_ + 1, std::move(text)}); }
    [[noreturn]] void fail(const std::string& cause) const { throw ParseError(cause, start_ + 1); }

    bool accept(std::u32string_view word) {
        const bool found = text_.compare(at_, word.size(), word) == 0;
        at_ += found ? word.size() : 0;
        return found;
    }

    // Reads a run of digits in any script as ASCII.
    std::string read_digits(std::u32string_view digits) {
        std::string run;
        for (; is_in(peek(), digits); ++at_) {
            run += static_cast<char>(peek() < 0x80 ? peek() : '0' + digits.find(peek()));
        }
        return run;
    }

    // `u(x) =`, `q :=` or GP's `%1 =`. An equation such as `x^2 = 3` has no name to skip.
    void skip_name() {
        const std::size_t equals = text_.find('=');
        const std::size_t first = text_.find_first_not_of(U' ');
        if (equals != std::u32string::npos && equals - first <= longest_name && first < equals &&
            !is_in(text_[first], decimal_digits) && text_.find_first_of(U"+-*/^") > equals) {
            at_ = equals + 1;
        }
    }

    void read_token() {
        static const std::map<char32_t, Kind> symbols{
            {'+', Kind::Plus},  {'-', Kind::Minus}, {'*', Kind::Times}, {'/', Kind::Divide}, {'^', Kind::Power},
            {'(', Kind::Open},  {'{', Kind::Open},  {'[', Kind::Open},  {')', Kind::Close},  {'}', Kind::Close},
            {']', Kind::Close}, {',', Kind::Comma}, {U'√', Kind::Root}};
        static const std::map<char32_t, std::array<const char*, 2>> vulgar_fractions{
            {U'½', {"1", "2"}}, {U'⅓', {"1", "3"}}, {U'⅔', {"2", "3"}}, {U'¼', {"1", "4"}}, {U'¾', {"3", "4"}}};
        const char32_t c = peek();
        if (accept(U" ") || accept(U"{}")) { // LaTeX puts an empty group before the sign of a continued line
            return;
        }
        if (accept(U"**")) {
            emit(Kind::Power);
        } else if (const auto symbol = symbols.find(c); symbol != symbols.end()) {
            ++at_;
            emit(symbol->second, std::string(1, static_cast<char>(c & 0x7FU)));
        } else if (const auto fraction = vulgar_fractions.find(c); fraction != vulgar_fractions.end()) {
            ++at_;
            emit(Kind::Fraction, "vulgar");
            emit(Kind::Number, fraction->second[0]);
            emit(Kind::Number, fraction->second[1]);
        } else if (is_in(c, decimal_digits) || (c == '.' && is_in(peek(1), decimal_digits))) {
            read_number();
        } else if (is_in(c, superscript_digits) || c == U'⁻') {
            emit(Kind::Power);
            if (accept(U"⁻")) {
                emit(Kind::Minus);
            }
            if (const std::string digits = read_digits(superscript_digits); !digits.empty()) {
                emit(Kind::Number, digits);
            }
        } else if (accept(U"\\")) {
            read_command();
        } else if (accept(U"sqrt") || accept(U"Sqrt")) {
            emit(Kind::Root);
        } else if (accept(U"zeta")) {
            read_letter("z", true);
        } else if (is_ascii_letter(c) || (c >= U'α' && c <= U'ω')) {
            ++at_;
            read_letter(c < 0x80
                            ? std::string(1, static_cast<char>(c))
                            : std::string{static_cast<char>(0xC0U | c >> 6U), static_cast<char>(0x80U | (c & 0x3FU))},
                        false);
        } else if (is_in(c, U".;") && text_.find_first_not_of(U" \\])", at_ + 1) == std::u32string::npos) {
            ++at_; // punctuation before a closing \] or \\.
        } else {
            fail(c > ' ' && c < 0x7F ? std::string("unexpected '") + static_cast<char>(c) + "'"
                                     : "unexpected character");
        }
    }

    void read_number() {
        if (peek() == '0' && is_in(peek(1), U"xX") && is_in(peek(2), hexadecimal_digits)) {
            at_ += 2;
            emit(Kind::Number, "0x" + read_digits(hexadecimal_digits));
            return;
        }
        std::string literal = read_digits(decimal_digits);
        if (accept(U".")) {
            literal += "." + read_digits(decimal_digits);
        }
        const bool signed_exponent = is_in(peek(1), U"+-") && literal.find('.') != std::string::npos;
        if (is_in(peek(), U"eE") && is_in(peek(signed_exponent ? 2 : 1), decimal_digits)) {
            literal += peek(1) == '-' ? "e-" : "e";
            at_ += signed_exponent ? 2 : 1;
            literal += read_digits(decimal_digits);
        }
        emit(Kind::Number, literal);
    }

    void read_letter(std::string letter, bool bare_index) {
        emit(Kind::Letter, std::move(letter));
        std::string& index = tokens_.back().index;
        if (accept(U"_")) {
            const bool braced = accept(U"{");
            index = read_digits(decimal_digits);
            if (index.empty() || (braced && !accept(U"}"))) {
                fail("a subscript must be a number");
            }
        } else {
            index = read_digits(bare_index && is_in(peek(), decimal_digits) ? decimal_digits : subscript_digits);
        }
    }

    void read_command() {
        static const std::map<std::string, std::optional<Kind>> commands{{"frac", Kind::Fraction},
                                                                         {"dfrac", Kind::Fraction},
                                                                         {"tfrac", Kind::Fraction},
                                                                         {"cdot", Kind::Times},
                                                                         {"times", Kind::Times},
                                                                         {"ast", Kind::Times},
                                                                         {"div", Kind::Divide},
                                                                         {"sqrt", Kind::Root},
                                                                         {"left", {}},
                                                                         {"right", {}},
                                                                         {"big", {}},
                                                                         {"bigl", {}},
                                                                         {"bigr", {}},
                                                                         {"Big", {}},
                                                                         {"Bigl", {}},
                                                                         {"Bigr", {}},
                                                                         {"quad", {}},
                                                                         {"qquad", {}},
                                                                         {"mathbf", {}},
                                                                         {"mathrm", {}},
                                                                         {"mathit", {}},
                                                                         {"mathtt", {}},
                                                                         {"displaystyle", {}},
                                                                         {"allowbreak", {}}};
        std::string name;
        for (; is_ascii_letter(peek()) && name.size() < longest_name; ++at_) {
            name += static_cast<char>(peek());
        }
        if (name.empty()) {
            // Spacing, line breaks and the delimiters of a formula; \{ and \} are brackets.
            at_ += is_in(peek(), U",;:! \\()[]") ? 1 : 0;
        } else if (name == "zeta") {
            read_letter("z", false);
        } else if (const auto command = commands.find(name); command == commands.end()) {
            fail("unknown command \\" + name);
        } else if (command->second) {
            emit(*command->second);
            // \frac12 takes one digit for each argument.
            for (int argument = 0; *command->second == Kind::Fraction && argument < 2; ++argument) {
                accept(U" ");
                if (is_in(peek(), decimal_digits)) {
                    emit(Kind::Number, std::string(1, static_cast<char>(text_[at_++])));
                }
            }
        }
    }

    std::u32string text_;
    std::size_t at_ = 0;
    std::size_t start_ = 0;
    std::vector<Token> tokens_;
};

} // namespace

std::vector<Token> tokenise(std::string_view text) {
    return Tokeniser(text).run();
}

} // namespace sporadic
