#pragma once

#include "formats/subject.h"

namespace sporadic {

QString export_csv(std::span<const Subject> subjects);

/// Nothing when the text has no header row with our columns. Throws InputError, naming the line.
std::optional<std::vector<Entry>> import_csv(const QString& text);

} // namespace sporadic
