#pragma once

#include <QWidget>

namespace sporadic::gui {

/// Every symbol and verdict, explained in a window of its own.
void show_glossary(QWidget* parent);
void show_about(QWidget* parent);

} // namespace sporadic::gui
