#include "gui/widgets/family_sheet.h"

#include "family/seed_classes.h"
#include "formats/catalogue.h"
#include "formats/json_values.h"
#include "gui/models/grades.h"
#include "gui/widgets/glossary.h"

namespace sporadic::gui {

void add_polynomials(Sheet& sheet, const Family& family, const std::optional<Polynomial>& y) {
    sheet.formula("t(x)", "t", family.t);
    sheet.formula("r(x)", "r", family.r);
    if (y) {
        sheet.formula("y(x)", "y", *y);
    }
    sheet.formula("q(x)", "q", family.q);
    if (family.r.degree() > 0 && !family.q.is_zero()) {
        sheet.formula("ρ", "rho", family.rho());
    }
}

void add_assessment(Sheet& sheet, const Assessment& assessment) {
    const GradeLook look = look_of(grade_of(assessment));
    sheet.heading(look.text, look.tone, explain(look.term));
    sheet.checks(assessment.checks, "definition_3");
    if (assessment.rescue) {
        sheet.fact("Rescue", "rescue", shown(*assessment.rescue) + " makes it a family");
    } else if (assessment.rescue_undecided) {
        sheet.fact("Rescue", "rescue", "undecided");
    }
}

void add_findings(Sheet& sheet, const Family& family, const Assessment& assessment, const std::stop_token& stop) {
    if (assessment.verdict() == Verdict::Family) {
        const SeedClasses classes(family, stop);
        sheet.fact("Seeds", "seed_classes", qstring(classes.describe()));
        for (const PrimeRule& rule : classes.rules()) {
            sheet.prose(qstring(rule.describe()), Tone::Quiet);
        }
    }
    sheet.fact("Catalogue", "catalogue", qstring(Catalogue::instance().recognise(family).description));
}

void add_family(Sheet& sheet, const Family& family, const std::optional<Polynomial>& y, const Assessment& assessment,
                const std::stop_token& stop) {
    add_polynomials(sheet, family, y);
    add_assessment(sheet, assessment);
    add_findings(sheet, family, assessment, stop);
}

} // namespace sporadic::gui
