#pragma once

#include "family/construction.h"

namespace sporadic {

/// The best that a model offers, in a few fields.
struct ModelSummary {
    /// Ascending in merit.
    enum class Grade { NoU, Rejected, Undecided, Rescuable, Family, PrimePairs };

    Grade grade = Grade::NoU;
    /// The candidate of the best grade with the least ρ; absent when there is none at all.
    std::optional<std::size_t> best = {};
    Rational rho = 0;
    long families = 0;
};

ModelSummary::Grade grade_of(const Assessment& assessment);
/// The model's candidates must have been assessed.
ModelSummary summarise(const Model& model);

/// One cell of the ω map: the summary of the default model, or of u as entered.
ModelSummary summarise_omega(const NumberField& field, const FieldElement& omega, bool as_entered,
                             const std::stop_token& stop);

/// The offsets of a square of the given radius, nearest first.
std::vector<std::pair<int, int>> offsets_outwards(int radius);

} // namespace sporadic
