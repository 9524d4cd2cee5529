#include "curve/elliptic_curve.h"

#include "algebra/stop.h"

namespace sporadic {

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

EllipticCurve::Point EllipticCurve::multiply(const Point& p, const Integer& n, const std::stop_token& stop) const {
    const long window = n.bits() > 1024 ? 6 : 4;
    std::vector<Point> odd_multiples{p};
    for (const Point twice = add(p, p); std::ssize(odd_multiples) < 1L << (window - 1);) {
        odd_multiples.push_back(add(odd_multiples.back(), twice));
    }
    Jacobian sum{field()(1), field()(1), field()(0)};
    for (long top = n.bits() - 1; top >= 0;) {
        throw_if_stopped(stop);
        long low = n.bit(top) ? std::max(0L, top - window + 1) : top;
        while (low < top && !n.bit(low)) {
            ++low;
        }
        std::size_t digit = 0;
        for (; top >= low; --top) {
            sum = doubled(sum);
            digit = 2 * digit + (n.bit(top) ? 1 : 0);
        }
        if (const Point& addend = odd_multiples[digit / 2]; digit != 0 && addend) {
            sum = added(sum, *addend);
        }
    }
    if (sum.z.is_zero()) {
        return std::nullopt;
    }
    const Element inverse = field()(1) / sum.z;
    return Affine{sum.x * inverse.squared(), sum.y * inverse.squared() * inverse};
}

EllipticCurve::Point EllipticCurve::first_point_of_order(const Integer& r, const Integer& order, Integer& index,
                                                         const std::stop_token& stop) const {
    Integer cofactor = order;
    const long power = remove_factor(cofactor, r);
    while (const Point start = next_point(index, stop)) {
        Point point = multiply(start, cofactor, stop);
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
