#include "gui/window/autosave.h"

#include <mutex>

namespace sporadic::gui {

struct Autosave::Shared {
    explicit Shared(const QString& folder) : recovery(folder) {}

    std::mutex mutex;
    Recovery recovery;
};

Autosave::Autosave(const QString& folder, std::function<WorkInProgress()> work)
    : shared_(std::make_shared<Shared>(folder)), work_(std::move(work)) {
    timer_.setSingleShot(true);
    timer_.setInterval(250);
    connect(&timer_, &QTimer::timeout, [this] {
        if (writer_.is_running()) {
            timer_.start();
            return;
        }
        writer_.start([shared = shared_, snapshot = work_()](const Job& job) {
            const std::lock_guard lock(shared->mutex);
            if (!job.stop().stop_requested()) {
                shared->recovery.save(snapshot);
            }
        });
    });
    connect(&writer_, &JobRunner::failed, [this](const QString& message) {
        Q_EMIT failed("Your work is not protected against a crash. " + message);
    });
}

std::optional<WorkInProgress> Autosave::adopt_abandoned() {
    const std::lock_guard lock(shared_->mutex);
    return shared_->recovery.adopt_abandoned();
}

void Autosave::schedule() {
    if (!timer_.isActive()) {
        timer_.start();
    }
}

void Autosave::close() {
    timer_.stop();
    writer_.stop();
    const std::lock_guard lock(shared_->mutex);
    if (const WorkInProgress work = work_(); work.unsaved) {
        shared_->recovery.save(work);
    } else {
        shared_->recovery.discard();
    }
    shared_->recovery.release();
}

} // namespace sporadic::gui
