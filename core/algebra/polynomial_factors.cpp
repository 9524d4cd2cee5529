#include "algebra/polynomial_factors.h"

#include "algebra/primes.h"
#include "algebra/roots.h"
#include "algebra/scoped.h"
#include "algebra/stop.h"

#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/ulong_extras.h>

#include <algorithm>

namespace sporadic {
namespace {

using WordPolynomial = Scoped<nmod_poly_struct, nmod_poly_clear>;

template <class Method> std::vector<IrreducibleFactor> decompose(const Polynomial& f, Method method) {
    if (f.degree() < 1) {
        return {};
    }
    Scoped<fmpz_poly_struct, fmpz_poly_clear> integral(fmpz_poly_init);
    Scoped<fmpz_poly_factor_struct, fmpz_poly_factor_clear> factors(fmpz_poly_factor_init);
    fmpq_poly_get_numerator(integral, f.raw());
    method(factors, integral);
    std::vector<IrreducibleFactor> result;
    for (slong i = 0; i < factors->num; ++i) {
        Polynomial part;
        fmpq_poly_set_fmpz_poly(part.raw(), factors->p + i);
        result.push_back({part.primitive(), factors->exp[i]});
    }
    std::ranges::sort(result, {}, &IrreducibleFactor::polynomial);
    return result;
}

// Reduces the numerator of f; false when that lowers its degree.
bool reduce(nmod_poly_struct* reduced, const Polynomial& f) {
    const auto coefficients = f.numerators();
    for (long i = f.degree(); i >= 0; --i) {
        nmod_poly_set_coeff_ui(reduced, i, coefficients[i].mod_word(reduced->mod.n));
    }
    return nmod_poly_degree(reduced) == f.degree();
}

// Entry d says whether f has a divisor of degree d.
std::vector<bool> divisor_degrees(nmod_poly_struct* f) {
    Scoped<nmod_poly_factor_struct, nmod_poly_factor_clear> factors(nmod_poly_factor_init);
    nmod_poly_factor(factors, f);
    std::vector<bool> reachable(f->length);
    reachable[0] = true;
    for (slong i = 0; i < factors->num; ++i) {
        const slong step = nmod_poly_degree(factors->p + i);
        for (slong copy = 0; copy < factors->exp[i]; ++copy) {
            for (slong d = f->length - 1; d >= step; --d) {
                reachable[d] = reachable[d] || reachable[d - step];
            }
        }
    }
    return reachable;
}

// A simple root of r modulo p embeds its field in Qₚ, which must then hold √−D as well.
bool inert_prime_has_root(const Polynomial& r, long D) {
    const auto coefficients = r.numerators();
    return std::ranges::any_of(primes_up_to(2000), [&](std::uint32_t p) {
        WordPolynomial reduced(nmod_poly_init, p);
        return p > 2 && kronecker(-D, p) == -1 && reduce(reduced, r) && nmod_poly_is_squarefree(reduced) != 0 &&
               !roots_mod_word(coefficients, p).empty();
    });
}

// f(x + c·s) = plain + root·s, where s² = −D.
std::pair<Polynomial, Polynomial> shift_by_root(const Polynomial& f, long c, long D) {
    const Polynomial x = Polynomial::monomial(1);
    Polynomial plain;
    Polynomial root;
    for (long i = f.degree(); i >= 0; --i) {
        Polynomial next = plain * x - root * (Integer(c) * D) + f.coefficient(i);
        root = root * x + plain * c;
        plain = std::move(next);
    }
    return {plain, root};
}

} // namespace

std::vector<IrreducibleFactor> factor(const Polynomial& f) {
    return decompose(f, fmpz_poly_factor);
}

std::vector<IrreducibleFactor> squarefree_decomposition(const Polynomial& f) {
    return decompose(f, fmpz_poly_factor_squarefree);
}

ulong root_of_unity_mod(ulong order, ulong prime) {
    return n_powmod2(n_primitive_root_prime(prime), static_cast<slong>((prime - 1) / order), prime);
}

bool proves_cyclotomic_cofactor_irreducible(const Polynomial& u, int k, const Polynomial& known,
                                            const std::stop_token& stop) {
    const long degree = u.degree() - known.degree() / static_cast<long>(n_euler_phi(k));
    std::vector<bool> possible(degree + 1, true);
    constexpr int attempts = 24;
    ulong p = 1;
    for (int attempt = 0; attempt < attempts; ++attempt) {
        throw_if_stopped(stop);
        do {
            p += k;
        } while (n_is_prime(p) == 0);
        WordPolynomial g(nmod_poly_init, p);
        WordPolynomial removed(nmod_poly_init, p);
        const ulong denominator = u.denominator().mod_word(p);
        if (denominator == 0 || !reduce(g, u) || !reduce(removed, known)) {
            continue;
        }
        const ulong constant = nmod_poly_get_coeff_ui(g, 0) + (p - root_of_unity_mod(k, p)) * denominator;
        nmod_poly_set_coeff_ui(g, 0, constant % p);
        nmod_poly_gcd(removed, removed, g);
        nmod_poly_div(g, g, removed);
        if (nmod_poly_degree(g) != degree) {
            continue;
        }
        const auto reachable = divisor_degrees(g);
        for (long d = 0; d <= degree; ++d) {
            possible[d] = possible[d] && reachable[d];
        }
        if (std::count(possible.begin(), possible.end(), true) == 2) {
            return true;
        }
    }
    return false;
}

std::optional<Polynomial> root_of_minus_d(const Polynomial& r, long D) {
    if (r.degree() % 2 != 0 || inert_prime_has_root(r, D)) {
        return std::nullopt;
    }
    // Trager: r splits over Q(√−D) exactly when a square-free norm of r(x + c·s) splits over Q.
    for (long c = 1;; ++c) {
        const auto [plain, root] = shift_by_root(r, c, D);
        const auto factors = factor(plain * plain + D * root * root);
        if (std::ranges::any_of(factors, [](const auto& f) { return f.multiplicity > 1; })) {
            continue;
        }
        if (factors.size() == 1) {
            return std::nullopt;
        }
        // A factor of the norm vanishes at x + c·s for just one of the two roots s.
        const auto [value, slope] = shift_by_root(factors.front().polynomial, c, D);
        return -value * inverse_mod(slope, r).value() % r;
    }
}

} // namespace sporadic
