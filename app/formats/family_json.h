#pragma once

#include "family/explore.h"
#include "family/family_check.h"
#include "formats/json_values.h"

namespace sporadic {

/// {k, D, field}.
QJsonObject field_json(const NumberField& field);
NumberField read_field(const JsonReader& json);

/// {k, D, t, r, q}.
QJsonObject family_json(const Family& family);
Family read_family(const JsonReader& json);

QJsonObject model_json(const Model& model);
/// Takes the claims as they stand. For output that this program has just produced, or that is verified apart.
Model read_model(const JsonReader& json, const NumberField& field, const ParseLimits& limits);

QJsonObject request_json(const ExploreRequest& request);
ExploreRequest read_request(const JsonReader& json);

/// Computes the answer of `family`.
QJsonObject family_document(const ExploreRequest& request, bool all_models, const std::stop_token& stop = {});
/// The answer of `check`.
QJsonObject check_document(const FamilyCheck& check, const std::stop_token& stop = {});
/// The answer of `catalog`.
QJsonObject catalogue_document();

} // namespace sporadic
