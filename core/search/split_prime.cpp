#include "search/split_prime.h"

#include "algebra/polynomial_factors.h"

#include <flint/ulong_extras.h>

#include <algorithm>
#include <numeric>

namespace sporadic {
namespace {

std::uint32_t next_split_prime(const NumberField& field, std::uint32_t after) {
    const ulong step = std::lcm(field.order(), field.degree() - 1);
    ulong p = after / step * step + 1;
    while (p <= after || n_is_prime(p) == 0 || kronecker(-field.D(), p) != 1) {
        p += step;
    }
    return static_cast<std::uint32_t>(p);
}

} // namespace

SplitPrime::SplitPrime(const NumberField& field, std::uint32_t after)
    : prime_(next_split_prime(field, after)), degree_(field.degree()), characters_(prime_, degree_ - 1) {
    reciprocal_ = ~0ULL / prime_;
    const ulong generator = n_primitive_root_prime(prime_);
    for (std::uint32_t power = 1, log = 0; log < prime_ - 1; power = times(power, generator), ++log) {
        characters_[power] = static_cast<std::uint8_t>(log % (degree_ - 1));
    }
    const auto exponents = units_mod(field.k());
    targets_.resize(exponents.size());
    const ulong first_zeta = root_of_unity_mod(field.order(), prime_);
    const ulong outer_root = sqrt_mod(-field.D(), prime_).value().to_long();
    for (const int conjugate : units_mod(field.order())) {
        const ulong zeta = n_powmod2(first_zeta, conjugate, prime_);
        const Rational inner_root = field.root().plain(zeta);
        const auto roots =
            field.has_root_row()
                ? std::vector{outer_root, prime_ - outer_root}
                : std::vector{
                      (inner_root.numerator() * inverse_mod(inner_root.denominator(), prime_)).mod_word(prime_)};
        for (const ulong root : roots) {
            for (int i = 1; i < field.degree(); ++i) {
                basis_.push_back(
                    times(n_powmod2(zeta, i % field.row_length(), prime_), i < field.row_length() ? 1 : root));
            }
            for (std::size_t i = 0; i < exponents.size(); ++i) {
                const ulong power =
                    n_powmod2(zeta, static_cast<slong>(field.order() / field.k()) * exponents[i], prime_);
                targets_[i][0].push_back(static_cast<std::uint32_t>(power));
                targets_[i][1].push_back(times(power - 1, root));
            }
        }
    }
}

std::uint32_t SplitPrime::times(std::uint64_t a, std::uint64_t b) const {
    // Barrett reduction: the estimated quotient is at most one too small.
    const std::uint64_t product = a * b;
    const auto quotient = static_cast<std::uint64_t>(static_cast<__uint128_t>(product) * reciprocal_ >> 64U);
    const std::uint64_t rest = product - quotient * prime_;
    return static_cast<std::uint32_t>(rest >= prime_ ? rest - prime_ : rest);
}

std::uint32_t SplitPrime::dot(const Values& weights, std::span<const std::uint32_t> values) const {
    // The primes stay below 2²⁸, so the sum fits a word.
    std::uint64_t sum = 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
        sum += static_cast<std::uint64_t>(weights[i]) * values[i];
    }
    return times(sum, 1);
}

std::uint32_t SplitPrime::interpolation_weights(std::span<const long> point, Values& weights) const {
    Values reduced;
    Values omega;
    Values products;
    for (std::size_t i = 0; i < point.size(); ++i) {
        reduced[i] = times(std::abs(point[i]), point[i] < 0 ? prime_ - 1 : 1);
    }
    for (std::size_t j = 0; j < degree_; ++j) {
        omega[j] = dot(reduced, std::span(basis_).subspan(j * point.size(), point.size()));
        products[j] = 1;
    }
    for (std::size_t i = 0; i < degree_; ++i) {
        for (std::size_t j = 0; j < degree_; ++j) {
            products[j] = i == j ? products[j] : times(products[j], omega[j] + prime_ - omega[i]);
        }
    }
    // Each weight is the product of the other denominators, which avoids inverting any.
    std::uint32_t before = 1;
    for (std::size_t j = 0; j < degree_; ++j) {
        weights[j] = std::exchange(before, times(before, products[j]));
    }
    for (std::uint32_t j = degree_, after = 1; j-- > 0; after = times(after, products[j])) {
        weights[j] = times(weights[j], after);
    }
    return before;
}

std::uint8_t SplitPrime::character_of_u(std::span<const long> point) const {
    Values weights;
    const unsigned bottom = characters_[interpolation_weights(point, weights)];
    const unsigned top = characters_[dot(weights, targets_.front()[0])];
    const auto classes = static_cast<unsigned>(degree_ - 1);
    return static_cast<std::uint8_t>(top == classes || bottom == classes ? classes
                                                                         : (top + classes - bottom) % classes);
}

bool SplitPrime::degree_may_drop(std::span<const long> point) const {
    Values weights;
    return interpolation_weights(point, weights) == 0 || std::ranges::any_of(targets_, [&](const auto& target) {
               return dot(weights, target[0]) == 0 && dot(weights, target[1]) == 0;
           });
}

} // namespace sporadic
