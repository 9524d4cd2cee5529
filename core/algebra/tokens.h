#pragma once

#include "sporadic/errors.h"

#include <string>
#include <string_view>
#include <vector>

namespace sporadic {

/// Bad text, with the place where reading it failed.
class ParseError : public InputError {
public:
    ParseError(const std::string& cause, std::size_t position)
        : InputError(cause + " (at position " + std::to_string(position) + ")"), position_(position) {}

    /// Counted in characters from 1.
    std::size_t position() const { return position_; }

private:
    std::size_t position_;
};

struct Token {
    enum class Kind {
        Number, ///< `text` is a decimal literal, or a hexadecimal one with 0x
        Letter, ///< `text` is the letter, with every spelling of ζ as "z"; `index` is its subscript
        Plus,
        Minus,
        Times,
        Divide,
        Power,
        Open,
        Close,
        Fraction, ///< \frac
        Root,     ///< √, \sqrt or sqrt
        Comma,
        End
    };

    Kind kind = Kind::End;
    std::size_t position = 0;
    std::string text = {};
    std::string index = {};
};

/// Splits UTF-8 mathematics as copied from a PDF, LaTeX, Sage, GP or Magma. Spacing, markup, a leading
/// `name =` and trailing punctuation are dropped. The last token is End.
std::vector<Token> tokenise(std::string_view text);

} // namespace sporadic
