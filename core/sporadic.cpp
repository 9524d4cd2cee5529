#include "sporadic/sporadic.h"

#include "algebra/notation.h"
#include "algebra/parser.h"
#include "curve/curve.h"
#include "family/explore.h"
#include "search/seed_search.h"

namespace sporadic::api {
namespace {

sporadic::Family parsed(const Family& family) {
    release_flint_at_thread_exit();
    return {family.k, family.D, parse_polynomial(family.t), parse_polynomial(family.r), parse_polynomial(family.q)};
}

Judgement judgement(const sporadic::Family& family, const Assessment& assessment) {
    const sporadic::Verdict verdict = assessment.verdict();
    return {{family.k, family.D, to_text(family.t), to_text(family.r), to_text(family.q)},
            verdict == sporadic::Verdict::Family
                ? Verdict::Family
                : (verdict == sporadic::Verdict::Rejected ? Verdict::Rejected : Verdict::Undecided),
            assessment.reason(),
            assessment.prime_pairs};
}

} // namespace

std::string version() {
    return SPORADIC_VERSION;
}

std::optional<Model> default_model(const std::string& omega, int k, long D, const std::stop_token& stop) {
    release_flint_at_thread_exit();
    const NumberField field(k, D);
    const Exploration result = explore({field, parse_omega(omega, field)}, stop);
    if (result.models.empty()) {
        return std::nullopt;
    }
    Model model{to_text(result.models.front().u), {}};
    for (const sporadic::Candidate& candidate : result.models.front().candidates) {
        model.candidates.push_back({candidate.m, candidate.family.rho().to_string(),
                                    judgement(candidate.family, candidate.assessment.value())});
    }
    return model;
}

Judgement check(const Family& family, const std::stop_token& stop) {
    const FamilyCheck result = check_family(parsed(family), stop);
    return judgement(result.family, result.assessment);
}

std::vector<Seed> seeds(const Family& family, const std::string& from, const std::string& to, long count,
                        const std::stop_token& stop) {
    const SeedSearch search(parsed(family), {Interval{parse_integer(from), parse_integer(to)}, count}, stop);
    std::vector<Seed> found;
    for (const sporadic::Seed& seed : search.find({0, {}, 0, stop})) {
        found.push_back({seed.x.to_string(), seed.q.to_string(), seed.r.to_string(), seed.r_cofactor.to_string()});
    }
    return found;
}

Curve curve(const Family& family, const std::string& seed, const std::stop_token& stop) {
    try {
        const sporadic::Curve c = generate_curve(parsed(family), parse_integer(seed), {}, stop);
        return {c.q.to_string(), c.r.to_string(),    c.cofactor.to_string(), c.a.to_string(),
                c.b.to_string(), c.g1.x.to_string(), c.g1.y.to_string()};
    } catch (const CurveRejected& rejection) {
        throw InputError(rejection.what());
    }
}

} // namespace sporadic::api
