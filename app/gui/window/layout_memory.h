#pragma once

#include <QMainWindow>

namespace sporadic::gui {

/// Remembers the window's size and place, and the sizes within its splitters.
void save_layout(const QMainWindow& window);
void restore_layout(QMainWindow& window);

} // namespace sporadic::gui
