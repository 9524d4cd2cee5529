#include "cli/long_run.h"

#include "formats/document.h"
#include "search/quantities.h"

#include <cstdio>
#include <unistd.h>

namespace sporadic::cli {
namespace {

Shard parse_shard(const std::string& text) {
    const QStringList parts = qstring(text).split('/');
    const int index = parts.size() == 2 ? parse_int(parts[0].toStdString()) : 0;
    const int count = parts.size() == 2 ? parse_int(parts[1].toStdString()) : 0;
    if (index < 1 || index > count) {
        throw InputError("expected I/N with 1 ≤ I ≤ N");
    }
    return {static_cast<std::uint64_t>(index), static_cast<std::uint64_t>(count)};
}

} // namespace

std::vector<Option> long_run_options() {
    return {{"--shard", "I/N", "Do part I of N, counted from 1; `merge` joins the parts' JSON"},
            {"--checkpoint", "FILE", "Keep progress here, and resume from it"},
            {"--progress", "", "Report progress even when standard error is not a terminal"}};
}

Shard shard_from(const Arguments& arguments) {
    return arguments.optional("--shard", parse_shard).value_or(Shard());
}

LongRun::LongRun(const Arguments& arguments, QJsonObject head)
    : head_(std::move(head)), journal_(arguments.text("--checkpoint"), head_),
      control_{static_cast<unsigned>(arguments.optional("--threads", parse_int).value_or(0)), shard_from(arguments),
               journal_.tasks_done()},
      shows_progress_(arguments.has("--progress")), on_terminal_(isatty(STDERR_FILENO) != 0) {
    if (journal_.was_repaired()) {
        remark("The checkpoint's end was torn; that part will be computed again.");
    }
    if (journal_.tasks_done() > 0) {
        remark(QString("Resuming from the checkpoint, with %1 found so far.").arg(journal_.size()));
    }
    clock_.start();
}

QJsonObject LongRun::row(std::size_t index) {
    return parse_json(journal_.row(index));
}

void LongRun::record(const std::vector<QJsonObject>& rows, const Progress& progress) {
    journal_.append(rows, progress.tasks_done);
    first_fraction_ = first_fraction_.value_or(progress.fraction);
    if ((!shows_progress_ && !on_terminal_) || clock_.elapsed() - shown_at_ < (on_terminal_ ? 500 : 5000)) {
        return;
    }
    shown_at_ = clock_.elapsed();
    QString line = QString("%1 found").arg(journal_.size());
    if (const double gained = progress.fraction - *first_fraction_; gained > 0 && progress.fraction > 1e-6) {
        const double left = static_cast<double>(shown_at_) / 1000 * (1 - progress.fraction) / gained;
        line +=
            QString(", %1% done, %2 left").arg(100 * progress.fraction, 0, 'f', 1).arg(qstring(duration_text(left)));
    }
    std::fprintf(stderr, on_terminal_ ? "\r\033[K%s" : "%s\n", qUtf8Printable(line));
    line_open_ = on_terminal_;
}

void LongRun::pause_progress() {
    if (std::exchange(line_open_, false)) {
        std::fputs("\r\033[K", stderr);
    }
}

void LongRun::write_json(OutputFile& output, const std::map<QString, std::vector<std::size_t>>& lists) {
    QByteArray bytes = to_bytes(head_).trimmed().chopped(1).trimmed();
    for (const auto& [key, rows] : lists) {
        bytes += ",\n    \"" + key.toUtf8() + "\": [";
        for (std::size_t i = 0; i < rows.size(); ++i) {
            bytes += (i == 0 ? "\n        " : ",\n        ") + journal_.row(rows[i]);
            if (bytes.size() > 1 << 20) {
                output.write(std::exchange(bytes, {}));
            }
        }
        bytes += "\n    ]";
    }
    output.write(bytes + "\n}\n");
}

} // namespace sporadic::cli
