#include "search/weights.h"

#include <map>

namespace sporadic {
namespace {

class LightCounter {
public:
    explicit LightCounter(WeightKind kind) : kind_(kind) {}

    // Among 0..n. An even number weighs as its half; an odd one is 2j + 1, or in the NAF 4j ± 1, with one more.
    double up_to(const Integer& n, long weight) {
        if (n.sign() < 0 || weight < 0) {
            return 0;
        }
        if (n.is_zero() || weight == 0) {
            return 1;
        }
        if (weight >= n.bits()) {
            return n.to_double() + 1;
        }
        if (const auto known = counts_.find({n, weight}); known != counts_.end()) {
            return known->second;
        }
        const double odd = kind_ == WeightKind::Hamming
                               ? up_to((n - 1) / 2, weight - 1)
                               : up_to((n - 1) / 4, weight - 1) + up_to((n + 1) / 4, weight - 1) - 1;
        return counts_[{n, weight}] = up_to(n / 2, weight) + odd;
    }

private:
    WeightKind kind_;
    std::map<std::pair<Integer, long>, double> counts_;
};

} // namespace

long weight_of(const Integer& x, WeightKind kind) {
    return kind == WeightKind::Naf ? naf_weight(x) : hamming_weight(x);
}

std::optional<Integer> next_light(Integer x, const Integer& last, long max_weight, WeightKind kind) {
    // Between x and x + (its lowest set bit), every number weighs at least as much as x.
    while (x <= last && weight_of(x, kind) > max_weight) {
        x += Integer::power_of_two(static_cast<long>(fmpz_val2(x.raw())));
    }
    return x <= last ? std::optional(std::move(x)) : std::nullopt;
}

double count_light(const Interval& interval, long max_weight, WeightKind kind) {
    LightCounter counter(kind);
    const auto between = [&](const Integer& low, const Integer& high) {
        return low > high ? 0 : counter.up_to(high, max_weight) - counter.up_to(low - 1, max_weight);
    };
    return between(std::max(interval.low, Integer(0)), interval.high) +
           between(std::max(-interval.high, Integer(1)), -interval.low);
}

} // namespace sporadic
