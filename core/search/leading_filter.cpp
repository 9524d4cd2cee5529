#include "search/leading_filter.h"

#include <flint/ulong_extras.h>

#include <algorithm>
#include <cmath>

namespace sporadic {
namespace {

constexpr std::size_t tabulated_primes = 10;
// Beyond telling the integers up to the bound apart, this many bits keep false survivors rare.
constexpr double margin_bits = 34;

} // namespace

LeadingFilter::LeadingFilter(const NumberField& field, long bound, bool tabulate) : unknown_(field.degree() - 1) {
    const double count = (std::log2(static_cast<double>(bound)) + margin_bits) / std::log2(unknown_);
    // Small primes often divide the coefficient, and then tell nothing.
    for (auto last = static_cast<std::uint32_t>(field.degree() == 4 ? 70 : 40 * unknown_ * unknown_);
         static_cast<double>(primes_.size()) < count; last = primes_.back().prime()) {
        primes_.emplace_back(field, last);
    }
    for (long value = 1; value <= bound; ++value) {
        Signature& signature = signatures_.emplace_back(primes_.size(), 0);
        std::ranges::transform(primes_, signature.begin(), [&](const SplitPrime& p) { return p.character(value); });
    }
    std::ranges::sort(signatures_);
    if (tabulate && field.degree() == 4) {
        this->tabulate();
    }
}

void LeadingFilter::tabulate() {
    for (const SplitPrime& split : std::span(primes_).first(tabulated_primes)) {
        Table& table = tables_.emplace_back();
        for (long second = 0; second < split.prime(); ++second) {
            for (long third = 0; third < split.prime(); ++third) {
                table.push_back(split.character_of_u(std::array{1L, second, third}));
            }
        }
    }
    promising_.resize(1U << (2 * tabulated_primes));
    for (const Signature& signature : signatures_) {
        std::uint32_t key = 0;
        for (std::size_t i = 0; i < tabulated_primes; ++i) {
            key |= static_cast<std::uint32_t>(signature[i]) << (2 * i);
        }
        promising_[key] = true;
    }
    // An unknown character, 3, matches anything. Setting it only raises a key, so one ascending pass suffices.
    for (std::uint32_t key = 0; key < promising_.size(); ++key) {
        for (std::size_t i = 0; i < tabulated_primes && promising_[key]; ++i) {
            promising_[key | 3U << (2 * i)] = true;
        }
    }
}

void LeadingFilter::add_tabulated(std::size_t index, OmegaPoint point, std::span<std::uint32_t> keys) const {
    const long p = primes_[index].prime();
    const auto reduced = [p](long value) { return (value % p + p) % p; };
    if (reduced(point[0]) == 0) {
        for (std::uint32_t& key : keys) {
            key |= static_cast<std::uint32_t>(primes_[index].character_of_u(point)) << (2 * index);
            ++point[2];
        }
        return;
    }
    const auto step = static_cast<long>(n_invmod(reduced(point[0]), p));
    const std::uint8_t* line = &tables_[index][reduced(point[1]) * step % p * p];
    long place = reduced(point[2]) * step % p;
    for (std::uint32_t& key : keys) {
        key |= static_cast<std::uint32_t>(line[place]) << (2 * index);
        place += place + step >= p ? step - p : step;
    }
}

// Whether a signature in `among`, which agree up to `depth`, fits the point. Characters are computed as needed.
bool LeadingFilter::matches(std::span<const long> point, Signature& known, std::size_t depth,
                            std::span<const Signature> among) const {
    if (among.empty() || depth == primes_.size()) {
        return !among.empty();
    }
    if (known.size() == depth) {
        known.push_back(primes_[depth].character_of_u(point));
    }
    const std::uint8_t wanted = known[depth];
    const auto digit_of = [depth](const Signature& signature) { return signature[depth]; };
    for (int digit = wanted == unknown_ ? 0 : wanted; digit <= wanted; ++digit) {
        const auto first = std::ranges::lower_bound(among, digit, {}, digit_of);
        if (matches(point, known, depth + 1,
                    {first, std::ranges::upper_bound(first, among.end(), digit, {}, digit_of)})) {
            return true;
        }
    }
    return false;
}

std::vector<std::uint64_t> LeadingFilter::survivors(OmegaSpace::Row row) const {
    std::vector<std::uint32_t> keys(row.length);
    for (std::size_t i = 0; i < tables_.size(); ++i) {
        add_tabulated(i, row.first, keys);
    }
    std::vector<std::uint64_t> offsets;
    Signature known;
    for (std::uint64_t offset = 0; offset < row.length; ++offset, ++row.first.back()) {
        if (is_tabulated() && !promising_[keys[offset]]) {
            continue;
        }
        known.clear();
        for (std::size_t i = 0; i < tables_.size(); ++i) {
            known.push_back(keys[offset] >> (2 * i) & 3U);
        }
        if (matches(row.first, known, 0, signatures_)) {
            offsets.push_back(offset);
        }
    }
    return offsets;
}

} // namespace sporadic
