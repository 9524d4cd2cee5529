#include "family/family_check.h"

#include "algebra/notation.h"
#include "algebra/number_field.h"
#include "algebra/pell.h"
#include "algebra/stop.h"

namespace sporadic {
namespace {

Check check_r(const Polynomial& r) {
    const auto factors = factor(r);
    if (factors.size() != 1 || factors.front().multiplicity != 1) {
        return {"r_irreducible", Outcome::Failed, "r is reducible: its factors are " + product_text(factors)};
    }
    return make_check("r_irreducible", r.leading().sign() > 0, "r is irreducible, with a positive leading coefficient",
                      "r has a negative leading coefficient");
}

Check check_embedding_degree(const Family& family, const std::stop_token& stop) {
    const std::string cyclotomic = "Φ" + subscript(family.k) + "(t − 1)";
    if (divides_cyclotomic(family.r, family.k, family.t - 1)) {
        return {"r_divides_cyclotomic", Outcome::Passed, "r divides " + cyclotomic};
    }
    const auto other = embedding_degree_of(family.t, family.r, stop);
    return {"r_divides_cyclotomic", Outcome::Failed,
            "r does not divide " + cyclotomic + (other ? "; it would for k = " + std::to_string(*other) : "")};
}

Check cm_check(Outcome outcome, std::string detail) {
    return {"cm_equation", outcome, std::move(detail)};
}

// 4q − t² = scale·h² with a positive constant scale.
Check check_complete(const Rational& scale, const Polynomial& h, FamilyCheck& result, const std::stop_token& stop) {
    std::optional<long>& D = result.family.D;
    Integer rest = scale.numerator() * scale.denominator();
    Integer squarefree = 1;
    if (D && exact_root(scale / *D, 2)) {
        squarefree = *D;
    } else {
        for (const Integer& p : Factoriser().factor(rest, Factoriser::Effort::Thorough, stop).primes) {
            squarefree *= remove_factor(rest, p) % 2 == 1 ? p : 1;
        }
        if (!exact_root(rest, 2) || squarefree > max_discriminant) {
            return D ? cm_check(Outcome::Failed, "4q − t² is not D·y² for D = " + std::to_string(*D))
                     : cm_check(Outcome::Undecided, "4q − t² = Dy² only for a D that is past the limit of " +
                                                        std::to_string(max_discriminant) + " or resists factoring");
        }
    }
    if (D && squarefree != *D) {
        return cm_check(Outcome::Failed, "4q − t² is not D·y² for D = " + std::to_string(*D) +
                                             "; it would be for D = " + squarefree.to_string());
    }
    D = squarefree.to_long();
    result.y = h * exact_root(scale / squarefree, 2).value();
    return cm_check(Outcome::Passed, "4q − t² = Dy² for a polynomial y, with D = " + squarefree.to_string());
}

// One solution of a Pell equation recurs for ever in its residue class.
Check check_pell(const Polynomial& g, const Family& family, long D) {
    const std::string equation = "the Pell equation for D = " + std::to_string(D);
    constexpr long searched_bits = 1024;
    try {
        const PellEquation pell(g);
        if (!pell.has_units(D)) {
            return cm_check(Outcome::Failed, equation + " factors, so 4q − t² = Dy² has finitely many solutions");
        }
        for (const Integer& x : pell.solutions(D, Integer::power_of_two(searched_bits))) {
            if (family.t.integer_value(x) && family.q.integer_value(x)) {
                return cm_check(Outcome::Passed, equation + " has infinitely many solutions, such as x = " +
                                                     elide_numbers(x.to_string()));
            }
        }
        return cm_check(Outcome::Undecided,
                        equation + " has no solution below 2" + superscript(searched_bits) + "; larger ones may exist");
    } catch (const LimitError& error) {
        return cm_check(Outcome::Undecided, error.what());
    }
}

Check check_cm_equation(FamilyCheck& result, const std::stop_token& stop) {
    const Family& family = result.family;
    const Polynomial f = 4 * family.q - family.t * family.t;
    if (f.is_zero()) {
        result.y = 0;
        return cm_check(Outcome::Passed, "4q − t² = 0, which is Dy² for y = 0 and any D");
    }
    Polynomial h = 1;
    for (const auto& [part, multiplicity] : squarefree_decomposition(f)) {
        h = h * pow(part, multiplicity / 2);
    }
    const Polynomial g = f / (h * h);
    if (g.degree() > 2) {
        return cm_check(Outcome::Failed, "the CM equation 4q − t² = Dy² has finitely many solutions, because the "
                                         "square-free part of 4q − t² has degree " +
                                             std::to_string(g.degree()) + " (Siegel)");
    }
    if (g.degree() != 1 && g.leading().sign() < 0) {
        return cm_check(Outcome::Failed, "the CM equation fails: 4q − t² is negative for large x");
    }
    if (g.degree() == 0) {
        return check_complete(g.leading(), h, result, stop);
    }
    result.sparse_part = g;
    if (!family.D) {
        return cm_check(Outcome::Passed, g.degree() == 2
                                             ? "sparse: 4q − t² = Dy² is a Pell equation, and D depends on the seed"
                                             : "variable discriminant: D depends on the seed");
    }
    return g.degree() == 2 ? check_pell(g, family, *family.D)
                           : cm_check(Outcome::Undecided, "D varies with the seed in this family; leave D out");
}

// The conditions on q, applied to p where q = p(x)ᵈ.
Assessment assess_base(FamilyCheck& result, Factoriser& factoriser, const std::stop_token& stop) {
    Family base = result.family;
    auto factors = factor(base.q);
    if (const long power = factors.front().multiplicity; factors.size() == 1 && power > 1) {
        if (const auto scale = exact_root(base.q.leading() / pow(factors.front().polynomial.leading(), power), power)) {
            base.q = factors.front().polynomial * *scale;
            factors.front().multiplicity = 1;
            result.q_power = power;
        }
    }
    Assessment assessment = assess(base, factors, factoriser, stop);
    if (result.q_power > 1) {
        assessment.checks.front().detail = "q = p(x)" + superscript(result.q_power) + " for the irreducible p = " +
                                           elide_numbers(to_text(base.q, Notation::Unicode));
    }
    return assessment;
}

} // namespace

std::optional<int> embedding_degree_of(const Polynomial& t, const Polynomial& r, const std::stop_token& stop) {
    for (int k = 1; k <= max_embedding_degree && r.degree() >= 1; ++k) {
        throw_if_stopped(stop);
        if (r.degree() % std::ssize(units_mod(k)) == 0 && divides_cyclotomic(r, k, t - 1)) {
            return k;
        }
    }
    return std::nullopt;
}

bool is_candidate_of(const Family& family, const Polynomial& u, int m) {
    const Polynomial& r = family.r;
    // With deg q < 2·deg r, the CM equation and r | q + 1 − t leave no other choice of y.
    return r.degree() >= 1 && std::ranges::count(units_mod(family.k), m) == 1 && family.q.degree() < 2 * r.degree() &&
           divides_cyclotomic(r, family.k, u) && pow_mod(u % r, m, r) + 1 == family.t &&
           ((family.q + 1 - family.t) % r).is_zero();
}

FamilyCheck check_family(const Family& family, const std::stop_token& stop, Factoriser factoriser) {
    require_embedding_degree(family.k);
    if (family.D) {
        require_discriminant(*family.D);
    }
    FamilyCheck result{family, {}};
    if (family.q.degree() < 1 || family.r.degree() < 1) {
        result.assessment.checks = {family.q.degree() < 1 ? Check{"q_irreducible", Outcome::Failed, "q is constant"}
                                                          : Check{"r_irreducible", Outcome::Failed, "r is constant"}};
        return result;
    }
    // The identities come first: when one fails, a typing error is the likely cause and the best thing to name.
    Checklist checks{make_check("r_divides_order", ((family.q + 1 - family.t) % family.r).is_zero(),
                                "r divides q + 1 − t", "r does not divide q + 1 − t"),
                     check_embedding_degree(family, stop), check_cm_equation(result, stop), check_r(family.r)};
    const bool identities_hold = first_obstacle(checks) == nullptr;
    Assessment& assessment = result.assessment = assess_base(result, factoriser, stop);
    assessment.checks.insert(assessment.checks.begin(), checks.begin(), checks.end());
    assessment.prime_pairs = assessment.prime_pairs && identities_hold;
    if (!identities_hold) {
        assessment.rescue.reset();
        assessment.rescue_undecided = false;
    }
    return result;
}

} // namespace sporadic
