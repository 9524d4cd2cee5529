#include "search/seed_search.h"

#include "algebra/class_polynomial.h"
#include "algebra/notation.h"
#include "algebra/pell.h"
#include "algebra/stop.h"
#include "family/subgroup_order.h"
#include "search/quantities.h"
#include "search/seed_sieve.h"
#include "search/seed_windows.h"

#include <cmath>
#include <memory>

namespace sporadic {
namespace {

constexpr long discriminants_per_task = 2048;

void require_between(const std::string& what, long value, long low, long high) {
    if (value < low || value > high) {
        throw LimitError(what + " must be from " + std::to_string(low) + " to the limit of " + std::to_string(high));
    }
}

void validate(const SeedQuery& query) {
    if (const auto* size = std::get_if<BitSize>(&query.where)) {
        require_between("the bit size", size->bits, 2, max_field_bits);
    } else if (const auto& range = std::get<Interval>(query.where); range.low > range.high) {
        throw InputError("the range is empty: it starts after its end");
    }
    if (query.count.value_or(1) < 1 || query.max_cofactor.value_or(1) < 1) {
        throw InputError("the count and the largest cofactor must be at least 1");
    }
    require_between("the weight", query.max_weight.value_or(1), 1, max_field_bits);
    require_between("the 2-adicity", query.two_adicity, 0, max_field_bits);
    if (const auto& D = query.discriminants; D && (D->low < 1 || D->low > D->high || D->high > max_cm_discriminant)) {
        throw LimitError("the range of D must lie between 1 and the limit of " + std::to_string(max_cm_discriminant));
    }
}

Integer reach(std::span<const Interval> intervals) {
    return std::max(abs(intervals.front().low), abs(intervals.back().high));
}

// An upper estimate that needs no evaluation.
long value_bits(const Polynomial& f, const Integer& x) {
    return x.bits() * f.degree() + f.leading().numerator().bits() - f.leading().denominator().bits();
}

} // namespace

SeedSearch::SeedSearch(const Family& family, SeedQuery query, const std::stop_token& stop)
    : check_(check_family(family, stop)), query_(std::move(query)) {
    validate(query_);
    const Checklist& checks = check_.assessment.checks;
    if (const Check* failure = first_obstacle(checks); failure != nullptr && failure->outcome == Outcome::Failed) {
        obstacle_ = "this is not a family: " + failure->detail;
        return;
    }
    if (check_.q_power > 1) {
        obstacle_ = "q(x) is a perfect power, and only curves over prime fields are searched for";
        return;
    }
    const bool has_pell = check_.sparse_part && check_.sparse_part->degree() == 2;
    if (query_.discriminants && (!has_pell || family.D)) {
        throw InputError("a range of D applies only to a sparse family whose D is left open");
    }
    if (has_pell && family.D) {
        discriminants_ = {*family.D, *family.D};
    } else if (has_pell && (query_.discriminants || std::holds_alternative<BitSize>(query_.where))) {
        discriminants_ = query_.discriminants.value_or(Interval{1, default_max_pell_discriminant});
    } else if (check_.sparse_part && family.D) {
        throw InputError("D varies with the seed in this family; leave D out");
    }
    const SeedFilter& filter = filter_.emplace(check_.family, query_, stop);
    const auto [least, greatest] = filter.cofactor_range();
    if (least > greatest && std::holds_alternative<BitSize>(query_.where)) {
        obstacle_ = "the family forces a cofactor of at least " + elide_numbers(least.to_string());
        return;
    }
    find_intervals();
    if (intervals_.empty()) {
        obstacle_ = "no integer x gives that size";
    } else if (classes_to_search(filter, stop).empty()) {
        obstacle_ = "no x meets the conditions on q modulo 4 and on the 2-adicity";
    } else if (!is_pell()) {
        estimate_ = estimate_seeds(filter, intervals_, stop);
    }
}

void SeedSearch::find_intervals() {
    if (const auto* size = std::get_if<BitSize>(&query_.where)) {
        const bool of_r = size->of == BitSize::Of::R;
        const auto [least, greatest] = of_r ? filter_->cofactor_range() : std::pair<Integer, Integer>(1, 1);
        intervals_ = integers_between(of_r ? family().r : family().q, least * Integer::power_of_two(size->bits - 1),
                                      greatest * (Integer::power_of_two(size->bits) - 1));
    } else {
        intervals_ = {std::get<Interval>(query_.where)};
    }
    if (!intervals_.empty() && value_bits(family().q, reach(intervals_)) > max_field_bits + family().q.degree() + 2) {
        throw LimitError("q would be past the limit of " + std::to_string(max_field_bits) + " bits");
    }
}

bool SeedSearch::limit_if_endless(long count) {
    constexpr double most_listed = 20'000;
    if (!query_.count && std::holds_alternative<BitSize>(query_.where) && estimate_ &&
        estimate_->expected > most_listed) {
        query_.count = count;
        return true;
    }
    return false;
}

std::string SeedSearch::forecast(unsigned threads) const {
    const auto& predicted = estimate_;
    if (!predicted) {
        return obstacle_.empty()
                   ? "Sparse family: solving the Pell equation for D from " + discriminants_->low.to_string() + " to " +
                         discriminants_->high.to_string() + ". Seeds are rare, and may be absent."
                   : "No seeds: " + obstacle_ + ".";
    }
    const std::string amount = count_text(predicted->expected);
    if (predicted->expected < 0.5) {
        return "Probably no seed here: " + amount + " expected among " + count_text(predicted->candidates) + " x.";
    }
    const std::string wait = duration_text(seconds_to_first_seed(*predicted, query_, family().k, threads));
    return (predicted->expected < 5 ? "Few seeds here, perhaps none: about " : "About ") + amount + " seeds, 1 in " +
           count_text(predicted->candidates / predicted->expected) + " x; the first in " + wait + ".";
}

bool SeedSearch::wants(const Integer& x) const {
    return std::ranges::any_of(intervals_, [&](const Interval& interval) { return interval.contains(x); }) &&
           (!query_.max_weight || weight_of(x, query_.weight_kind) <= *query_.max_weight);
}

bool SeedSearch::comes_before(const Seed& a, const Seed& b) const {
    const bool by_size = std::holds_alternative<BitSize>(query_.where);
    if (!by_size && !is_pell()) {
        return a.x < b.x;
    }
    const auto key = [&](const Seed& seed) {
        const long weight = query_.max_weight ? weight_of(seed.x, query_.weight_kind) : 0;
        return std::tuple(is_pell() ? seed.D.value_or(0) : weight, abs(seed.x), seed.x.sign() < 0);
    };
    return key(a) < key(b);
}

SeedSearch::BatchSource SeedSearch::pell_batches() const {
    const auto pell = std::make_shared<const PellEquation>(check_.sparse_part.value());
    const long low = discriminants_->low.to_long();
    const long high = discriminants_->high.to_long();
    return [this, pell, low, high](std::uint64_t number) -> BatchMaker {
        const long first = low + static_cast<long>(number) * discriminants_per_task;
        if (first > high) {
            return {};
        }
        return [this, pell, low, high, first](const std::stop_token& stop) {
            const long last = std::min(first + discriminants_per_task - 1, high);
            Batch batch{{}, static_cast<double>(last - low + 1) / static_cast<double>(high - low + 1)};
            for (long D = first; D <= last; ++D) {
                throw_if_stopped(stop);
                for (Integer& x : pell->solutions(D, reach(intervals_))) {
                    if (wants(x) && small_squarefree_part(D, D) == D) {
                        batch.candidates.push_back(std::move(x));
                    }
                }
            }
            return batch;
        };
    };
}

SeedSearch::BatchSource SeedSearch::window_batches(const RunControl& control) const {
    std::vector<SeedClass> classes = classes_to_search(*filter_, control.stop);
    Rational share;
    for (const SeedClass& seed_class : classes) {
        share = share + Rational(1, seed_class.modulus);
    }
    // Larger numbers take longer to test, so their tasks hold fewer. Only the query decides this, never the machine.
    const long bits = std::max(value_bits(family().q, reach(intervals_)), 360L);
    const long per_task = std::max((1L << 17) * 360 * 360 / (bits * bits), 1L << 10);
    const auto windows = std::make_shared<SeedWindows>(intervals_, query_, (per_task / share).floor());

    // A prime pays for finding its roots only if enough candidates are sieved with it.
    const SeedEstimate& predicted = estimate_.value();
    const double needed =
        query_.count && predicted.expected > 0 ? static_cast<double>(*query_.count) / predicted.expected : 1;
    const double work = predicted.candidates * share.to_double() * std::min(needed, 1.0);
    const double deepest =
        query_.max_weight ? 2000 : 8.0 * static_cast<double>(per_task) / static_cast<double>(classes.size());
    const long bound = std::lround(std::clamp(std::min(work / 32, deepest), 256.0, 262'144.0));
    const auto sieve = std::make_shared<const SeedSieve>(*filter_, std::move(classes), bound, control);

    return [this, windows, sieve](std::uint64_t number) -> BatchMaker {
        const auto window = windows->at(number);
        if (!window) {
            return {};
        }
        return [this, sieve, window = *window](const std::stop_token& stop) {
            Batch batch{{}, window.fraction};
            for (const Interval& piece : window.pieces) {
                if (!query_.max_weight) {
                    std::ranges::move(sieve->survivors(piece, stop), std::back_inserter(batch.candidates));
                    continue;
                }
                const WeightKind kind = query_.weight_kind;
                for (auto x = next_light(piece.low, piece.high, window.max_weight, kind); x;
                     x = next_light(std::move(*x) + 1, piece.high, window.max_weight, kind)) {
                    throw_if_stopped(stop);
                    if (sieve->survives(*x) && weight_of(*x, kind) >= window.min_weight) {
                        batch.candidates.push_back(*x);
                    }
                }
            }
            return batch;
        };
    };
}

void SeedSearch::run(const SeedSink& sink, const RunControl& control, long already_found) const {
    long wanted = query_.count.value_or(std::numeric_limits<long>::max()) - already_found;
    if (!obstacle_.empty() || wanted <= 0) {
        return;
    }
    const BatchSource batches = is_pell() ? pell_batches() : window_batches(control);
    const auto source = [&](std::uint64_t number) -> Task {
        BatchMaker make = batches(number);
        if (!make) {
            return {};
        }
        return [&, make = std::move(make)](const std::stop_token& stop) -> Commit {
            const Batch batch = make(stop);
            std::vector<Seed> seeds = filter_->select(batch.candidates, stop);
            std::ranges::sort(seeds, [&](const Seed& a, const Seed& b) { return comes_before(a, b); });
            return [&, seeds = std::move(seeds), fraction = batch.fraction](std::uint64_t tasks_done) mutable {
                seeds.resize(std::min(std::ssize(seeds), wanted));
                wanted -= std::ssize(seeds);
                return sink(std::move(seeds), {tasks_done, fraction}) && wanted > 0;
            };
        };
    };
    run_tasks(source, control);
}

std::vector<Seed> SeedSearch::find(const RunControl& control) const {
    std::vector<Seed> found;
    const auto collect = [&](std::vector<Seed> seeds, const Progress&) {
        std::ranges::move(seeds, std::back_inserter(found));
        return true;
    };
    run(collect, control);
    arrange(found);
    return found;
}

std::optional<Seed> SeedSearch::seed_at(const Integer& x, const std::stop_token& stop) const {
    if (!obstacle_.empty() || !wants(x)) {
        return std::nullopt;
    }
    const auto seeds = filter_->select({&x, 1}, stop);
    return seeds.empty() ? std::nullopt : std::optional(seeds.front());
}

void SeedSearch::arrange(std::vector<Seed>& seeds) const {
    std::ranges::sort(seeds, [&](const Seed& a, const Seed& b) { return comes_before(a, b); });
    seeds.resize(std::min(std::ssize(seeds), query_.count.value_or(std::ssize(seeds))));
    if (std::holds_alternative<Interval>(query_.where)) {
        std::ranges::sort(seeds, {}, &Seed::x);
    }
}

} // namespace sporadic
