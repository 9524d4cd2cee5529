#include "gui/widgets/field_box.h"

#include "gui/widgets/controls.h"

#include <QLineEdit>

namespace sporadic::gui {

FieldBox::FieldBox()
    : k_(new NumberEdit("k", explain("k"), "8", 3)), discriminant_(described(new QComboBox, "D", explain("D"))),
      order_(new NumberEdit("L", explain("L"), {}, 3)) {
    k_->set_bounds(1, max_embedding_degree);
    order_->set_bounds(1, max_field_order);
    order_->set_placeholder("k");
    discriminant_->setEditable(true);
    discriminant_->setInsertPolicy(QComboBox::NoInsert);
    discriminant_->setCompleter(nullptr);
    discriminant_->setMinimumContentsLength(3);
    discriminant_->setEditText("1");
    offer_discriminants();
    fill(this,
         row_of({label_for("k", k_),
                 {k_, 1},
                 label_for("D", discriminant_),
                 {discriminant_, 1},
                 label_for("L", order_),
                 {order_, 1}}),
         0);
    for (NumberEdit* edit : {k_, order_}) {
        connect(edit, &NumberEdit::edited, [this] {
            offer_discriminants();
            Q_EMIT edited();
        });
    }
    connect(discriminant_, &QComboBox::editTextChanged, this, &FieldBox::edited);
}

NumberField FieldBox::field() const {
    const int k = k_->read(parse_int);
    const Integer D = naming_errors("D", [&] { return parse_integer(discriminant_->currentText().toStdString()); });
    require_discriminant(D);
    const std::optional<int> order = order_->read_if_given(parse_int);
    if (order == 0) {
        throw InputError("L must be a positive multiple of k");
    }
    return {k, D.to_long(), order.value_or(0)};
}

void FieldBox::set_field(const NumberField& field) {
    const QSignalBlocker quiet(this);
    k_->set_text(QString::number(field.k()));
    order_->set_text(field.order() == field.k() ? QString() : QString::number(field.order()));
    discriminant_->setEditText(QString::number(field.D()));
    offer_discriminants();
}

void FieldBox::offer_discriminants() {
    std::vector<long> inside;
    try {
        const int order = order_->read_if_given(parse_int).value_or(k_->read(parse_int));
        inside = order >= 1 && order <= max_field_order ? discriminants_inside(order) : inside;
    } catch (const InputError&) {
        return; // the list stays until k can be read
    }
    const QSignalBlocker quiet(discriminant_);
    const QString typed = discriminant_->currentText();
    discriminant_->clear();
    for (const long D : inside) {
        discriminant_->addItem(QString::number(D));
    }
    if (!inside.empty()) {
        discriminant_->insertSeparator(discriminant_->count());
    }
    for (const long D : {1, 2, 3, 5, 7, 11, 15, 19}) {
        if (std::ranges::count(inside, D) == 0) {
            discriminant_->addItem(QString::number(D));
        }
    }
    discriminant_->setCurrentIndex(discriminant_->findText(typed));
    discriminant_->setEditText(typed);
}

} // namespace sporadic::gui
