#pragma once

#include "family/explore.h"
#include "formats/subject.h"
#include "gui/widgets/sheet.h"

namespace sporadic::gui {

/// ω or u with its options, or pasted t, r and q.
using ExploreInput = std::variant<ExploreRequest, QString>;

struct CandidateRow {
    /// The factor's index, or that of a pasted family.
    std::size_t factor = 0;
    Family family;
    std::optional<Polynomial> y;
    /// Absent until it has been computed.
    std::optional<Assessment> assessment;
    /// Both absent for a pasted family.
    std::optional<Origin> origin = {};
    std::optional<Polynomial> u = {};

    int m() const { return origin ? origin->m : 0; }
    /// Needs the assessment. This computes, so it belongs in a job.
    Entry entry() const;
};

/// What is known so far about one input, ready to be shown.
struct Derivation {
    Sheet summary;
    std::vector<CandidateRow> rows = {};
    std::optional<Integer> model_count = {};
    /// Whether asking for all factors would add anything.
    bool partial = false;
    /// The row that summarise prefers, once nothing more will follow.
    std::optional<std::size_t> best = {};
    bool finished = false;
};

/// Computes an input and returns the finished derivation. Earlier stages go to `on_stage`.
Derivation derive(const ExploreInput& input, const std::stop_token& stop,
                  const std::function<void(Derivation)>& on_stage = {});

/// A family as the pasting box reads it.
QString pasted_text(const Family& family);

} // namespace sporadic::gui
