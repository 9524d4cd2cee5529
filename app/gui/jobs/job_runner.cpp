#include "gui/jobs/job_runner.h"

#include "algebra/flint_compat.h"

#include <QThreadPool>
#include <QTimer>

#include <mutex>

#ifdef __linux__
#include <sys/resource.h>
#endif

namespace sporadic::gui {
namespace {

// Bounds the abandoned jobs of one runner that are still on their way out.
constexpr int max_threads_per_runner = 6;

// Never destroyed, because a pool's destructor would wait for its threads.
QThreadPool& pool_for(JobRunner::Priority priority) {
    const auto make = [] {
        auto* pool = new QThreadPool;
        pool->setMaxThreadCount(64);
        return pool;
    };
    static QThreadPool* const live = make();
    static QThreadPool* const background = make();
    return priority == JobRunner::Priority::Live ? *live : *background;
}

// Linux ignores QThread's priorities, but keeps a nice value for each thread, which its helper threads inherit.
void yield_to_live_jobs() {
#ifdef __linux__
    setpriority(PRIO_PROCESS, 0, 15);
#endif
}

} // namespace

struct Job::Mailbox {
    void send(std::function<void()> message) {
        const std::lock_guard lock(mutex);
        if (receiver != nullptr) {
            QMetaObject::invokeMethod(receiver, std::move(message), Qt::QueuedConnection);
        }
    }

    std::mutex mutex;
    QObject* receiver = nullptr;
};

void Job::post(std::function<void()> delivery) const {
    mailbox_->send([stop = stop_, delivery = std::move(delivery)] {
        if (!stop.stop_requested()) {
            delivery();
        }
    });
}

JobRunner::JobRunner(Priority priority) : priority_(priority), mailbox_(std::make_shared<Job::Mailbox>()) {
    mailbox_->receiver = this;
}

JobRunner::~JobRunner() {
    current_.request_stop();
    const std::lock_guard lock(mailbox_->mutex);
    mailbox_->receiver = nullptr;
}

void JobRunner::start(Work work, std::chrono::milliseconds delay) {
    std::exchange(current_, {}).request_stop();
    waiting_ = {};
    if (delay.count() == 0) {
        waiting_ = std::move(work);
        launch();
    } else {
        QTimer::singleShot(delay, this, [this, job = current_.get_token(), work = std::move(work)] {
            if (!job.stop_requested()) {
                start(work);
            }
        });
    }
    set_running(true);
}

void JobRunner::stop() {
    current_.request_stop();
    waiting_ = {};
    set_running(false);
}

void JobRunner::launch() {
    if (!waiting_ || threads_in_use_ >= max_threads_per_runner) {
        return;
    }
    ++threads_in_use_;
    pool_for(priority_).start(
        [this, priority = priority_, job = Job(mailbox_, current_.get_token()), work = std::exchange(waiting_, {})] {
            release_flint_at_thread_exit();
            if (priority == Priority::Background) {
                yield_to_live_jobs();
            }
            std::optional<QString> failure;
            try {
                if (!job.stop().stop_requested()) {
                    work(job);
                }
            } catch (const std::exception& error) {
                failure = QString::fromUtf8(error.what());
            }
            job.mailbox_->send([this, stop = job.stop(), failure] { finish(stop, failure); });
        });
}

void JobRunner::finish(const std::stop_token& job, const std::optional<QString>& failure) {
    --threads_in_use_;
    if (job.stop_requested()) {
        launch();
        return;
    }
    set_running(false);
    if (failure) {
        Q_EMIT failed(*failure);
    }
}

void JobRunner::set_running(bool running) {
    if (std::exchange(running_, running) != running) {
        Q_EMIT running_changed(running);
    }
}

bool JobRunner::wait_for_all(std::chrono::milliseconds patience) {
    const auto each = static_cast<int>(patience.count() / 2);
    return pool_for(Priority::Live).waitForDone(each) && pool_for(Priority::Background).waitForDone(each);
}

} // namespace sporadic::gui
