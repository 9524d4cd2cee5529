#include "family/verdict.h"

#include "algebra/notation.h"

#include <array>

namespace sporadic {
namespace {

struct LocalSearch {
    bool integral_somewhere = false;
    std::optional<Disc> disc;
};

// Looks for a point where all the polynomials are integral and the last `units` of them are prime to p.
LocalSearch search_units(std::span<const Polynomial> polynomials, std::size_t units, const Disc& start,
                         const std::stop_token& stop) {
    LocalSearch result;
    const auto visit = [&](const Disc& disc, std::span<const LocalPolynomial> local) {
        result.integral_somewhere = true;
        const auto wanted = local.last(units);
        if (std::ranges::all_of(wanted, [](const LocalPolynomial& f) { return f.valuation() == 0; }) &&
            has_common_non_root(wanted, disc.prime)) {
            result.disc = disc;
        }
        return !result.disc;
    };
    visit_integral_discs(polynomials, start, visit, stop);
    return result;
}

// The gcd of all values of an integer polynomial is that of any degree + 1 consecutive ones.
Integer fixed_divisor(const Polynomial& a, const Polynomial& b) {
    const Polynomial first = a * a.denominator();
    const Polynomial second = b * b.denominator();
    Integer common;
    for (long x = 0; x <= a.degree() + b.degree() && common != 1; ++x) {
        common = gcd(common, first.integer_value(x).value() * second.integer_value(x).value());
    }
    return common;
}

// What the critical primes have shown so far; each witness is the smallest prime that fails that way.
struct Witnesses {
    std::optional<Integer> never_integral;
    std::optional<Integer> always_divides;
    std::optional<Integer> r_never_integral;
    bool pairs = true;
    std::vector<Integer> failing;
};

Witnesses test_primes(const Family& family, std::span<const Integer> primes, const std::stop_token& stop) {
    Witnesses found;
    const std::array pair{family.t, family.q};
    const std::array triple{family.t, family.r, family.q};
    const auto note = [](std::optional<Integer>& witness, const Integer& p) { witness = witness.value_or(p); };
    for (const Integer& p : primes) {
        if (found.pairs && search_units(triple, 2, {p}, stop).disc) {
            continue;
        }
        found.pairs = false;
        if (const LocalSearch local = search_units(pair, 1, {p}, stop); !local.disc) {
            note(local.integral_somewhere ? found.always_divides : found.never_integral, p);
            found.failing.push_back(p);
        } else if (p.divides(family.r.denominator()) && !search_units(triple, 1, {p}, stop).disc) {
            note(found.r_never_integral, p);
        }
    }
    return found;
}

std::optional<Substitution> find_rescue(const Family& family, std::span<const Integer> failing,
                                        const std::stop_token& stop) {
    std::vector<Disc> discs;
    for (const Integer& p : failing) {
        const auto disc = find_prime_disc(family.t, family.q, enclosing_disc(family.q, p), stop);
        if (!disc) {
            return std::nullopt;
        }
        discs.push_back(*disc);
    }
    return glue(discs);
}

std::string short_text(const Integer& n) {
    return elide_numbers(n.to_string());
}

Check local_check(std::string name, const std::string& failure, const Integer& unfactored, std::string success) {
    if (!failure.empty()) {
        return {std::move(name), Outcome::Failed, failure};
    }
    if (unfactored != 1) {
        return {std::move(name), Outcome::Undecided,
                "the " + std::to_string(unfactored.bits()) + "-bit number " + short_text(unfactored) +
                    " in a denominator or the content could not be factored"};
    }
    return {std::move(name), Outcome::Passed, std::move(success)};
}

std::string integrality_failure(const Family& family, const Witnesses& witnesses) {
    if (const auto& p = witnesses.never_integral) {
        return (p->divides(family.t.denominator()) ? "t(x) and q(x) are never both integers: the prime "
                                                   : "q(x) is never an integer: the prime ") +
               short_text(*p) + " stays in a denominator";
    }
    if (const auto& p = witnesses.r_never_integral) {
        return "r(x) is never an integer where q(x) can be prime: the prime " + short_text(*p) +
               " stays in its denominator";
    }
    return {};
}

} // namespace

std::string to_string(Verdict verdict) {
    return verdict == Verdict::Family ? "family" : (verdict == Verdict::Rejected ? "rejected" : "undecided");
}

Verdict Assessment::verdict() const {
    const Check* obstacle = first_obstacle(checks);
    if (obstacle == nullptr) {
        return Verdict::Family;
    }
    return obstacle->outcome == Outcome::Failed ? Verdict::Rejected : Verdict::Undecided;
}

std::string Assessment::reason() const {
    if (const Check* obstacle = first_obstacle(checks)) {
        return obstacle->detail;
    }
    return prime_pairs ? "q represents primes, and q(x) and r(x) can be prime together"
                       : "q represents primes, and r(x) has a forced cofactor";
}

std::string product_text(std::span<const IrreducibleFactor> factors) {
    constexpr long longest_shown = 12;
    std::string text;
    for (const auto& [polynomial, multiplicity] : factors) {
        text += polynomial.degree() > longest_shown ? "(degree " + std::to_string(polynomial.degree()) + ")"
                                                    : "(" + elide_numbers(to_text(polynomial, Notation::Unicode)) + ")";
        text += multiplicity > 1 ? superscript(multiplicity) : "";
    }
    return text;
}

std::optional<Disc> find_prime_disc(const Polynomial& t, const Polynomial& q, const Disc& start,
                                    const std::stop_token& stop) {
    return search_units(std::array{t, q}, 1, start, stop).disc;
}

IntegerFactors critical_primes(const Family& family, Factoriser& factoriser, const std::stop_token& stop) {
    const Integer denominators = lcm(lcm(family.t.denominator(), family.r.denominator()), family.q.denominator());
    return factoriser.factor(lcm(denominators, fixed_divisor(family.q, family.r)), Factoriser::Effort::Thorough, stop);
}

Assessment assess(const Family& family, std::span<const IrreducibleFactor> q_factors, Factoriser& factoriser,
                  const std::stop_token& stop) {
    const bool irreducible = q_factors.size() == 1 && q_factors.front().multiplicity == 1;
    const bool positive = family.q.leading().sign() > 0;
    const IntegerFactors critical = critical_primes(family, factoriser, stop);
    Witnesses witnesses = test_primes(family, critical.primes, stop);

    Assessment result;
    result.checks.push_back(
        make_check("q_irreducible", irreducible, "q is irreducible",
                   irreducible ? "" : "q is reducible: its factors are " + product_text(q_factors)));
    result.checks.push_back(make_check("q_positive", positive, "q has a positive leading coefficient",
                                       "q has a negative leading coefficient"));
    result.checks.push_back(local_check("integral", integrality_failure(family, witnesses), critical.unfactored,
                                        "t(x) and q(x) are integers for some x"));
    if (!witnesses.never_integral || witnesses.always_divides) {
        const auto& divisor = witnesses.always_divides;
        result.checks.push_back(local_check("no_fixed_divisor",
                                            divisor ? "the prime " + short_text(*divisor) + " always divides q(x)" : "",
                                            critical.unfactored, "no prime always divides q(x)"));
    }
    result.prime_pairs = witnesses.pairs && result.verdict() == Verdict::Family;
    if (irreducible && positive && !witnesses.failing.empty()) {
        result.rescue = find_rescue(family, witnesses.failing, stop);
        if (result.rescue && critical.unfactored != 1) {
            result.rescue.reset();
            result.rescue_undecided = true;
        }
    }
    result.failing_primes = std::move(witnesses.failing);
    return result;
}

} // namespace sporadic
