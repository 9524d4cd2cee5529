#include "family/recognition.h"

#include "algebra/notation.h"

namespace sporadic {

std::optional<Substitution> find_substitution(const Family& known, const Family& candidate) {
    const long n = known.q.degree();
    if (known.k != candidate.k || n < 1 || candidate.q.degree() != n || candidate.t.degree() != known.t.degree() ||
        candidate.r.degree() != known.r.degree()) {
        return std::nullopt;
    }
    // The two leading coefficients of q fix a up to sign, and then b.
    const auto root = exact_root(candidate.q.leading() / known.q.leading(), n);
    if (!root) {
        return std::nullopt;
    }
    for (const Rational& a : {*root, -*root}) {
        const Rational b =
            (candidate.q.coefficient(n - 1) / pow(a, n - 1) - known.q.coefficient(n - 1)) / (known.q.leading() * n);
        const Substitution guess{a, b};
        if (guess(known.t) == candidate.t && guess(known.q) == candidate.q &&
            guess(known.r).primitive() == candidate.r.primitive()) {
            return guess;
        }
    }
    return std::nullopt;
}

Recognition recognise(const Family& candidate, std::span<const NamedFamily> catalogue) {
    const NamedFamily* best = nullptr;
    for (const NamedFamily& entry : catalogue) {
        if (const auto substitution = find_substitution(entry.family, candidate)) {
            return {entry.name, *substitution,
                    entry.name +
                        (substitution->is_identity() ? "" : ", with " + elide_numbers(to_text(*substitution)))};
        }
        if (entry.family.k == candidate.k && (best == nullptr || entry.family.rho() < best->family.rho())) {
            best = &entry;
        }
    }
    const std::string k = "k = " + std::to_string(candidate.k);
    if (best == nullptr || candidate.r.degree() < 1) {
        return {{}, {}, "not in the catalogue" + (best == nullptr ? ", which has no family with " + k : "")};
    }
    const Rational rho = candidate.rho();
    const Rational best_rho = best->family.rho();
    return {{},
            {},
            "not in the catalogue; ρ = " + rho.to_string() +
                (rho < best_rho ? " is below" : (rho == best_rho ? " equals" : " is above")) + " its best for " + k +
                " (" + best_rho.to_string() + ", " + best->name + ")"};
}

} // namespace sporadic
