#pragma once

#include "gui/curves/security_plot.h"
#include "gui/curves/seed_form.h"
#include "gui/jobs/job_runner.h"
#include "gui/widgets/controls.h"
#include "gui/widgets/progress_line.h"
#include "gui/widgets/table_view.h"

#include <QTabWidget>

namespace sporadic::gui {

/// Searches a family for seeds.
class SeedPane : public QWidget {
    Q_OBJECT
public:
    SeedPane();

    /// Stops the search and clears its results.
    void set_family(const std::optional<Family>& family);
    std::vector<Seed> selected() const { return seeds_.rows(table_->selected_rows()); }
    void clear_selection() { table_->clearSelection(); }

Q_SIGNALS:
    void seed_chosen(const Integer& x);

private:
    void forecast();
    void search();
    void find_for_security();
    void take(std::vector<Seed> seeds, double fraction, long wanted);
    void end_search(const QString& outcome);

    RowTable<Seed> seeds_;
    SeedForm* form_;
    QPushButton* search_;
    NumberEdit* target_;
    QPushButton* find_;
    Message* sizing_;
    Message* forecast_;
    QTabWidget* tabs_;
    TableView* table_;
    SecurityPlot* plot_;
    ProgressLine* progress_;
    JobRunner forecaster_{JobRunner::Priority::Background};
    JobRunner searcher_{JobRunner::Priority::Background};
    std::optional<Family> family_;
};

} // namespace sporadic::gui
