#include "search/seed_sieve.h"

#include "algebra/stop.h"

#include <flint/ulong_extras.h>

namespace sporadic {
namespace {

constexpr std::size_t max_searched_classes = 4096;

} // namespace

std::vector<SeedClass> classes_to_search(const SeedFilter& filter, const std::stop_token& stop) {
    const SeedClasses& rules = filter.classes();
    std::vector<SeedClass> classes = rules.combined(max_searched_classes);
    if (rules.count() > max_searched_classes) {
        return classes; // their cofactors are not fixed, so the filter alone applies the conditions at 2
    }
    std::vector<SeedClass> refined;
    for (const SeedClass& coarse : classes) {
        const auto keep = [&](const Disc& disc, std::span<const LocalPolynomial>) {
            if (const auto both = intersect(coarse, {disc.centre.numerator(), disc.step().numerator()})) {
                refined.push_back(*both);
            }
            return true;
        };
        visit_integral_discs(filter.two_adic_conditions(rules.forced_cofactor(coarse.residue)), {2}, keep, stop);
    }
    return refined;
}

SeedSieve::SeedSieve(const SeedFilter& filter, std::vector<SeedClass> classes, long bound, const RunControl& control)
    : classes_(std::move(classes)) {
    find_roots(filter, bound, control);
    find_exceptions(filter, bound);
    for (const SeedClass& seed_class : classes_) {
        residues_by_modulus_[seed_class.modulus].push_back(seed_class.residue);
    }
    for (auto& [modulus, residues] : residues_by_modulus_) {
        throw_if_stopped(control.stop);
        std::ranges::sort(residues);
        std::vector<std::uint32_t>& inverses = inverses_[modulus];
        for (const PrimeRoots& entry : table_) {
            const ulong reduced = modulus.mod_word(entry.prime);
            inverses.push_back(reduced == 0 ? 0 : n_invmod(reduced, entry.prime));
        }
    }
}

void SeedSieve::find_roots(const SeedFilter& filter, long bound, const RunControl& control) {
    const Family& family = filter.family();
    const auto q = family.q.numerators();
    const auto r = family.r.numerators();
    const Integer spoils_r = family.r.denominator() * filter.classes().forced_range().second;
    const auto roots_at = [&](std::uint32_t p) {
        std::vector<std::uint32_t> roots;
        const auto add = [&](std::span<const Integer> f) {
            for (const ulong root : roots_mod_word(f, p)) {
                roots.push_back(static_cast<std::uint32_t>(root));
            }
        };
        // q is a norm from Q(√−D), and r's field holds ζₖ. Other primes divide them only by rare accident.
        const bool rare = p > 100 && family.D && kronecker(-*family.D, p) == -1;
        if (!rare && family.q.denominator().mod_word(p) != 0) {
            add(q);
        }
        if (!rare && (p <= 100 || p % family.k == 1) && p > filter.free_prime_bound() && spoils_r.mod_word(p) != 0) {
            add(r);
        }
        return roots;
    };
    const auto primes = primes_up_to(bound);
    constexpr std::size_t chunk = 128;
    const auto source = [&](std::uint64_t number) -> Task {
        if (number * chunk >= primes.size()) {
            return {};
        }
        return [&, number](const std::stop_token&) -> Commit {
            std::vector<PrimeRoots> found;
            for (const std::uint32_t p :
                 primes.subspan(number * chunk, std::min(chunk, primes.size() - number * chunk))) {
                if (auto roots = roots_at(p); !roots.empty()) {
                    found.push_back({p, std::move(roots)});
                }
            }
            return [this, found = std::move(found)](std::uint64_t) {
                table_.insert(table_.end(), found.begin(), found.end());
                return true;
            };
        };
    };
    run_tasks(source, {control.threads, {}, 0, control.stop});
}

void SeedSieve::find_exceptions(const SeedFilter& filter, long bound) {
    const Family& family = filter.family();
    small_zone_ = integers_between(family.q, 2, bound);
    if (filter.free_prime_bound() < bound) {
        const auto zone = integers_between(family.r, 2, filter.cofactor_range().second * bound);
        small_zone_.insert(small_zone_.end(), zone.begin(), zone.end());
    }
    for (const PrimeRule& rule : filter.classes().rules()) {
        for (const Interval& hit : integers_between(family.q, rule.prime, rule.prime)) {
            for (Integer x = hit.low; x <= hit.high; x += 1) {
                if (std::ranges::none_of(classes_, [&](const SeedClass& c) { return c.contains(x); })) {
                    strays_.push_back(x);
                }
            }
        }
    }
}

bool SeedSieve::in_small_zone(const Integer& x) const {
    return std::ranges::any_of(small_zone_, [&](const Interval& zone) { return zone.contains(x); });
}

void SeedSieve::sieve_class(const SeedClass& seed_class, const Interval& window, std::vector<Integer>& found) const {
    const Integer& modulus = seed_class.modulus;
    const Integer first = window.low + (seed_class.residue - window.low) % modulus;
    if (first > window.high) {
        return;
    }
    const auto length = static_cast<std::size_t>(((window.high - first) / modulus).to_long() + 1);
    std::vector<std::uint8_t> alive(length, 1);
    const std::vector<std::uint32_t>& inverses = inverses_.at(modulus);
    for (std::size_t i = 0; i < table_.size(); ++i) {
        const ulong p = table_[i].prime;
        const ulong start = first.mod_word(p);
        for (const std::uint32_t root : table_[i].roots) {
            if (inverses[i] == 0 && root == start) {
                std::ranges::fill(alive, 0);
            }
            for (ulong j = (root + p - start) * inverses[i] % p; inverses[i] != 0 && j < length; j += p) {
                alive[j] = 0;
            }
        }
    }
    const bool meets_zone = std::ranges::any_of(
        small_zone_, [&](const Interval& zone) { return zone.low <= window.high && window.low <= zone.high; });
    for (std::size_t j = 0; j < length; ++j) {
        if (alive[j] != 0 || (meets_zone && in_small_zone(first + modulus * j))) {
            found.push_back(first + modulus * j);
        }
    }
}

std::vector<Integer> SeedSieve::survivors(const Interval& window, const std::stop_token& stop) const {
    std::vector<Integer> found;
    std::ranges::copy_if(strays_, std::back_inserter(found), [&](const Integer& x) { return window.contains(x); });
    for (const SeedClass& seed_class : classes_) {
        throw_if_stopped(stop);
        sieve_class(seed_class, window, found);
    }
    return found;
}

bool SeedSieve::survives(const Integer& x) const {
    if (std::ranges::none_of(residues_by_modulus_, [&](const auto& group) {
            return std::ranges::binary_search(group.second, x % group.first);
        })) {
        return std::ranges::count(strays_, x) > 0;
    }
    return in_small_zone(x) || std::ranges::none_of(table_, [&](const PrimeRoots& entry) {
               return std::ranges::count(entry.roots, x.mod_word(entry.prime)) > 0;
           });
}

} // namespace sporadic
