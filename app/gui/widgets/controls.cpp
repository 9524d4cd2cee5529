#include "gui/widgets/controls.h"

#include "algebra/notation.h"

#include "gui/widgets/exact_edit.h"

#include <QApplication>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QLocale>
#include <QScrollArea>

namespace sporadic::gui {
namespace {

QBoxLayout* box_of(QBoxLayout::Direction direction, std::initializer_list<Cell> cells) {
    auto* box = new QBoxLayout(direction);
    box->setSpacing(6);
    for (const Cell& cell : cells) {
        if (cell.widget != nullptr) {
            box->addWidget(cell.widget, cell.stretch);
        } else if (cell.layout != nullptr) {
            box->addLayout(cell.layout, cell.stretch);
        } else {
            box->addStretch(cell.stretch);
        }
    }
    return box;
}

} // namespace

QPushButton* make_button(const QString& text, const QString& tip) {
    auto* button = new QPushButton(text);
    button->setToolTip(as_tooltip(tip));
    return button;
}

QCheckBox* make_check_box(const QString& text, const QString& tip) {
    return described(new QCheckBox(text), text, tip);
}

QLabel* label_for(const QString& text, QWidget* control) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setBuddy(control);
    label->setToolTip(control->toolTip());
    return label;
}

QBoxLayout* row_of(std::initializer_list<Cell> cells) {
    return box_of(QBoxLayout::LeftToRight, cells);
}

QBoxLayout* column_of(std::initializer_list<Cell> cells) {
    return box_of(QBoxLayout::TopToBottom, cells);
}

QWidget* widget_of(QLayout* layout, int margin) {
    auto* widget = new QWidget;
    fill(widget, layout, margin);
    return widget;
}

QWidget* scrolling(QLayout* layout, int margin) {
    auto* area = new QScrollArea;
    area->setWidget(widget_of(layout, margin));
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

QLayout* form_of(std::initializer_list<FormRow> rows) {
    auto* form = new QFormLayout;
    form->setSpacing(6);
    for (const FormRow& row : rows) {
        if (row.companion == nullptr) {
            form->addRow(label_for(row.label, row.control), row.control);
        } else {
            form->addRow(label_for(row.label, row.control), row_of({{row.control, 1}, row.companion}));
        }
    }
    return form;
}

void on_any_edit(QWidget* parent, const std::function<void()>& action) {
    for (QWidget* child : parent->findChildren<QWidget*>()) {
        if (const auto* number = qobject_cast<NumberEdit*>(child)) {
            QObject::connect(number, &NumberEdit::edited, action);
        } else if (const auto* box = qobject_cast<QCheckBox*>(child)) {
            QObject::connect(box, &QCheckBox::clicked, action);
        } else if (const auto* list = qobject_cast<QComboBox*>(child)) {
            QObject::connect(list, &QComboBox::activated, action);
        } else if (const auto* line = qobject_cast<QLineEdit*>(child);
                   line != nullptr && !line->accessibleName().isEmpty()) {
            QObject::connect(line, &QLineEdit::textEdited, action);
        }
    }
}

QSplitter* split(const QString& name, Qt::Orientation orientation, std::initializer_list<Cell> cells) {
    auto* splitter = new QSplitter(orientation);
    splitter->setObjectName(name);
    splitter->setChildrenCollapsible(false);
    QList<int> sizes;
    for (const Cell& cell : cells) {
        splitter->addWidget(cell.widget != nullptr ? cell.widget : widget_of(cell.layout));
        splitter->setStretchFactor(splitter->count() - 1, 1);
        sizes << cell.stretch;
    }
    splitter->setSizes(sizes);
    return splitter;
}

void fill(QWidget* widget, QLayout* content, int margin) {
    content->setContentsMargins(margin, margin, margin, margin);
    widget->setLayout(content);
}

Message::Message(const QString& name) {
    setObjectName(name);
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
    // A long word must not widen the pane.
    setMinimumWidth(1);
    hide();
}

void Message::say(const QString& text, Tone tone) {
    constexpr qsizetype longest = 600;
    const QString brief = QString::fromStdString(elide_numbers(text.toStdString(), 24));
    tone_ = tone;
    setText((tone == Tone::Bad && !text.isEmpty() ? "✗ " : "") +
            (brief.size() > longest ? brief.left(longest) + "…" : brief));
    setVisible(!text.isEmpty());
    update();
}

// The colour is chosen here so that it follows a change of appearance.
void Message::paintEvent(QPaintEvent* event) {
    if (const QColor colour = colour_of(tone_, QApplication::palette());
        palette().color(QPalette::WindowText) != colour) {
        QPalette toned;
        toned.setColor(QPalette::WindowText, colour);
        setPalette(toned);
    }
    QLabel::paintEvent(event);
}

QString counted(std::size_t count, const QString& one, const QString& many) {
    return QLocale(QLocale::English).toString(static_cast<qulonglong>(count)) + ' ' + (count == 1 ? one : many);
}

} // namespace sporadic::gui
