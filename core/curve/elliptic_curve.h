#pragma once

#include "algebra/finite_field.h"

#include <functional>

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
    using Endomorphism = std::function<Affine(const Affine&)>;
    using Multiplier = std::function<Point(const Point&, const Integer&)>;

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
    Point multiply(const Point& p, const Integer& n, const std::stop_token& stop = {}) const {
        return multiply_series(p, {&n, 1}, {}, stop);
    }
    /// Σ digits[j]·ψʲ(p), with all the terms sharing their doublings. ψ has no kernel.
    Point multiply_series(const Point& p, std::span<const Integer> digits, const Endomorphism& psi,
                          const std::stop_token& stop) const;
    /// The first point of prime order r that the points in turn give, in a group of the given order.
    /// `clear` may offer a faster way to multiply by the cofactor.
    Point first_point_of_order(const Integer& r, const Integer& order, const std::stop_token& stop,
                               const Multiplier& clear = {}) const;

private:
    struct Jacobian;

    Element right_side(const Element& x) const { return (x.squared() + a_) * x + b_; }
    Jacobian doubled(const Jacobian& p) const;
    Jacobian added(const Jacobian& p, const Affine& q) const;

    Element a_;
    Element b_;
};

} // namespace sporadic
