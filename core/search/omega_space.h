#pragma once

#include "algebra/number_field.h"

#include <cstdint>
#include <memory>
#include <variant>

namespace sporadic {

inline constexpr long max_swept_coefficient = 1'000'000'000;
inline constexpr std::uint64_t max_swept_points = 1ULL << 62U;
inline constexpr long max_alpha_bound = 100;

struct CoefficientRange {
    long low = 0;
    long high = 0;

    bool contains(long value) const { return low <= value && value <= high; }
};

/// Integer ω, with one range for all coefficients or one for each.
struct OmegaBox {
    std::vector<CoefficientRange> ranges;
};

/// Integer ω with at most `terms` non-zero coefficients besides a₀, each within the range.
struct SparseOmegas {
    long terms = 2;
    CoefficientRange range;
};

/// ω = (a + b√−D)·ζₖʲ for |a|, |b| ≤ bound and j prime to k.
struct AlphaOmegas {
    long bound = 3;
};

using OmegaSet = std::variant<OmegaBox, SparseOmegas, AlphaOmegas, std::vector<FieldElement>>;

/// The coefficients after a₀, which only shifts x.
using OmegaPoint = std::vector<long>;

/// A numbered set of ω. Those that differ by a rational shift and scale form a class with the same models.
class OmegaSpace {
public:
    /// `length` consecutive numbers, from `first` on, along which only the last coefficient grows.
    struct Row {
        OmegaPoint first; ///< empty when the coefficients do not fit a word
        std::uint64_t length = 1;
    };

    /// Throws InputError for a set that is malformed or past a limit.
    static std::unique_ptr<OmegaSpace> make(const NumberField& field, const OmegaSet& set);
    virtual ~OmegaSpace() = default;

    virtual std::uint64_t size() const = 0;
    virtual Row row_at(std::uint64_t index) const = 0;
    virtual FieldElement omega(std::uint64_t index) const = 0;
    /// True for exactly one member of each class of irrational ω.
    virtual bool leads_class(std::uint64_t index) const = 0;
    /// True only if the space also meets the class of this ω's image under ζ → −ζ.
    virtual bool has_twin(std::uint64_t index) const = 0;
};

} // namespace sporadic
