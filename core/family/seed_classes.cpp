#include "family/seed_classes.h"

#include "algebra/notation.h"

#include <array>
#include <set>

namespace sporadic {
namespace {

constexpr std::size_t max_described_classes = 24;

// The least valuation of r at the points of a disc where q is a unit; there is such a point.
long least_valuation(const LocalPolynomial& r, const LocalPolynomial& q, const Integer& p) {
    if (has_common_non_root(std::array{r, q}, p)) {
        return r.valuation();
    }
    // Every residue is a root, so p is small.
    std::optional<long> least;
    for (Integer residue = 0; residue < p; residue += 1) {
        if (!q.has_root(residue)) {
            const long found = least_valuation(r.child(residue), q.child(residue), p);
            least = std::min(found, least.value_or(found));
        }
    }
    return least.value();
}

// Replaces every complete set of p sibling classes with one cofactor by their parent.
void merge_siblings(std::vector<SeedClass>& classes, const Integer& p) {
    for (bool merged = true; merged;) {
        std::map<std::array<Integer, 3>, std::vector<SeedClass>> siblings;
        for (const SeedClass& c : classes) {
            siblings[{c.modulus, c.modulus == 1 ? 0 : c.residue % (c.modulus / p), c.cofactor}].push_back(c);
        }
        merged = false;
        classes.clear();
        for (const auto& [parent, group] : siblings) {
            if (p == group.size()) {
                classes.push_back({parent[1], parent[0] / p, parent[2]});
                merged = true;
            } else {
                classes.insert(classes.end(), group.begin(), group.end());
            }
        }
    }
}

PrimeRule make_rule(const Family& family, const Integer& p, const std::stop_token& stop) {
    PrimeRule rule{p};
    const auto add = [&](const Disc& disc, const LocalPolynomial& r, const LocalPolynomial& q) {
        SeedClass found{disc.centre.numerator(), disc.step().numerator()};
        if (q.valuation() > 0 || !has_common_non_root({&q, 1}, p)) {
            rule.divides_q.push_back(found);
        } else {
            found.cofactor = pow(p, least_valuation(r, q, p));
            rule.allowed.push_back(found);
        }
    };
    const auto visit = [&](const Disc& disc, std::span<const LocalPolynomial> local) {
        const LocalPolynomial& r = local[1];
        const LocalPolynomial& q = local[2];
        if ((p == 2 || (p <= 5 && disc.exponent == 0)) && q.valuation() == 0 && !q.roots().empty()) {
            for (Integer residue = 0; residue < p; residue += 1) {
                add(disc.child(residue), r.child(residue), q.child(residue));
            }
        } else {
            add(disc, r, q);
        }
        return true;
    };
    visit_integral_discs(std::array{family.t, family.r, family.q}, {p}, visit, stop);
    merge_siblings(rule.allowed, p);
    merge_siblings(rule.divides_q, p);
    return rule;
}

double share(std::span<const SeedClass> classes) {
    double total = 0;
    for (const SeedClass& c : classes) {
        total += 1 / c.modulus.to_double();
    }
    return total;
}

std::string list_text(std::span<const SeedClass> classes) {
    if (classes.size() > max_described_classes) {
        return "x in " + std::to_string(classes.size()) + " classes";
    }
    std::map<std::pair<Integer, Integer>, std::set<Integer>> groups;
    for (const SeedClass& c : classes) {
        groups[{c.cofactor, c.modulus}].insert(c.residue);
    }
    std::string text;
    for (const auto& [key, residues] : groups) {
        const auto& [cofactor, modulus] = key;
        std::string list;
        for (const Integer& residue : residues) {
            list += (list.empty() ? "" : ", ") + residue.to_string();
        }
        text += text.empty() ? "" : "; ";
        text += modulus == 1 ? "any x" : "x ≡ " + list + " (mod " + modulus.to_string() + ")";
        text += cofactor == 1 ? "" : " with cofactor " + cofactor.to_string();
    }
    return elide_numbers(text);
}

} // namespace

bool PrimeRule::forces_cofactor() const {
    return std::ranges::none_of(allowed, [](const SeedClass& c) { return c.cofactor == 1; });
}

double PrimeRule::density() const {
    return share(allowed);
}

std::string PrimeRule::describe() const {
    const std::string p = elide_numbers(prime.to_string());
    Rational covered;
    for (const auto* classes : {&allowed, &divides_q}) {
        for (const SeedClass& c : *classes) {
            covered = covered + Rational(1, c.modulus);
        }
    }
    std::string text = p;
    if (covered != 1) {
        text += " is in a denominator";
    }
    if (!divides_q.empty()) {
        text += (covered != 1 ? ", and divides q for " : " divides q for ") + list_text(divides_q);
    }
    if (covered == 1 && divides_q.empty()) {
        return text + " divides r: " + list_text(allowed);
    }
    return text + ", which leaves " + (allowed.empty() ? "nothing" : list_text(allowed));
}

SeedClasses::SeedClasses(const Family& family, const std::stop_token& stop) {
    Factoriser factoriser;
    const IntegerFactors critical = critical_primes(family, factoriser, stop);
    decided_ = critical.unfactored == 1;
    std::set<Integer> primes{2, 3, 5};
    primes.insert(critical.primes.begin(), critical.primes.end());
    for (const Integer& p : primes) {
        PrimeRule rule = make_rule(family, p, stop);
        if (rule.allowed.size() != 1 || rule.allowed.front().modulus != 1 || rule.allowed.front().cofactor != 1) {
            rules_.push_back(std::move(rule));
        }
    }
}

Integer SeedClasses::count() const {
    Integer product = 1;
    for (const PrimeRule& rule : rules_) {
        product *= rule.allowed.size();
    }
    return product;
}

std::vector<SeedClass> SeedClasses::combined(std::size_t limit) const {
    std::vector<PrimeRule> strictest_first = rules_;
    std::ranges::stable_sort(strictest_first, {}, &PrimeRule::density);
    std::vector<SeedClass> classes(1);
    for (const PrimeRule& rule : strictest_first) {
        if (classes.size() * rule.allowed.size() > limit) {
            continue;
        }
        std::vector<SeedClass> finer;
        for (const SeedClass& coarse : classes) {
            for (const SeedClass& local : rule.allowed) {
                finer.push_back(intersect(coarse, local).value());
            }
        }
        classes = std::move(finer);
    }
    std::ranges::sort(classes, {}, &SeedClass::residue);
    return classes;
}

Integer SeedClasses::forced_cofactor(const Integer& x) const {
    Integer cofactor = 1;
    for (const PrimeRule& rule : rules_) {
        const auto found = std::ranges::find_if(rule.allowed, [&](const SeedClass& c) { return c.contains(x); });
        if (found != rule.allowed.end() && rule.forces_cofactor()) {
            cofactor *= found->cofactor;
        }
    }
    return cofactor;
}

std::pair<Integer, Integer> SeedClasses::forced_range() const {
    std::pair<Integer, Integer> range{1, 1};
    for (const PrimeRule& rule : rules_) {
        if (!rule.allowed.empty() && rule.forces_cofactor()) {
            const auto [least, greatest] = std::ranges::minmax(rule.allowed, {}, &SeedClass::cofactor);
            range.first *= least.cofactor;
            range.second *= greatest.cofactor;
        }
    }
    return range;
}

std::string SeedClasses::describe() const {
    if (count().is_zero()) {
        return "none";
    }
    const std::string caveat = decided_ ? "" : " (undecided: a denominator could not be factored)";
    if (count() > max_described_classes) {
        return "x in " + count().to_string() + " residue classes" + caveat;
    }
    return list_text(combined(max_described_classes)) + caveat;
}

std::optional<SeedClass> intersect(const SeedClass& a, const SeedClass& b) {
    const Integer common = gcd(a.modulus, b.modulus);
    const Integer gap = b.residue - a.residue;
    if (!common.divides(gap)) {
        return std::nullopt;
    }
    const Integer extra = b.modulus / common;
    const Integer steps = extra == 1 ? 0 : gap / common * inverse_mod(a.modulus / common, extra) % extra;
    return SeedClass{a.residue + a.modulus * steps, a.modulus * extra, a.cofactor * b.cofactor};
}

} // namespace sporadic
