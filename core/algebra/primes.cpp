#include "algebra/primes.h"

#include "algebra/scoped.h"
#include "algebra/stop.h"

#include <flint/fmpz_factor.h>
#include <flint/ulong_extras.h>

#include <algorithm>

namespace sporadic {
namespace {

constexpr long trial_division_bound = 1000;
// Larger composites are left alone, and larger numbers are not even tested for primality.
constexpr long max_rho_bits = 2048;
constexpr long max_ecm_bits = 512;
constexpr long max_primality_bits = 8192;

std::vector<std::uint32_t> list_primes(std::uint32_t bound) {
    std::vector<std::uint32_t> primes;
    Scoped<n_primes_struct, n_primes_clear> iterator(n_primes_init);
    for (ulong p = n_primes_next(iterator); p <= bound; p = n_primes_next(iterator)) {
        primes.push_back(static_cast<std::uint32_t>(p));
    }
    return primes;
}

bool is_proper_factor(const Integer& factor, const Integer& n) {
    return factor > 1 && factor < n && factor.divides(n);
}

// fmpz_factor is avoided: its quadratic sieve writes files, is not thread-safe and can hang.
std::optional<Integer> search_factor(const Integer& n, Factoriser::Effort effort, const std::stop_token& stop) {
    Integer factor;
    if (n.bits() <= FLINT_BITS) {
        n_factor_t factors;
        n_factor_init(&factors);
        n_factor(&factors, fmpz_get_ui(n.raw()), 0);
        return Integer(factors.p[0]);
    }
    if (fmpz_is_perfect_power(factor.raw(), n.raw()) != 0) {
        return factor;
    }
    const bool thorough = effort == Factoriser::Effort::Thorough;
    RandomState random;
    Integer copy = n;
    if (n.bits() <= max_rho_bits &&
        fmpz_factor_pollard_brent(factor.raw(), random.raw(), copy.raw(), 1, thorough ? 8192 : 2048) != 0 &&
        is_proper_factor(factor, n)) {
        return factor;
    }
    const int curves = thorough && n.bits() <= max_ecm_bits ? 24 : 0;
    for (int curve = 0; curve < curves; ++curve) {
        throw_if_stopped(stop);
        const ulong first_bound = curve < 8 ? 400 : 2000;
        if (fmpz_factor_ecm(factor.raw(), 1, first_bound, 50 * first_bound, random.raw(), n.raw()) != 0 &&
            is_proper_factor(factor, n)) {
            return factor;
        }
    }
    return std::nullopt;
}

} // namespace

std::span<const std::uint32_t> primes_up_to(long bound) {
    // Two tables, so that the live path never waits for the large one.
    constexpr std::uint32_t short_bound = 1U << 12;
    const auto prefix = [bound](const std::vector<std::uint32_t>& table) {
        return std::span(table.begin(), std::upper_bound(table.begin(), table.end(), bound));
    };
    if (bound <= short_bound) {
        static const auto short_table = list_primes(short_bound);
        return prefix(short_table);
    }
    static const auto long_table = list_primes(small_prime_bound);
    return prefix(long_table);
}

bool is_probable_prime(const Integer& n) {
    if (n.bits() <= FLINT_BITS) {
        return n > 1 && n_is_prime(fmpz_get_ui(n.raw())) != 0;
    }
    // From GMP 6.2, up to 24 "rounds" means exactly Baillie–PSW. A number this large is held as an mpz.
    static_assert(__GNU_MP_RELEASE >= 60200);
    return n.sign() > 0 && mpz_probab_prime_p(COEFF_TO_PTR(*n.raw()), 24) != 0;
}

bool is_proved_prime(const Integer& n) {
    return is_probable_prime(n) && fmpz_is_prime(n.raw()) == 1;
}

Integer remove_small_factors(Integer& n, long bound) {
    Integer largest = 1;
    for (const std::uint32_t p : primes_up_to(bound)) {
        if (n < static_cast<ulong>(p) * p) {
            // What is left is 1 or a prime.
            return n > 1 && n <= bound ? std::exchange(n, 1) : largest;
        }
        if (n.mod_word(p) == 0) {
            remove_factor(n, p);
            largest = p;
        }
    }
    return largest;
}

std::optional<Integer> small_squarefree_part(const Integer& n, long limit) {
    Integer rest = abs(n);
    Integer part = 1;
    Scoped<n_primes_struct, n_primes_clear> primes(n_primes_init);
    for (bool square = fmpz_is_square(rest.raw()) != 0; !square;) {
        const ulong p = n_primes_next(primes);
        if (rest < p * p) {
            part *= rest;
            break;
        }
        if (part * p > limit) {
            return std::nullopt;
        }
        if (rest.mod_word(p) == 0) {
            part *= remove_factor(rest, p) % 2 == 1 ? p : 1;
            square = fmpz_is_square(rest.raw()) != 0;
        }
    }
    return part <= limit ? std::optional(part * n.sign()) : std::nullopt;
}

void Factoriser::add_hint(const Integer& n) {
    if (abs(n) > trial_division_bound) {
        hints_.push_back(abs(n));
    }
}

IntegerFactors Factoriser::factor(const Integer& n, Effort effort, const std::stop_token& stop) {
    IntegerFactors result;
    Integer rest = abs(n);
    for (const std::uint32_t p : primes_up_to(trial_division_bound)) {
        if (rest == 1) {
            return result;
        }
        if (rest.mod_word(p) == 0) {
            remove_factor(rest, p);
            result.primes.emplace_back(p);
        }
    }
    std::vector<Integer> pending{rest};
    while (!pending.empty()) {
        throw_if_stopped(stop);
        Integer part = std::move(pending.back());
        pending.pop_back();
        for (const Integer& p : known_primes_) {
            if (remove_factor(part, p) > 0) {
                result.primes.push_back(p);
            }
        }
        if (part == 1) {
            continue;
        }
        if (const auto divisor = split(part, effort, stop); !divisor) {
            result.unfactored = lcm(result.unfactored, part);
        } else if (*divisor == part) {
            known_primes_.push_back(part);
            result.primes.push_back(part);
        } else {
            remove_factor(part, *divisor);
            pending.push_back(part);
            pending.push_back(*divisor);
        }
    }
    std::ranges::sort(result.primes);
    result.primes.erase(std::unique(result.primes.begin(), result.primes.end()), result.primes.end());
    return result;
}

// Returns n itself when it is prime, else a proper factor if one can be found.
std::optional<Integer> Factoriser::split(const Integer& n, Effort effort, const std::stop_token& stop) {
    for (const Integer& hint : hints_) {
        if (Integer common = gcd(n, hint); common > 1 && common < n) {
            return common;
        }
    }
    if (const auto tried = resisted_.find(n); tried != resisted_.end() && tried->second >= effort) {
        return std::nullopt;
    }
    if (n.bits() <= max_primality_bits && is_probable_prime(n)) {
        return n;
    }
    auto divisor = search_factor(n, effort, stop);
    if (!divisor) {
        resisted_[n] = effort;
        hints_.push_back(n);
    }
    return divisor;
}

} // namespace sporadic
