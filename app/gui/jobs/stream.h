#pragma once

#include "gui/jobs/job_runner.h"
#include "search/task_runner.h"

#include <QElapsedTimer>

namespace sporadic::gui {

/// Passes a job's rows to the GUI thread about ten times a second, each time with the progress that they complete.
template <class Row> class Stream {
public:
    using Receiver = std::function<void(std::vector<Row>, const Progress&)>;

    Stream(const Job& job, Receiver receiver) : job_(job), receiver_(std::move(receiver)) {}
    /// What was found before an error is delivered too.
    ~Stream() { flush(); }
    Stream(const Stream&) = delete;
    Stream& operator=(const Stream&) = delete;

    void add(Row row) { rows_.push_back(std::move(row)); }

    void advance(const Progress& progress) {
        progress_ = progress;
        if (!clock_.isValid() || clock_.elapsed() >= 100) {
            flush();
        }
    }

    void flush() {
        clock_.start();
        job_.post([receiver = receiver_, rows = std::make_shared<std::vector<Row>>(std::exchange(rows_, {})),
                   progress = progress_] { receiver(std::move(*rows), progress); });
    }

private:
    const Job& job_;
    Receiver receiver_;
    std::vector<Row> rows_;
    Progress progress_;
    QElapsedTimer clock_;
};

} // namespace sporadic::gui
