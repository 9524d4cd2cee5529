#include "curve/elliptic_curve.h"

#include "algebra/stop.h"

namespace sporadic {
namespace {

// Signed binary digits from the lowest up: odd, below 2^(window − 1) in size, and at least `window` places apart.
std::vector<long> windowed_naf(Integer n, long window) {
    const long modulus = 1L << window;
    std::vector<long> digits;
    for (; !n.is_zero(); n /= 2) {
        const long low = n.is_odd() ? static_cast<long>(n.mod_word(modulus)) : 0;
        n -= digits.emplace_back(2 * low > modulus ? low - modulus : low);
    }
    return digits;
}

} // namespace

/// (x/z², y/z³), with z = 0 at infinity.
struct EllipticCurve::Jacobian {
    Element x;
    Element y;
    Element z;
};

bool EllipticCurve::is_singular() const {
    return (a_.squared() * a_ * 4 + b_.squared() * 27).is_zero();
}

EllipticCurve::Element EllipticCurve::j_invariant() const {
    const Element cube = a_.squared() * a_ * 4;
    return cube * 1728 / (cube + b_.squared() * 27);
}

EllipticCurve::Point EllipticCurve::next_point(Integer& index, const std::stop_token& stop) const {
    for (const Integer size = field().size(); index < size;) {
        const Element x = field().nth(index);
        index += 1;
        if (const auto y = right_side(x).sqrt(stop)) {
            return Affine{x, *y};
        }
    }
    return std::nullopt;
}

std::optional<EllipticCurve::Element> EllipticCurve::slope(const Affine& p, const Affine& q) const {
    if (p.x != q.x) {
        return (q.y - p.y) / (q.x - p.x);
    }
    if ((p.y + q.y).is_zero()) {
        return std::nullopt;
    }
    return (p.x.squared() * 3 + a_) / (p.y * 2);
}

EllipticCurve::Point EllipticCurve::add(const Point& p, const Point& q) const {
    if (!p || !q) {
        return p ? p : q;
    }
    const auto line = slope(*p, *q);
    if (!line) {
        return std::nullopt;
    }
    const Element x = line->squared() - p->x - q->x;
    return Affine{x, *line * (p->x - x) - p->y};
}

EllipticCurve::Jacobian EllipticCurve::doubled(const Jacobian& p) const {
    const Element xx = p.x.squared();
    const Element rise = a_.is_zero() ? xx + xx + xx : xx + xx + xx + a_ * p.z.squared().squared();
    const Element run = p.y + p.y;
    const Element run_squared = run.squared();
    const Element s = p.x * run_squared;
    const Element x = rise.squared() - s - s;
    return {x, rise * (s - x) - run_squared * (run * p.y), run * p.z};
}

EllipticCurve::Jacobian EllipticCurve::added(const Jacobian& p, const Affine& q) const {
    if (p.z.is_zero()) {
        return {q.x, q.y, field()(1)};
    }
    const Element zz = p.z.squared();
    const Element run = q.x * zz - p.x;
    const Element rise = q.y * zz * p.z - p.y;
    if (run.is_zero() && rise.is_zero()) {
        return doubled(p);
    }
    const Element run_squared = run.squared();
    const Element run_cubed = run_squared * run;
    const Element v = p.x * run_squared;
    const Element x = rise.squared() - run_cubed - v - v;
    return {x, rise * (v - x) - p.y * run_cubed, p.z * run};
}

EllipticCurve::Point EllipticCurve::multiply_series(const Point& p, std::span<const Integer> digits,
                                                    const Endomorphism& psi, const std::stop_token& stop) const {
    const long window = digits.size() > 1 ? 7 : 5;
    std::vector<std::vector<Point>> odd_multiples{{p}};
    for (const Point twice = add(p, p); std::ssize(odd_multiples.front()) < 1L << (window - 2);) {
        odd_multiples.front().push_back(add(odd_multiples.front().back(), twice));
    }
    std::vector<std::vector<long>> forms;
    std::size_t length = 0;
    for (const Integer& digit : digits) {
        throw_if_stopped(stop);
        if (!forms.empty()) {
            for (Point& point : odd_multiples.emplace_back(odd_multiples.back())) {
                point = point ? Point(psi(*point)) : point;
            }
        }
        length = std::max(length, forms.emplace_back(windowed_naf(digit, window)).size());
    }
    Jacobian sum{field()(1), field()(1), field()(0)};
    for (std::size_t place = length; place-- > 0;) {
        throw_if_stopped(stop);
        sum = doubled(sum);
        for (std::size_t j = 0; j < forms.size(); ++j) {
            const long odd = place < forms[j].size() ? forms[j][place] : 0;
            if (const Point& addend = odd_multiples[j][std::abs(odd) / 2]; odd != 0 && addend) {
                sum = added(sum, odd > 0 ? *addend : Affine{addend->x, -addend->y});
            }
        }
    }
    if (sum.z.is_zero()) {
        return std::nullopt;
    }
    const Element inverse = field()(1) / sum.z;
    return Affine{sum.x * inverse.squared(), sum.y * inverse.squared() * inverse};
}

EllipticCurve::Point EllipticCurve::first_point_of_order(const Integer& r, const Integer& order,
                                                         const std::stop_token& stop, const Multiplier& clear) const {
    Integer cofactor = order;
    const long power = remove_factor(cofactor, r);
    Integer index = 0;
    while (const Point start = next_point(index, stop)) {
        Point point = clear ? clear(start, cofactor) : multiply(start, cofactor, stop);
        for (long i = 1; i < power; ++i) {
            const Point next = multiply(point, r, stop);
            point = next ? next : point;
        }
        if (point) {
            return point;
        }
    }
    return std::nullopt;
}

} // namespace sporadic
