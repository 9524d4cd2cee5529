#include "formats/search_json.h"

#include "formats/catalogue.h"
#include "formats/document.h"
#include "formats/family_json.h"

#include <QRegularExpression>

namespace sporadic {
namespace {

QJsonValue interval_json(const Interval& interval) {
    return qstring(interval.low.to_string() + ".." + interval.high.to_string());
}

QString range_text(const CoefficientRange& range) {
    return interval_json({range.low, range.high}).toString();
}

QJsonObject search_head(const QString& kind, QJsonObject content, const Shard& shard) {
    if (shard.count > 1) {
        content["shard"] = QJsonObject{{"index", to_json(shard.index)}, {"count", to_json(shard.count)}};
    }
    return make_document(kind, content);
}

QJsonObject query_json(const SeedQuery& query) {
    QJsonObject json{{"count", to_json(query.count)},
                     {"max_cofactor", to_json(query.max_cofactor)},
                     {"max_weight", to_json(query.max_weight)},
                     {"hamming", query.weight_kind == WeightKind::Hamming},
                     {"two_adicity", to_json(query.two_adicity)},
                     {"q_3_mod_4", query.q_is_3_mod_4},
                     {"g2_secure", query.g2_secure},
                     {"gt_secure", query.gt_secure},
                     {"D_range", query.discriminants ? interval_json(*query.discriminants) : QJsonValue()}};
    if (const auto* size = std::get_if<BitSize>(&query.where)) {
        json[size->of == BitSize::Of::R ? "r_bits" : "q_bits"] = to_json(size->bits);
    } else {
        json["range"] = interval_json(std::get<Interval>(query.where));
    }
    return json;
}

SeedQuery read_query(const JsonReader& json) {
    SeedQuery query{{},
                    json.optional("count", &JsonReader::small),
                    json.optional("max_cofactor", &JsonReader::integer),
                    json.optional("max_weight", &JsonReader::small),
                    json.flag("hamming") ? WeightKind::Hamming : WeightKind::Naf,
                    json.small("two_adicity"),
                    json.flag("q_3_mod_4"),
                    json.flag("g2_secure"),
                    json.flag("gt_secure")};
    if (json.has("range")) {
        query.where = json.parsed("range", parse_interval);
    } else {
        query.where = json.has("r_bits") ? BitSize{BitSize::Of::R, json.small("r_bits")}
                                         : BitSize{BitSize::Of::Q, json.small("q_bits")};
    }
    if (json.has("D_range")) {
        query.discriminants = json.parsed("D_range", parse_interval);
    }
    return query;
}

OmegaSet read_omegas(const JsonReader& json, const NumberField& field) {
    if (json.has("sparse")) {
        return SparseOmegas{json.small("sparse"), json.parsed("box", parse_coefficient_range)};
    }
    if (json.has("box")) {
        return json.parsed("box", parse_box);
    }
    if (json.has("alpha")) {
        return AlphaOmegas{json.small("alpha")};
    }
    std::vector<FieldElement> omegas;
    for (const auto& omega : json.json()["omegas"].toArray()) {
        omegas.push_back(parse_omega(omega.toString().toStdString(), field));
    }
    return omegas;
}

} // namespace

QJsonObject seed_job_json(const SeedSearch& search) {
    return {{"family", family_json(search.family())}, {"query", query_json(search.query())}};
}

SeedSearch read_seed_job(const JsonReader& json, const std::stop_token& stop) {
    return {read_family(json.object("family")), read_query(json.object("query")), stop};
}

QJsonObject seed_json(const Seed& seed) {
    QJsonObject json{{"x", to_json(seed.x)},
                     {"q", to_json(seed.q)},
                     {"r", to_json(seed.r)},
                     {"r_cofactor", to_json(seed.r_cofactor)},
                     {"t", to_json(seed.t)},
                     {"q_bits", to_json(seed.q.bits())},
                     {"r_bits", to_json(seed.r.bits())},
                     {"weights", QJsonObject{{"x", to_json(hamming_weight(seed.x))},
                                             {"x_naf", to_json(naf_weight(seed.x))},
                                             {"t", to_json(hamming_weight(seed.t))},
                                             {"r", to_json(hamming_weight(seed.r))}}}};
    if (seed.D) {
        json["D"] = to_json(seed.D);
    }
    return json;
}

Seed read_seed(const JsonReader& json) {
    return {json.integer("x"),          json.integer("q"), json.integer("r"),
            json.integer("r_cofactor"), json.integer("t"), json.optional("D", &JsonReader::small)};
}

QJsonObject seeds_head(const SeedSearch& search, const Shard& shard) {
    QJsonObject content{{"job", seed_job_json(search)}};
    if (!search.obstacle().empty()) {
        content["reason"] = qstring(search.obstacle());
    }
    return search_head("seeds", content, shard);
}

QJsonObject estimate_document(const SeedSearch& search) {
    const auto rounded = [](double value) { return QString::number(value, 'g', 4).toDouble(); };
    const auto& estimate = search.estimate();
    return merged(seeds_head(search, {}),
                  {{"kind", "estimate"},
                   {"estimate", estimate ? QJsonObject{{"candidates", rounded(estimate->candidates)},
                                                       {"expected_seeds", rounded(estimate->expected)}}
                                         : QJsonValue()}});
}

QJsonObject sweep_job_json(const SweepRequest& request) {
    const SweepFilters& filters = request.filters;
    QJsonObject json = merged(field_json(request.field), {{"max_lc", to_json(filters.max_leading)},
                                                          {"smallest", filters.smallest_only},
                                                          {"primary_only", filters.primary_only},
                                                          {"families_only", filters.families_only},
                                                          {"prime_pairs", filters.prime_pairs},
                                                          {"max_rho", to_json(filters.max_rho)},
                                                          {"max_deg_r", to_json(filters.max_r_degree)},
                                                          {"rescues", filters.rescues}});
    if (const auto* box = std::get_if<OmegaBox>(&request.omegas)) {
        QStringList ranges;
        std::ranges::for_each(box->ranges, [&](const CoefficientRange& range) { ranges << range_text(range); });
        json["box"] = ranges.join(',');
    } else if (const auto* sparse = std::get_if<SparseOmegas>(&request.omegas)) {
        json["box"] = range_text(sparse->range);
        json["sparse"] = to_json(sparse->terms);
    } else if (const auto* alpha = std::get_if<AlphaOmegas>(&request.omegas)) {
        json["alpha"] = to_json(alpha->bound);
    } else {
        json["omegas"] = to_json(std::get<std::vector<FieldElement>>(request.omegas));
    }
    return json;
}

SweepRequest read_sweep_job(const JsonReader& json) {
    const NumberField field = read_field(json);
    return {field,
            read_omegas(json, field),
            {json.optional("max_lc", &JsonReader::integer), json.flag("smallest"), json.flag("primary_only"),
             json.flag("families_only"), json.flag("prime_pairs"), json.optional("max_rho", &JsonReader::rational),
             json.optional("max_deg_r", &JsonReader::small), json.flag("rescues")}};
}

QJsonObject sweep_result_json(const SweepResult& result, int k) {
    return merged(model_json(result.model), {{"position", to_json(Integer(result.position))},
                                             {"omega", to_json(result.omega)},
                                             {"normal_form", to_json(result.normal_form)},
                                             {"in_paper", Catalogue::instance().paper_lists(k, result.normal_form)}});
}

QJsonObject undecided_json(const UndecidedOmega& item) {
    return {{"position", to_json(Integer(item.position))},
            {"omega", to_json(item.omega)},
            {"reason", qstring(item.reason)}};
}

QJsonObject sweep_head(const Sweep& sweep, const Shard& shard) {
    return search_head("sweep",
                       {{"job", sweep_job_json(sweep.request())}, {"points", to_json(Integer(sweep.points()))}}, shard);
}

Shard read_shard(const JsonReader& document) {
    if (!document.has("shard")) {
        return {};
    }
    const int index = document.object("shard").small("index");
    const int count = document.object("shard").small("count");
    if (index < 1 || index > count) {
        throw MalformedFile("the shard's index is not between 1 and its count");
    }
    return {static_cast<std::uint64_t>(index), static_cast<std::uint64_t>(count)};
}

Interval parse_interval(const std::string& text) {
    const QStringList ends = qstring(text).split(QRegularExpression(R"(\.\.\.?|…)"));
    if (ends.size() > 2) {
        throw InputError("a range is written LO..HI");
    }
    Interval interval{parse_integer(ends.front().toStdString()), parse_integer(ends.back().toStdString())};
    // "0-300" is a range to its writer and −300 to the parser.
    if (ends.size() == 1 && ends.front().contains(QRegularExpression(R"(\d\s*[-–−])"))) {
        throw InputError("a range is written LO..HI, with two dots");
    }
    if (interval.low > interval.high) {
        throw InputError("the range is empty: it starts after its end");
    }
    return interval;
}

CoefficientRange parse_coefficient_range(const std::string& text) {
    const Interval interval = parse_interval(text);
    if (interval.low < -max_swept_coefficient || interval.high > max_swept_coefficient) {
        throw LimitError("a swept coefficient is past the limit of " + std::to_string(max_swept_coefficient));
    }
    return {interval.low.to_long(), interval.high.to_long()};
}

OmegaBox parse_box(const std::string& text) {
    OmegaBox box;
    for (const QString& range : qstring(text).split(',')) {
        box.ranges.push_back(parse_coefficient_range(range.toStdString()));
    }
    return box;
}

} // namespace sporadic
