#pragma once

#include "curve/curve.h"
#include "formats/json_values.h"

namespace sporadic {

QJsonObject curve_json(const Curve& curve);
GivenCurve read_given_curve(const JsonReader& json);
/// The options with which a saved curve was made.
CurveOptions read_curve_options(const JsonReader& json);

} // namespace sporadic
