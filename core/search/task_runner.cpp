#include "search/task_runner.h"

#include "algebra/flint_compat.h"
#include "algebra/stop.h"

#include <algorithm>
#include <condition_variable>
#include <map>
#include <mutex>
#include <thread>
#include <vector>

namespace sporadic {
namespace {

class OrderedRun {
public:
    OrderedRun(const TaskSource& source, const RunControl& control)
        : source_(source), stride_(control.shard.count), lead_(stride_ * 16 * control.thread_count()),
          next_task_(control.tasks_done + (control.shard.index - 1 + stride_ - control.tasks_done % stride_) % stride_),
          next_commit_(next_task_) {}

    void work() {
        try {
            while (run_one()) {
            }
        } catch (const Cancelled&) {
            halt();
        } catch (...) {
            const std::lock_guard lock(mutex_);
            failure_ = failure_ ? failure_ : std::current_exception();
            halt();
        }
    }

    void halt() { halt_.request_stop(); }

    void rethrow() const {
        if (failure_) {
            std::rethrow_exception(failure_);
        }
        if (!satisfied_ && !(exhausted_ && next_commit_ == next_task_)) {
            throw Cancelled();
        }
    }

private:
    bool run_one() {
        const std::stop_token stop = halt_.get_token();
        std::unique_lock lock(mutex_);
        // Staying near the oldest unfinished task bounds the results that wait in memory.
        changed_.wait(lock, stop, [&] { return next_task_ - next_commit_ < lead_; });
        if (stop.stop_requested() || exhausted_) {
            return false;
        }
        const std::uint64_t number = next_task_;
        const Task task = source_(number);
        if (!task) {
            exhausted_ = true;
            return false;
        }
        next_task_ += stride_;
        lock.unlock();
        Commit commit = task(stop);
        lock.lock();
        finished_.emplace(number, std::move(commit));
        while (!stop.stop_requested() && finished_.contains(next_commit_)) {
            if (!finished_.extract(next_commit_).mapped()(next_commit_ + 1)) {
                satisfied_ = true;
                halt();
            }
            next_commit_ += stride_;
        }
        changed_.notify_all();
        return true;
    }

    const TaskSource& source_;
    std::uint64_t stride_;
    std::uint64_t lead_;
    std::uint64_t next_task_;
    std::uint64_t next_commit_;
    std::map<std::uint64_t, Commit> finished_;
    bool exhausted_ = false;
    bool satisfied_ = false;
    std::exception_ptr failure_;
    std::mutex mutex_;
    std::condition_variable_any changed_;
    std::stop_source halt_;
};

} // namespace

unsigned RunControl::thread_count() const {
    return std::clamp(threads != 0 ? threads : std::thread::hardware_concurrency(), 1U, max_threads);
}

void run_tasks(const TaskSource& source, const RunControl& control) {
    OrderedRun run(source, control);
    {
        const std::stop_callback forward(control.stop, [&] { run.halt(); });
        std::vector<std::jthread> helpers;
        for (unsigned i = 1; i < control.thread_count(); ++i) {
            helpers.emplace_back([&] {
                release_flint_at_thread_exit();
                run.work();
            });
        }
        run.work();
    }
    run.rethrow();
}

} // namespace sporadic
