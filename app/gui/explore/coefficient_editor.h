#pragma once

#include "algebra/number_field.h"
#include "gui/widgets/exact_edit.h"

#include <QGridLayout>
#include <QLabel>
#include <QScrollArea>
#include <QSlider>

namespace sporadic::gui {

/// "a₂" or "b₀": the name of a field's coefficient with this index.
QString coefficient_name(const NumberField& field, int index);

/// An editor for each coefficient of ω: with sliders while they are few, in a compact grid beyond that.
class CoefficientEditor : public QScrollArea {
    Q_OBJECT
public:
    CoefficientEditor();

    /// Editors that the field has no use for are hidden and keep their text, so a half-typed k loses nothing.
    void set_field(const NumberField& field);
    void set_omega(const FieldElement& omega);
    /// Throws InputError, naming the coefficient.
    FieldElement omega() const;

    QSize sizeHint() const override;

Q_SIGNALS:
    void edited(const void* place);

private:
    struct Editor {
        QLabel* label;
        NumberEdit* edit;
        QSlider* slider;
    };

    Editor editor_at(int index);
    static void follow_text(const Editor& editor);

    std::optional<NumberField> field_;
    QGridLayout* grid_;
    std::map<QString, Editor> editors_;
    std::vector<Editor> shown_;
};

} // namespace sporadic::gui
