#include "search/seed_estimate.h"

#include "algebra/fermat.h"
#include "algebra/number_field.h"
#include "algebra/stop.h"

#include <chrono>
#include <cmath>
#include <numbers>
#include <set>

namespace sporadic {
namespace {

constexpr long euler_product_bound = 2000;

// The share of Zₚ on which all is integral, and neither q nor r over its forced cofactor is divisible by p.
double local_density(const SeedFilter& filter, const PrimeRule& rule, const std::stop_token& stop) {
    const Family& family = filter.family();
    const Integer& p = rule.prime;
    double density = 0;
    const auto add = [&](const Disc& disc, std::span<const LocalPolynomial> local) {
        if (local[0].valuation() == 0 && local[1].valuation() == 0) {
            std::set<Integer> excluded;
            for (const LocalPolynomial& f : local.first(2)) {
                const auto roots = f.roots();
                excluded.insert(roots.begin(), roots.end());
            }
            density += (Rational(p - excluded.size(), p) / disc.step()).to_double();
        }
        return true;
    };
    for (const SeedClass& allowed : rule.allowed) {
        const Integer own_share = rule.forces_cofactor() ? allowed.cofactor : 1;
        std::vector polynomials{family.q, family.r / own_share, family.t};
        if (p == 2) {
            Integer odd_share = filter.classes().forced_range().first;
            remove_factor(odd_share, 2);
            const auto conditions = filter.two_adic_conditions(own_share * odd_share);
            polynomials.insert(polynomials.end(), conditions.begin(), conditions.end());
        }
        visit_integral_discs(polynomials, {p, allowed.residue, valuation(allowed.modulus, p)}, add, stop);
    }
    return density;
}

double bateman_horn_constant(const SeedFilter& filter, const std::stop_token& stop) {
    std::map<Integer, PrimeRule> rules;
    for (const std::uint32_t p : primes_up_to(euler_product_bound)) {
        rules.emplace(p, PrimeRule{p, {SeedClass()}});
    }
    for (const PrimeRule& rule : filter.classes().rules()) {
        rules.insert_or_assign(rule.prime, rule);
    }
    double product = 1;
    for (const auto& [p, rule] : rules) {
        product *= local_density(filter, rule, stop) / std::pow(1 - 1 / p.to_double(), 2);
    }
    return product;
}

// At least ln 2, so that tiny values count as certain primes rather than as more.
double log_size(const Rational& value) {
    return value > 2 ? value.numerator().log() - value.denominator().log() : std::numbers::ln2;
}

// The chance that the cofactors of G2 and GT, each about φ(k) times as long as q, are prime too.
double subgroup_chance(const SeedQuery& query, int k, double log_q, double log_r) {
    const double log_cofactor = std::max(static_cast<double>(units_mod(k).size()) * log_q - log_r, 1.0);
    return (query.g2_secure ? 1 / log_cofactor : 1) * (query.gt_secure ? 1 / log_cofactor : 1);
}

} // namespace

SeedEstimate estimate_seeds(const SeedFilter& filter, std::span<const Interval> intervals,
                            const std::stop_token& stop) {
    const Family& family = filter.family();
    const SeedQuery& query = filter.query();
    const double constant = bateman_horn_constant(filter, stop);
    const Integer cofactor = filter.cofactor_range().first;
    SeedEstimate estimate;
    for (const Interval& interval : intervals) {
        const double count = query.max_weight ? count_light(interval, *query.max_weight, query.weight_kind)
                                              : interval.size().to_double();
        // The midpoint rule; the integrand varies only logarithmically.
        const long steps = std::min(interval.size(), Integer(256)).to_long();
        double chance = 0;
        for (long step = 0; step < steps; ++step) {
            throw_if_stopped(stop);
            const Integer x = interval.low + interval.size() * (2 * step + 1) / (2 * steps);
            const double log_q = log_size(family.q(x));
            const double log_r = log_size(family.r(x) / cofactor);
            chance += subgroup_chance(query, family.k, log_q, log_r) / (log_q * log_r * static_cast<double>(steps));
            if (step == steps / 2) {
                estimate.q_bits = std::max(estimate.q_bits, std::lround(std::ceil(log_q / std::numbers::ln2)));
                estimate.r_bits = std::max(estimate.r_bits, std::lround(std::ceil(log_r / std::numbers::ln2)));
            }
        }
        constexpr double largest_count = 1e300;
        estimate.candidates += std::min(count, largest_count);
        estimate.expected += std::min(count, largest_count) * std::min(constant * chance, 1.0);
    }
    return estimate;
}

double seconds_to_first_seed(const SeedEstimate& estimate, const SeedQuery& query, int k, unsigned threads) {
    const std::vector<Integer> sample(8, Integer::power_of_two(std::max(estimate.r_bits, 2L)) - 3);
    const auto start = std::chrono::steady_clock::now();
    fermat_test(sample);
    const double test = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() / 8;

    // After a sieve to B, a number n is prime with a chance of about 1.78·ln B/ln n (Mertens).
    const double lift = 1.78 * std::log(query.max_weight ? 2000 : 30'000);
    const double log_q = static_cast<double>(estimate.q_bits) * std::numbers::ln2;
    const double log_r = static_cast<double>(estimate.r_bits) * std::numbers::ln2;
    const double tests = std::max(log_q * log_r / (lift * lift), 1.0) / subgroup_chance(query, k, log_q, log_r);
    constexpr double seconds_per_enumerated = 4e-7;
    const double enumeration = query.max_weight && estimate.expected > 0
                                   ? seconds_per_enumerated * estimate.candidates / estimate.expected
                                   : 0;
    return (2 * test * tests + enumeration) / threads;
}

} // namespace sporadic
