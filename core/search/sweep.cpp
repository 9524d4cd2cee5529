#include "search/sweep.h"

#include "algebra/notation.h"
#include "algebra/stop.h"

#include <chrono>
#include <numeric>

namespace sporadic {
namespace {

constexpr std::uint64_t min_tabulated_points = 500'000;

// Why an ω's list of models may be missing some; empty when it is whole.
std::string doubt_about(const ModelSpace& space, const SweepFilters& filters) {
    // A hidden model's leading coefficient has the cube of a prime above the trial-division bound as a factor.
    const bool hidden_ones_matter =
        !filters.smallest_only && (!filters.max_leading || *filters.max_leading > 1'000'000'000);
    if (space.status() == ModelSpace::Status::Undecided ||
        (space.status() == ModelSpace::Status::Incomplete && hidden_ones_matter)) {
        return elide_numbers(space.obstacle().to_string()) + " could not be factored";
    }
    return {};
}

} // namespace

bool precedes(const Polynomial& a, const Polynomial& b) {
    if (a.degree() == b.degree() && abs(a.leading()) != abs(b.leading())) {
        return abs(a.leading()) < abs(b.leading());
    }
    return a < b;
}

Sweep::Sweep(SweepRequest request) : request_(std::move(request)) {
    const NumberField& field = request_.field;
    const SweepFilters& filters = request_.filters;
    if (field.k() < 3) {
        throw InputError("a sweep needs k ≥ 3");
    }
    if (filters.max_leading.value_or(1) < 1 || filters.max_rho.value_or(1) <= 0 ||
        filters.max_r_degree.value_or(1) < 1) {
        throw InputError("the bounds on the leading coefficient, ρ and deg r must be positive");
    }
    space_ = OmegaSpace::make(field, request_.omegas);
    const int n = field.degree();
    if (n >= 4 && filters.max_leading && *filters.max_leading <= LeadingFilter::max_bound) {
        leading_filter_.emplace(field, filters.max_leading->to_long(), points() >= min_tabulated_points);
    }
    if (n >= 4 && filters.primary_only && filters.max_rho && *filters.max_rho < Rational(2 * (n - 1), n)) {
        degree_filter_.emplace(field, 10'000);
    }
    if (leading_filter_ || degree_filter_) {
        // Enough tasks to share out even when the sweep is small.
        const std::uint64_t most = leading_filter_ && leading_filter_->is_tabulated() ? 1U << 18U : 1U << 12U;
        points_per_task_ = std::clamp<std::uint64_t>(points() / 256, points_per_task_, most);
    }
}

std::vector<std::uint64_t> Sweep::screen(std::uint64_t first, std::uint64_t end) const {
    std::vector<std::uint64_t> positions;
    while (first < end) {
        OmegaSpace::Row row = space_->row_at(first);
        row.length = std::min(row.length, end - first);
        std::vector<std::uint64_t> offsets;
        if (leading_filter_ && !row.first.empty()) {
            offsets = leading_filter_->survivors(row);
        } else {
            offsets.resize(row.length);
            std::iota(offsets.begin(), offsets.end(), 0);
        }
        for (const std::uint64_t offset : offsets) {
            if (degree_filter_ && !row.first.empty()) {
                OmegaPoint point = row.first;
                point.back() += static_cast<long>(offset);
                if (!degree_filter_->degree_may_drop(point)) {
                    continue;
                }
            }
            if (space_->leads_class(first + offset)) {
                positions.push_back(first + offset);
            }
        }
        first += row.length;
    }
    return positions;
}

bool Sweep::passes(Construction& construction, Model& model, const std::stop_token& stop) const {
    const SweepFilters& filters = request_.filters;
    for (std::size_t i = 0; i < model.candidates.size() && filters.needs_family(); ++i) {
        const Candidate& candidate = model.candidates[i];
        if (!filters.within_bounds(candidate.family)) {
            continue;
        }
        construction.assess(model, i, stop);
        const Assessment& assessment = candidate.assessment.value();
        if (candidate.is_family() && (!filters.prime_pairs || assessment.prime_pairs)) {
            return true;
        }
        if (filters.rescues && assessment.rescue) {
            Model rescued = construction.model(model.substitution.then(*assessment.rescue));
            construction.assess(rescued, i, stop);
            if (!filters.prime_pairs || rescued.candidates[i].assessment->prime_pairs) {
                return true;
            }
        }
    }
    return !filters.needs_family();
}

void Sweep::evaluate(std::uint64_t position, SweepBatch& batch, const std::stop_token& stop) const {
    const NumberField& field = request_.field;
    const SweepFilters& filters = request_.filters;
    const FieldElement omega = space_->omega(position);
    const OmegaSolution solution = solve_omega(field, omega);
    // The paper's Algorithm 2 takes cubic u only.
    const bool cubic_only = field.k() == 8 && field.degree() == 4 && std::holds_alternative<OmegaBox>(request_.omegas);
    if (!solution.u || (cubic_only && solution.u->degree() != 3)) {
        return;
    }
    Construction construction(field, omega, solution, stop);
    const ModelSpace space = construction.models(stop);
    const bool integral = !space.count().is_zero();
    std::optional<Integer> bound = filters.max_leading;
    if (filters.smallest_only && integral) {
        const Integer least = abs(space.model(0)(*solution.u).leading().numerator());
        bound = std::min(least, bound.value_or(least));
    }
    auto substitutions = integral || bound ? space.models(bound, max_models_per_omega) : std::vector<Substitution>(1);
    if (const std::string doubt = doubt_about(space, filters); !doubt.empty() || !substitutions) {
        batch.undecided.push_back({position, omega,
                                   substitutions ? doubt
                                                 : "it has more than " + std::to_string(max_models_per_omega) +
                                                       " models; bound the leading coefficient"});
    }
    // The twin of ω has the models −u. When the sweep meets both, each takes those that are in normal form.
    const bool shared = integral && solution.u->degree() % 2 == 1 && space_->has_twin(position);
    for (const Substitution& substitution : substitutions.value_or(std::vector<Substitution>())) {
        const Polynomial u = substitution(*solution.u);
        Polynomial normal_form = canonical_model(u, field.k());
        if (shared && normal_form != u) {
            continue;
        }
        construction.factor_rest(filters.primary_only ? Factoring::PrimaryOnly : Factoring::WhileCheap, stop);
        if (Model model = construction.model(substitution); passes(construction, model, stop)) {
            construction.assess_all(model, stop);
            batch.results.push_back({position, omega, std::move(model), std::move(normal_form)});
        }
    }
}

SweepBatch Sweep::run_range(std::uint64_t first, std::uint64_t end, const std::stop_token& stop) const {
    SweepBatch batch;
    for (const std::uint64_t position : screen(first, end)) {
        throw_if_stopped(stop);
        try {
            evaluate(position, batch, stop);
        } catch (const LimitError& error) {
            batch.undecided.push_back({position, space_->omega(position), error.what()});
        }
    }
    return batch;
}

double Sweep::estimate_seconds(const std::stop_token& stop) const {
    using Clock = std::chrono::steady_clock;
    const auto start = Clock::now();
    const std::uint64_t length = std::max<std::uint64_t>(points_per_task_ / 64, 1);
    double elapsed = 0;
    std::uint64_t sampled = 0;
    // Golden-ratio steps spread the samples evenly. A sweep that looks short gets fewer of them.
    for (std::uint64_t place = 0; sampled < points() / 16;) {
        place += 0x9E3779B97F4A7C15ULL;
        const auto first = static_cast<std::uint64_t>(static_cast<__uint128_t>(place) * points() >> 64U);
        run_range(first, std::min(first + length, points()), stop);
        sampled += length;
        elapsed = std::chrono::duration<double>(Clock::now() - start).count();
        if (elapsed > (elapsed * static_cast<double>(points()) < 600.0 * static_cast<double>(sampled) ? 0.02 : 0.3)) {
            break;
        }
    }
    return sampled == 0 ? 0 : elapsed * static_cast<double>(points()) / static_cast<double>(sampled);
}

void Sweep::run(const SweepSink& sink, std::set<Polynomial>& seen, const RunControl& control) const {
    const std::uint64_t tasks = (points() + points_per_task_ - 1) / points_per_task_;
    const auto source = [&](std::uint64_t number) -> Task {
        if (number >= tasks) {
            return {};
        }
        return [&, number](const std::stop_token& stop) -> Commit {
            const std::uint64_t end = std::min((number + 1) * points_per_task_, points());
            return [&, end, batch = run_range(number * points_per_task_, end, stop)](std::uint64_t tasks_done) mutable {
                std::erase_if(batch.results,
                              [&](const SweepResult& result) { return !seen.insert(result.normal_form).second; });
                return sink(std::move(batch), {tasks_done, static_cast<double>(end) / static_cast<double>(points())});
            };
        };
    };
    run_tasks(source, control);
}

SweepBatch Sweep::collect(const RunControl& control) const {
    SweepBatch all;
    std::set<Polynomial> seen;
    const auto append = [&](SweepBatch batch, const Progress&) {
        std::ranges::move(batch.results, std::back_inserter(all.results));
        std::ranges::move(batch.undecided, std::back_inserter(all.undecided));
        return true;
    };
    run(append, seen, control);
    std::ranges::sort(all.results, precedes, &SweepResult::normal_form);
    return all;
}

} // namespace sporadic
