#pragma once

#include <QColor>
#include <QPalette>

namespace sporadic::gui {

enum class Appearance { System, Light, Dark };
void apply_appearance(Appearance appearance);

bool is_dark(const QPalette& palette);

/// What a colour means. A mark or a word always says the same.
enum class Tone { Plain, Quiet, Good, Doubt, Bad, Accent };
QColor colour_of(Tone tone, const QPalette& palette);

} // namespace sporadic::gui
