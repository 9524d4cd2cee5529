#pragma once

#include "gui/explore/destination.h"
#include "gui/jobs/job_runner.h"
#include "gui/widgets/sheet_view.h"
#include "gui/widgets/table_view.h"
#include "gui/widgets/view.h"

#include <QPushButton>

namespace sporadic::gui {

/// u(x), its factors, the candidates, and the selected one in full.
class DerivationPane : public View {
    Q_OBJECT
public:
    DerivationPane();

    /// Chooses the row of the derivations to come. Otherwise the selected factor and m carry over.
    void want(CandidateMatch wanted) { wanted_ = std::move(wanted); }
    void show_derivation(Derivation derivation);
    /// For a result that no longer matches the input.
    void set_dimmed(bool dimmed);
    void set_factoring(bool running);

    std::optional<CandidateRow> current() const;
    EntrySource selection() const override;

Q_SIGNALS:
    void current_changed();
    void rescue_requested();
    /// True to start factoring the rest, false to stop.
    void factoring_requested(bool start);

private:
    void remember_selection();
    void show_current();

    RowTable<CandidateRow> rows_;
    SheetView* summary_;
    TableView* table_;
    SheetView* details_;
    QPushButton* rescue_;
    QPushButton* factor_;
    QWidget* veil_ = nullptr;
    JobRunner findings_{JobRunner::Priority::Live};
    CandidateMatch wanted_;
    bool refilling_ = false;
    bool factoring_ = false;
    bool partial_ = false;
};

} // namespace sporadic::gui
