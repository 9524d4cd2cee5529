#pragma once

#include "gui/jobs/job_runner.h"
#include "gui/sweep/sweep_form.h"
#include "gui/sweep/sweep_rows.h"

namespace sporadic::gui {

/// One sweep and the rows it has found. It can be stopped and resumed.
class SweepRun : public QObject {
    Q_OBJECT
public:
    /// The table takes no more rows once it has this many.
    static constexpr std::size_t most_rows = 250'000;

    SweepRun();

    RowTable<SweepRow>& table() { return table_; }
    const RowTable<SweepRow>& table() const { return table_; }
    /// What the rows are results of. Null until a job has read it.
    std::shared_ptr<const SweepRequest> request() const { return request_; }

    void start(const SweepSource& source);
    /// Shows a `sweep` document, recomputing each of its results.
    void open(const QJsonObject& document);
    void stop();
    void resume();
    bool is_running() const { return runner_.is_running(); }
    bool can_resume() const { return resumable_ && !is_running() && request_; }

Q_SIGNALS:
    void started(double fraction);
    void advanced(double fraction, double points);
    void ended(const QString& outcome);
    void failed(const QString& message);

private:
    void clear();
    void launch(const SweepSource& source);
    void take(std::vector<SweepRow> rows, const Progress& progress);
    void end(const QString& outcome, bool resumable);

    RowTable<SweepRow> table_;
    JobRunner runner_{JobRunner::Priority::Background};
    std::shared_ptr<const SweepRequest> request_;
    double points_ = 0;
    Progress progress_;
    bool resumable_ = false;
};

} // namespace sporadic::gui
