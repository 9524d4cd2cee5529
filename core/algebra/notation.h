#pragma once

#include "algebra/number_field.h"

#include <string>
#include <string_view>

namespace sporadic {

enum class Notation {
    Code,    ///< 3/2*x^2 - 1, which PARI/GP, Sage and Magma read
    Unicode, ///< (3x² − 2)/2
    Latex    ///< (3x^{2} - 2)/2
};

std::string to_text(const Rational& value, Notation notation = Notation::Code);
std::string to_text(const Polynomial& f, Notation notation = Notation::Code, std::string_view variable = "x");
/// In z and s as code, in ζ and s otherwise.
std::string to_text(const FieldElement& element, Notation notation = Notation::Code);
/// "x → ax + b".
std::string to_text(const Substitution& substitution, Notation notation = Notation::Unicode);

std::string superscript(long number);
std::string subscript(long number);
/// Keeps the ends of every run of more than `max_digits` digits and puts "…" between them.
std::string elide_numbers(std::string_view text, std::size_t max_digits = 40);
/// A number as a signed sum of powers of two, in non-adjacent form.
std::string to_power_sum(const Integer& n, Notation notation = Notation::Code);

} // namespace sporadic
