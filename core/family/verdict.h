#pragma once

#include "algebra/discs.h"
#include "algebra/polynomial_factors.h"
#include "algebra/primes.h"
#include "family/checklist.h"
#include "family/family.h"

namespace sporadic {

enum class Verdict { Family, Rejected, Undecided };

std::string to_string(Verdict verdict);

struct Assessment {
    Checklist checks;
    /// q(x) and r(x) can be prime together. False unless the verdict is Family.
    bool prime_pairs = false;
    /// A substitution that turns a rejected candidate into a family.
    std::optional<Substitution> rescue;
    /// No rescue is given only because a number could not be factored.
    bool rescue_undecided = false;
    /// The primes at which t and q fail.
    std::vector<Integer> failing_primes;

    Verdict verdict() const;
    /// The witness of a rejection, the cause of indecision, or what holds for a family.
    std::string reason() const;
};

/// A disc inside `start` with a point where t and q are p-integral and p does not divide q.
std::optional<Disc> find_prime_disc(const Polynomial& t, const Polynomial& q, const Disc& start,
                                    const std::stop_token& stop);

/// The only primes at which t, q and r can fail to be integral, or can always divide q·r.
IntegerFactors critical_primes(const Family& family, Factoriser& factoriser, const std::stop_token& stop);

/// Decides exactly, prime by prime, whether the non-constant q represents primes at integers where t and r are
/// integers too. `q_factors` is factor(q).
Assessment assess(const Family& family, std::span<const IrreducibleFactor> q_factors, Factoriser& factoriser,
                  const std::stop_token& stop);

/// The factors as a product, for a message.
std::string product_text(std::span<const IrreducibleFactor> factors);

} // namespace sporadic
