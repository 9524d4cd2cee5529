#pragma once

#include "algebra/number_field.h"

#include <QString>

namespace sporadic {

/// One ω a row, as an expression or as coefficients from a₀ up with commas, semicolons, tabs or spaces between.
/// A header may name the columns a0, a1, … or omega; title rows before the data are passed over.
/// Throws InputError, naming the line.
std::vector<FieldElement> read_omega_list(const QString& text, const NumberField& field);

} // namespace sporadic
