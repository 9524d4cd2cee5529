#include "family/construction.h"

#include "algebra/stop.h"

#include <set>

namespace sporadic {
namespace {

// Bounds on (degree × coefficient bits) that keep each FLINT call to about a second.
constexpr long max_cheap_size = 400'000;
constexpr long max_typed_degree = 256;

long totient(int k) {
    return std::ssize(units_mod(k));
}

void require_factorable(long degree) {
    if (degree > max_factored_degree) {
        throw LimitError("factoring degree " + std::to_string(degree) + " is past the limit of " +
                         std::to_string(max_factored_degree));
    }
}

} // namespace

Construction::Construction(const NumberField& field, const FieldElement& omega, const OmegaSolution& solution,
                           const std::stop_token& stop)
    : field_(field), raw_{solution.u.value(), {}}, factoriser_(factoriser_for(field, omega, raw_.u)) {
    raw_.factors.push_back({solution.minimal_polynomial, 1, true, Factor::Status::HasCandidates, omega});
    raw_.unfactored_degree = totient(field.k()) * raw_.u.degree() - solution.minimal_polynomial.degree();
    add_candidates(0, solution.root, stop);
}

Construction::Construction(const NumberField& field, const Polynomial& u, Factoring factoring,
                           const std::stop_token& stop)
    : field_(field), raw_{u, {}} {
    const long degree = totient(field.k()) * u.degree();
    raw_.unfactored_degree = degree;
    if (factoring != Factoring::All &&
        (degree > max_typed_degree || degree * totient(field.k()) * u.bits() > max_cheap_size)) {
        return;
    }
    split_rest(stop);
    raw_.factors.front().primary = true;
    if (factoring == Factoring::All || raw_.factors.front().r.degree() <= max_cheap_degree) {
        complete_factor(0, stop);
    }
}

void Construction::add_candidates(std::size_t factor, const std::optional<Polynomial>& root,
                                  const std::stop_token& stop) {
    raw_.factors[factor].status = root ? Factor::Status::HasCandidates : Factor::Status::LacksRoot;
    if (!root) {
        return;
    }
    const Polynomial& r = raw_.factors[factor].r;
    const int k = field_.k();
    const long D = field_.D();
    const Polynomial inverse_root = *root / -D;
    const int stride = k % 2 == 0 ? 2 : 1;
    const Polynomial step = pow_mod(raw_.u, stride, r);
    Polynomial zeta = raw_.u % r;
    int reached = 1;
    for (const int m : units_mod(k)) {
        for (; reached < m; reached += stride) {
            throw_if_stopped(stop);
            zeta = zeta * step % r;
        }
        const Polynomial t = zeta + 1;
        const Polynomial y = (zeta - 1) * inverse_root % r;
        const Polynomial q = (t * t + D * y * y) / 4;
        raw_.candidates.push_back({factor, m, {k, D, t, r, q}, y});
    }
}

void Construction::split_rest(const std::stop_token& stop) {
    require_factorable(raw_.unfactored_degree);
    const Polynomial known = raw_.factors.empty() ? 1 : raw_.factors.front().r;
    const Polynomial rest = (Polynomial::cyclotomic(field_.k()).compose(raw_.u) / known).primitive();
    const bool irreducible =
        rest.degree() == totient(field_.k()) || proves_cyclotomic_cofactor_irreducible(raw_.u, field_.k(), known, stop);
    for (const auto& [r, multiplicity] : irreducible ? std::vector<IrreducibleFactor>{{rest}} : factor(rest)) {
        if (r == known) {
            raw_.factors.front().multiplicity += multiplicity;
        } else {
            raw_.factors.push_back({r, multiplicity, false, Factor::Status::Skipped});
        }
    }
    raw_.unfactored_degree = 0;
}

void Construction::complete_factor(std::size_t factor, const std::stop_token& stop) {
    const Polynomial& r = raw_.factors[factor].r;
    const auto in_zeta = cyclotomic_root(field_.k(), field_.D());
    const auto root = in_zeta ? compose_mod(*in_zeta, raw_.u, r) : root_of_minus_d(r, field_.D());
    raw_.factors[factor].omega = omega_of_factor(field_, raw_.u, r, root);
    add_candidates(factor, root, stop);
}

void Construction::factor_rest(Factoring factoring, const std::stop_token& stop) {
    const auto allowed = [&](long degree) {
        return factoring == Factoring::All || (factoring == Factoring::WhileCheap && degree <= max_cheap_degree &&
                                               degree * totient(field_.k()) * raw_.u.bits() <= max_cheap_size);
    };
    if (raw_.unfactored_degree > 0 && allowed(raw_.unfactored_degree)) {
        split_rest(stop);
    }
    for (std::size_t i = 0; i < raw_.factors.size(); ++i) {
        if (raw_.factors[i].status == Factor::Status::Skipped && allowed(raw_.factors[i].r.degree())) {
            complete_factor(i, stop);
        }
    }
}

ModelSpace Construction::models(const std::stop_token& stop) {
    return {raw_.u, factoriser_, stop};
}

std::vector<bool> Construction::primary_families_on(const Disc& disc, const std::stop_token& stop) const {
    std::vector<bool> passes;
    for (const Candidate& candidate : raw_.candidates) {
        if (candidate.factor == 0) {
            passes.push_back(find_prime_disc(candidate.family.t, candidate.family.q, disc, stop).has_value());
        }
    }
    return passes;
}

void Construction::put_default_first(ModelSpace& space, const std::stop_token& stop) {
    if (space.count() <= 1) {
        return;
    }
    // Primes act independently, so follow only the distinct sets of candidates that survive the primes so far.
    struct Choice {
        std::vector<bool> alive;
        std::vector<std::size_t> discs;
    };
    const auto primaries = std::ranges::count(raw_.candidates, 0U, &Candidate::factor);
    std::vector<Choice> choices{{std::vector<bool>(primaries, true), {}}};
    std::set<Integer> tied_primes;
    for (const auto& discs : space.discs()) {
        const auto tied = std::ranges::count(discs, discs.front().exponent, &Disc::exponent);
        std::vector<Choice> longer;
        std::set<std::vector<bool>> seen;
        for (long i = 0; i < tied; ++i) {
            const auto passes = tied > 1 ? primary_families_on(discs[i], stop) : std::vector<bool>(primaries, true);
            for (Choice choice : choices) {
                std::transform(passes.begin(), passes.end(), choice.alive.begin(), choice.alive.begin(),
                               std::logical_and());
                choice.discs.push_back(i);
                if (seen.insert(choice.alive).second) {
                    longer.push_back(std::move(choice));
                }
            }
        }
        choices = std::move(longer);
        if (tied > 1) {
            tied_primes.insert(discs.front().prime);
        }
    }
    if (choices.size() == 1) {
        return;
    }
    // A candidate that is reducible, or fails at a prime that offers no choice, counts for no model.
    Model any = model(space.model(0));
    for (long i = 0; i < primaries; ++i) {
        assess(any, i, stop);
        const Assessment& assessment = any.candidates[i].assessment.value();
        const bool possible =
            assessment.checks.front().outcome == Outcome::Passed &&
            std::ranges::all_of(assessment.failing_primes, [&](const Integer& p) { return tied_primes.contains(p); });
        for (Choice& choice : choices) {
            choice.alive[i] = choice.alive[i] && possible;
        }
    }
    const auto families = [](const Choice& choice) {
        return std::count(choice.alive.begin(), choice.alive.end(), true);
    };
    space.prefer(std::ranges::max(choices, {}, families).discs);
}

Model Construction::model(const Substitution& substitution) const {
    Model result{substitution(raw_.u), substitution};
    extend(result);
    return result;
}

void Construction::extend(Model& model) const {
    const Substitution& substitute = model.substitution;
    const Substitution back = substitute.inverse();
    model.unfactored_degree = raw_.unfactored_degree;
    model.factors = raw_.factors;
    for (Factor& factor : model.factors) {
        factor.r = substitute(factor.r).primitive();
        if (factor.omega) {
            factor.omega = {factor.omega->plain * back.a + back.b, factor.omega->root * back.a};
        }
    }
    for (std::size_t i = model.candidates.size(); i < raw_.candidates.size(); ++i) {
        const Candidate& raw = raw_.candidates[i];
        model.candidates.push_back(
            {raw.factor,
             raw.m,
             {field_.k(), field_.D(), substitute(raw.family.t), model.factors[raw.factor].r, substitute(raw.family.q)},
             substitute(raw.y)});
    }
}

void Construction::assess(Model& model, std::size_t candidate, const std::stop_token& stop) {
    Candidate& target = model.candidates[candidate];
    if (target.assessment) {
        return;
    }
    throw_if_stopped(stop);
    if (target.family.q.degree() < 1) {
        target.assessment = Assessment{{{"q_irreducible", Outcome::Failed, "q is constant"}}, false, {}, false, {}};
        return;
    }
    if (!q_factors_.contains(candidate)) {
        const Candidate& raw = raw_.candidates[candidate];
        q_factors_[candidate] = proves_norm_irreducible(raw.family.t, raw.y, field_.D())
                                    ? std::vector<IrreducibleFactor>{{raw.family.q}}
                                    : factor(raw.family.q);
    }
    std::vector<IrreducibleFactor> factors = q_factors_[candidate];
    if (factors.front().polynomial.degree() < target.family.q.degree()) {
        for (IrreducibleFactor& witness : factors) {
            witness.polynomial = model.substitution(witness.polynomial).primitive();
        }
    }
    target.assessment = sporadic::assess(target.family, factors, factoriser_, stop);
}

void Construction::assess_all(Model& model, const std::stop_token& stop) {
    for (std::size_t i = 0; i < model.candidates.size(); ++i) {
        assess(model, i, stop);
    }
}

} // namespace sporadic
