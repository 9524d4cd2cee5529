#pragma once

#include "gui/widgets/theme.h"
#include "search/omega_map.h"

#include <QString>

namespace sporadic::gui {

using Grade = ModelSummary::Grade;

/// How a verdict appears wherever it is shown.
struct GradeLook {
    QString text;
    Tone tone;
    /// Its entry in the glossary.
    QString term;
};

inline GradeLook look_of(Grade grade) {
    switch (grade) {
    case Grade::PrimePairs:
        return {"✓ family, prime pairs", Tone::Good, "prime_pairs"};
    case Grade::Family:
        return {"✓ family", Tone::Good, "family"};
    case Grade::Rescuable:
        return {"✗ rejected, rescuable", Tone::Doubt, "rescue"};
    case Grade::Undecided:
        return {"? undecided", Tone::Doubt, "undecided"};
    case Grade::Rejected:
        return {"✗ rejected", Tone::Bad, "rejected"};
    case Grade::NoU:
        break;
    }
    return {"no u", Tone::Quiet, "u"};
}

} // namespace sporadic::gui
