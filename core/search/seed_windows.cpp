#include "search/seed_windows.h"

#include <algorithm>

namespace sporadic {
namespace {

// A light window ends after this many numbers of weight two less; each gap holds at most about 2·bits² candidates.
constexpr int coarse_steps = 128;

std::vector<Interval> magnitudes(std::span<const Interval> intervals) {
    std::vector<Interval> folded;
    for (const Interval& interval : intervals) {
        folded.push_back({interval.contains(0) ? 0 : std::min(abs(interval.low), abs(interval.high)),
                          std::max(abs(interval.low), abs(interval.high))});
    }
    std::ranges::sort(folded, {}, &Interval::low);
    std::vector<Interval> merged;
    for (const Interval& interval : folded) {
        if (!merged.empty() && interval.low <= merged.back().high + 1) {
            merged.back().high = std::max(merged.back().high, interval.high);
        } else {
            merged.push_back(interval);
        }
    }
    return merged;
}

} // namespace

SeedWindows::SeedWindows(std::vector<Interval> intervals, const SeedQuery& query, Integer width)
    : intervals_(std::move(intervals)), by_size_(std::holds_alternative<BitSize>(query.where)),
      max_weight_(query.max_weight), weight_kind_(query.weight_kind), width_(std::move(width)),
      cover_(by_size_ ? magnitudes(intervals_) : intervals_) {
    if (cover_.empty()) {
        return;
    }
    start_ = cover_.front().low;
    if (max_weight_) {
        max_weight_ = std::min(*max_weight_, std::max(cover_.front().low.bits(), cover_.back().high.bits()));
        weight_ = by_size_ ? 0 : *max_weight_;
    }
}

Integer SeedWindows::window_end() const {
    const Integer& last = cover_[part_].high;
    if (!max_weight_) {
        return std::min(start_ + width_ - 1, last);
    }
    Integer end = start_;
    for (int step = 0; step < coarse_steps && end < last; ++step) {
        end = weight_ <= 2 ? last : next_light(end + 1, last, weight_ - 2, weight_kind_).value_or(last);
    }
    return end;
}

bool SeedWindows::advance(std::uint64_t windows) {
    while (windows > 0 && part_ < cover_.size()) {
        // Windows of a fixed width are skipped in one step, so resuming is immediate.
        const Integer step = max_weight_ ? 1 : std::min(Integer(windows), (cover_[part_].high - start_) / width_ + 1);
        start_ = max_weight_ ? window_end() + 1 : start_ + step * width_;
        windows -= step.to_long();
        if (start_ > cover_[part_].high) {
            if (++part_ == cover_.size() && max_weight_ && weight_ < *max_weight_) {
                ++weight_;
                part_ = 0;
            }
            start_ = part_ < cover_.size() ? cover_[part_].low : 0;
        }
    }
    return part_ < cover_.size();
}

double SeedWindows::fraction_at(const Integer& end) const {
    Integer passed = end - cover_[part_].low + 1;
    Integer total;
    for (std::size_t i = 0; i < cover_.size(); ++i) {
        passed += i < part_ ? cover_[i].size() : 0;
        total += cover_[i].size();
    }
    // Each weight has several times the candidates of the one before, so the last pass is nearly all the work.
    return max_weight_ && weight_ < *max_weight_ ? 0 : Rational(passed, total).to_double();
}

std::optional<SeedWindow> SeedWindows::at(std::uint64_t number) {
    if (!advance(number - std::exchange(number_, number))) {
        return std::nullopt;
    }
    const Integer end = window_end();
    SeedWindow window{{}, by_size_ ? weight_ : 0, weight_, fraction_at(end)};
    std::vector<Interval> sides{{start_, end}};
    if (by_size_) {
        sides.push_back({-end, std::min(-start_, Integer(-1))});
    }
    for (const Interval& side : sides) {
        for (const Interval& interval : intervals_) {
            if (const Interval piece{std::max(side.low, interval.low), std::min(side.high, interval.high)};
                piece.low <= piece.high) {
                window.pieces.push_back(piece);
            }
        }
    }
    return window;
}

} // namespace sporadic
