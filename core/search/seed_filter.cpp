#include "search/seed_filter.h"

#include "algebra/class_polynomial.h"
#include "algebra/fermat.h"
#include "algebra/stop.h"
#include "family/frobenius.h"
#include "family/subgroup_order.h"

namespace sporadic {
namespace {

constexpr std::size_t filter_batch = 256;

// Keeps the seeds for which `fill` succeeds and the value it filled in passes the Fermat test.
template <class Fill> void keep_likely_primes(std::vector<Seed>& seeds, Integer Seed::*value, Fill fill) {
    std::vector<Seed> filled;
    std::vector<Integer> values;
    for (Seed& seed : seeds) {
        if (fill(seed)) {
            values.push_back(std::move(seed.*value));
            filled.push_back(std::move(seed));
        }
    }
    const std::vector<bool> passed = fermat_test(values);
    seeds.clear();
    for (std::size_t i = 0; i < filled.size(); ++i) {
        if (passed[i]) {
            seeds.emplace_back(std::move(filled[i])).*value = std::move(values[i]);
        }
    }
}

bool is_secure_cofactor(const Integer& cofactor, const Integer& r) {
    return cofactor == 1 || (cofactor >= r && is_probable_prime(cofactor));
}

} // namespace

SeedFilter::SeedFilter(Family family, SeedQuery query, const std::stop_token& stop)
    : family_(std::move(family)), query_(std::move(query)), classes_(family_, stop) {
    if (query_.max_cofactor) {
        const Integer room = *query_.max_cofactor / classes_.forced_range().first;
        free_prime_bound_ = std::clamp(room, Integer(1), Integer(small_prime_bound)).to_long();
    }
}

std::pair<Integer, Integer> SeedFilter::cofactor_range() const {
    const auto [least, greatest] = classes_.forced_range();
    return {least, query_.max_cofactor.value_or(greatest)};
}

std::vector<Polynomial> SeedFilter::two_adic_conditions(const Integer& cofactor) const {
    std::vector<Polynomial> conditions;
    if (query_.q_is_3_mod_4) {
        conditions.push_back((family_.q - 3) / 4);
    }
    if (query_.two_adicity > 1 && free_prime_bound_ == 1) {
        conditions.push_back((family_.r / cofactor - 1) / Integer::power_of_two(query_.two_adicity));
    }
    return conditions;
}

bool SeedFilter::has_size(BitSize::Of of, const Integer& value) const {
    const auto* size = std::get_if<BitSize>(&query_.where);
    return size == nullptr || size->of != of || value.bits() == size->bits;
}

bool SeedFilter::fill_r(Seed& seed) const {
    auto value = family_.r.integer_value(seed.x);
    if (!value || value->sign() <= 0) {
        return false;
    }
    seed.r_cofactor = classes_.forced_cofactor(seed.x);
    if (query_.max_cofactor) {
        const bool tiny = value->bits() <= 40;
        seed.r = subgroup_order(*value, tiny ? 1 : seed.r_cofactor, tiny ? small_prime_bound : free_prime_bound_);
        seed.r_cofactor = *value / seed.r;
    } else {
        seed.r = seed.r_cofactor == 1 ? std::move(*value) : *value / seed.r_cofactor;
    }
    return seed.r_cofactor <= query_.max_cofactor.value_or(seed.r_cofactor) && has_size(BitSize::Of::R, seed.r) &&
           (query_.two_adicity == 0 || Integer::power_of_two(query_.two_adicity).divides(seed.r - 1));
}

bool SeedFilter::fill_q(Seed& seed) const {
    seed.q = family_.q.integer_value(seed.x).value_or(0);
    return has_size(BitSize::Of::Q, seed.q) && (!query_.q_is_3_mod_4 || seed.q.mod_word(4) == 3);
}

bool SeedFilter::confirm(Seed& seed) const {
    const auto t = family_.t.integer_value(seed.x);
    if (!t || !is_probable_prime(seed.r) || !is_probable_prime(seed.q)) {
        return false;
    }
    seed.t = *t;
    if (const Integer gap = 4 * seed.q - *t * *t; !family_.D && gap.sign() > 0) {
        const auto part = small_squarefree_part(gap, max_cm_discriminant);
        seed.D = part ? std::optional(part->to_long()) : std::nullopt;
    }
    if (query_.g2_secure) {
        const auto D = family_.D ? family_.D : seed.D;
        const auto frobenius = D ? Frobenius::of(seed.q, *t, *D) : std::nullopt;
        const auto order =
            frobenius ? frobenius->g2_curve_order(family_.k, frobenius->twist_degree(family_.k), seed.r) : std::nullopt;
        if (!order || !is_secure_cofactor(*order / seed.r, seed.r)) {
            return false;
        }
    }
    return !query_.gt_secure ||
           is_secure_cofactor(Polynomial::cyclotomic(family_.k).integer_value(seed.q).value() / seed.r, seed.r);
}

std::vector<Seed> SeedFilter::select(std::span<const Integer> candidates, const std::stop_token& stop) const {
    // r is the smaller number and so goes first, unless finding it takes trial division.
    const bool r_first = free_prime_bound_ == 1;
    const auto test = [&](std::vector<Seed>& seeds, bool r) {
        throw_if_stopped(stop);
        keep_likely_primes(seeds, r ? &Seed::r : &Seed::q, [&](Seed& seed) { return r ? fill_r(seed) : fill_q(seed); });
    };
    std::vector<Seed> found;
    for (std::size_t first = 0; first < candidates.size(); first += filter_batch) {
        std::vector<Seed> seeds;
        for (const Integer& x : candidates.subspan(first, std::min(filter_batch, candidates.size() - first))) {
            seeds.push_back({x, 0, 0, 1, 0});
        }
        test(seeds, r_first);
        test(seeds, !r_first);
        for (Seed& seed : seeds) {
            throw_if_stopped(stop);
            if (confirm(seed)) {
                found.push_back(std::move(seed));
            }
        }
    }
    return found;
}

} // namespace sporadic
