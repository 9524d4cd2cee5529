#include "gui/sweep/sweep_rows.h"

#include "formats/catalogue.h"
#include "gui/widgets/glossary.h"

namespace sporadic::gui {

SweepRow row_for(const SweepResult& result, const SweepRequest& request) {
    Model model = result.model;
    SweepRow row{result.omega, model.substitution, result.normal_form, model.u.leading(), shown(model.u)};
    row.in_paper = request.field.D() == 1 && Catalogue::instance().paper_lists(request.field.k(), result.normal_form);
    std::erase_if(model.candidates, [&](const Candidate& c) { return !request.filters.within_bounds(c.family); });
    const ModelSummary summary = summarise(model);
    row.grade = summary.grade;
    row.families = summary.families;
    const Candidate* best = summary.best ? &model.candidates[*summary.best] : nullptr;
    // Among equals, a published family is the most telling candidate, whatever its ρ.
    std::optional<Grade> known_grade;
    for (const Candidate& candidate : model.candidates) {
        const Grade grade = grade_of(candidate.assessment.value());
        const bool improves = grade >= Grade::Rescuable && grade > known_grade;
        if (const auto name = improves ? Catalogue::instance().recognise(candidate.family).name : ""; !name.empty()) {
            row.known_as = qstring(name);
            known_grade = grade;
            best = grade == summary.grade ? &candidate : best;
        }
    }
    if (best != nullptr) {

        row.rho = best->family.rho();
        row.factor = best->factor;
        row.m = best->m;
        row.r_degree = best->family.r.degree();
    }
    return row;
}

SweepRow row_for(const UndecidedOmega& item) {
    return {.omega = item.omega, .text = qstring(item.reason)};
}

SweepDetail detail_of(const SweepRow& row, const SweepRequest& request, const std::stop_token& stop) {
    SweepDetail detail;
    if (row.normal_form.is_zero()) {
        detail.summary.formula("ω", "omega", row.omega);
        detail.summary.prose(row.text, Tone::Doubt, explain("undecided"));
        return detail;
    }
    const auto compute = [&](const Substitution& substitution) {
        const Factoring factoring = request.filters.primary_only ? Factoring::PrimaryOnly : Factoring::WhileCheap;
        Derivation derivation =
            derive(ExploreRequest{request.field, row.omega, std::nullopt, substitution, factoring}, stop);
        detail.summary = std::move(derivation.summary);
        for (CandidateRow& candidate : derivation.rows) {
            if (candidate.factor == row.factor && candidate.m() == row.m) {
                detail.best = std::move(candidate);
            }
        }
    };
    compute(row.substitution);
    if (request.filters.rescues && detail.best && detail.best->assessment.value().rescue) {
        compute(row.substitution.then(*detail.best->assessment->rescue));
    }
    return detail;
}

std::vector<Column<SweepRow>> sweep_columns() {
    using Row = SweepRow;
    const auto of_best = [](auto text) { return [text](const Row& row) { return row.m == 0 ? "–" : text(row); }; };
    const auto omega_parts = [](const Row& row) { return std::tie(row.omega.root, row.omega.plain); };
    return {
        {{"lc", "lc", 7}, [](const Row& row) { return shown(row.leading); }, by(&Row::leading)},
        {{"u(x)", "u", 26, true}, [](const Row& row) { return row.text; }, by(&Row::normal_form)},
        {{"ω", "omega", 17, true}, [](const Row& row) { return shown(row.omega); }, by(omega_parts)},
        {{"verdict", "verdict", 21},
         [](const Row& row) { return look_of(row.grade).text; },
         by(&Row::grade),
         [](const Row& row) { return look_of(row.grade).tone; }},
        {{"ρ", "rho", 6}, of_best([](const Row& row) { return shown(row.rho); }), by(&Row::rho)},
        {{"deg r", "r", 7}, of_best([](const Row& row) { return QString::number(row.r_degree); }), by(&Row::r_degree)},
        count_column<Row>({"families", "family_count", 9}, &Row::families),
        {{"catalogue", "catalogue", 11}, [](const Row& row) { return row.known_as; }},
        {{"Table 1", "paper", 9}, [](const Row& row) { return row.in_paper ? "✓ listed" : ""; }}};
}

} // namespace sporadic::gui
