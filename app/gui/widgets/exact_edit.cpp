#include "gui/widgets/exact_edit.h"

#include "gui/widgets/controls.h"

namespace sporadic::gui {
namespace {

// Just past what the parser takes, so that it is the parser that objects.
int longest_line() {
    return static_cast<int>(ParseLimits().length) + 1;
}

} // namespace

QLineEdit* make_line(const QString& name, const QString& tip, const QString& placeholder) {
    auto* line = described(new QLineEdit, name, tip);
    line->setMaxLength(longest_line());
    line->setPlaceholderText(placeholder);
    return line;
}

NumberEdit::NumberEdit(const QString& name, const QString& tip, const QString& text, int digits) : digits_(digits) {
    described(this, name, tip);
    lineEdit()->setMaxLength(longest_line());
    set_text(text);
    connect(lineEdit(), &QLineEdit::textEdited, this, &NumberEdit::edited);
}

void NumberEdit::set_text(const QString& text) {
    if (text != lineEdit()->text()) {
        lineEdit()->setText(text);
        lineEdit()->setCursorPosition(0);
    }
}

void NumberEdit::set_bounds(std::optional<Integer> low, std::optional<Integer> high) {
    low_ = std::move(low);
    high_ = std::move(high);
}

void NumberEdit::stepBy(int steps) {
    try {
        Rational value = read_if_given(parse_rational).value_or(0) + steps;
        if (low_ && value < *low_) {
            value = *low_;
        } else if (high_ && value > *high_) {
            value = *high_;
        }
        lineEdit()->setText(qstring(value.to_string()));
        Q_EMIT edited();
    } catch (const InputError&) {
        return; // half-typed text has no successor, and its message is already showing
    }
}

QSize NumberEdit::sizeHint() const {
    constexpr int arrows_and_frame = 28;
    return {fontMetrics().horizontalAdvance('0') * digits_ + arrows_and_frame, QAbstractSpinBox::sizeHint().height()};
}

} // namespace sporadic::gui
