#pragma once

#include <QString>

#include <vector>

namespace sporadic::gui {

struct GlossaryEntry {
    QString section;
    QString key;
    QString title;
    QString text;
};

/// The one source of the tooltips and the help, in reading order.
const std::vector<GlossaryEntry>& glossary();
/// The explanation with this key. Throws std::logic_error when there is none.
QString explain(const QString& key);
/// Any text as a tooltip that wraps, and is never taken for markup.
QString as_tooltip(const QString& text);

} // namespace sporadic::gui
