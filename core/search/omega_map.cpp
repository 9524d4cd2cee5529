#include "search/omega_map.h"

#include "family/explore.h"
#include "sporadic/errors.h"

namespace sporadic {

ModelSummary::Grade grade_of(const Assessment& assessment) {
    using Grade = ModelSummary::Grade;
    if (assessment.verdict() == Verdict::Family) {
        return assessment.prime_pairs ? Grade::PrimePairs : Grade::Family;
    }
    if (assessment.rescue) {
        return Grade::Rescuable;
    }
    return assessment.verdict() == Verdict::Undecided ? Grade::Undecided : Grade::Rejected;
}

ModelSummary summarise(const Model& model) {
    ModelSummary summary{ModelSummary::Grade::Rejected};
    for (std::size_t i = 0; i < model.candidates.size(); ++i) {
        const Candidate& candidate = model.candidates[i];
        const auto grade = grade_of(candidate.assessment.value());
        const Rational rho = candidate.family.rho();
        summary.families += candidate.is_family() ? 1 : 0;
        if (!summary.best || grade > summary.grade || (grade == summary.grade && rho < summary.rho)) {
            summary = {grade, i, rho, summary.families};
        }
    }
    return summary;
}

ModelSummary summarise_omega(const NumberField& field, const FieldElement& omega, bool as_entered,
                             const std::stop_token& stop) {
    // Beyond small fields the secondary factors would slow the map a hundredfold.
    const Factoring factoring = field.degree() <= 4 ? Factoring::WhileCheap : Factoring::PrimaryOnly;
    try {
        const auto index = as_entered ? std::nullopt : std::optional<Integer>(0);
        const Exploration result = explore({field, omega, index, {}, factoring}, stop);
        return result.models.empty() ? ModelSummary() : summarise(result.models.front());
    } catch (const LimitError&) {
        return {ModelSummary::Grade::Undecided};
    }
}

std::vector<std::pair<int, int>> offsets_outwards(int radius) {
    std::vector<std::pair<int, int>> offsets;
    for (int row = -radius; row <= radius; ++row) {
        for (int column = -radius; column <= radius; ++column) {
            offsets.emplace_back(column, row);
        }
    }
    std::ranges::stable_sort(offsets, {}, [](const auto& o) { return o.first * o.first + o.second * o.second; });
    return offsets;
}

} // namespace sporadic
