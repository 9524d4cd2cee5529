#pragma once

#include "family/closed_form.h"
#include "family/construction.h"

#include <functional>
#include <variant>

namespace sporadic {

/// `--all-models` refuses to list more than this.
inline constexpr std::size_t max_listed_models = 10'000;

struct ExploreRequest {
    NumberField field;
    /// ω, or u(x) itself.
    std::variant<FieldElement, Polynomial> input;
    /// Which integral model, with 0 the default one; absent for "as entered".
    std::optional<Integer> model_index = Integer(0);
    /// Applied after the model's own substitution; this is where rescues go.
    Substitution extra = {};
    Factoring factoring = Factoring::WhileCheap;

    bool operator==(const ExploreRequest&) const = default;
};

struct Exploration {
    /// For k = 8 with ω in Q(ζ₈).
    std::optional<ClosedForm> closed_form;
    /// Empty when there is no u.
    std::vector<Model> models;
    /// Why there is no u.
    std::string reason;
    /// What else the reader should know: n₃ = 0, no integral model, factors left out.
    std::vector<std::string> notes;
    /// How many maximal integral models are known; absent when they were not looked for.
    std::optional<Integer> model_count;
};

using StageCallback = std::function<void(const Exploration&)>;

/// The whole pipeline for one model. Unfinished results go to `on_stage`: the primary factor, then its verdicts,
/// then the secondary factors.
Exploration explore(const ExploreRequest& request, const std::stop_token& stop = {},
                    const StageCallback& on_stage = {});

/// The same for every maximal integral model, the default one first.
Exploration explore_all_models(const ExploreRequest& request, const std::stop_token& stop = {});

} // namespace sporadic
