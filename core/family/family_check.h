#pragma once

#include "family/verdict.h"

namespace sporadic {

/// The paper's Definition 3, applied to any triple.
struct FamilyCheck {
    /// As given, with D filled in when it could be read off.
    Family family;
    Assessment assessment;
    /// With 4q − t² = Dy², when y is a polynomial.
    std::optional<Polynomial> y = {};
    /// For a sparse family, the square-free g of degree 1 or 2 with 4q − t² = g·(a square).
    std::optional<Polynomial> sparse_part = {};
    /// The d of q = p(x)ᵈ.
    long q_power = 1;

    bool is_family() const { return assessment.verdict() == Verdict::Family; }
};

/// Throws InputError for a bad k or D; everything else is a verdict. `factoriser` may bring hints.
FamilyCheck check_family(const Family& family, const std::stop_token& stop = {}, Factoriser factoriser = {});

/// Whether Algorithm 1 makes this t and q of u, the exponent m, and the factor r of Φₖ(u).
bool is_candidate_of(const Family& family, const Polynomial& u, int m);

/// The k within the limit for which r divides Φₖ(t − 1).
std::optional<int> embedding_degree_of(const Polynomial& t, const Polynomial& r, const std::stop_token& stop = {});

} // namespace sporadic
