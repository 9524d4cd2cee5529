#pragma once

#include "algebra/integer.h"
#include "algebra/lane_kernels.h"

#include <span>
#include <vector>

namespace sporadic {

/// The best kernel that this processor runs, or null.
const LaneKernel* fastest_kernel();

/// For each n, whether it is 2, or is odd, above 1 and has 2ⁿ⁻¹ ≡ 1 (mod n). Every prime passes.
/// GMP tests the numbers that do not fit the kernel, and all of them when there is none.
std::vector<bool> fermat_test(std::span<const Integer> numbers, const LaneKernel* kernel = fastest_kernel());

} // namespace sporadic
