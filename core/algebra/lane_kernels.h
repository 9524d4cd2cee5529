#pragma once

#include <array>
#include <cstdint>
#include <span>

namespace sporadic {

/// Odd moduli n, one in each lane of a vector register, cut into digits for Montgomery arithmetic with radix R.
struct LaneBatch {
    static constexpr int max_lanes = 8;
    static constexpr int min_digits = 2;
    static constexpr int max_digits = 16;
    /// R > 8n keeps every intermediate value below 2n with no conditional subtraction.
    static constexpr int spare_bits = 3;

    using Digit = std::array<std::uint64_t, max_lanes>;
    using Digits = std::array<Digit, max_digits>;

    alignas(64) Digits modulus{};
    alignas(64) Digits value{};  ///< starts as R mod n and ends as 2ⁿ⁻¹·R, below 2n
    alignas(64) Digit inverse{}; ///< −1/n modulo one digit
    long bits = 0;               ///< of the largest n
};

/// Raises 2 to the power n − 1 in every lane, with one instruction set.
struct LaneKernel {
    int lanes;
    int digit_bits;
    /// One function for each number of digits, from LaneBatch::min_digits.
    std::span<void (*const)(LaneBatch&)> raise_two;
};

/// Each is null where the processor lacks the instructions.
const LaneKernel* avx2_kernel();
const LaneKernel* ifma_kernel();

} // namespace sporadic
