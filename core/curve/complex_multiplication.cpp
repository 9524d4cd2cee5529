#include "curve/complex_multiplication.h"

#include "algebra/class_polynomial.h"
#include "algebra/roots.h"
#include "algebra/stop.h"

namespace sporadic {
namespace {

// Below this, group structures can hide the order from every point, and counting is quick.
constexpr long max_counted_field = 1L << 14;
constexpr int points_tried = 40;

Integer count_points(const EllipticCurve& curve) {
    const Integer& q = curve.field().characteristic();
    const Polynomial cubic = Polynomial::monomial(3) + curve.a().lift() * Polynomial::monomial(1) + curve.b().lift();
    Integer count = q + 1;
    for (Integer x = 0; x < q; x += 1) {
        count += kronecker(cubic.integer_value(x).value(), q);
    }
    return count;
}

// Passed when points rule out every rival, which proves `order` provided the true order is it or a rival.
Outcome eliminate(const EllipticCurve& curve, const Integer& order, std::vector<Integer> rivals,
                  const std::stop_token& stop) {
    if (curve.field().characteristic() < max_counted_field) {
        return count_points(curve) == order ? Outcome::Passed : Outcome::Failed;
    }
    std::erase(rivals, order);
    Integer index = 0;
    for (int tried = 0; tried < points_tried; ++tried) {
        const auto point = curve.next_point(index, stop);
        if (curve.multiply(point, order, stop)) {
            return Outcome::Failed;
        }
        std::erase_if(rivals, [&](const Integer& n) { return curve.multiply(point, gcd(n, order), stop).has_value(); });
        if (rivals.empty()) {
            return Outcome::Passed;
        }
    }
    return Outcome::Undecided;
}

// The b for which y² = x³ + ax + b has one of the j-invariants, ascending. j = 0 is left to a = 0.
std::vector<Integer> matching_b(const Integer& a, std::span<const Integer> invariants, const Integer& q) {
    std::vector<Integer> found;
    for (const Integer& j : invariants) {
        if (const auto b =
                j.is_zero() ? std::nullopt : sqrt_mod(4 * pow(a, 3) * (1728 - j) * inverse_mod(27 * j, q), q)) {
            found.insert(found.end(), {*b, (q - *b) % q});
        }
    }
    std::ranges::sort(found);
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
}

} // namespace

std::optional<EllipticCurve> curve_with_frobenius(const FiniteField& field, const Frobenius& frobenius,
                                                  const std::stop_token& stop) {
    const Integer& q = frobenius.q;
    const auto invariants = roots_mod(hilbert_class_polynomial(frobenius.D).numerators(), q);
    const auto attempt = [&](const Integer& a, const Integer& b) {
        throw_if_stopped(stop);
        const EllipticCurve curve(field(a), field(b));
        return eliminate(curve, frobenius.order(), frobenius.other_twist_orders(), stop) == Outcome::Passed
                   ? std::optional(curve)
                   : std::nullopt;
    };
    // Each try has a chance of at least 1 in 6, so this many failures mean that the order cannot be proved.
    const Integer end = std::min(q, Integer(4096));
    for (Integer b = 1; b < end && !invariants.empty() && invariants.front().is_zero(); b += 1) {
        if (auto curve = attempt(0, b)) {
            return curve;
        }
    }
    for (Integer a = 1; a < end; a += 1) {
        for (const Integer& b : matching_b(a, invariants, q)) {
            if (auto curve = attempt(a, b)) {
                return curve;
            }
        }
    }
    return std::nullopt;
}

Check check_order(const EllipticCurve& curve, const Integer& order, const Integer& r,
                  const std::optional<Frobenius>& frobenius, const std::stop_token& stop) {
    const auto result = [](Outcome outcome, const std::string& proof) {
        const std::string otherwise = outcome == Outcome::Failed ? "the curve does not have the stated order"
                                                                 : "the stated order is neither proved nor refuted";
        return Check{"order", outcome, outcome == Outcome::Passed ? "#E = q + 1 − t, proved " + proof : otherwise};
    };
    const Integer& q = curve.field().characteristic();
    if (pow(q + 1 - order, 2) > 4 * q) {
        return {"order", Outcome::Failed, "the stated order is outside the Hasse interval"};
    }
    const Outcome plausible = eliminate(curve, order, {}, stop);
    if (q < max_counted_field || plausible == Outcome::Failed) {
        return result(plausible, "by counting");
    }
    if (r * r > 16 * q) {
        const bool killed = !curve.multiply(curve.first_point_of_order(r, order, stop), r, stop);
        return result(killed ? Outcome::Passed : Outcome::Failed, "as the only multiple of r in the Hasse interval");
    }
    if (frobenius && curve.j_invariant().evaluate(hilbert_class_polynomial(frobenius->D)).is_zero()) {
        return result(eliminate(curve, order, frobenius->other_twist_orders(), stop),
                      "by ruling out the other twists' orders");
    }
    return result(Outcome::Undecided, {});
}

} // namespace sporadic
