#include "gui/widgets/view.h"

#include "gui/widgets/controls.h"

namespace sporadic::gui {

QWidget* View::make_action_button(Action action) {
    QPushButton* button = nullptr;
    auto request = &View::open_requested;
    if (action == Action::Open) {
        button = make_button("Open in Explore", "Show the selected row in Explore. So does a double click, or Enter.");
    } else if (action == Action::Keep) {
        button = make_button("Keep", explain("keep"));
        request = &View::keep_requested;
    } else {
        button = make_button("Export…", explain("export"));
        request = &View::export_requested;
    }
    connect(button, &QPushButton::clicked, [this, request] {
        if (const EntrySource source = selection()) {
            Q_EMIT(this->*request)(source);
        }
    });
    button->setEnabled(false);
    return action_buttons_.emplace_back(button);
}

void View::set_has_selection(bool selected) {
    for (QWidget* button : action_buttons_) {
        button->setEnabled(selected);
    }
}

} // namespace sporadic::gui
