#pragma once

#include "family/construction.h"
#include "search/leading_filter.h"
#include "search/task_runner.h"

#include <set>

namespace sporadic {

/// An ω with more models than this, after the filters on the leading coefficient, is reported instead of listed.
inline constexpr std::size_t max_models_per_omega = 4096;

struct SweepFilters {
    std::optional<Integer> max_leading = {};
    /// Only the models with the least leading coefficient of each ω.
    bool smallest_only = false;
    bool primary_only = false;

    // With any of the next four, a model is listed only if one candidate is a family and meets them all.
    bool families_only = false;
    bool prime_pairs = false;
    std::optional<Rational> max_rho = {};
    std::optional<long> max_r_degree = {};
    /// A rejected candidate counts as the family that its rescue makes of it.
    bool rescues = false;

    bool within_bounds(const Family& family) const {
        return (!max_rho || family.rho() <= *max_rho) && (!max_r_degree || family.r.degree() <= *max_r_degree);
    }
    bool needs_family() const { return families_only || prime_pairs || max_rho || max_r_degree; }
};

struct SweepRequest {
    NumberField field;
    OmegaSet omegas;
    SweepFilters filters = {};
};

struct SweepResult {
    /// The number of its ω. Of two results with one normal form, the lower number is kept.
    std::uint64_t position = 0;
    FieldElement omega;
    Model model;
    /// canonical_model of u.
    Polynomial normal_form;
};

/// An ω whose models could not all be listed.
struct UndecidedOmega {
    std::uint64_t position = 0;
    FieldElement omega;
    std::string reason;
};

struct SweepBatch {
    std::vector<SweepResult> results;
    std::vector<UndecidedOmega> undecided;
};

/// The fixed order of a sweep's normal forms: by degree, then size of leading coefficient, then the rest.
bool precedes(const Polynomial& a, const Polynomial& b);

/// Returns false to end the sweep.
using SweepSink = std::function<bool(SweepBatch, const Progress&)>;

/// The paper's Algorithm 1 on a whole set of ω. Each class of ω is computed once.
class Sweep {
public:
    /// Throws InputError for a request that is malformed or past a limit.
    explicit Sweep(SweepRequest request);

    const SweepRequest& request() const { return request_; }
    /// The number of ω once a₀ is fixed.
    std::uint64_t points() const { return space_->size(); }
    /// From timing a small sample on one thread.
    double estimate_seconds(const std::stop_token& stop = {}) const;

    /// Streams each distinct model once. `seen` holds the normal forms already delivered, and grows.
    void run(const SweepSink& sink, std::set<Polynomial>& seen, const RunControl& control = {}) const;
    /// The whole answer at once, in the fixed order.
    SweepBatch collect(const RunControl& control = {}) const;

    /// What the ω with this number contributes, before repeats are removed.
    SweepBatch results_at(std::uint64_t position, const std::stop_token& stop = {}) const {
        return run_range(position, position + 1, stop);
    }

private:
    std::vector<std::uint64_t> screen(std::uint64_t first, std::uint64_t end) const;
    void evaluate(std::uint64_t position, SweepBatch& batch, const std::stop_token& stop) const;
    SweepBatch run_range(std::uint64_t first, std::uint64_t end, const std::stop_token& stop) const;
    bool passes(Construction& construction, Model& model, const std::stop_token& stop) const;

    SweepRequest request_;
    std::unique_ptr<OmegaSpace> space_;
    std::optional<LeadingFilter> leading_filter_;
    std::optional<SplitPrime> degree_filter_;
    std::uint64_t points_per_task_ = 8;
};

} // namespace sporadic
