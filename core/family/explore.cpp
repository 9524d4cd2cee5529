#include "family/explore.h"

#include "algebra/notation.h"
#include "sporadic/errors.h"

namespace sporadic {
namespace {

std::string zeta_name(const NumberField& field) {
    return "ζ" + subscript(field.k());
}

std::optional<Construction> construct_from_omega(const NumberField& field, const FieldElement& omega,
                                                 Exploration& result, const std::stop_token& stop) {
    const OmegaSolution solution = solve_omega(field, omega);
    if (field.k() == 8 && field.order() == 8 && omega.root.is_zero()) {
        result.closed_form.emplace(omega.plain);
    }
    if (!solution.u) {
        const long degree = solution.minimal_polynomial.degree();
        result.reason = (result.closed_form ? "d = 0: " : "") +
                        (degree == 1 ? "ω is rational" : "ω generates a field of degree " + std::to_string(degree)) +
                        (degree == 1 ? ", so" : " that does not contain " + zeta_name(field) + ", so") +
                        " no polynomial u has u(ω) = " + zeta_name(field) + ".";
        return std::nullopt;
    }
    if (solution.u->degree() < 1) {
        result.reason = zeta_name(field) + " is rational, so u is constant. This method needs k ≥ 3.";
        return std::nullopt;
    }
    if (result.closed_form && result.closed_form->n[3].is_zero()) {
        result.notes.push_back("n₃ = 0, so u has degree " + std::to_string(solution.u->degree()) +
                               ". The paper's Algorithm 2 skips this ω; its Algorithm 1 does not.");
    }
    return Construction(field, omega, solution, stop);
}

std::optional<Construction> construct(const ExploreRequest& request, Exploration& result, const std::stop_token& stop) {
    if (request.extra.a.is_zero()) {
        throw InputError("a substitution x → ax + b needs a ≠ 0");
    }
    require_coefficient(request.extra.a);
    require_coefficient(request.extra.b);
    if (const auto* omega = std::get_if<FieldElement>(&request.input)) {
        return construct_from_omega(request.field, *omega, result, stop);
    }
    const auto& u = std::get<Polynomial>(request.input);
    if (u.degree() < 1) {
        result.reason = "u is constant, so Φ" + subscript(request.field.k()) + "(u) has no factor to give r.";
        return std::nullopt;
    }
    if (u.bits() > max_solution_bits) {
        throw LimitError("u is past the limit of " + std::to_string(max_solution_bits) + " bits a coefficient");
    }
    return Construction(request.field, u, request.factoring, stop);
}

ModelSpace find_models(Construction& construction, Exploration& result, const std::stop_token& stop) {
    ModelSpace space = construction.models(stop);
    construction.put_default_first(space, stop);
    result.model_count = space.count();
    const std::string obstacle = elide_numbers(space.obstacle().to_string());
    if (space.status() == ModelSpace::Status::None) {
        result.notes.push_back("u has no integral model, because the prime " + obstacle +
                               " stays in its denominator. It is shown as entered.");
    } else if (space.status() == ModelSpace::Status::Undecided) {
        result.notes.push_back("The integral models are undecided, because " + obstacle +
                               " could not be factored. u is shown as entered.");
    } else if (space.status() == ModelSpace::Status::Incomplete) {
        result.notes.push_back("Further models with larger leading coefficients are undecided, because " + obstacle +
                               " could not be factored.");
    }
    return space;
}

void note_missing_candidates(const NumberField& field, Exploration& result) {
    const Model& model = result.models.front();
    for (const Factor& factor : model.factors) {
        const std::string subject = "factor of degree " + std::to_string(factor.r.degree());
        if (factor.status == Factor::Status::LacksRoot) {
            result.notes.push_back("The field of the " + subject + " does not contain √−" + std::to_string(field.D()) +
                                   ", so it gives no candidates.");
        } else if (factor.status == Factor::Status::Skipped) {
            result.notes.push_back("The candidates of the " + subject + " were not computed.");
        }
    }
    if (model.unfactored_degree > 0) {
        result.notes.push_back("A part of degree " + std::to_string(model.unfactored_degree) + " of Φ" +
                               subscript(field.k()) + "(u) is not factored.");
    }
}

} // namespace

Exploration explore(const ExploreRequest& request, const std::stop_token& stop, const StageCallback& on_stage) {
    Exploration result;
    auto construction = construct(request, result, stop);
    if (!construction) {
        return result;
    }
    Substitution substitution;
    if (const auto& index = request.model_index) {
        const ModelSpace space = find_models(*construction, result, stop);
        if (index->sign() < 0 || *index >= std::max(space.count(), Integer(1))) {
            throw InputError("there is no model " + (*index + 1).to_string() + "; u has " + space.count().to_string());
        }
        substitution = space.count().is_zero() ? substitution : space.model(*index);
    }
    const auto publish = [&] {
        if (on_stage) {
            on_stage(result);
        }
    };
    Model& model = result.models.emplace_back(construction->model(substitution.then(request.extra)));
    publish();
    construction->assess_all(model, stop);
    publish();
    construction->factor_rest(request.factoring, stop);
    construction->extend(model);
    publish();
    construction->assess_all(model, stop);
    note_missing_candidates(request.field, result);
    return result;
}

Exploration explore_all_models(const ExploreRequest& request, const std::stop_token& stop) {
    Exploration result;
    auto construction = construct(request, result, stop);
    if (!construction) {
        return result;
    }
    const ModelSpace space = find_models(*construction, result, stop);
    if (space.count() > max_listed_models) {
        throw LimitError("u has " + space.count().to_string() + " integral models, past the limit of " +
                         std::to_string(max_listed_models) + " in one list");
    }
    construction->factor_rest(request.factoring, stop);
    for (Integer index = 0; index < std::max(space.count(), Integer(1)); index += 1) {
        const Substitution substitution = space.count().is_zero() ? Substitution() : space.model(index);
        construction->assess_all(result.models.emplace_back(construction->model(substitution.then(request.extra))),
                                 stop);
    }
    note_missing_candidates(request.field, result);
    return result;
}

} // namespace sporadic
