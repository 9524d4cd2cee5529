#pragma once

#include "algebra/polynomial.h"

namespace sporadic {

/// Linear algebra over Q on the coefficient vectors of polynomials.
struct SpanSolution {
    /// How many of the first vectors are linearly independent.
    long independent = 0;
    /// For each later vector, its coordinates in those (as a polynomial's coefficients), if it lies in their span.
    std::vector<std::optional<Polynomial>> coordinates;
};

/// Takes the longest independent run among the first `basis_size` vectors, and expresses all that follow in it.
SpanSolution express_in_leading(std::span<const Polynomial> vectors, long basis_size);

} // namespace sporadic
