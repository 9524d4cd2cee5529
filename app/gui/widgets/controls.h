#pragma once

#include "gui/widgets/glossary.h"
#include "gui/widgets/theme.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QPushButton>
#include <QSplitter>

namespace sporadic::gui {

/// Gives a control its accessible name and its tooltip.
template <class Widget> Widget* described(Widget* widget, const QString& name, const QString& tip) {
    widget->setAccessibleName(name);
    widget->setToolTip(as_tooltip(tip));
    return widget;
}

QPushButton* make_button(const QString& text, const QString& tip);
QCheckBox* make_check_box(const QString& text, const QString& tip);
/// A label that shares its control's tooltip.
QLabel* label_for(const QString& text, QWidget* control);

/// A widget, a layout, or with neither an empty stretch.
struct Cell {
    Cell() = default;
    Cell(QWidget* content, int share = 0) : widget(content), stretch(share) {}
    Cell(QLayout* content, int share = 0) : layout(content), stretch(share) {}

    /// Empty room that takes only what no stretching cell wants.
    static Cell slack() { return {static_cast<QWidget*>(nullptr), 0}; }

    QWidget* widget = nullptr;
    QLayout* layout = nullptr;
    int stretch = 1;
};
QBoxLayout* row_of(std::initializer_list<Cell> cells);
QBoxLayout* column_of(std::initializer_list<Cell> cells);
QWidget* widget_of(QLayout* layout, int margin = 0);
/// Scrolls up and down when its content does not fit.
QWidget* scrolling(QLayout* layout, int margin);

struct FormRow {
    QString label;
    QWidget* control;
    QWidget* companion = nullptr;
};
QLayout* form_of(std::initializer_list<FormRow> rows);
/// Calls `action` whenever the user changes any editor inside `parent`.
void on_any_edit(QWidget* parent, const std::function<void()>& action);

/// The stretches are the initial sizes in pixels. The window remembers the user's under `name`.
QSplitter* split(const QString& name, Qt::Orientation orientation, std::initializer_list<Cell> cells);
/// Makes `content` fill `widget`.
void fill(QWidget* widget, QLayout* content, int margin = 6);

/// A sentence beside a control. It is plain text, wraps, and takes no room while empty.
class Message : public QLabel {
    Q_OBJECT

public:
    explicit Message(const QString& name);

    void say(const QString& text, Tone tone = Tone::Quiet);
    void complain(const QString& text) { say(text, Tone::Bad); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone tone_ = Tone::Quiet;
};

/// "1 seed", "12,000 seeds".
QString counted(std::size_t count, const QString& one, const QString& many);

} // namespace sporadic::gui
