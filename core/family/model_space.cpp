#include "family/model_space.h"

#include <algorithm>

namespace sporadic {

ModelSpace::ModelSpace(Polynomial u, Factoriser& factoriser, const std::stop_token& stop) : u_(std::move(u)) {
    const long degree = u_.degree();
    if (degree == 1) {
        return; // the one model is x
    }
    // A prime of the leading coefficient that spares the next one offers only discs smaller than Zₚ (for a
    // quadratic, as large), so it cannot affect the default model and gets less effort.
    const Integer top = u_.leading().numerator();
    const Integer decisive = degree == 2 ? abs(top) : gcd(top, u_.coefficient(degree - 1).numerator());
    IntegerFactors needed = factoriser.factor(u_.denominator() * decisive, Factoriser::Effort::Thorough, stop);
    const IntegerFactors others = factoriser.factor(top, Factoriser::Effort::Quick, stop);
    std::vector<Integer> primes;
    std::ranges::set_union(needed.primes, others.primes, std::back_inserter(primes));

    for (const Integer& p : primes) {
        std::vector<Disc>& found = discs_.emplace_back();
        const auto collect = [&](const Disc& disc, std::span<const LocalPolynomial>) {
            found.push_back(disc);
            return true;
        };
        visit_integral_discs({&u_, 1}, enclosing_disc(u_, p), collect, stop);
        if (found.empty()) {
            status_ = Status::None;
            obstacle_ = p;
            return;
        }
    }
    if (needed.unfactored != 1) {
        status_ = Status::Undecided;
        obstacle_ = needed.unfactored;
    } else if (others.unfactored != 1) {
        status_ = Status::Incomplete;
        obstacle_ = others.unfactored;
    }
}

Integer ModelSpace::count() const {
    Integer product = status_ == Status::None || status_ == Status::Undecided ? 0 : 1;
    for (const auto& choices : discs_) {
        product *= choices.size();
    }
    return product;
}

void ModelSpace::prefer(std::span<const std::size_t> choice) {
    for (std::size_t i = 0; i < discs_.size(); ++i) {
        const auto chosen = discs_[i].begin() + static_cast<long>(choice[i]);
        std::rotate(discs_[i].begin(), chosen, chosen + 1);
    }
}

Substitution ModelSpace::from_discs(std::span<const Disc> discs) const {
    if (u_.degree() == 1) {
        return Substitution{u_.coefficient(1), u_.coefficient(0)}.inverse();
    }
    const Substitution glued = glue(discs);
    return glued.then(normalising_substitution(glued(u_)));
}

Substitution ModelSpace::model(Integer index) const {
    std::vector<Disc> chosen;
    for (const auto& choices : discs_) {
        chosen.push_back(choices[index.mod_word(choices.size())]);
        index /= choices.size();
    }
    return from_discs(chosen);
}

std::optional<std::vector<Substitution>> ModelSpace::models(const std::optional<Integer>& max_leading,
                                                            std::size_t limit) const {
    if (count().is_zero()) {
        return std::vector<Substitution>();
    }
    // Start from the smallest leading coefficient; every other choice of a disc only multiplies it.
    struct Partial {
        std::vector<Disc> discs;
        Rational leading;
    };
    std::vector<Partial> partials{{{}, abs(u_.leading() * pow(model(0).a, u_.degree()))}};
    const auto too_large = [&](const Rational& leading) { return max_leading && leading > *max_leading; };
    if (too_large(partials.front().leading)) {
        partials.clear();
    }
    for (const auto& choices : discs_) {
        std::vector<Partial> longer;
        for (const Disc& disc : choices) {
            const Integer growth = pow(disc.prime, (disc.exponent - choices.front().exponent) * u_.degree());
            for (const Partial& partial : partials) {
                if (const Rational leading = partial.leading * growth; !too_large(leading)) {
                    longer.push_back({partial.discs, leading});
                    longer.back().discs.push_back(disc);
                }
            }
        }
        if (longer.size() > limit) {
            return std::nullopt;
        }
        partials = std::move(longer);
    }
    std::vector<Substitution> result;
    result.reserve(partials.size());
    for (const Partial& partial : partials) {
        result.push_back(from_discs(partial.discs));
    }
    return result;
}

Substitution normalising_substitution(const Polynomial& u) {
    const long degree = u.degree();
    const Substitution reflection{degree % 2 == 1 && u.leading().sign() < 0 ? -1 : 1, 0};
    const Polynomial reflected = reflection(u);
    const Rational period = abs(reflected.leading()) * degree;
    return reflection.then({1, (reflected.coefficient(degree - 1) / period).floor() * -reflected.leading().sign()});
}

Polynomial canonical_model(const Polynomial& u, int k) {
    // −ζₖ is a primitive k-th root of unity only when 4 divides k.
    std::vector<Polynomial> variants{u, Substitution{-1, 0}(u)};
    if (k % 4 == 0) {
        variants.insert(variants.end(), {-variants[0], -variants[1]});
    }
    for (Polynomial& variant : variants) {
        variant = normalising_substitution(variant)(variant);
    }
    return std::ranges::min(variants, [](const Polynomial& a, const Polynomial& b) {
        return a.leading() != b.leading() ? a.leading() > b.leading() : a < b;
    });
}

} // namespace sporadic
