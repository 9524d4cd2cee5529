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
    for (long i = f.degree(); i >= 0; --i) {
        nmod_poly_set_coeff_ui(reduced, i, fmpz_fdiv_ui(f.raw()->coeffs + i, reduced->mod.n));
    }
    return nmod_poly_degree(reduced) == f.degree();
}

// Collects the degrees that a divisor could have. A true divisor shows modulo every prime.
class DegreeSieve {
public:
    explicit DegreeSieve(long degree) : possible_(degree + 1, true) {}

    // `f` is a reduction of the same degree.
    void add(nmod_poly_struct* f) {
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
        std::transform(reachable.begin(), reachable.end(), possible_.begin(), possible_.begin(), std::logical_and());
    }

    bool proves_irreducible() const { return std::count(possible_.begin(), possible_.end(), true) == 2; }

private:
    std::vector<bool> possible_;
};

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
    DegreeSieve sieve(degree);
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
        if (sieve.add(g); sieve.proves_irreducible()) {
            return true;
        }
    }
    return false;
}

bool proves_norm_irreducible(const Polynomial& t, const Polynomial& y, long D) {
    if (t.is_zero() || y.is_zero() || t.primitive() == y.primitive()) {
        return false;
    }
    const long degree = std::max(t.degree(), y.degree());
    DegreeSieve sieve(degree);
    int attempts = 24;
    for (const std::uint32_t p : primes_up_to(1000).subspan(1)) {
        const ulong root = n_sqrtmod(Integer(-D).mod_word(p), p);
        const ulong t_scale = y.denominator().mod_word(p);
        const ulong y_scale = t.denominator().mod_word(p) * root % p;
        if (t_scale == 0 || y_scale == 0) {
            continue;
        }
        WordPolynomial plain(nmod_poly_init, p);
        WordPolynomial scaled(nmod_poly_init, p);
        WordPolynomial image(nmod_poly_init, p);
        reduce(plain, t);
        reduce(scaled, y);
        nmod_poly_scalar_mul_nmod(plain, plain, t_scale);
        nmod_poly_scalar_mul_nmod(scaled, scaled, y_scale);
        for (const auto combine : {nmod_poly_add, nmod_poly_sub}) {
            if (combine(image, plain, scaled); nmod_poly_degree(image) == degree) {
                sieve.add(image);
            }
            if (sieve.proves_irreducible() || --attempts == 0) {
                return sieve.proves_irreducible();
            }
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

// A test modulo a prime comes first: where the answer is no, the exact remainders can grow enormous.
bool divides_cyclotomic(const Polynomial& r, int k, const Polynomial& u) {
    const Polynomial cyclotomic = Polynomial::cyclotomic(k);
    const Polynomial divisor = r.primitive();
    const Integer spoiling = u.denominator() * divisor.leading().numerator();
    ulong p = 1UL << 61U;
    do {
        p = n_nextprime(p, 0);
    } while (spoiling.mod_word(p) == 0);
    WordPolynomial outer(nmod_poly_init, p);
    WordPolynomial inner(nmod_poly_init, p);
    WordPolynomial modulus(nmod_poly_init, p);
    WordPolynomial remainder(nmod_poly_init, p);
    fmpq_poly_get_nmod_poly(outer, cyclotomic.raw());
    fmpq_poly_get_nmod_poly(inner, u.raw());
    fmpq_poly_get_nmod_poly(modulus, divisor.raw());
    nmod_poly_compose_mod_horner(remainder, outer, inner, modulus);
    return remainder->length == 0 && compose_mod(cyclotomic, u, divisor).is_zero();
}

} // namespace sporadic
