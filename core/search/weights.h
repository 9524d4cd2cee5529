#pragma once

#include "algebra/roots.h"

namespace sporadic {

enum class WeightKind {
    Naf,    ///< non-zero digits among −1, 0, 1
    Hamming ///< ones in the binary form of |x|
};

long weight_of(const Integer& x, WeightKind kind);

/// The least y ≥ x whose weight is at most `max_weight`, reached without visiting the numbers between.
/// Nothing when that y would pass `last`.
std::optional<Integer> next_light(Integer x, const Integer& last, long max_weight, WeightKind kind);

/// How many integers of the interval have at most that weight.
double count_light(const Interval& interval, long max_weight, WeightKind kind);

} // namespace sporadic
