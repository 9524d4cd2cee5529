#pragma once

#include "formats/import.h"

// The JSON of the standard curve database, github.com/J08nY/std-curves.

namespace sporadic {

/// Families without a curve are left out; throws InputError when there is no curve at all.
QString export_std_curves(std::span<const Subject> subjects);

bool looks_like_std_curves(const QJsonObject& json);
/// One curve or a category. Only short Weierstrass curves over prime fields are taken.
Import import_std_curves(const QJsonObject& json);
/// Throws FalseClaim for a wrong value among a curve's optional "characteristics".
void check_characteristics(const JsonReader& claims, const Curve& curve);

} // namespace sporadic
