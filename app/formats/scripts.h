#pragma once

#include "formats/subject.h"

namespace sporadic {

enum class ScriptLanguage { Gp, Sage, Magma };

/// A script that defines each family or curve in turn and asserts its properties. It is silent when they hold.
QString export_script(std::span<const Subject> subjects, ScriptLanguage language);

} // namespace sporadic
