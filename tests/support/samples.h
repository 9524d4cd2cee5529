#pragma once

#include "formats/export.h"
#include "formats/import.h"

namespace sporadic::test {

/// A name and note that would do harm in a script, a spreadsheet, LaTeX or rich text, if they were not kept as text.
inline const QString hostile_name = "=1+1 \"); quit(3); (\" \\input{/none} <b>&ρ_1^%$#~ é";
inline const QString hostile_note = "@SUM(A1)\nsecond; line, with 'quotes' \\\n*/ print(1) \\end{document} 曲线";

inline Entry published_curve(const QString& name, const CurveOptions& options = {}) {
    const CatalogueCurve& known = *Catalogue::instance().curve(name);
    const Entry family = catalogue_entry(*Catalogue::instance().family(known.family));
    return curve_entry(family, generate_curve(family.family(), known.seed, options));
}

/// Families and curves of several shapes, one of them with the hostile name and note.
inline std::vector<Entry> sample_entries() {
    std::vector<Entry> entries{published_curve("TN8-59", {true, true}), published_curve("BLS12-381"),
                               published_curve("TN8-example-2"), published_curve("BW6-761")};
    for (const char* name : {"BN", "KSS16", "MNT6", "GG22D7"}) {
        entries.push_back(catalogue_entry(*Catalogue::instance().family(name)));
    }
    entries.back().set_name(hostile_name);
    entries.back().set_note(hostile_note);
    return entries;
}

inline QString rendered(const QString& format, const std::vector<Entry>& entries) {
    return std::ranges::find(export_formats(), format, &ExportFormat::id)->render(recompute_all(entries));
}

} // namespace sporadic::test
