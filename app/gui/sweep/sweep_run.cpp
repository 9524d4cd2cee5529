#include "gui/sweep/sweep_run.h"

#include "formats/claims.h"
#include "formats/sweep_audit.h"
#include "gui/jobs/stream.h"

namespace sporadic::gui {

SweepRun::SweepRun() : table_(sweep_columns()) {
    connect(&runner_, &JobRunner::failed, [this](const QString& message) {
        end("stopped by an error", false);
        Q_EMIT failed(message);
    });
}

void SweepRun::clear() {
    table_.assign({});
    request_.reset();
    points_ = 0;
    progress_ = {};
}

void SweepRun::start(const SweepSource& source) {
    clear();
    launch(source);
}

void SweepRun::resume() {
    launch([request = request_] { return *request; });
}

void SweepRun::launch(const SweepSource& source) {
    auto delivered = std::make_shared<std::vector<Polynomial>>();
    std::ranges::transform(table_.rows(), std::back_inserter(*delivered), &SweepRow::normal_form);
    resumable_ = true;
    runner_.start([this, source, delivered, done = progress_.tasks_done](const Job& job) {
        const Sweep sweep(source());
        job.post([this, request = std::make_shared<const SweepRequest>(sweep.request()), points = sweep.points()] {
            request_ = request;
            points_ = static_cast<double>(points);
        });
        std::set<Polynomial> seen(std::move_iterator(delivered->begin()), std::move_iterator(delivered->end()));
        Stream<SweepRow> stream(job, std::bind_front(&SweepRun::take, this));
        const auto sink = [&](const SweepBatch& batch, const Progress& progress) {
            for (const SweepResult& result : batch.results) {
                stream.add(row_for(result, sweep.request()));
            }
            for (const UndecidedOmega& item : batch.undecided) {
                stream.add(row_for(item));
            }
            stream.advance(progress);
            return true;
        };
        sweep.run(sink, seen, {.tasks_done = done, .stop = job.stop()});
        stream.flush();
        job.post([this] { end("complete", false); });
    });
    Q_EMIT started(progress_.fraction);
}

void SweepRun::open(const QJsonObject& document) {
    clear();
    resumable_ = false;
    runner_.start([this, document](const Job& job) {
        SweepAudit audit{JsonReader(document)};
        const SweepRequest& request = audit.sweep().request();
        job.post([this, copy = std::make_shared<const SweepRequest>(request)] { request_ = copy; });
        Stream<SweepRow> stream(job, std::bind_front(&SweepRun::take, this));
        double done = 0;
        for (const std::size_t index : audit.order()) {
            try {
                stream.add(row_for(audit.result(index, job.stop()), request));
            } catch (const FalseClaim& claim) {
                throw FalseClaim(QString("The file has a false claim in results[%1]: %2").arg(index).arg(claim.what()));
            }
            stream.advance({0, ++done / static_cast<double>(audit.order().size())});
        }
        for (const auto& item : document["undecided"].toArray()) {
            const JsonReader claims(item.toObject());
            stream.add(row_for({0, claims.omega("omega", request.field), claims.text("reason")}));
        }
        stream.flush();
        job.post([this] { end("read from the file and verified", false); });
    });
    Q_EMIT started(0);
}

void SweepRun::take(std::vector<SweepRow> rows, const Progress& progress) {
    table_.append(std::move(rows));
    progress_ =
        progress.fraction >= progress_.fraction && progress.tasks_done >= progress_.tasks_done ? progress : progress_;
    Q_EMIT advanced(progress_.fraction, points_);
    if (table_.size() >= most_rows) {
        end("stopped because the table is full; narrow the filters or use sporadic-cli", false);
    }
}

void SweepRun::stop() {
    end("stopped", resumable_);
}

void SweepRun::end(const QString& outcome, bool resumable) {
    runner_.stop();
    resumable_ = resumable;
    Q_EMIT ended(outcome);
}

} // namespace sporadic::gui
