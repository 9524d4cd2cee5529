#include "algebra/roots.h"

#include "algebra/scoped.h"

#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

#include <algorithm>

namespace sporadic {
namespace {

// Below this, trying every residue beats FLINT's root finder.
constexpr ulong exhaustive_prime_bound = 128;

std::vector<Integer> roots_mod_large(std::span<const Integer> coefficients, const Integer& prime) {
    Scoped<fmpz_mod_ctx_struct, fmpz_mod_ctx_clear> context(fmpz_mod_ctx_init, prime.raw());
    fmpz_mod_poly_t f;
    fmpz_mod_poly_factor_t linear;
    fmpz_mod_poly_init(f, context);
    fmpz_mod_poly_factor_init(linear, context);
    for (slong i = 0; i < std::ssize(coefficients); ++i) {
        fmpz_mod_poly_set_coeff_fmpz(f, i, coefficients[i].raw(), context);
    }
    if (f->length > 1) {
        fmpz_mod_poly_roots(linear, f, 0, context);
    }
    std::vector<Integer> roots(linear->num);
    for (slong i = 0; i < linear->num; ++i) {
        fmpz_mod_neg(roots[i].raw(), linear->poly[i].coeffs, context);
    }
    fmpz_mod_poly_factor_clear(linear, context);
    fmpz_mod_poly_clear(f, context);
    std::ranges::sort(roots);
    return roots;
}

// Every real root of f is smaller than this in size (Fujiwara's bound, rounded up to a power of two).
Integer root_bound(const Polynomial& f) {
    const auto coefficients = f.numerators();
    long bits = 0;
    for (long i = 0; i < f.degree(); ++i) {
        bits = std::max(bits, (coefficients[i].bits() - coefficients.back().bits() + 1) / (f.degree() - i) + 1);
    }
    return Integer::power_of_two(bits + 1);
}

} // namespace

std::vector<ulong> roots_mod_word(std::span<const Integer> coefficients, ulong prime) {
    Scoped<nmod_poly_struct, nmod_poly_clear> f(nmod_poly_init, prime);
    for (slong i = std::ssize(coefficients) - 1; i >= 0; --i) {
        nmod_poly_set_coeff_ui(f, i, coefficients[i].mod_word(prime));
    }
    std::vector<ulong> roots;
    if (f->length <= 1) {
        return roots;
    }
    if (prime < exhaustive_prime_bound) {
        for (ulong x = 0; x < prime; ++x) {
            if (nmod_poly_evaluate_nmod(f, x) == 0) {
                roots.push_back(x);
            }
        }
        return roots;
    }
    Scoped<nmod_poly_factor_struct, nmod_poly_factor_clear> linear(nmod_poly_factor_init);
    nmod_poly_roots(linear, f, 0);
    for (slong i = 0; i < linear->num; ++i) {
        roots.push_back((prime - linear->p[i].coeffs[0]) % prime);
    }
    std::ranges::sort(roots);
    return roots;
}

std::vector<Integer> roots_mod(std::span<const Integer> coefficients, const Integer& prime) {
    if (!prime.fits_long()) {
        return roots_mod_large(coefficients, prime);
    }
    const auto roots = roots_mod_word(coefficients, prime.to_long());
    return {roots.begin(), roots.end()};
}

std::vector<Interval> integers_between(const Polynomial& f, const Integer& low, const Integer& high) {
    const Integer bound = std::max(root_bound(f - low), root_bound(f - high));
    const Polynomial integral = f * f.denominator();
    const Integer lowest = low * f.denominator();
    const Integer highest = high * f.denominator();

    std::vector<Interval> found;
    std::vector<Interval> pending{{-bound, bound}};
    while (!pending.empty()) {
        const Interval piece = std::move(pending.back());
        pending.pop_back();
        // On the piece, f differs from its value in the middle by at most Σ |Taylor coefficient|·radiusⁱ.
        const Integer middle = (piece.low + piece.high) / 2;
        const Integer radius = piece.high - middle;
        const auto taylor = Substitution{1, middle}(integral).numerators();
        Integer spread;
        for (long i = f.degree(); i >= 1; --i) {
            spread = (spread + abs(taylor[i])) * radius;
        }
        if (taylor[0] + spread < lowest || taylor[0] - spread > highest) {
            continue;
        }
        if (taylor[0] - spread < lowest || taylor[0] + spread > highest) {
            pending.push_back({middle + 1, piece.high});
            pending.push_back({piece.low, middle});
        } else if (!found.empty() && found.back().high + 1 == piece.low) {
            found.back().high = piece.high;
        } else {
            found.push_back(piece);
        }
    }
    return found;
}

} // namespace sporadic
