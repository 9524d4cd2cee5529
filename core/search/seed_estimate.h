#pragma once

#include "search/seed_filter.h"

namespace sporadic {

/// What the Bateman–Horn conjecture predicts for a search.
struct SeedEstimate {
    /// The number of x to consider.
    double candidates = 0;
    /// Of seeds among them. With a cofactor beyond the forced one it is a lower estimate; with a weight bound or
    /// subgroup security a rough one.
    double expected = 0;
    /// The bit lengths of q and r in the middle of the search.
    long q_bits = 0;
    long r_bits = 0;
};

SeedEstimate estimate_seeds(const SeedFilter& filter, std::span<const Interval> intervals, const std::stop_token& stop);

/// The expected wait for the first seed, from timing this processor on numbers of the right size.
double seconds_to_first_seed(const SeedEstimate& estimate, const SeedQuery& query, int k, unsigned threads);

} // namespace sporadic
