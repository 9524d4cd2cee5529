#pragma once

#include "gui/explore/derivation.h"

namespace sporadic::gui {

using CandidateMatch = std::function<bool(const CandidateRow&)>;

/// A place in Explore: an input, one of its candidates, and perhaps one of that family's curves.
struct Destination {
    ExploreInput input;
    /// When empty, the best candidate.
    CandidateMatch wanted = {};
    std::optional<Integer> seed = {};
    /// Pasted instead, if the input's cheap factors do not give the wanted candidate.
    std::optional<Family> fallback = {};
};

/// The paper's family 82, on which the window opens.
Destination family_82();

/// Throws InputError for an entry without a family.
Destination destination_of(const Entry& entry);

struct Preset {
    QString title;
    Destination destination;
};

/// The paper's Examples 1–3.
std::vector<Preset> paper_examples();
/// The rows of its Table 1.
std::vector<Preset> paper_table();

} // namespace sporadic::gui
