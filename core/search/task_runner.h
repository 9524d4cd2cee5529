#pragma once

#include <cstdint>
#include <functional>
#include <stop_token>

namespace sporadic {

inline constexpr unsigned max_threads = 1024;

/// The part `index` of `count`, counted from 1: every count-th task.
struct Shard {
    std::uint64_t index = 1;
    std::uint64_t count = 1;
};

/// How a long search runs. Nothing here changes what it finds in a given task.
struct RunControl {
    /// 0 stands for all cores.
    unsigned threads = 0;
    Shard shard = {};
    /// Resumes after this many tasks, counting those of other shards too.
    std::uint64_t tasks_done = 0;
    std::stop_token stop = {};

    unsigned thread_count() const;
};

struct Progress {
    /// Pass this back as RunControl::tasks_done to resume.
    std::uint64_t tasks_done = 0;
    /// Of the whole search, from 0 to 1.
    double fraction = 0;
};

/// Hands over a task's results, given the new value of tasks_done. Returns false to end the run.
using Commit = std::function<bool(std::uint64_t)>;
using Task = std::function<Commit(const std::stop_token&)>;
/// Makes the task with the given number; the numbers ascend but may skip. An empty task ends the run.
using TaskSource = std::function<Task(std::uint64_t)>;

/// Runs tasks in parallel and their commits one at a time in task order, so that results do not depend on the
/// number of threads. Throws Cancelled when stopped, or the first exception of a task.
void run_tasks(const TaskSource& source, const RunControl& control);

} // namespace sporadic
