#pragma once

#include "algebra/polynomial.h"

#include <map>

namespace sporadic {

/// The equations g(x) = D·y² for one quadratic g with a positive leading coefficient, and any square-free D.
class PellEquation {
public:
    static constexpr long max_constant = 1'000'000;

    /// Throws LimitError when g's leading coefficient or discriminant exceeds max_constant.
    explicit PellEquation(const Polynomial& g);

    /// Whether one solution implies infinitely many.
    bool has_units(long D) const;
    /// Every integer x with |x| ≤ bound for which g(x)/D is a non-zero square, ascending.
    std::vector<Integer> solutions(long D, const Integer& bound) const;

private:
    /// The solutions of X² − Δ·Y² = N with gcd(X, Y) = scale are scale times those for N/scale².
    struct Reduction {
        long scale;
        long norm;
        std::multimap<long, long> square_roots; ///< modulo |norm|
    };

    long leading_ = 0;
    Integer linear_;
    long norm_ = 0;
    std::vector<Reduction> reductions_;
};

} // namespace sporadic
