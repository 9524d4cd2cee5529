#include "gui/explore/input_pane.h"

#include <QMenu>

namespace sporadic::gui {

InputPane::InputPane()
    : modes_(new QTabBar), field_(new FieldBox), coefficients_(new CoefficientEditor),
      expression_(make_line("ω", explain("omega"), "9z - 3z^2 + z^3")),
      u_(make_line("u(x)", explain("u"), "225x^3 + 2x")),
      pasted_(described(new QPlainTextEdit, "t, r, q", explain("pasted"))), model_(new ModelChooser),
      message_(new Message("Input message")), root_remark_(new Message("Root remark")) {
    modes_->setAccessibleName("Way in");
    modes_->setDrawBase(false);
    modes_->setUsesScrollButtons(false);
    for (const auto& [title, term] : {std::pair("ω", "omega"), {"u(x)", "u"}, {"t, r, q", "pasted"}}) {
        modes_->setTabToolTip(modes_->addTab(title), as_tooltip(explain(term)));
    }
    pasted_->setTabChangesFocus(true);
    pasted_->setPlaceholderText("t = 6x^2 + 1, r = …, q = …");
    auto* hint = new Message("Hint");
    hint->say("Any polynomial in x. For BN, try 6x^2 with k = 12 and D = 3.");
    pages_ = {widget_of(column_of({coefficients_, row_of({label_for("ω =", expression_), expression_}), root_remark_})),
              widget_of(column_of({row_of({label_for("u(x) =", u_), u_}), hint})), pasted_};
    fill(this,
         column_of({row_of({{modes_, 1}, make_presets()}),
                    field_,
                    pages_[0],
                    pages_[1],
                    {pages_[2], 1},
                    message_,
                    model_,
                    Cell::slack()}),
         0);

    connect(modes_, &QTabBar::currentChanged, this, &InputPane::switch_mode);
    connect(field_, &FieldBox::edited, [this] { read(field_); });
    connect(coefficients_, &CoefficientEditor::edited, this, &InputPane::read);
    connect(expression_, &QLineEdit::textEdited, [this] { read(expression_); });
    connect(u_, &QLineEdit::textEdited, [this] { read(u_); });
    connect(pasted_, &QPlainTextEdit::textChanged, [this] { read(pasted_); });
    connect(model_, &ModelChooser::edited, [this] { read(model_); });
    coefficients_->set_field({8, 1});
}

QWidget* InputPane::make_presets() {
    QPushButton* button =
        make_button("&Paper", "The examples and Table 1 of Tanaka and Nakamula's paper, each computed from its ω.");
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    const auto add = [&](QMenu* parent, const std::vector<Preset>& presets) {
        for (const Preset& preset : presets) {
            parent->addAction(preset.title, [this, preset] { Q_EMIT preset_chosen(preset.destination); });
        }
    };
    add(menu, {{"&Family 82", family_82()}});
    add(menu, paper_examples());
    menu->addSeparator();
    add(menu->addMenu("&Table 1"), paper_table());
    return button;
}

void InputPane::show_input(const ExploreInput& input) {
    const QSignalBlocker quiet_modes(modes_);
    const QSignalBlocker quiet_text(pasted_);
    Mode wanted = Mode::Pasted;
    if (const auto* request = std::get_if<ExploreRequest>(&input)) {
        field_->set_field(request->field);
        model_->show_request(*request);
        last_requests_.at(request->input.index()) = *request;
        if (const auto* omega = std::get_if<FieldElement>(&request->input)) {
            wanted = Mode::Omega;
            coefficients_->set_field(request->field);
            coefficients_->set_omega(*omega);
            read_omega(request->field, nullptr);
        } else {
            wanted = Mode::U;
            u_->setText(qstring(to_text(std::get<Polynomial>(request->input))));
        }
    } else {
        pasted_->setPlainText(std::get<QString>(input));
    }
    modes_->setCurrentIndex(static_cast<int>(wanted));
    message_->say({});
    show_mode();
}

void InputPane::show_mode() {
    for (QWidget* page : pages_) {
        page->setVisible(page == pages_.at(modes_->currentIndex()));
    }
    field_->setVisible(mode() != Mode::Pasted);
    model_->setVisible(mode() != Mode::Pasted);
}

void InputPane::switch_mode() {
    show_mode();
    std::optional<ExploreInput> start;
    if (mode() == Mode::Pasted && offered_) {
        start = pasted_text(offered_->family);
    } else if (mode() == Mode::U && offered_ && offered_->origin) {
        start = ExploreRequest{offered_->origin->field, offered_->u.value(), std::nullopt};
    } else if (mode() != Mode::Pasted) {
        start = last_requests_.at(modes_->currentIndex());
    }
    if (start) {
        show_input(*start);
        Q_EMIT edited(*start, nullptr);
    } else {
        if (mode() == Mode::U) {
            model_->show_request({{8, 1}, Polynomial(), std::nullopt});
        }
        read(nullptr);
    }
}

void InputPane::read(const void* place) {
    try {
        const ExploreInput input = read_editors(place);
        message_->say({});
        Q_EMIT edited(input, place);
    } catch (const InputError& error) {
        complain(error.what());
        Q_EMIT became_unreadable();
    }
}

ExploreInput InputPane::read_editors(const void* place) {
    if (mode() == Mode::Pasted) {
        return pasted_->toPlainText();
    }
    ExploreRequest request{field_->field(), {}};
    if (mode() == Mode::Omega) {
        request.input = read_omega(request.field, place);
    } else {
        request.input = naming_errors("u(x)", [&] { return parse_polynomial(u_->text().toStdString()); });
    }
    if (place != model_) {
        model_->reset();
    }
    model_->complete(request);
    last_requests_.at(request.input.index()) = request;
    return request;
}

// Whichever of the expression and the coefficients was not edited follows the other.
FieldElement InputPane::read_omega(const NumberField& field, const void* place) {
    coefficients_->set_field(field);
    root_remark_->say(field.has_root_row() ? QString("s = √−%1 is not in Q(ζ%2), so b₀, b₁, … multiply s. Only factors "
                                                     "whose field contains s give candidates.")
                                                 .arg(field.D())
                                                 .arg(qstring(subscript(field.order())))
                                           : QString());
    if (place == expression_) {
        FieldElement omega = naming_errors("ω", [&] { return parse_omega(expression_->text().toStdString(), field); });
        coefficients_->set_omega(omega);
        return omega;
    }
    FieldElement omega = coefficients_->omega();
    expression_->setText(shown(omega));
    expression_->setCursorPosition(0);
    return omega;
}

} // namespace sporadic::gui
