#pragma once

#include "search/weights.h"

#include <variant>

namespace sporadic {

/// Both signs of x, by the bit length of the prime r or of q.
struct BitSize {
    enum class Of { R, Q };

    Of of = Of::R;
    long bits = 256;
};

struct SeedQuery {
    std::variant<BitSize, Interval> where;
    /// Ends the search after this many.
    std::optional<long> count = {};
    /// Bounds r(x)/r. When absent, exactly the cofactor that the family forces is allowed.
    std::optional<Integer> max_cofactor = {};
    std::optional<long> max_weight = {};
    WeightKind weight_kind = WeightKind::Naf;
    /// 2 to this power divides r − 1.
    long two_adicity = 0;
    bool q_is_3_mod_4 = false;
    /// The cofactor of G2, or of GT, is 1 or a prime no smaller than r.
    bool g2_secure = false;
    bool gt_secure = false;
    /// For a sparse family, the D for which the Pell equation is solved.
    std::optional<Interval> discriminants = {};
};

/// An x at which q(x) is prime and r(x) = r_cofactor·r with r prime.
struct Seed {
    Integer x;
    Integer q;
    Integer r;
    Integer r_cofactor;
    Integer t;
    /// For a sparse family, when it is small enough to build the curve.
    std::optional<long> D = {};
};

} // namespace sporadic
