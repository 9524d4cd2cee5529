#include "formats/family_json.h"

#include "family/seed_classes.h"
#include "formats/catalogue.h"
#include "formats/document.h"

namespace sporadic {
namespace {

// In the order of the enumerations.
const QStringList factor_statuses{"candidates", "no root of -D", "not computed"};
const QStringList factoring_names{"primary", "cheap", "all"};

template <class Enum> Enum read_enum(const JsonReader& json, const QString& key, const QStringList& names) {
    const qsizetype index = names.indexOf(qstring(json.text(key)));
    if (index < 0) {
        throw MalformedFile(QString("\"%1\" must be one of: %2").arg(key, names.join(", ")));
    }
    return static_cast<Enum>(index);
}

QJsonObject assessment_json(const Assessment& assessment) {
    QJsonObject json{{"verdict", qstring(to_string(assessment.verdict()))},
                     {"reason", qstring(assessment.reason())},
                     {"prime_pairs", assessment.prime_pairs},
                     {"rescue", to_json(assessment.rescue)},
                     {"checks", to_json(assessment.checks)}};
    if (assessment.rescue_undecided) {
        json["rescue_undecided"] = true;
    }
    return json;
}

Assessment read_assessment(const JsonReader& json) {
    Checklist checks;
    for (const JsonReader& check : json.objects("checks")) {
        const Outcome decided = check.flag("passed") ? Outcome::Passed : Outcome::Failed;
        checks.push_back(
            {check.text("name"), check.has("passed") ? decided : Outcome::Undecided, check.text("detail")});
    }
    return {checks,
            json.flag("prime_pairs"),
            json.optional("rescue", &JsonReader::substitution),
            json.flag("rescue_undecided"),
            {}};
}

QJsonObject recognition_json(const Family& family) {
    const Recognition found = Catalogue::instance().recognise(family);
    const bool known = !found.name.empty();
    return {{"name", known ? qstring(found.name) : QJsonValue()},
            {"substitution", known ? to_json(found.substitution) : QJsonValue()},
            {"description", qstring(found.description)}};
}

QJsonObject seed_classes_json(const Family& family, const std::stop_token& stop) {
    constexpr std::size_t most_listed = 1000;
    const SeedClasses classes(family, stop);
    const auto class_json = [](const SeedClass& c) {
        return QJsonObject{
            {"residue", to_json(c.residue)}, {"modulus", to_json(c.modulus)}, {"r_cofactor", to_json(c.cofactor)}};
    };
    const auto rule_json = [&](const PrimeRule& rule) {
        return QJsonObject{{"prime", to_json(rule.prime)},
                           {"allowed", json_array(rule.allowed, class_json)},
                           {"description", qstring(rule.describe())}};
    };
    return {{"description", qstring(classes.describe())},
            {"classes",
             classes.count() <= most_listed ? json_array(classes.combined(most_listed), class_json) : QJsonValue()},
            {"primes", json_array(classes.rules(), rule_json)}};
}

QJsonObject candidate_json(const Candidate& candidate) {
    const Family& family = candidate.family;
    return merged(assessment_json(candidate.assessment.value()), {{"factor", to_json(candidate.factor)},
                                                                  {"m", candidate.m},
                                                                  {"r", to_json(family.r)},
                                                                  {"t", to_json(family.t)},
                                                                  {"y", to_json(candidate.y)},
                                                                  {"q", to_json(family.q)},
                                                                  {"rho", to_json(family.rho())},
                                                                  {"catalogue", recognition_json(family)}});
}

QJsonObject model_json_with_classes(const Model& model, const std::stop_token& stop) {
    QJsonObject json = model_json(model);
    QJsonArray candidates = json["candidates"].toArray();
    for (qsizetype i = 0; i < candidates.size(); ++i) {
        if (model.candidates[i].is_family()) {
            candidates[i] = merged(candidates[i].toObject(),
                                   {{"seed_classes", seed_classes_json(model.candidates[i].family, stop)}});
        }
    }
    return merged(json, {{"candidates", candidates}});
}

} // namespace

QJsonObject field_json(const NumberField& field) {
    return {{"k", field.k()}, {"D", to_json(field.D())}, {"field", field.order()}};
}

NumberField read_field(const JsonReader& json) {
    return {json.small("k"), json.small("D"), json.optional("field", &JsonReader::small).value_or(0)};
}

QJsonObject family_json(const Family& family) {
    return {{"k", family.k},
            {"D", to_json(family.D)},
            {"t", to_json(family.t)},
            {"r", to_json(family.r)},
            {"q", to_json(family.q)}};
}

Family read_family(const JsonReader& json) {
    return {json.small("k"), json.optional("D", &JsonReader::small), json.polynomial("t"), json.polynomial("r"),
            json.polynomial("q")};
}

QJsonObject model_json(const Model& model) {
    const auto factor_json = [](const Factor& factor) {
        return QJsonObject{{"r", to_json(factor.r)},
                           {"multiplicity", to_json(factor.multiplicity)},
                           {"primary", factor.primary},
                           {"status", factor_statuses[static_cast<int>(factor.status)]},
                           {"omega", to_json(factor.omega)}};
    };
    return {{"u", to_json(model.u)},
            {"substitution", to_json(model.substitution)},
            {"factors", json_array(model.factors, factor_json)},
            {"factoring", model.unfactored_degree > 0 ? "not factored" : "complete"},
            {"not_factored_degree", to_json(model.unfactored_degree)},
            {"candidates", json_array(model.candidates, candidate_json)}};
}

Model read_model(const JsonReader& json, const NumberField& field, const ParseLimits& limits) {
    Model model{json.polynomial("u", limits), json.substitution("substitution"), {}, json.small("not_factored_degree")};
    for (const JsonReader& factor : json.objects("factors")) {
        model.factors.push_back({factor.polynomial("r", limits), factor.small("multiplicity"), factor.flag("primary"),
                                 read_enum<Factor::Status>(factor, "status", factor_statuses)});
    }
    for (const JsonReader& item : json.objects("candidates")) {
        const auto factor = static_cast<std::size_t>(item.small("factor"));
        Family family{field.k(), field.D(), item.polynomial("t", limits), item.polynomial("r", limits),
                      item.polynomial("q", limits)};
        if (factor >= model.factors.size() || family.r.degree() < 1) {
            throw MalformedFile("a candidate names no factor of its model");
        }
        model.candidates.push_back(
            {factor, item.small("m"), std::move(family), item.polynomial("y", limits), read_assessment(item)});
    }
    return model;
}

QJsonObject request_json(const ExploreRequest& request) {
    const auto* omega = std::get_if<FieldElement>(&request.input);
    return merged(field_json(request.field),
                  {{omega != nullptr ? "omega" : "u",
                    omega != nullptr ? to_json(*omega) : to_json(std::get<Polynomial>(request.input))},
                   {"model", request.model_index ? to_json(*request.model_index + 1) : QJsonValue()},
                   {"substitution", to_json(request.extra)},
                   {"factors", factoring_names[static_cast<int>(request.factoring)]}});
}

ExploreRequest read_request(const JsonReader& json) {
    ExploreRequest request{read_field(json),
                           {},
                           std::nullopt,
                           json.substitution("substitution"),
                           read_enum<Factoring>(json, "factors", factoring_names)};
    if (json.has("omega")) {
        request.input = json.omega("omega", request.field);
    } else {
        request.input = json.polynomial("u");
    }
    if (json.has("model")) {
        request.model_index = json.integer("model") - 1;
    }
    return request;
}

QJsonObject family_document(const ExploreRequest& request, bool all_models, const std::stop_token& stop) {
    const Exploration result = all_models ? explore_all_models(request, stop) : explore(request, stop);
    const auto convert = [&](const Model& model) {
        return all_models ? model_json(model) : model_json_with_classes(model, stop);
    };
    QJsonObject content{{"request", merged(request_json(request), {{"all_models", all_models}})},
                        {"models", json_array(result.models, convert)},
                        {"model_count", to_json(result.model_count)},
                        {"notes", to_json(result.notes)}};
    if (result.models.empty()) {
        content["reason"] = qstring(result.reason);
    }
    if (const auto& form = result.closed_form) {
        content["closed_form"] =
            QJsonObject{{"d", to_json(form->d)}, {"n", to_json(std::vector(form->n.begin(), form->n.end()))}};
    }
    return make_document("family", merged(content, field_json(request.field)));
}

QJsonObject check_document(const FamilyCheck& check, const std::stop_token& stop) {
    const Family& family = check.family;
    QJsonObject content = merged(family_json(family), assessment_json(check.assessment));
    content["rho"] = family.r.degree() > 0 && !family.q.is_zero() ? to_json(family.rho()) : QJsonValue();
    content["y"] = to_json(check.y);
    content["sparse"] = check.sparse_part.has_value();
    content["q_power"] = to_json(check.q_power);
    content["catalogue"] = recognition_json(family);
    if (check.is_family()) {
        content["seed_classes"] = seed_classes_json(family, stop);
    }
    return make_document("check", content);
}

QJsonObject catalogue_document() {
    const auto family_entry = [](const CatalogueFamily& entry) {
        return merged(family_json(entry.family), {{"name", entry.name},
                                                  {"rho", to_json(entry.family.rho())},
                                                  {"citation", entry.citation},
                                                  {"field", entry.omega ? entry.field_order : QJsonValue()},
                                                  {"omega", to_json(entry.omega)}});
    };
    const auto published_curve = [](const CatalogueCurve& entry) {
        return QJsonObject{{"name", entry.name},
                           {"family", entry.family},
                           {"seed", to_json(entry.seed)},
                           {"published_field_bits", entry.field_bits ? *entry.field_bits : QJsonValue()}};
    };
    const Catalogue& catalogue = Catalogue::instance();
    return make_document("catalog", {{"families", json_array(catalogue.families(), family_entry)},
                                     {"curves", json_array(catalogue.curves(), published_curve)}});
}

} // namespace sporadic
