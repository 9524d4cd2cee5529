#include "curve/curve.h"

#include "algebra/class_polynomial.h"
#include "algebra/notation.h"
#include "curve/complex_multiplication.h"
#include "family/seed_classes.h"
#include "family/subgroup_order.h"
#include "sporadic/errors.h"

namespace sporadic {
namespace {

// Records a check, and gives up on the curve if it failed.
void record(Checklist& checks, Check check) {
    checks.push_back(std::move(check));
    if (checks.back().outcome == Outcome::Failed) {
        throw CurveRejected(checks);
    }
}

void require_field_size(long bits, long limit, const std::string& what) {
    if (bits > limit) {
        throw LimitError(what + " has about " + std::to_string(bits) + " bits, past the limit of " +
                         std::to_string(limit));
    }
}

Check check_prime(const std::string& symbol, const Integer& n, bool prove) {
    if (prove) {
        require_field_size(n.bits(), max_proved_bits, "the number to prove prime");
    }
    if (prove ? is_proved_prime(n) : is_probable_prime(n)) {
        const bool certain = prove || n.bits() <= 64;
        return {symbol + "_prime", Outcome::Passed,
                symbol + (certain ? " is prime (proved)" : " is a probable prime (BPSW)")};
    }
    const auto small = primes_up_to(n > 1 ? 4096 : 0);
    const auto witness = std::ranges::find_if(small, [&](std::uint32_t p) { return n.mod_word(p) == 0; });
    return {symbol + "_prime", Outcome::Failed,
            symbol + " = " + elide_numbers(n.to_string()) + " is not prime" +
                (witness == small.end() ? "" : ": " + std::to_string(*witness) + " divides it")};
}

void check_field(Curve& curve, const CurveOptions& options) {
    require_field_size(curve.q.bits(), max_field_bits, "q");
    record(curve.checks, check_prime("q", curve.q, options.prove_primes));
    if (curve.q <= 3) {
        record(curve.checks, {"q_above_3", Outcome::Failed, "y² = x³ + ax + b needs q > 3"});
    }
    curve.primes_proved = options.prove_primes;
}

std::optional<int> embedding_degree(const Integer& q, const Integer& r) {
    Integer power = 1;
    for (int k = 1; k <= max_embedding_degree; ++k) {
        if (power = power * q % r; power == 1) {
            return k;
        }
    }
    return std::nullopt;
}

std::optional<Frobenius> frobenius_of(const Integer& q, const Integer& t, std::optional<long> D) {
    if (const Integer gap = 4 * q - t * t; !D && gap.sign() > 0) {
        const auto part = small_squarefree_part(gap, max_cm_discriminant);
        D = part ? std::optional(part->to_long()) : std::nullopt;
    }
    return D ? Frobenius::of(q, t, *D) : std::nullopt;
}

void add_g2(Curve& curve, const EllipticCurve& model, const EllipticCurve::Affine& g1,
            const std::optional<Frobenius>& frobenius, bool pairing, const std::stop_token& stop) {
    const int k = curve.k.value_or(1);
    if (frobenius && k > 1 && (pairing || frobenius->twist_degree(k) > 1)) {
        require_field_size(k * curve.q.bits(), max_extension_bits, "the field of the pairing");
        curve.twist = find_twist(model, g1, *frobenius, k, curve.r, stop);
    }
    if (curve.twist) {
        record(curve.checks, make_check("g2_order", g2_has_order(*curve.twist, curve.q, curve.r, stop),
                                        "G2 is on the twist, and r·G2 = O", "G2 does not have order r"));
    }
    if (!pairing) {
        return;
    }
    if (!curve.twist) {
        throw InputError("a pairing needs 2 ≤ k ≤ " + std::to_string(max_embedding_degree) +
                         ", a D within the limit and a field large enough to hold G2");
    }
    const Pairing& result = curve.pairing.emplace(compute_pairing(model, g1, *curve.twist, curve.r, stop));
    record(curve.checks, make_check("pairing_non_degenerate", result.non_degenerate,
                                    "the Tate pairing e(G1, G2) has order r", "the pairing is degenerate"));
    record(curve.checks, make_check("pairing_bilinear", result.bilinear, "the pairing is bilinear in G1 and in G2",
                                    "the pairing is not bilinear"));
}

// Everything that follows once the coefficients are known.
void complete(Curve& curve, const EllipticCurve& model, const std::optional<PrimeFieldPoint>& generator,
              const std::optional<Frobenius>& frobenius, const CurveOptions& options, const std::stop_token& stop) {
    record(curve.checks, check_order(model, curve.order(), curve.r, frobenius, stop));
    const EllipticCurve::Point g1 =
        generator ? EllipticCurve::Affine{model.field()(generator->x), model.field()(generator->y)}
                  : model.first_point_of_order(curve.r, curve.order(), stop);
    const bool on_curve = g1 && model.contains(*g1);
    record(curve.checks,
           make_check("g1_order", on_curve && !model.multiply(g1, curve.r, stop), "G1 is on the curve, and r·G1 = O",
                      on_curve ? "r·G1 is not O" : "the generator G1 is not on the curve"));
    const auto value = [](const FiniteField::Element& element) { return element.lift().coefficient(0).numerator(); };
    curve.a = value(model.a());
    curve.b = value(model.b());
    curve.g1 = {value(g1->x), value(g1->y)};
    if (frobenius) {
        curve.D = frobenius->D;
        curve.glv = find_glv(model, *g1, frobenius->D, curve.r);
    }
    add_g2(curve, model, *g1, frobenius, options.pairing, stop);
}

void add_security(Curve& curve, std::optional<long> q_degree) {
    if (curve.k) {
        curve.security = estimate_security(*curve.k, q_degree, curve.q.log() / Integer(2).log(),
                                           static_cast<double>(curve.r.bits()));
    }
}

Integer value_at(const Polynomial& f, const std::string& symbol, const Integer& seed, Checklist& checks) {
    // Checked before evaluating, with room for cancellation against a denominator.
    if (seed.bits() * f.degree() > 4 * max_field_bits + f.denominator().bits()) {
        require_field_size(seed.bits() * f.degree(), max_field_bits, symbol);
    }
    const auto value = f.integer_value(seed);
    if (!value) {
        record(checks, {"integral", Outcome::Failed, symbol + "(x) is not an integer at this seed"});
    }
    return value.value();
}

} // namespace

Checklist Curve::pairing_friendliness() const {
    return {make_check("r_at_least_sqrt_q", r * r >= q, "r ≥ √q", "r < √q"),
            make_check("k_below_lg_r_over_8", k && r > Integer::power_of_two(8L * *k), "k < (lg r)/8", "k ≥ (lg r)/8")};
}

Curve generate_curve(const Family& family, const Integer& seed, const CurveOptions& options,
                     const std::stop_token& stop) {
    require_embedding_degree(family.k);
    if (family.D) {
        require_discriminant(*family.D);
    }
    Curve curve;
    Checklist& checks = curve.checks;
    curve.seed = seed;
    curve.q = value_at(family.q, "q", seed, checks);
    const Integer t = value_at(family.t, "t", seed, checks);
    const Integer r_value = value_at(family.r, "r", seed, checks);
    check_field(curve, options);
    require_field_size(r_value.bits(), 2 * max_field_bits, "r(x)");

    curve.r = r_value.sign() > 0 ? subgroup_order(r_value, 1, small_prime_bound) : r_value;
    if (curve.r > 1 && !is_probable_prime(curve.r) && family.q.degree() > 0 && family.r.degree() > 0) {
        // The family may force primes above the bound.
        curve.r = subgroup_order(r_value, SeedClasses(family, stop).forced_cofactor(seed), small_prime_bound);
    }
    record(checks, check_prime("r", curve.r, options.prove_primes));
    curve.r_cofactor = r_value / curve.r;
    curve.cofactor = (curve.q + 1 - t) / curve.r;
    record(checks, make_check("r_divides_order", curve.t() == t, "r divides q + 1 − t", "r does not divide q + 1 − t"));
    curve.k = embedding_degree(curve.q, curve.r);
    const std::string k = std::to_string(family.k);
    record(checks,
           make_check("embedding_degree", curve.k == family.k, "the embedding degree is exactly " + k,
                      "the embedding degree is " + (curve.k ? std::to_string(*curve.k) + ", " : "") + "not " + k));

    const auto frobenius = frobenius_of(curve.q, t, family.D);
    if (!frobenius && !family.D && 4 * curve.q > t * t) {
        throw LimitError("this seed's D is past the limit of " + std::to_string(max_cm_discriminant) +
                         " for building curves");
    }
    if (!frobenius) {
        record(checks, {"cm_equation", Outcome::Failed, "4q − t² is not D·y² for a non-zero integer y"});
    }
    const FiniteField field(curve.q);
    const auto model = curve_with_frobenius(field, frobenius.value(), stop);
    if (!model) {
        record(checks, {"order", Outcome::Failed, "no twist could be proved to have order q + 1 − t"});
    }
    complete(curve, model.value(), std::nullopt, frobenius, options, stop);
    add_security(curve, family.q.degree());
    return curve;
}

Curve audit_curve(const GivenCurve& given, const CurveOptions& options, const std::stop_token& stop) {
    Curve curve{given.q, given.a, given.b, given.r, given.cofactor};
    check_field(curve, options);
    require_field_size(curve.r.bits(), max_field_bits + 1, "r");
    record(curve.checks, check_prime("r", curve.r, options.prove_primes));
    const FiniteField field(curve.q);
    const EllipticCurve model(field(given.a), field(given.b));
    if (model.is_singular()) {
        record(curve.checks, {"non_singular", Outcome::Failed, "the curve is singular: 4a³ + 27b² = 0"});
    }
    curve.k = embedding_degree(curve.q, curve.r);
    complete(curve, model, given.g1, frobenius_of(curve.q, curve.t(), std::nullopt), options, stop);
    add_security(curve, std::nullopt);
    return curve;
}

} // namespace sporadic
