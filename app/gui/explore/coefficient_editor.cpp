#include "gui/explore/coefficient_editor.h"

#include "algebra/notation.h"
#include "family/omega_solver.h"
#include "gui/widgets/controls.h"

namespace sporadic::gui {

namespace {
constexpr int most_sliders = 8;
constexpr int compact_columns = 3;
} // namespace

QString coefficient_name(const NumberField& field, int index) {
    return qstring((index < field.row_length() ? "a" : "b") + subscript(index % field.row_length()));
}

CoefficientEditor::CoefficientEditor() : grid_(new QGridLayout) {
    grid_->setSpacing(4);
    grid_->setAlignment(Qt::AlignTop);
    setWidget(widget_of(grid_));
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

CoefficientEditor::Editor CoefficientEditor::editor_at(int index) {
    const QString name = coefficient_name(field_.value(), index);
    if (const auto found = editors_.find(name); found != editors_.end()) {
        return found->second;
    }
    const QString tip = QString("The coefficient of ζ%1%2 in ω: an integer or a fraction.")
                            .arg(qstring(superscript(index % field_->row_length())), name[0] == 'b' ? "·√−D" : "");
    auto* edit = new NumberEdit(name, tip, "0", 3);
    const Editor editor{label_for(name, edit), edit, described(new QSlider(Qt::Horizontal), name + " slider", tip)};
    editor.slider->setFocusPolicy(Qt::NoFocus);
    editor.slider->setPageStep(1);
    follow_text(editor);
    connect(edit, &NumberEdit::edited, [this, editor] {
        follow_text(editor);
        Q_EMIT edited(editor.edit);
    });
    connect(editor.slider, &QSlider::valueChanged, [this, edit](int value) {
        edit->set_text(QString::number(value));
        Q_EMIT edited(edit);
    });
    return editors_.emplace(name, editor).first->second;
}

void CoefficientEditor::follow_text(const Editor& editor) {
    constexpr double widest = 1e6;
    const double value = std::clamp(editor.edit->text().toDouble(), -widest, widest);
    int reach = 20;
    while (reach <= std::abs(value)) {
        reach *= 5;
    }
    const QSignalBlocker quiet(editor.slider);
    editor.slider->setRange(-reach, reach);
    editor.slider->setValue(static_cast<int>(value));
}

void CoefficientEditor::set_field(const NumberField& field) {
    if (std::exchange(field_, field) == field) {
        return;
    }
    for (const Editor& editor : std::exchange(shown_, {})) {
        for (QWidget* part : std::array<QWidget*, 3>{editor.label, editor.edit, editor.slider}) {
            grid_->removeWidget(part);
            part->hide();
        }
    }
    const bool compact = field.degree() > most_sliders;
    const int across = compact ? compact_columns : 1;
    const int lines_per_row = (field.row_length() + across - 1) / across;
    QWidget* previous = this;
    for (int index = 0; index < field.degree(); ++index) {
        const Editor editor = shown_.emplace_back(editor_at(index));
        const int power = index % field.row_length();
        const int line = index / field.row_length() * lines_per_row + power / across;
        grid_->addWidget(editor.label, line, power % across * 2);
        grid_->addWidget(editor.edit, line, power % across * 2 + 1);
        if (compact) {
            editor.slider->setParent(widget());
        } else {
            grid_->addWidget(editor.slider, line, 2, 1, 4);
        }
        editor.label->show();
        editor.edit->show();
        editor.slider->setVisible(!compact);
        // The area takes no focus itself, but marks its editors' place in the tab order.
        setFocusPolicy(Qt::TabFocus);
        setTabOrder(std::exchange(previous, editor.edit), editor.edit);
        setFocusPolicy(Qt::NoFocus);
    }
    for (int column = 1; column < 2 * compact_columns; column += 2) {
        grid_->setColumnStretch(column, compact || column > 1 ? 4 : 5);
    }
    grid_->activate();
    updateGeometry();
}

void CoefficientEditor::set_omega(const FieldElement& omega) {
    std::map<QString, Rational> values;
    for (const Rational& value : field_.value().coefficients(omega)) {
        values.emplace(coefficient_name(*field_, static_cast<int>(values.size())), value);
    }
    for (const auto& [name, editor] : editors_) {
        editor.edit->set_text(qstring(values[name].to_string()));
        follow_text(editor);
    }
}

FieldElement CoefficientEditor::omega() const {
    std::vector<Rational> values;
    values.reserve(shown_.size());
    for (const Editor& editor : shown_) {
        values.push_back(editor.edit->read([](const std::string& text) {
            Rational value = parse_rational(text);
            require_coefficient(value);
            return value;
        }));
    }
    return field_.value().element(values);
}

QSize CoefficientEditor::sizeHint() const {
    constexpr int most_lines = 13;
    return {1, std::min(grid_->sizeHint().height(), fontMetrics().height() * most_lines)};
}

} // namespace sporadic::gui
