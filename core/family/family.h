#pragma once

#include "algebra/polynomial.h"

namespace sporadic {

/// A triple (t, r, q) offered as a family of curves. Whether it is one is for check_family to say.
struct Family {
    int k = 8;
    std::optional<long> D; ///< absent when it is to be read off 4q − t², and for a sparse family
    Polynomial t;
    Polynomial r;
    Polynomial q;

    /// deg q / deg r, for a non-constant r.
    Rational rho() const { return {q.degree(), r.degree()}; }
    /// After x → ax + b, with r made primitive.
    Family substituted(const Substitution& change) const { return {k, D, change(t), change(r).primitive(), change(q)}; }
    bool operator==(const Family&) const = default;
};

} // namespace sporadic
