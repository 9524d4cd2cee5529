#include "formats/sweep_audit.h"

#include "formats/claims.h"
#include "formats/search_json.h"

namespace sporadic {

SweepAudit::SweepAudit(const JsonReader& document)
    : sweep_(read_sweep_job(document.object("job"))), program_(document.json()["program"].toString()),
      rows_(document.objects("results")) {
    compare_claims(document.json(), sweep_head(sweep_, read_shard(document)), program_);
    for (const JsonReader& row : rows_) {
        order_.push_back(positions_.size());
        positions_.push_back(row.integer("position"));
    }
    std::ranges::stable_sort(order_, [&](std::size_t a, std::size_t b) { return positions_[a] < positions_[b]; });
}

SweepResult SweepAudit::result(std::size_t index, const std::stop_token& stop) {
    if (const Integer& position = positions_.at(index); computed_position_ != position) {
        const bool inside = position >= 0 && position < sweep_.points();
        computed_ = inside ? sweep_.results_at(position.to_long(), stop) : SweepBatch();
        computed_position_ = position;
    }
    const auto found = std::ranges::find(computed_.results, rows_[index].substitution("substitution"),
                                         [](const SweepResult& result) { return result.model.substitution; });
    if (found == computed_.results.end()) {
        throw FalseClaim("the sweep has no model at this position with this substitution");
    }
    compare_claims(rows_[index].json(), sweep_result_json(*found, sweep_.request().field.k()), program_);
    return *found;
}

} // namespace sporadic
