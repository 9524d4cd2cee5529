#pragma once

#include "formats/json_values.h"

#include <QAbstractSpinBox>
#include <QLineEdit>

namespace sporadic::gui {

/// A line for mathematics of any length. QLineEdit on its own cuts a long paste short without a word.
QLineEdit* make_line(const QString& name, const QString& tip, const QString& placeholder = {});

/// A spin box for an exact number of any size, in any notation. It holds whatever is typed.
class NumberEdit : public QAbstractSpinBox {
    Q_OBJECT

public:
    NumberEdit(const QString& name, const QString& tip, const QString& text = {}, int digits = 4);

    /// Does not count as an edit.
    void set_text(const QString& text);
    /// Shown while the box is empty, to say what that means.
    void set_placeholder(const QString& text) { lineEdit()->setPlaceholderText(text); }
    /// Stepping stays within these; typing need not.
    void set_bounds(std::optional<Integer> low, std::optional<Integer> high = {});

    /// An InputError names this box.
    template <class Parse> auto read(Parse parse) const {
        return naming_errors(accessibleName(), [&] { return parse(text().toStdString()); });
    }
    template <class Parse> auto read_if_given(Parse parse) const {
        return text().trimmed().isEmpty() ? std::nullopt : std::optional(read(parse));
    }

    void stepBy(int steps) override;
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

Q_SIGNALS:
    void edited();

protected:
    StepEnabled stepEnabled() const override { return StepUpEnabled | StepDownEnabled; }

private:
    int digits_;
    std::optional<Integer> low_;
    std::optional<Integer> high_;
};

} // namespace sporadic::gui
