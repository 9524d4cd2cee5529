#pragma once

#include "family/family_check.h"
#include "search/seed_estimate.h"
#include "search/task_runner.h"

namespace sporadic {

/// The D that a sparse family is searched over when the query names none.
inline constexpr long default_max_pell_discriminant = 1'000'000;

/// Receives each task's seeds, in order. Returns false to end the search.
using SeedSink = std::function<bool(std::vector<Seed>, const Progress&)>;

class SeedSearch {
public:
    /// Throws InputError for a query that makes no sense or is past a limit.
    SeedSearch(const Family& family, SeedQuery query, const std::stop_token& stop = {});

    /// The family with its D read off.
    const Family& family() const { return check_.family; }
    const SeedQuery& query() const { return query_; }
    /// Why there is certainly nothing to find; empty when there may be.
    const std::string& obstacle() const { return obstacle_; }
    /// Whether the search goes through the Pell equation, D by D.
    bool is_pell() const { return discriminants_.has_value(); }
    /// Absent when there is an obstacle, and for a Pell search.
    const std::optional<SeedEstimate>& estimate() const { return estimate_; }
    /// The estimate and the expected wait as a sentence, which says so when there are few seeds or none.
    std::string forecast(unsigned threads) const;

    /// Sets a count, and says so, if the query has none and its bit size holds more seeds than anyone would list.
    bool limit_if_endless(long count);

    /// Searches until the query's count is reached; `already_found` counts towards it when resuming.
    void run(const SeedSink& sink, const RunControl& control = {}, long already_found = 0) const;
    /// The whole answer at once.
    std::vector<Seed> find(const RunControl& control = {}) const;
    /// The seed at x, if it is one that the query asks for.
    std::optional<Seed> seed_at(const Integer& x, const std::stop_token& stop = {}) const;
    /// Turns the seeds of several shards into the answer: cut to the count in search order, ascending for a range.
    void arrange(std::vector<Seed>& seeds) const;

private:
    struct Batch {
        std::vector<Integer> candidates;
        double fraction = 0;
    };
    using BatchMaker = std::function<Batch(const std::stop_token&)>;
    using BatchSource = std::function<BatchMaker(std::uint64_t)>;

    void find_intervals();
    bool wants(const Integer& x) const;
    bool comes_before(const Seed& a, const Seed& b) const;
    BatchSource pell_batches() const;
    BatchSource window_batches(const RunControl& control) const;

    FamilyCheck check_;
    SeedQuery query_;
    std::optional<SeedFilter> filter_;
    std::vector<Interval> intervals_;
    std::optional<Interval> discriminants_;
    std::string obstacle_;
    std::optional<SeedEstimate> estimate_;
};

} // namespace sporadic
