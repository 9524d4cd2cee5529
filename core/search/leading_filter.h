#pragma once

#include "search/split_prime.h"

namespace sporadic {

/// Rejects the ω whose models all have a leading coefficient above a bound, without solving for u.
///
/// In a field of degree n, a model's leading coefficient is aⁿ⁻¹ times that of u. So it is at most L only if u's
/// is an integer up to L times an (n − 1)-th power, and then their power characters agree modulo every prime.
/// An ω that passes may still be too large; one that is rejected never has such a model.
class LeadingFilter {
public:
    static constexpr long max_bound = 1L << 20;

    /// The field's degree is at least 4. `tabulate` trades a tenth of a second for table look-ups in degree 4.
    LeadingFilter(const NumberField& field, long bound, bool tabulate);

    bool is_tabulated() const { return !tables_.empty(); }
    /// The offsets within the row that pass.
    std::vector<std::uint64_t> survivors(OmegaSpace::Row row) const;

private:
    using Signature = std::vector<std::uint8_t>;
    /// The characters for a₁ = 1, by (a₂, a₃); scaling ω does not change them.
    using Table = std::vector<std::uint8_t>;

    void tabulate();
    void add_tabulated(std::size_t index, OmegaPoint point, std::span<std::uint32_t> keys) const;
    bool matches(std::span<const long> point, Signature& known, std::size_t depth,
                 std::span<const Signature> among) const;

    std::uint8_t unknown_;
    std::vector<SplitPrime> primes_;
    /// The characters of 1..bound, sorted.
    std::vector<Signature> signatures_;
    std::vector<Table> tables_;
    /// Whether the tabulated characters, two bits each, match some signature.
    std::vector<bool> promising_;
};

} // namespace sporadic
