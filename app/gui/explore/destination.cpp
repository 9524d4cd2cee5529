#include "gui/explore/destination.h"

#include "formats/catalogue.h"

namespace sporadic::gui {

Destination family_82() {
    const NumberField field(8, 1);
    return {ExploreRequest{field, parse_omega("0,9,-3,1", field)},
            [](const CandidateRow& row) { return row.factor == 0 && row.m() == 5; }};
}

Destination destination_of(const Entry& entry) {
    if (!entry.has_family()) {
        throw InputError("this curve comes from no known family, so Explore has nothing to show for it");
    }
    const Family family = entry.family();
    Destination destination{
        pasted_text(family),
        [family](const CandidateRow& row) { return row.family.q == family.q && row.family.t == family.t; },
        JsonReader(entry.record()["curve"].toObject()).optional("seed", &JsonReader::integer)};
    if (const auto origin = entry.origin()) {
        destination.input = ExploreRequest{origin->field, origin->input, std::nullopt, origin->substitution};
        destination.fallback = family;
    }
    return destination;
}

std::vector<Preset> paper_examples() {
    std::vector<Preset> presets;
    for (const QString number : {"1", "2", "3"}) {
        presets.push_back({"Example &" + number, family_82()});
        presets.back().destination.seed = Catalogue::instance().curve("TN8-example-" + number)->seed;
    }
    return presets;
}

std::vector<Preset> paper_table() {
    std::vector<Preset> presets;
    for (const PaperRow& printed : Catalogue::instance().paper_rows()) {
        const auto is_printed = [m = printed.m, degree = printed.r_degree](const CandidateRow& row) {
            return row.m() == m && row.family.r.degree() == degree;
        };
        presets.push_back({shown(printed.u) + (printed.m == 0 ? "  †" : ""),
                           {ExploreRequest{{8, 1}, printed.omega, std::nullopt}, is_printed}});
    }
    return presets;
}

} // namespace sporadic::gui
