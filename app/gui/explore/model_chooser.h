#pragma once

#include "family/explore.h"
#include "gui/widgets/controls.h"
#include "gui/widgets/exact_edit.h"

#include <QComboBox>

namespace sporadic::gui {

/// Which integral model is shown, or u as entered, and any substitution applied after that.
class ModelChooser : public QWidget {
    Q_OBJECT
public:
    ModelChooser();

    void show_request(const ExploreRequest& request);
    void show_count(const std::optional<Integer>& count);
    /// Forgets what belonged to the previous u: the model's number and the substitution.
    void reset();
    /// Sets the request's model and substitution. Throws InputError.
    void complete(ExploreRequest& request) const;

Q_SIGNALS:
    void edited();

private:
    void refresh();

    QComboBox* kind_;
    NumberEdit* number_;
    QLabel* count_;
    Message* extra_label_;
    QPushButton* remove_;
    Substitution extra_;
};

} // namespace sporadic::gui
