#include "gui/explore/model_chooser.h"

#include "gui/widgets/sheet.h"

namespace sporadic::gui {

ModelChooser::ModelChooser()
    : kind_(described(new QComboBox, "Model", explain("model"))),
      number_(new NumberEdit("Model number", explain("model"), "1", 4)), count_(new QLabel),
      extra_label_(new Message("Substitution")),
      remove_(make_button("Remove", "Go back to the model without this substitution.")) {
    kind_->addItems({"Integral model", "As entered"});
    count_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    fill(this, column_of({row_of({kind_, number_, {count_, 1}}), row_of({{extra_label_, 1}, remove_})}), 0);
    const auto change = [this] {
        extra_ = {};
        refresh();
        Q_EMIT edited();
    };
    connect(kind_, &QComboBox::activated, change);
    connect(number_, &NumberEdit::edited, change);
    connect(remove_, &QPushButton::clicked, change);
}

void ModelChooser::show_request(const ExploreRequest& request) {
    kind_->setCurrentIndex(request.model_index ? 0 : 1);
    number_->set_text(qstring((request.model_index.value_or(0) + 1).to_string()));
    extra_ = request.extra;
    refresh();
}

void ModelChooser::show_count(const std::optional<Integer>& count) {
    count_->setText(count ? "of " + qstring(count->to_string()) : QString());
    number_->set_bounds(1, std::max(count.value_or(1), Integer(1)));
}

void ModelChooser::reset() {
    number_->set_text("1");
    extra_ = {};
    refresh();
}

void ModelChooser::complete(ExploreRequest& request) const {
    request.model_index = kind_->currentIndex() == 0 ? std::optional(number_->read(parse_integer) - 1) : std::nullopt;
    request.extra = extra_;
}

void ModelChooser::refresh() {
    number_->setEnabled(kind_->currentIndex() == 0);
    extra_label_->say(extra_.is_identity() ? QString() : "then " + shown(extra_), Tone::Accent);
    remove_->setVisible(!extra_.is_identity());
}

} // namespace sporadic::gui
