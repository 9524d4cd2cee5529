#pragma once

#include <QObject>

#include <chrono>
#include <functional>
#include <memory>
#include <stop_token>

namespace sporadic::gui {

class JobRunner;

/// A running job's link to the window.
class Job {
public:
    const std::stop_token& stop() const { return stop_; }
    /// Runs `delivery` on the GUI thread, unless the job has been stopped or replaced by then.
    /// Only deliveries may touch widgets.
    void post(std::function<void()> delivery) const;

private:
    friend class JobRunner;
    struct Mailbox;

    Job(std::shared_ptr<Mailbox> mailbox, std::stop_token stop)
        : mailbox_(std::move(mailbox)), stop_(std::move(stop)) {}

    std::shared_ptr<Mailbox> mailbox_;
    std::stop_token stop_;
};

/// Runs one job at a time off the GUI thread. The newest wins: an older one is asked to stop and is never heard
/// from again, but nobody waits for it, since it may be inside a FLINT call.
class JobRunner : public QObject {
    Q_OBJECT

public:
    enum class Priority {
        Live,      ///< someone is waiting for it
        Background ///< yields the processor to live jobs
    };
    using Work = std::function<void(const Job&)>;

    explicit JobRunner(Priority priority);
    ~JobRunner() override;

    /// A delay lets a burst of edits pass before any work is done.
    void start(Work work, std::chrono::milliseconds delay = {});
    void stop();
    bool is_running() const { return running_; }

    /// Whether the threads of all runners came to rest in time.
    static bool wait_for_all(std::chrono::milliseconds patience);

Q_SIGNALS:
    /// The message of the exception that ended the job.
    void failed(const QString& message);
    void running_changed(bool running);

private:
    void launch();
    void finish(const std::stop_token& job, const std::optional<QString>& failure);
    void set_running(bool running);

    Priority priority_;
    std::shared_ptr<Job::Mailbox> mailbox_;
    std::stop_source current_;
    Work waiting_;
    int threads_in_use_ = 0;
    bool running_ = false;
};

} // namespace sporadic::gui
