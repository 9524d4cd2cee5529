#pragma once

#include "algebra/polynomial.h"

#include <functional>
#include <stop_token>

namespace sporadic {

/// The p-adic disc centre + p^exponent·Zₚ. The centre's denominator is a power of p.
struct Disc {
    Integer prime;
    Rational centre = 0;
    long exponent = 0;

    Rational step() const { return pow(Rational(prime), exponent); }
    /// The one of its p sub-discs that `residue` names.
    Disc child(const Integer& residue) const { return {prime, centre + step() * residue, exponent + 1}; }
};

/// A polynomial seen on a disc: f(centre + p^exponent·x) = p^valuation · unit · g(x), with g non-zero modulo p.
class LocalPolynomial {
public:
    LocalPolynomial(const Polynomial& f, const Disc& disc);

    /// Zero counts as divisible by any power of p.
    long valuation() const { return valuation_; }
    /// The residues at which f's valuation exceeds valuation(): the roots of g modulo p.
    std::vector<Integer> roots() const;
    bool has_root(const Integer& residue) const;
    /// The degree of g modulo p, which bounds the number of roots.
    long reduced_degree() const;
    /// The same polynomial on a sub-disc.
    LocalPolynomial child(const Integer& residue) const;

private:
    void extract_valuation();

    Integer prime_;
    std::vector<Integer> coefficients_;
    long valuation_ = 0;
};

/// Whether some residue is a root of none of the polynomials.
bool has_common_non_root(std::span<const LocalPolynomial> polynomials, const Integer& prime);

/// Receives a disc and the polynomials on it; returns false to end the walk.
using DiscVisitor = std::function<bool(const Disc&, std::span<const LocalPolynomial>)>;

/// Visits the maximal discs inside `start` on which every polynomial has p-integral coefficients, largest first.
/// Every point of `start` at which they all take p-integral values lies in exactly one of these discs.
void visit_integral_discs(std::span<const Polynomial> polynomials, const Disc& start, const DiscVisitor& visit,
                          const std::stop_token& stop);

/// A disc around 0 that contains Zₚ and every point of Qₚ at which the non-constant f is p-integral.
Disc enclosing_disc(const Polynomial& f, const Integer& prime);

/// An x → ax + b that maps Zₚ onto each given disc (one a prime) and onto Zₚ at every other prime.
Substitution glue(std::span<const Disc> discs);

} // namespace sporadic
