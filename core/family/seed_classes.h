#pragma once

#include "family/verdict.h"

namespace sporadic {

/// The integers x ≡ residue (mod modulus), and the factor that r(x) has on all of them.
struct SeedClass {
    Integer residue = 0;
    Integer modulus = 1;
    Integer cofactor = 1;

    bool contains(const Integer& x) const { return x % modulus == residue; }
};

/// What one prime asks of a seed.
struct PrimeRule {
    Integer prime;
    /// t, r and q are integers, and the prime need not divide q.
    std::vector<SeedClass> allowed = {};
    /// t, r and q are integers, but the prime divides q. Everywhere else, one of them is not an integer.
    std::vector<SeedClass> divides_q = {};

    /// Whether the prime divides r(x) in every allowed class.
    bool forces_cofactor() const;
    /// The share of all integers that is allowed.
    double density() const;
    /// A sentence that says which classes the prime excludes, and why.
    std::string describe() const;
};

/// The residue classes that can hold seeds. They account for every prime in a denominator, every prime that
/// always divides q·r, and 2, 3 and 5; other primes exclude only a few residues, and are left to the sieve.
class SeedClasses {
public:
    /// q and r are not constant.
    SeedClasses(const Family& family, const std::stop_token& stop);

    const std::vector<PrimeRule>& rules() const { return rules_; }
    /// How many classes all the rules make together.
    Integer count() const;
    /// The classes of as many rules as give at most `limit` of them, the strictest rules first.
    std::vector<SeedClass> combined(std::size_t limit) const;
    /// The cofactor that the family forces on r(x): its class's share of each prime that always divides r.
    Integer forced_cofactor(const Integer& x) const;
    /// The least and the greatest forced cofactor.
    std::pair<Integer, Integer> forced_range() const;
    /// "x ≡ 14, 24 (mod 30)", with the cofactors.
    std::string describe() const;

private:
    std::vector<PrimeRule> rules_;
    /// False when a denominator resisted factoring, so that some rule is missing.
    bool decided_ = true;
};

/// The integers in both classes, with the product of the cofactors; nothing when they share none.
std::optional<SeedClass> intersect(const SeedClass& a, const SeedClass& b);

} // namespace sporadic
