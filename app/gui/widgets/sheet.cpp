#include "gui/widgets/sheet.h"

#include "formats/json_values.h"
#include "gui/widgets/glossary.h"

namespace sporadic::gui {

void Sheet::heading(const QString& text, Tone tone, const QString& tooltip) {
    lines_.push_back({Line::Kind::Heading, {{text, tone, tooltip, true}}});
}

void Sheet::prose(const QString& text, Tone tone, const QString& tooltip) {
    lines_.push_back({Line::Kind::Prose, {{text, tone, tooltip}}});
}

void Sheet::fact(const QString& label, const QString& term, const QString& text) {
    lines_.push_back({Line::Kind::Prose, {{label + ": ", Tone::Accent, explain(term)}, {text}}});
}

void Sheet::add_equation(const QString& symbol, const QString& term, const QString& shown,
                         std::function<std::string(Notation)> spell) {
    // A sign stays with the term after it, so that lines break between terms.
    const QString value = QString(shown).replace("+ ", "+\u00a0").replace("− ", "−\u00a0").replace("/", "/\u2060");
    lines_.back().spans.push_back({symbol, Tone::Accent, explain(term)});
    lines_.back().spans.push_back({"\u00a0=\u00a0" + value});
    formulas_.push_back({symbol, std::move(spell)});
}

void Sheet::formula(const QString& symbol, const QString& term, const Polynomial& value, const QString& remark,
                    const std::string& variable) {
    constexpr long most_bits_shown = 1L << 20;
    lines_.push_back({Line::Kind::Formula, {}});
    add_equation(symbol, term,
                 value.total_bits() > most_bits_shown
                     ? QString("(degree %1, too long to show; it can be copied)").arg(value.degree())
                     : qstring(to_text(value, Notation::Unicode, variable)),
                 [value, variable](Notation notation) { return to_text(value, notation, variable); });
    if (!remark.isEmpty()) {
        lines_.back().spans.push_back({"   " + QString(remark).replace(' ', "\u00a0"), Tone::Quiet});
    }
}

void Sheet::formula(const QString& symbol, const QString& term, const FieldElement& value) {
    lines_.push_back({Line::Kind::Formula, {}});
    add_equation(symbol, term, shown(value), [value](Notation notation) { return to_text(value, notation); });
}

void Sheet::numbers(const QString& term, const std::vector<std::pair<QString, Rational>>& values) {
    lines_.push_back({Line::Kind::Formula, {}});
    for (const auto& named : values) {
        if (!lines_.back().spans.empty()) {
            lines_.back().spans.push_back({",   "});
        }
        add_equation(named.first, term, shown(named.second),
                     [value = named.second](Notation notation) { return to_text(value, notation); });
    }
}

void Sheet::checks(const Checklist& checks, const QString& term) {
    for (const Check& check : checks) {
        const bool passed = check.outcome == Outcome::Passed;
        const bool failed = check.outcome == Outcome::Failed;
        const Tone tone = passed ? Tone::Good : (failed ? Tone::Bad : Tone::Doubt);
        lines_.push_back({Line::Kind::Check,
                          {{passed ? "✓\t" : (failed ? "✗\t" : "?\t"), tone, explain(term)},
                           {qstring(check.detail), passed ? Tone::Plain : tone, explain(term)}}});
    }
}

} // namespace sporadic::gui
