#pragma once

#include "family/family.h"

namespace sporadic {

/// The root-mean-square error of the field estimate on published curves that it was not fitted to.
inline constexpr int field_estimate_rms_bits = 5;
/// Where the field estimate comes from, as a sentence.
extern const char* const field_estimate_source;

/// The cost of discrete logarithms, in bits. These are estimates, not bounds.
struct Security {
    /// Pollard's rho in the subgroup of order r.
    double rho_bits = 0;
    /// The tower number field sieve in F_q^k.
    double field_bits = 0;
    /// The curve is unlike those the field estimate was fitted to, so its error may be larger.
    bool extrapolated = false;

    double bits() const { return rho_bits < field_bits ? rho_bits : field_bits; }
    bool limited_by_field() const { return field_bits < rho_bits; }
};

/// `q_degree` is the degree of the family's q(x), or absent for a curve from no known family.
Security estimate_security(int k, std::optional<long> q_degree, double q_bits, double r_bits);

/// A family's curves at one size.
struct SecurityPoint {
    long r_bits = 0;
    double seed_bits = 0;
    double q_bits = 0;
    Security security;
};

/// By the leading terms of q and r, whose values carry the given forced cofactor.
SecurityPoint security_at_size(const Family& family, const Integer& cofactor, long r_bits);
/// The smallest size at which both estimates reach the target.
SecurityPoint size_for_security(const Family& family, const Integer& cofactor, int target_bits);
/// That size as a sentence, which says which side sets it.
std::string describe_size(const SecurityPoint& size, int target_bits);

} // namespace sporadic
