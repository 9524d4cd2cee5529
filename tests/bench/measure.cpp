#include "bench/measure.h"

#include <QFile>

#include <unistd.h>

namespace sporadic::test {

double percentile(std::vector<double> samples, double share) {
    std::ranges::sort(samples);
    return samples.at(static_cast<std::size_t>(share * static_cast<double>(samples.size() - 1)));
}

double resident_megabytes() {
    QFile statm("/proc/self/statm");
    statm.open(QIODevice::ReadOnly);
    return statm.readAll().split(' ').value(1).toDouble() * static_cast<double>(sysconf(_SC_PAGESIZE)) / (1 << 20);
}

Timed timed_cli(const QString& arguments) {
    const Scratch scratch;
    Ran ran;
    const double ms = milliseconds_of(
        [&] { ran = scratch.shell("/usr/bin/time -f %M -o peak sporadic-cli " + arguments + " --format json"); });
    if (ran.status != 0) {
        throw std::runtime_error(ran.err.toStdString());
    }
    return {ms / 1000, scratch.read("peak").trimmed().toDouble() / 1024, ran.json()};
}

GpTimed timed_gp(const QString& preparation, const QString& work) {
    const Ran ran = Scratch().gp(preparation + "\nstart = getwalltime(); " + work +
                                 "; print(getwalltime() - start); print(result)");
    if (ran.status != 0 || !ran.err.isEmpty()) {
        throw std::runtime_error(ran.err.toStdString());
    }
    return {ran.out.section('\n', 0, 0).toDouble() / 1000, ran.out.section('\n', 1, 1)};
}

} // namespace sporadic::test
