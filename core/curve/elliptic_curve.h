#pragma once

#include "algebra/finite_field.h"

namespace sporadic {

/// y² = x³ + ax + b over a finite field of characteristic above 3.
class EllipticCurve {
public:
    using Element = FiniteField::Element;

    struct Affine {
        Element x;
        Element y;

        bool operator==(const Affine&) const = default;
    };
    /// Absent for the point at infinity.
    using Point = std::optional<Affine>;

    EllipticCurve(Element a, Element b) : a_(std::move(a)), b_(std::move(b)) {}

    const FiniteField& field() const { return a_.field(); }
    const Element& a() const { return a_; }
    const Element& b() const { return b_; }
    bool is_singular() const;
    /// The curve must not be singular.
    Element j_invariant() const;
    bool contains(const Affine& point) const { return point.y.squared() == right_side(point.x); }

    /// The point with the smaller y at the first x from field().nth(index) on, after which `index` names the next x.
    /// Nothing when the field is used up.
    Point next_point(Integer& index, const std::stop_token& stop) const;
    /// The slope of the line through two points (the tangent if they are equal); nothing when it is vertical.
    std::optional<Element> slope(const Affine& p, const Affine& q) const;
    Point add(const Point& p, const Point& q) const;
    /// n·p for n ≥ 0.
    Point multiply(const Point& p, const Integer& n, const std::stop_token& stop = {}) const;
    /// The first point of prime order r that the points from `index` on give, in a group of the given order.
    Point first_point_of_order(const Integer& r, const Integer& order, Integer& index,
                               const std::stop_token& stop) const;

private:
    struct Jacobian;

    Element right_side(const Element& x) const { return (x.squared() + a_) * x + b_; }
    Jacobian doubled(const Jacobian& p) const;
    Jacobian added(const Jacobian& p, const Affine& q) const;

    Element a_;
    Element b_;
};

} // namespace sporadic
