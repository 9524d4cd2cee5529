#include "gui/explore/derivation.h"

#include "formats/pasted.h"
#include "gui/jobs/child_factoring.h"
#include "gui/widgets/glossary.h"
#include "search/omega_map.h"

namespace sporadic::gui {

namespace {

void add_factors(Sheet& sheet, const Model& model, const ExploreRequest& request) {
    const bool from_omega = std::holds_alternative<FieldElement>(request.input);
    QString product;
    for (std::size_t i = 0; i < model.factors.size(); ++i) {
        const long power = model.factors[i].multiplicity;
        product += qstring((i == 0 ? "r" : "·r") + subscript(static_cast<long>(i) + 1) +
                           (power > 1 ? superscript(power) : ""));
    }
    if (model.unfactored_degree > 0) {
        product +=
            QString("%1(degree %2, not factored)").arg(product.isEmpty() ? "" : "·").arg(model.unfactored_degree);
    }
    const bool irreducible =
        model.factors.size() == 1 && model.factors.front().multiplicity == 1 && model.unfactored_degree == 0;
    sheet.fact("Factors of Φ" + qstring(subscript(request.field.k())) + "(u)", "factors",
               irreducible ? "r₁ alone; it does not split" : product);
    long number = 0;
    for (const Factor& factor : model.factors) {
        const QString index = qstring(subscript(++number));
        sheet.formula("r" + index, "factors", factor.r, from_omega && factor.primary ? "primary" : "");
        if (!from_omega && factor.omega) {
            sheet.formula("ω" + index, "omega", *factor.omega);
        }
    }
}

Derivation present(const ExploreRequest& request, const Exploration& exploration) {
    Derivation derivation{{}, {}, exploration.model_count};
    Sheet& sheet = derivation.summary;
    if (const auto& form = exploration.closed_form) {
        sheet.numbers("closed_form",
                      {{"d", form->d}, {"n₃", form->n[3]}, {"n₂", form->n[2]}, {"n₁", form->n[1]}, {"n₀", form->n[0]}});
    }
    if (exploration.models.empty()) {
        sheet.prose(qstring(exploration.reason), Tone::Doubt, explain("u"));
        return derivation;
    }
    const Model& model = exploration.models.front();
    sheet.formula("u(x)", "u", model.u);
    if (!model.substitution.is_identity()) {
        sheet.prose("after " + shown(model.substitution), Tone::Quiet, explain("model"));
    }
    add_factors(sheet, model, request);
    for (const std::string& note : exploration.notes) {
        sheet.prose(qstring(note), Tone::Doubt);
    }
    for (const Candidate& candidate : model.candidates) {
        derivation.rows.push_back({candidate.factor, candidate.family, candidate.y, candidate.assessment,
                                   Origin{request.field, request.input, model.substitution, candidate.m}, model.u});
    }
    return derivation;
}

Derivation derive_request(ExploreRequest request, const std::stop_token& stop,
                          const std::function<void(Derivation)>& on_stage) {
    const bool all_factors = request.factoring == Factoring::All;
    request.factoring = all_factors ? Factoring::WhileCheap : request.factoring;
    const auto publish = [&](const Exploration& stage) {
        if (on_stage) {
            on_stage(present(request, stage));
        }
    };
    Exploration result = explore(request, stop, publish);
    if (all_factors && !result.models.empty() && result.models.front().is_partial()) {
        publish(result);
        factor_in_child(request, result, stop);
    }
    Derivation derivation = present(request, result);
    if (!result.models.empty()) {
        derivation.partial = result.models.front().is_partial();
        derivation.best = summarise(result.models.front()).best;
    }
    return derivation;
}

Derivation derive_pasted(const QString& text, const std::stop_token& stop) {
    Derivation derivation;
    for (const Entry& entry : import_pasted(text)) {
        const FamilyCheck check = check_family(entry.family(), stop);
        const QString discriminant = check.family.D ? QString("D = %1").arg(*check.family.D) : "no fixed D";
        derivation.summary.fact(
            QString("Triple %1").arg(derivation.rows.size() + 1), "pasted",
            QString("checked against Definition 3 with k = %1 and %2").arg(check.family.k).arg(discriminant));
        derivation.rows.push_back({derivation.rows.size(), check.family, check.y, check.assessment});
    }
    return derivation;
}

} // namespace

Entry CandidateRow::entry() const {
    return {default_name(family, u, m()), family, origin, assessment.value()};
}

Derivation derive(const ExploreInput& input, const std::stop_token& stop,
                  const std::function<void(Derivation)>& on_stage) {
    const auto* request = std::get_if<ExploreRequest>(&input);
    Derivation derivation =
        request != nullptr ? derive_request(*request, stop, on_stage) : derive_pasted(std::get<QString>(input), stop);
    derivation.finished = true;
    return derivation;
}

QString pasted_text(const Family& family) {
    return QString("k = %1\n").arg(family.k) + (family.D ? QString("D = %1\n").arg(*family.D) : "") +
           qstring("t = " + to_text(family.t) + "\nr = " + to_text(family.r) + "\nq = " + to_text(family.q));
}

} // namespace sporadic::gui
