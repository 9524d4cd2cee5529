#pragma once

#include "search/seed_query.h"

namespace sporadic {

/// One task's share of a seed search.
struct SeedWindow {
    std::vector<Interval> pieces;
    /// With a weight bound, the weights to try.
    long min_weight = 0;
    long max_weight = 0;
    /// How far through the search its end lies.
    double fraction = 0;
};

/// Cuts a search into windows in its own order: ascending x for a range; for a bit size ascending |x|, and with a
/// weight bound the lightest first.
class SeedWindows {
public:
    /// Without a weight bound, each window spans `width` values of x or |x|.
    SeedWindows(std::vector<Interval> intervals, const SeedQuery& query, Integer width);

    /// The window with this number, or nothing past the end. The numbers must ascend.
    std::optional<SeedWindow> at(std::uint64_t number);

private:
    bool advance(std::uint64_t windows);
    Integer window_end() const;
    double fraction_at(const Integer& end) const;

    std::vector<Interval> intervals_;
    bool by_size_;
    std::optional<long> max_weight_;
    WeightKind weight_kind_;
    Integer width_;
    /// The values of x, or of |x|, to go through.
    std::vector<Interval> cover_;

    std::uint64_t number_ = 0;
    long weight_ = 0;
    std::size_t part_ = 0;
    Integer start_;
};

} // namespace sporadic
