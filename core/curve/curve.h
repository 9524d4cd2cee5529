#pragma once

#include "curve/glv.h"
#include "curve/pairing.h"
#include "curve/security.h"
#include "family/checklist.h"

namespace sporadic {

/// F_q^k is limited to this size.
inline constexpr long max_extension_bits = 65'536;
/// Primality is proved up to this size.
inline constexpr long max_proved_bits = 2048;

/// log q / log r.
inline double curve_rho(const Integer& q, const Integer& r) {
    return q.log() / r.log();
}

struct PrimeFieldPoint {
    Integer x;
    Integer y;
};

/// y² = x³ + ax + b over F_q, with a subgroup of prime order r.
struct Curve {
    Integer q;
    Integer a;
    Integer b;
    Integer r;
    Integer cofactor;
    PrimeFieldPoint g1 = {};
    /// Absent for an imported curve whose value is past the limits.
    std::optional<int> k = {};
    std::optional<long> D = {};
    /// For a curve from a family: its seed, and r(seed)/r.
    std::optional<Integer> seed = {};
    Integer r_cofactor = 1;

    std::optional<Twist> twist = {};
    std::optional<Glv> glv = {};
    std::optional<Security> security = {};
    std::optional<Pairing> pairing = {};
    bool primes_proved = false;
    /// None of these has failed.
    Checklist checks = {};

    Integer order() const { return r * cofactor; }
    Integer t() const { return q + 1 - order(); }
    double rho() const { return curve_rho(q, r); }
    /// Both modulo q.
    Integer discriminant() const { return -16 * (4 * pow(a, 3) + 27 * b * b) % q; }
    Integer j_invariant() const { return -1728 * pow(4 * a, 3) * inverse_mod(discriminant(), q) % q; }
    /// Exact within the limit on k. Beyond it, only that r divides qᵏ − 1 is tested.
    bool may_have_embedding_degree(const Integer& degree) const {
        return k ? degree == *k : degree.sign() > 0 && pow_mod(q, degree, r) == 1;
    }
    /// The two conditions of the paper's Definition 1. A sound curve need not meet them.
    Checklist pairing_friendliness() const;
};

/// A seed or a set of parameters gives no curve. The last check is the one that failed.
class CurveRejected : public std::runtime_error {
public:
    explicit CurveRejected(Checklist checks) : std::runtime_error(checks.back().detail), checks_(std::move(checks)) {}

    const Checklist& checks() const { return checks_; }

private:
    Checklist checks_;
};

struct CurveOptions {
    bool pairing = false;
    bool prove_primes = false;
};

/// Builds and checks the curve of a seed. Throws CurveRejected, or LimitError.
Curve generate_curve(const Family& family, const Integer& seed, const CurveOptions& options = {},
                     const std::stop_token& stop = {});

/// Parameters from elsewhere, all of them claims.
struct GivenCurve {
    Integer q;
    Integer a;
    Integer b;
    Integer r;
    Integer cofactor;
    std::optional<PrimeFieldPoint> g1 = {};
};

/// Checks the claims and derives the rest, a missing generator included. Throws like generate_curve.
Curve audit_curve(const GivenCurve& given, const CurveOptions& options = {}, const std::stop_token& stop = {});

} // namespace sporadic
