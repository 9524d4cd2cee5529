#pragma once

#include "formats/subject.h"

namespace sporadic {

/// Reads `t = …, r = …, q = …` (or p for q), with `k =` and `D =` if given, in any notation that the parser reads.
/// A repeated name starts the next family. Throws InputError, naming the line.
std::vector<Entry> import_pasted(const QString& text);

/// Completes a family that someone has written down: it is claimed to be one, and a missing k is found.
QJsonObject completed_family(QJsonObject claims);

} // namespace sporadic
