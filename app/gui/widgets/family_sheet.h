#pragma once

#include "family/family.h"
#include "family/verdict.h"
#include "gui/widgets/sheet.h"

namespace sporadic::gui {

/// t, r, y, q and ρ.
void add_polynomials(Sheet& sheet, const Family& family, const std::optional<Polynomial>& y);
/// The verdict, its checklist and any rescue.
void add_assessment(Sheet& sheet, const Assessment& assessment);
/// How the family stands to the catalogue, and its seed classes. This computes, so it belongs in a job.
void add_findings(Sheet& sheet, const Family& family, const Assessment& assessment, const std::stop_token& stop);

/// All three.
void add_family(Sheet& sheet, const Family& family, const std::optional<Polynomial>& y, const Assessment& assessment,
                const std::stop_token& stop);

} // namespace sporadic::gui
