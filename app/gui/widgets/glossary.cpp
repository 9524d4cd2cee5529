#include "gui/widgets/glossary.h"

#include "formats/files.h"

#include <QRegularExpression>

#include <stdexcept>

namespace sporadic::gui {
namespace {

std::vector<GlossaryEntry> read_glossary() {
    const QRegularExpression heading(R"(^## (.*) \{(\w+)\}$)");
    std::vector<GlossaryEntry> entries;
    QString section;
    for (const QString& line : read_text_file(":/glossary.md").split('\n', Qt::SkipEmptyParts)) {
        if (line.startsWith("# ")) {
            section = line.mid(2);
        } else if (const auto match = heading.match(line); match.hasMatch()) {
            entries.push_back({section, match.captured(2), match.captured(1), {}});
        } else if (!entries.empty()) {
            entries.back().text = (entries.back().text + ' ' + line).trimmed();
        }
    }
    return entries;
}

} // namespace

const std::vector<GlossaryEntry>& glossary() {
    // Never destroyed: a background thread may still be reading it as the program ends.
    static const auto* const entries = new std::vector(read_glossary());
    return *entries;
}

QString explain(const QString& key) {
    const auto found = std::ranges::find(glossary(), key, &GlossaryEntry::key);
    if (found == glossary().end()) {
        throw std::logic_error("the glossary has no entry " + key.toStdString());
    }
    return found->text;
}

QString as_tooltip(const QString& text) {
    return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped().replace('\n', "<br>") + "</p>";
}

} // namespace sporadic::gui
