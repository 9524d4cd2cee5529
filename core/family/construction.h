#pragma once

#include "family/model.h"
#include "family/model_space.h"
#include "family/omega_solver.h"

namespace sporadic {

/// How far to factor Φₖ(u).
enum class Factoring {
    PrimaryOnly,
    WhileCheap,
    All ///< may take minutes inside FLINT, which cannot be interrupted
};

/// Factors of a larger degree are worked on only when asked for.
inline constexpr long max_cheap_degree = 64;
/// Past this degree they are refused.
inline constexpr long max_factored_degree = 600;

/// The paper's Algorithm 1 for one u. It holds what all models share, so each costs one substitution.
class Construction {
public:
    /// `solution.u` must be present and not constant.
    Construction(const NumberField& field, const FieldElement& omega, const OmegaSolution& solution,
                 const std::stop_token& stop);
    /// From a non-constant u alone. The factor of least degree stands in for the primary one.
    Construction(const NumberField& field, const Polynomial& u, Factoring factoring, const std::stop_token& stop);

    /// Adds the secondary factors and their candidates, as far as `factoring` allows.
    void factor_rest(Factoring factoring, const std::stop_token& stop);

    /// The integral models, in no particular order among those with the same leading coefficient.
    ModelSpace models(const std::stop_token& stop);
    /// Gives index 0 to the default model: the smallest leading coefficient, then the most primary families.
    void put_default_first(ModelSpace& space, const std::stop_token& stop);

    /// The model without verdicts.
    Model model(const Substitution& substitution) const;
    /// Adds to a model whatever factor_rest has found since.
    void extend(Model& model) const;
    /// Computes the verdict of one of a model's candidates, unless it has one.
    void assess(Model& model, std::size_t candidate, const std::stop_token& stop);
    void assess_all(Model& model, const std::stop_token& stop);

private:
    void add_candidates(std::size_t factor, const std::optional<Polynomial>& root, const std::stop_token& stop);
    void split_rest(const std::stop_token& stop);
    void complete_factor(std::size_t factor, const std::stop_token& stop);
    std::vector<bool> primary_families_on(const Disc& disc, const std::stop_token& stop) const;

    NumberField field_;
    Model raw_;
    Factoriser factoriser_;
    /// factor(q) for each raw candidate, once it is needed.
    std::map<std::size_t, std::vector<IrreducibleFactor>> q_factors_;
};

} // namespace sporadic
