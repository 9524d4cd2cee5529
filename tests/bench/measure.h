#pragma once

#include "support/programs.h"

#include <benchmark/benchmark.h>

#include <chrono>
#include <vector>

/// Registers a benchmark that runs once and reports through counters.
#define MEASURE(function) BENCHMARK(function)->Iterations(1)->UseRealTime()->Unit(benchmark::kSecond)

namespace sporadic::test {

template <class Action> double milliseconds_of(Action action) {
    const auto start = std::chrono::steady_clock::now();
    action();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

/// The value below which that share of the samples lies.
double percentile(std::vector<double> samples, double share);
/// Of this process.
double resident_megabytes();

struct Timed {
    double seconds = 0;
    double peak_megabytes = 0;
    QJsonObject answer;
};
/// Runs sporadic-cli. Throws if it fails.
Timed timed_cli(const QString& arguments);

struct GpTimed {
    double seconds = 0;
    /// The value of `result` afterwards.
    QString result;
};
/// Times one line of PARI/GP after another has prepared it. Throws if either fails.
GpTimed timed_gp(const QString& preparation, const QString& work);

} // namespace sporadic::test
