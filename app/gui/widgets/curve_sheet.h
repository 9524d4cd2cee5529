#pragma once

#include "curve/curve.h"
#include "gui/widgets/sheet.h"

namespace sporadic::gui {

/// A curve's equation, security, checks and parameters.
void add_curve(Sheet& sheet, const Curve& curve);

} // namespace sporadic::gui
