#include "formats/merge.h"

#include "formats/document.h"
#include "formats/files.h"
#include "formats/search_json.h"

namespace sporadic {
namespace {

std::vector<JsonReader> rows_by_position(const std::vector<JsonReader>& shards, const QString& key) {
    std::multimap<Integer, JsonReader> ordered;
    for (const JsonReader& shard : shards) {
        for (const JsonReader& row : shard.objects(key)) {
            ordered.emplace(row.integer("position"), row);
        }
    }
    std::vector<JsonReader> rows;
    for (const auto& [position, row] : ordered) {
        rows.push_back(row);
    }
    return rows;
}

QJsonObject merge_sweeps(const std::vector<JsonReader>& shards) {
    std::map<Polynomial, QJsonObject, decltype(&precedes)> distinct(&precedes);
    for (const JsonReader& row : rows_by_position(shards, "results")) {
        distinct.emplace(row.polynomial("normal_form"), row.json());
    }
    return {{"results", json_array(distinct, [](const auto& item) { return item.second; })},
            {"undecided",
             json_array(rows_by_position(shards, "undecided"), [](const JsonReader& row) { return row.json(); })}};
}

QJsonObject merge_seeds(const std::vector<JsonReader>& shards) {
    std::vector<Seed> seeds;
    for (const JsonReader& shard : shards) {
        std::ranges::transform(shard.objects("seeds"), std::back_inserter(seeds), read_seed);
    }
    read_seed_job(shards.front().object("job")).arrange(seeds);
    return {{"seeds", json_array(seeds, seed_json)}};
}

} // namespace

QJsonObject merge_shards(const QStringList& paths) {
    const QStringList identity{"format", "version", "program", "kind", "job", "points", "reason"};
    std::vector<JsonReader> shards;
    std::set<std::uint64_t> present;
    for (const QString& path : paths) {
        const QString text = read_text_file(path);
        naming_errors(path, [&] {
            const JsonReader& shard = shards.emplace_back(parse_json(text));
            if (const QString kind = document_kind(shard.json()); kind != "sweep" && kind != "seeds") {
                throw InputError("only the results of sweep and of seeds can be merged");
            }
            if (only_keys(shard.json(), identity) != only_keys(shards.front().json(), identity) ||
                read_shard(shard).count != read_shard(shards.front()).count) {
                throw InputError("this shard belongs to another job than " + paths.front().toStdString());
            }
            if (!present.insert(read_shard(shard).index).second) {
                throw InputError("shard " + std::to_string(read_shard(shard).index) + " is given twice");
            }
        });
    }
    const std::uint64_t count = read_shard(shards.at(0)).count;
    for (std::uint64_t index = 1; index <= count; ++index) {
        if (!present.contains(index)) {
            throw InputError("shard " + std::to_string(index) + "/" + std::to_string(count) + " is missing");
        }
    }
    const QJsonObject head = only_keys(shards.front().json(), identity);
    return merged(head, head["kind"] == "sweep" ? merge_sweeps(shards) : merge_seeds(shards));
}

} // namespace sporadic
