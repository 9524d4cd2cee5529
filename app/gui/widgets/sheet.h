#pragma once

#include "algebra/notation.h"
#include "family/checklist.h"
#include "gui/widgets/theme.h"

#include <QString>

#include <functional>

namespace sporadic::gui {

/// A page of mathematics and prose. It holds no markup, so a user's text is only ever text.
class Sheet {
public:
    struct Span {
        QString text;
        Tone tone = Tone::Plain;
        QString tooltip = {};
        bool bold = false;
    };
    struct Line {
        enum class Kind { Heading, Prose, Formula, Check };
        Kind kind;
        std::vector<Span> spans;
    };
    /// A value that can be copied whole.
    struct Formula {
        QString symbol;
        std::function<std::string(Notation)> spell;
    };

    void heading(const QString& text, Tone tone = Tone::Plain, const QString& tooltip = {});
    void prose(const QString& text, Tone tone = Tone::Plain, const QString& tooltip = {});
    /// "label: text", with the glossary's entry `term` as the label's tooltip.
    void fact(const QString& label, const QString& term, const QString& text);
    /// "symbol = value", then a quiet remark.
    void formula(const QString& symbol, const QString& term, const Polynomial& value, const QString& remark = {},
                 const std::string& variable = "x");
    void formula(const QString& symbol, const QString& term, const FieldElement& value);
    /// Several numbers on one line.
    void numbers(const QString& term, const std::vector<std::pair<QString, Rational>>& values);
    void checks(const Checklist& checks, const QString& term);

    const std::vector<Line>& lines() const { return lines_; }
    const std::vector<Formula>& formulas() const { return formulas_; }

private:
    void add_equation(const QString& symbol, const QString& term, const QString& shown,
                      std::function<std::string(Notation)> spell);

    std::vector<Line> lines_;
    std::vector<Formula> formulas_;
};

/// Mathematics as the window shows it.
template <class Value> QString shown(const Value& value) {
    return QString::fromStdString(to_text(value, Notation::Unicode));
}

} // namespace sporadic::gui
