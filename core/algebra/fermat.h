#pragma once

#include "algebra/integer.h"

#include <span>
#include <vector>

namespace sporadic {

enum class FermatKernel {
    Portable, ///< GMP, one number at a time
    Avx2      ///< fixed-width Montgomery arithmetic on four numbers at once
};

/// The best kernel that this processor runs.
FermatKernel fastest_fermat_kernel();

/// For each n, whether it is 2, or is odd, above 1 and has 2ⁿ⁻¹ ≡ 1 (mod n). Every prime passes.
std::vector<bool> fermat_test(std::span<const Integer> numbers, FermatKernel kernel = fastest_fermat_kernel());

} // namespace sporadic
