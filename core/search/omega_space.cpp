#include "search/omega_space.h"

#include "sporadic/errors.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace sporadic {
namespace {

constexpr std::size_t max_supports = 2'000'000;

void validate(const CoefficientRange& range) {
    if (range.low > range.high) {
        throw InputError("the range " + std::to_string(range.low) + ".." + std::to_string(range.high) + " is empty");
    }
    if (range.low < -max_swept_coefficient || range.high > max_swept_coefficient) {
        throw LimitError("a swept coefficient is past the limit of " + std::to_string(max_swept_coefficient));
    }
}

std::uint64_t checked_size(const Integer& size) {
    if (size > max_swept_points) {
        throw LimitError("the sweep has more points than the limit of 2^62");
    }
    return size.to_long();
}

// Integer points in ranges. A subclass numbers them and says which values a coefficient may take.
class LatticeSpace : public OmegaSpace {
public:
    LatticeSpace(NumberField field, long constant) : field_(std::move(field)), constant_(constant) {}

    FieldElement omega(std::uint64_t index) const override {
        const OmegaPoint point = row_at(index).first;
        std::vector<Rational> coefficients{constant_};
        coefficients.insert(coefficients.end(), point.begin(), point.end());
        return field_.element(coefficients);
    }

    bool leads_class(std::uint64_t index) const override {
        const OmegaPoint point = row_at(index).first;
        return leader(point) == point;
    }

    bool has_twin(std::uint64_t index) const override {
        // When 4 divides L, Φ_L is even, so ζ → −ζ just flips the odd coefficients.
        OmegaPoint point = row_at(index).first;
        for (std::size_t i = 0; i < point.size(); i += 2) {
            point[i] = -point[i];
        }
        return field_.k() % 4 == 0 && field_.order() / field_.k() % 2 == 1 && leader(point).has_value();
    }

protected:
    const NumberField& field() const { return field_; }
    virtual CoefficientRange range_of(std::size_t position, bool is_zero) const = 0;

private:
    // The smallest multiple of the primitive point that is in the space, the positive one on a tie.
    std::optional<OmegaPoint> leader(OmegaPoint point) const {
        const long common =
            std::accumulate(point.begin(), point.end(), 0L, [](long a, long b) { return std::gcd(a, b); });
        if (common == 0) {
            return std::nullopt;
        }
        const long divisor = *std::ranges::find_if(point, [](long a) { return a != 0; }) > 0 ? common : -common;
        CoefficientRange scales{-max_swept_coefficient, max_swept_coefficient};
        for (std::size_t i = 0; i < point.size(); ++i) {
            const long a = point[i] /= divisor;
            const CoefficientRange range = range_of(i, a == 0);
            if (a != 0) {
                scales.low = std::max(scales.low, -(Integer(a > 0 ? -range.low : range.high) / std::abs(a)).to_long());
                scales.high = std::min(scales.high, (Integer(a > 0 ? range.high : -range.low) / std::abs(a)).to_long());
            } else if (!range.contains(0)) {
                return std::nullopt;
            }
        }
        const long scale = scales.high >= 1 ? std::max(scales.low, 1L) : std::min(scales.high, -1L);
        if (!scales.contains(scale)) {
            return std::nullopt;
        }
        std::ranges::transform(point, point.begin(), [&](long a) { return a * scale; });
        return point;
    }

    NumberField field_;
    long constant_;
};

class BoxSpace : public LatticeSpace {
public:
    BoxSpace(const NumberField& field, const std::vector<CoefficientRange>& ranges)
        : LatticeSpace(field, std::clamp(0L, ranges.front().low, ranges.front().high)),
          ranges_(ranges.begin() + 1, ranges.end()) {
        Integer size = 1;
        for (const CoefficientRange& range : ranges_) {
            size *= range.high - range.low + 1;
        }
        size_ = checked_size(size);
    }

    std::uint64_t size() const override { return size_; }

    Row row_at(std::uint64_t index) const override {
        OmegaPoint point(ranges_.size());
        for (std::size_t i = ranges_.size(); i-- > 0;) {
            const std::uint64_t width = ranges_[i].high - ranges_[i].low + 1;
            point[i] = ranges_[i].low + static_cast<long>(index % width);
            index /= width;
        }
        const std::uint64_t length = ranges_.back().high - point.back() + 1;
        return {std::move(point), length};
    }

private:
    CoefficientRange range_of(std::size_t position, bool /*is_zero*/) const override { return ranges_[position]; }

    std::vector<CoefficientRange> ranges_;
    std::uint64_t size_ = 0;
};

class SparseSpace : public LatticeSpace {
public:
    SparseSpace(const NumberField& field, const SparseOmegas& set)
        : LatticeSpace(field, 0), range_(set.range), values_(range_.high - range_.low + (range_.contains(0) ? 0 : 1)) {
        if (set.terms < 1) {
            throw InputError("a sparse ω needs at least one non-zero coefficient");
        }
        // Supports in order of size, each grown from a smaller one by a later position.
        supports_.push_back({{}, 0});
        Integer size = 0;
        for (std::size_t parent = 0; parent < supports_.size() && values_ > 0; ++parent) {
            const std::vector<std::uint8_t> smaller = supports_[parent].positions;
            const int first = smaller.empty() ? 0 : smaller.back() + 1;
            for (int next = first; std::ssize(smaller) < set.terms && next < field.degree() - 1; ++next) {
                supports_.push_back({smaller, checked_size(size)});
                supports_.back().positions.push_back(static_cast<std::uint8_t>(next));
                size += pow(Integer(values_), std::ssize(smaller) + 1);
            }
            if (supports_.size() > max_supports) {
                throw LimitError("the choices of non-zero coefficients are past the limit of " +
                                 std::to_string(max_supports));
            }
        }
        size_ = checked_size(size);
    }

    std::uint64_t size() const override { return size_; }

    Row row_at(std::uint64_t index) const override {
        const Support& support = *std::prev(std::ranges::upper_bound(supports_, index, {}, &Support::first_index));
        index -= support.first_index;
        OmegaPoint point(field().degree() - 1);
        for (const std::uint8_t position : support.positions) {
            const long value = range_.low + static_cast<long>(index % values_);
            point[position] = value >= 0 && range_.contains(0) ? value + 1 : value;
            index /= values_;
        }
        return {std::move(point)};
    }

private:
    struct Support {
        std::vector<std::uint8_t> positions;
        std::uint64_t first_index;
    };

    CoefficientRange range_of(std::size_t /*position*/, bool is_zero) const override {
        return is_zero ? CoefficientRange() : range_;
    }

    CoefficientRange range_;
    std::uint64_t values_;
    std::vector<Support> supports_;
    std::uint64_t size_ = 0;
};

// Keeps the first ω of each class.
class ListSpace : public OmegaSpace {
public:
    ListSpace(const NumberField& field, std::span<const FieldElement> omegas) : field_(field) {
        std::set<Polynomial> seen{Polynomial()};
        std::ranges::copy_if(omegas, std::back_inserter(omegas_),
                             [&](const FieldElement& omega) { return seen.insert(class_of(omega)).second; });
    }

    std::uint64_t size() const override { return omegas_.size(); }
    FieldElement omega(std::uint64_t index) const override { return omegas_[index]; }
    bool leads_class(std::uint64_t /*index*/) const override { return true; }
    bool has_twin(std::uint64_t /*index*/) const override { return false; }

    Row row_at(std::uint64_t index) const override {
        const Polynomial primitive = class_of(omegas_[index]);
        OmegaPoint point;
        for (int i = 0; i < field_.degree() - 1 && primitive.bits() < 62; ++i) {
            point.push_back(primitive.coefficient(i).numerator().to_long());
        }
        return {std::move(point)};
    }

private:
    Polynomial class_of(const FieldElement& omega) const {
        return (field_.flatten(omega) / Polynomial::monomial(1)).primitive();
    }

    NumberField field_;
    std::vector<FieldElement> omegas_;
};

std::vector<FieldElement> alpha_multiples(const NumberField& field, long bound) {
    if (bound < 1 || bound > max_alpha_bound) {
        throw LimitError("the bound on α must be from 1 to the limit of " + std::to_string(max_alpha_bound));
    }
    std::vector<FieldElement> omegas;
    for (const int j : units_mod(field.k())) {
        for (long b = 0; b <= bound; ++b) {
            for (long a = bound; a >= -bound; --a) {
                if (std::gcd(a, b) == 1) {
                    omegas.push_back(field.multiply({a, b}, field.zeta_k(j)));
                }
            }
        }
    }
    return omegas;
}

} // namespace

std::unique_ptr<OmegaSpace> OmegaSpace::make(const NumberField& field, const OmegaSet& set) {
    if (const auto* box = std::get_if<OmegaBox>(&set)) {
        std::ranges::for_each(box->ranges, validate);
        if (box->ranges.size() == 1) {
            return std::make_unique<BoxSpace>(field, std::vector(field.degree(), box->ranges.front()));
        }
        if (std::ssize(box->ranges) != field.degree()) {
            throw InputError("a box takes one range, or one for each of the " + std::to_string(field.degree()) +
                             " coefficients from a₀ up");
        }
        return std::make_unique<BoxSpace>(field, box->ranges);
    }
    if (const auto* sparse = std::get_if<SparseOmegas>(&set)) {
        validate(sparse->range);
        return std::make_unique<SparseSpace>(field, *sparse);
    }
    if (const auto* alpha = std::get_if<AlphaOmegas>(&set)) {
        return std::make_unique<ListSpace>(field, alpha_multiples(field, alpha->bound));
    }
    return std::make_unique<ListSpace>(field, std::get<std::vector<FieldElement>>(set));
}

} // namespace sporadic
