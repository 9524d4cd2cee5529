#pragma once

#include "algebra/polynomial.h"

namespace sporadic {

inline constexpr long max_cm_discriminant = 10'000'000;
inline constexpr long max_class_number = 1000;

/// The class number of Q(√−D), for a square-free D ≥ 1.
long class_number(long D);

/// The Hilbert class polynomial of the maximal order of Q(√−D). Throws LimitError past the limits above.
Polynomial hilbert_class_polynomial(long D);

} // namespace sporadic
