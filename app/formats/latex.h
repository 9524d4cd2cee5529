#pragma once

#include "formats/subject.h"

namespace sporadic {

/// A whole document for pdflatex: a table in the shape of the paper's Table 1, then aligned equations.
QString export_latex(std::span<const Subject> subjects);

/// Any text as LaTeX that prints it and does nothing else.
QString latex_text(const QString& text);

} // namespace sporadic
