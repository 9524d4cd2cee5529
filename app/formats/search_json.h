#pragma once

#include "formats/json_values.h"
#include "search/seed_search.h"
#include "search/sweep.h"

namespace sporadic {

/// {family, query}: everything that decides what a seed search finds.
QJsonObject seed_job_json(const SeedSearch& search);
SeedSearch read_seed_job(const JsonReader& json, const std::stop_token& stop = {});
QJsonObject seed_json(const Seed& seed);
Seed read_seed(const JsonReader& json);
/// A `seeds` document without its rows.
QJsonObject seeds_head(const SeedSearch& search, const Shard& shard);
/// The answer of `seeds --estimate`.
QJsonObject estimate_document(const SeedSearch& search);

/// Everything that decides what a sweep finds.
QJsonObject sweep_job_json(const SweepRequest& request);
SweepRequest read_sweep_job(const JsonReader& json);
QJsonObject sweep_result_json(const SweepResult& result, int k);
QJsonObject undecided_json(const UndecidedOmega& item);
/// A `sweep` document without its rows.
QJsonObject sweep_head(const Sweep& sweep, const Shard& shard);

/// The shard that a document covers; the whole search when it names none.
Shard read_shard(const JsonReader& document);

/// "LO..HI", or a single number.
Interval parse_interval(const std::string& text);
CoefficientRange parse_coefficient_range(const std::string& text);
/// One range, or one for each coefficient with commas between.
OmegaBox parse_box(const std::string& text);

} // namespace sporadic
