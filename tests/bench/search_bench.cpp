#include "bench/measure.h"
#include "support/suite.h"

#include <QJsonArray>

namespace sporadic::test {

namespace {

void seeds_of_family_82(benchmark::State& state) {
    const QString range = "seeds --family TN8 --from 24*10^15 --to 24*10^15+%1*10^7-1";
    Timed ours;
    while (state.KeepRunning()) {
        ours = timed_cli(range.arg(2));
    }
    const Family family = known_family("TN8");
    const GpTimed peer =
        timed_gp(QString("q(x) = %1;\nr(x) = %2;\nfound = List();").arg(text_of(family.q), text_of(family.r)),
                 "forstep(n = 24*10^15 + 14, 24*10^15 + 2*10^7 - 1, [10, 20], "
                 "if(ispseudoprime(r(n)) && ispseudoprime(q(n)), listput(found, n))); result = Vec(found)");
    QStringList xs;
    for (const auto& seed : ours.answer["seeds"].toArray()) {
        xs << seed.toObject()["x"].toString();
    }
    if (peer.result != '[' + xs.join(", ") + ']') {
        throw std::runtime_error("PARI/GP finds other seeds");
    }
    state.counters = {{"s", ours.seconds},
                      {"gp_s", peer.seconds},
                      {"speedup", peer.seconds / ours.seconds},
                      {"seeds", static_cast<double>(xs.size())},
                      {"peak_MB", ours.peak_megabytes},
                      {"peak_MB_at_50x", timed_cli(range.arg(100)).peak_megabytes}};
}
MEASURE(seeds_of_family_82);

void sweep_of_the_papers_box(benchmark::State& state) {
    constexpr double classes = 22'631'008;
    constexpr double sampled = 100'000;
    Timed ours;
    while (state.KeepRunning()) {
        ours = timed_cli("sweep --box 0..300 --max-lc 1023");
    }
    const Timed larger = timed_cli("sweep --box 0..648 --max-lc 1023");
    const GpTimed peer =
        timed_gp("P = polcyclo(8, z); ws = vector(10^5, i, Mod(z*Pol(vector(3, j, 1 + random(300)), z), P));",
                 "foreach(ws, w, modreverse(w)); result = 0");
    state.counters = {{"s", ours.seconds},
                      {"gp_us_per_class", peer.seconds / sampled * 1e6},
                      {"speedup", peer.seconds / sampled * classes / ours.seconds},
                      {"s_at_10x", larger.seconds},
                      {"peak_MB_at_10x", larger.peak_megabytes}};
}
MEASURE(sweep_of_the_papers_box);

// PARI/GP takes each class once, solves for u, and finds its least model.
void sweep_of_other_fields(benchmark::State& state) {
    const long k = state.range(0);
    const long bound = state.range(1);
    Timed ours;
    while (state.KeepRunning()) {
        ours = timed_cli(QString("sweep --k %1 --D %2 --box -%3..%3 --max-lc 1023 --primary-only")
                             .arg(k)
                             .arg(k % 3 == 0 ? 3 : 1)
                             .arg(bound));
    }
    const GpTimed peer =
        timed_gp(QString("k = %1; B = %2; result = 0;").arg(k).arg(bound),
                 "forvec(v = vector(eulerphi(k) - 1, i, [-B, B]), if(content(v) == 1 && pollead(Pol(v)) > 0, "
                 "my(u = solve_u(z*Pol(v, z), k)); if(u, u = least_model(u); result += abs(pollead(u)) <= 1023)))");
    state.counters = {{"s", ours.seconds}, {"gp_s", peer.seconds}, {"speedup", peer.seconds / ours.seconds}};
}
MEASURE(sweep_of_other_fields)->Args({12, 25})->Args({18, 4})->Args({16, 2});

} // namespace

} // namespace sporadic::test
