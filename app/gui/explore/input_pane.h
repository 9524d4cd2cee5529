#pragma once

#include "gui/explore/coefficient_editor.h"
#include "gui/explore/destination.h"
#include "gui/explore/model_chooser.h"
#include "gui/widgets/field_box.h"

#include <QPlainTextEdit>
#include <QTabBar>

namespace sporadic::gui {

/// The three ways in: ω, u(x), or pasted t, r and q.
class InputPane : public QWidget {
    Q_OBJECT
public:
    InputPane();

    /// Does not count as an edit.
    void show_input(const ExploreInput& input);
    /// What is on screen, which the other ways in start from when the user switches to them.
    void offer(const std::optional<CandidateRow>& row) { offered_ = row; }
    void show_model_count(const std::optional<Integer>& count) { model_->show_count(count); }
    void complain(const QString& message) { message_->complain(message); }

Q_SIGNALS:
    /// Edits in one `place` may be undone together.
    void edited(const ExploreInput& input, const void* place);
    /// The editors hold text that cannot be read; the reason is beside them.
    void became_unreadable();
    void preset_chosen(const Destination& destination);

private:
    enum class Mode { Omega, U, Pasted };

    Mode mode() const { return static_cast<Mode>(modes_->currentIndex()); }
    QWidget* make_presets();
    void show_mode();
    void switch_mode();
    void read(const void* place);
    ExploreInput read_editors(const void* place);
    FieldElement read_omega(const NumberField& field, const void* place);

    QTabBar* modes_;
    FieldBox* field_;
    CoefficientEditor* coefficients_;
    QLineEdit* expression_;
    QLineEdit* u_;
    QPlainTextEdit* pasted_;
    ModelChooser* model_;
    Message* message_;
    Message* root_remark_;
    std::array<QWidget*, 3> pages_{};
    std::optional<CandidateRow> offered_;
    /// The choice of model that ω and u each last had.
    std::array<std::optional<ExploreRequest>, 2> last_requests_;
};

} // namespace sporadic::gui
