#include "bench/measure.h"
#include "family/explore.h"
#include "support/samples.h"
#include "support/suite.h"

namespace sporadic::test {

namespace {

// From ω to the verdicts of all eight candidates of the default model.
void pipeline_k8(benchmark::State& state) {
    constexpr int count = 500;
    const NumberField field(8, 1);
    Dice dice(1);
    std::vector<FieldElement> omegas(count);
    QStringList written;
    for (FieldElement& omega : omegas) {
        omega = dice.omega(field, 300);
        written << qstring(to_text(omega));
    }
    double ours = 0;
    while (state.KeepRunning()) {
        ours = milliseconds_of([&] { std::ranges::for_each(omegas, [&](const auto& w) { explore({field, w}); }); });
    }
    const GpTimed peer = timed_gp("root = root_of_minus(1, 8); ws = [" + written.join(',') + "];",
                                  "result = #[judged_candidates(least_model(solve_u(w, 8)), 8, 1, root) | w <- ws]");
    state.counters = {
        {"ms", ours / count}, {"gp_ms", peer.seconds * 1000 / count}, {"speedup", peer.seconds * 1000 / ours}};
}
MEASURE(pipeline_k8);

// To the primary factor's t, r, q and ρ, in the default model. PARI/GP leaves the model out.
void primary_factor(benchmark::State& state) {
    const auto k = static_cast<int>(state.range(0));
    const NumberField field(k, k % 3 == 0 ? 3 : 1);
    Dice dice(2);
    std::vector<double> times;
    QStringList written;
    while (state.KeepRunning()) {
        for (int round = 0; round < 40; ++round) {
            const FieldElement omega = dice.omega(field, 2);
            const std::stop_source source;
            written << qstring(to_text(omega));
            times.push_back(milliseconds_of([&] {
                message_of<Cancelled>([&] {
                    explore({field, omega}, source.get_token(), [](const auto&) { throw Cancelled(); });
                });
            }));
        }
    }
    const GpTimed peer = timed_gp(
        QString("k = %1; D = %2; root = root_of_minus(D, k); ws = [%3];").arg(k).arg(field.D()).arg(written.join(',')),
        "result = #[candidates_of(solve_u(w, k), minpoly(Mod(w, polcyclo(k, z))), k, D, root) | w <- ws]");
    state.counters = {{"median_ms", percentile(times, 0.5)},
                      {"max_ms", percentile(times, 1)},
                      {"gp_raw_mean_ms", peer.seconds * 1000 / static_cast<double>(times.size())}};
}
MEASURE(primary_factor)->Arg(12)->Arg(16)->Arg(18)->Arg(24)->Arg(32)->Arg(36)->Arg(48);

template <class Items, class Command> void slowest_of(benchmark::State& state, const Items& items, Command command) {
    std::vector<double> times;
    double peak = 0;
    while (state.KeepRunning()) {
        for (const auto& item : items) {
            if (const QString arguments = command(item); !arguments.isEmpty()) {
                const Timed run = timed_cli(arguments);
                times.push_back(run.seconds);
                peak = std::max(peak, run.peak_megabytes);
            }
        }
    }
    state.counters = {{"median_s", percentile(times, 0.5)}, {"max_s", percentile(times, 1)}, {"peak_MB", peak}};
}

void catalogue_omega(benchmark::State& state) {
    slowest_of(state, Catalogue::instance().families(), [](const CatalogueFamily& known) {
        return known.omega ? QString("family --k %1 --D %2 --field %3 --omega '%4'")
                                 .arg(known.family.k)
                                 .arg(known.family.D.value())
                                 .arg(known.field_order)
                                 .arg(qstring(to_text(*known.omega)))
                           : QString();
    });
}
MEASURE(catalogue_omega);

void catalogue_curves(benchmark::State& state) {
    slowest_of(state, Catalogue::instance().curves(),
               [](const CatalogueCurve& known) { return "curve --family " + known.name; });
}
MEASURE(catalogue_curves);

} // namespace

} // namespace sporadic::test
