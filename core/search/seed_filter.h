#pragma once

#include "family/seed_classes.h"
#include "search/seed_query.h"

namespace sporadic {

/// The definition of a seed. Sieves and enumerations only choose which x it gets to see.
class SeedFilter {
public:
    SeedFilter(Family family, SeedQuery query, const std::stop_token& stop);

    const Family& family() const { return family_; }
    const SeedQuery& query() const { return query_; }
    const SeedClasses& classes() const { return classes_; }
    /// Primes up to this may divide r(x) beyond what is forced; 1 when none may.
    long free_prime_bound() const { return free_prime_bound_; }
    /// The least and the greatest r(x)/r that a seed can have.
    std::pair<Integer, Integer> cofactor_range() const;
    /// Polynomials that are 2-integral exactly where the query's conditions modulo powers of 2 hold,
    /// on a class with the given cofactor.
    std::vector<Polynomial> two_adic_conditions(const Integer& cofactor) const;

    /// The seeds among the given x, in their order: a Fermat test on all, then Baillie–PSW on the few that remain.
    std::vector<Seed> select(std::span<const Integer> candidates, const std::stop_token& stop) const;

private:
    bool fill_r(Seed& seed) const;
    bool fill_q(Seed& seed) const;
    bool confirm(Seed& seed) const;
    bool has_size(BitSize::Of of, const Integer& value) const;

    Family family_;
    SeedQuery query_;
    SeedClasses classes_;
    long free_prime_bound_ = 1;
};

} // namespace sporadic
