#pragma once

#include "algebra/integer.h"

#include <cstdint>
#include <map>
#include <span>
#include <stop_token>
#include <vector>

namespace sporadic {

/// Prime factors of r(x) below this bound belong to the cofactor.
inline constexpr std::uint32_t small_prime_bound = 1U << 20;

/// The primes up to `bound`, which is at most small_prime_bound.
std::span<const std::uint32_t> primes_up_to(long bound);

/// The Baillie–PSW test: exact below 2⁶⁴, with no known counterexample above.
bool is_probable_prime(const Integer& n);
/// A proof, which takes about a second at 1024 bits and cannot be interrupted.
bool is_proved_prime(const Integer& n);

/// Removes the prime factors up to `bound` from n ≥ 1 and returns the largest of them, or 1.
Integer remove_small_factors(Integer& n, long bound);

/// Writes n ≠ 0 as (square-free part)·(square) and returns the part, if it is at most `limit` in size.
std::optional<Integer> small_squarefree_part(const Integer& n, long limit);

struct IntegerFactors {
    std::vector<Integer> primes; ///< ascending
    Integer unfactored = 1;      ///< the product of the composites that resisted
};

/// Factors integers within a fixed budget, remembering what it found and what resisted.
/// The numbers of one construction share nearly all their primes, so one instance serves them all.
class Factoriser {
public:
    enum class Effort { Quick, Thorough };

    /// n must not be zero.
    IntegerFactors factor(const Integer& n, Effort effort, const std::stop_token& stop);
    /// Notes a number that may share a proper factor with later ones.
    void add_hint(const Integer& n);

private:
    std::optional<Integer> split(const Integer& n, Effort effort, const std::stop_token& stop);

    std::vector<Integer> known_primes_;
    std::vector<Integer> hints_;
    std::map<Integer, Effort> resisted_;
};

} // namespace sporadic
