#pragma once

#include "algebra/discs.h"
#include "algebra/primes.h"

namespace sporadic {

/// The maximal integral models of u, held as a choice of disc for each prime and never enumerated.
class ModelSpace {
public:
    enum class Status {
        Complete,   ///< these are all the models
        Incomplete, ///< a factor of the leading coefficient resisted; the models it hides have larger ones
        None,       ///< at some prime u is integral nowhere
        Undecided   ///< a denominator resisted factoring
    };

    /// u is not constant.
    ModelSpace(Polynomial u, Factoriser& factoriser, const std::stop_token& stop);

    Status status() const { return status_; }
    /// The prime without a disc, or the number that resisted.
    const Integer& obstacle() const { return obstacle_; }
    Integer count() const;

    /// For each prime its discs, largest first.
    const std::vector<std::vector<Disc>>& discs() const { return discs_; }
    /// Moves one disc of each prime to the front, so that their model gets index 0.
    void prefer(std::span<const std::size_t> choice);

    /// The substitution that gives the model with this index, 0 ≤ index < count(), in normal form.
    Substitution model(Integer index) const;
    /// The models whose leading coefficient is at most `max_leading` in size; nothing if there are over `limit`.
    std::optional<std::vector<Substitution>> models(const std::optional<Integer>& max_leading, std::size_t limit) const;

private:
    Substitution from_discs(std::span<const Disc> discs) const;

    Polynomial u_;
    Status status_ = Status::Complete;
    Integer obstacle_ = 1;
    std::vector<std::vector<Disc>> discs_;
};

/// The x → ±x + n that makes the leading coefficient of the integral u positive where it can, and puts the next
/// one in [0, deg·|lc|).
Substitution normalising_substitution(const Polynomial& u);

/// One representative of the models that differ by x → ±x + n or, when 4 divides k, by u → −u.
Polynomial canonical_model(const Polynomial& u, int k);

} // namespace sporadic
