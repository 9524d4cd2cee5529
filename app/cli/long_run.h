#pragma once

#include "cli/command.h"
#include "formats/journal.h"
#include "search/task_runner.h"

#include <QElapsedTimer>

namespace sporadic::cli {

/// --shard, --checkpoint and --progress.
std::vector<Option> long_run_options();
Shard shard_from(const Arguments& arguments);

/// What sweeps and seed searches share: the journal of rows, progress on standard error, and streamed JSON.
class LongRun {
public:
    /// `head` is the document without its rows; it identifies the job.
    LongRun(const Arguments& arguments, QJsonObject head);

    const RunControl& control() const { return control_; }
    std::size_t size() const { return journal_.size(); }
    QJsonObject row(std::size_t index);
    void record(const std::vector<QJsonObject>& rows, const Progress& progress);
    /// Clears the progress line, before other output.
    void pause_progress();

    /// Writes the document, with each named list made of the rows with the given numbers.
    void write_json(OutputFile& output, const std::map<QString, std::vector<std::size_t>>& lists);

private:
    QJsonObject head_;
    Journal journal_;
    RunControl control_;
    bool shows_progress_;
    bool on_terminal_;
    bool line_open_ = false;
    QElapsedTimer clock_;
    qint64 shown_at_ = 0;
    std::optional<double> first_fraction_;
};

} // namespace sporadic::cli
