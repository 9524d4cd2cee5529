#pragma once

#include "algebra/number_field.h"
#include "gui/widgets/exact_edit.h"

#include <QComboBox>

namespace sporadic::gui {

/// Editors for k, D and L.
class FieldBox : public QWidget {
    Q_OBJECT
public:
    FieldBox();

    /// Throws InputError.
    NumberField field() const;
    /// Does not count as an edit.
    void set_field(const NumberField& field);

Q_SIGNALS:
    void edited();

private:
    void offer_discriminants();

    NumberEdit* k_;
    QComboBox* discriminant_;
    NumberEdit* order_;
};

} // namespace sporadic::gui
