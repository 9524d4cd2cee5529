#pragma once

#include "search/seed_filter.h"
#include "search/task_runner.h"

namespace sporadic {

/// The residue classes of x that can hold the query's seeds.
std::vector<SeedClass> classes_to_search(const SeedFilter& filter, const std::stop_token& stop);

/// Discards the x at which a small prime divides q or r. It never discards a seed: where q or r is small enough
/// to be one of those primes, nothing is sieved.
class SeedSieve {
public:
    /// Finds the roots of q and r modulo the primes up to `bound`.
    SeedSieve(const SeedFilter& filter, std::vector<SeedClass> classes, long bound, const RunControl& control);

    /// The x of a window that survive, in no particular order. The window must be short enough to hold in memory.
    std::vector<Integer> survivors(const Interval& window, const std::stop_token& stop) const;
    /// The same test for one x.
    bool survives(const Integer& x) const;

private:
    struct PrimeRoots {
        std::uint32_t prime;
        std::vector<std::uint32_t> roots;
    };

    void find_roots(const SeedFilter& filter, long bound, const RunControl& control);
    void find_exceptions(const SeedFilter& filter, long bound);
    bool in_small_zone(const Integer& x) const;
    void sieve_class(const SeedClass& seed_class, const Interval& window, std::vector<Integer>& found) const;

    std::vector<SeedClass> classes_;
    /// The same classes, for looking one x up.
    std::map<Integer, std::vector<Integer>> residues_by_modulus_;
    std::vector<PrimeRoots> table_;
    /// For each modulus, its inverse modulo each prime of the table (0 where there is none).
    std::map<Integer, std::vector<std::uint32_t>> inverses_;
    /// Where q or r may itself be a prime of the table.
    std::vector<Interval> small_zone_;
    /// The x outside every class at which q is the very prime that excludes them.
    std::vector<Integer> strays_;
};

} // namespace sporadic
