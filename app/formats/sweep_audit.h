#pragma once

#include "formats/json_values.h"
#include "search/sweep.h"

namespace sporadic {

/// Recomputes the results that a `sweep` document lists.
class SweepAudit {
public:
    /// Throws InputError for a job that cannot be read, and FalseClaim for a false heading.
    explicit SweepAudit(const JsonReader& document);

    const Sweep& sweep() const { return sweep_; }
    /// The results' indices, with those of one ω together. Taken in this order, each ω is computed once.
    const std::vector<std::size_t>& order() const { return order_; }
    /// Throws FalseClaim unless the document has this result right.
    SweepResult result(std::size_t index, const std::stop_token& stop);

private:
    Sweep sweep_;
    QString program_;
    std::vector<JsonReader> rows_;
    std::vector<Integer> positions_;
    std::vector<std::size_t> order_;
    std::optional<Integer> computed_position_;
    SweepBatch computed_;
};

} // namespace sporadic
