#pragma once

#include "algebra/number_field.h"
#include "family/verdict.h"

namespace sporadic {

/// An irreducible factor of Φₖ(u(x)).
struct Factor {
    enum class Status {
        HasCandidates,
        LacksRoot, ///< its field does not contain √−D
        Skipped    ///< too large to work on unasked
    };

    Polynomial r;
    long multiplicity = 1;
    bool primary = false;
    Status status = Status::HasCandidates;
    /// A root of r at which u is ζₖ, where one is known.
    std::optional<FieldElement> omega = {};
};

/// A factor r with an exponent m: t ≡ uᵐ + 1 and y ≡ (uᵐ − 1)/√−D modulo r, and q = (t² + Dy²)/4.
struct Candidate {
    std::size_t factor = 0; ///< index into Model::factors
    int m = 1;
    Family family;
    Polynomial y;
    /// Absent until it has been computed.
    std::optional<Assessment> assessment = {};

    bool is_family() const { return assessment && assessment->verdict() == Verdict::Family; }
};

/// u after a substitution, with all that follows from it.
struct Model {
    Polynomial u;
    Substitution substitution;
    std::vector<Factor> factors = {};
    /// The degree of the part of Φₖ(u) that was not factored.
    long unfactored_degree = 0;
    std::vector<Candidate> candidates = {};

    /// Whether asking for all factors would add anything.
    bool is_partial() const {
        return unfactored_degree > 0 || std::ranges::count(factors, Factor::Status::Skipped, &Factor::status) > 0;
    }
};

} // namespace sporadic
