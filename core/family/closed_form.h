#pragma once

#include "algebra/polynomial.h"

#include <array>

namespace sporadic {

/// The paper's solution of u(ω) = ζ₈ for ω = a₀ + a₁ζ + a₂ζ² + a₃ζ³.
struct ClosedForm {
    /// `omega` has degree at most 3.
    explicit ClosedForm(const Polynomial& omega);

    Rational d;
    std::array<Rational, 4> n;
    /// Absent when d = 0.
    std::optional<Polynomial> u;
};

} // namespace sporadic
