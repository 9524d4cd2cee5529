#include "formats/curve_json.h"

#include "formats/catalogue.h"

#include <cmath>

namespace sporadic {
namespace {

QJsonObject point_json(const Polynomial& x, const Polynomial& y, std::string_view variable) {
    return {{"x", to_json(x, variable)}, {"y", to_json(y, variable)}};
}

QJsonObject twist_json(const Twist& twist) {
    return {{"degree", twist.degree},
            {"type", twist.type == Twist::Type::Divisive ? "D" : "M"},
            {"field_polynomial", to_json(twist.field_polynomial, "i")},
            {"xi", to_json(twist.xi(), "i")},
            {"a", to_json(twist.a, "i")},
            {"b", to_json(twist.b, "i")},
            {"order", to_json(twist.order)},
            {"cofactor", to_json(twist.cofactor)},
            {"g2", point_json(twist.g2_x, twist.g2_y, "i")}};
}

QJsonObject glv_json(const Glv& glv) {
    const auto row = [](const std::array<Integer, 2>& v) { return QJsonArray{to_json(v[0]), to_json(v[1])}; };
    return {{"beta", to_json(glv.beta)}, {"lambda", to_json(glv.lambda)}, {"basis", json_array(glv.basis, row)}};
}

QJsonObject pairing_json(const Pairing& pairing) {
    return {{"field_polynomial", to_json(pairing.field_polynomial, "w")},
            {"g2", point_json(pairing.g2_x, pairing.g2_y, "w")},
            {"value", to_json(pairing.value, "w")}};
}

QJsonObject security_json(const Security& security, const CatalogueCurve* known) {
    return {{"bits", static_cast<int>(security.bits())},
            {"rho_bits", static_cast<int>(security.rho_bits)},
            {"field_bits_estimate", static_cast<int>(security.field_bits)},
            {"field_bits_rms_error", field_estimate_rms_bits},
            {"extrapolated", security.extrapolated},
            {"limited_by", security.limited_by_field() ? "field" : "rho"},
            {"source", field_estimate_source},
            {"published_field_bits", known != nullptr && known->field_bits ? *known->field_bits : QJsonValue()}};
}

} // namespace

QJsonObject curve_json(const Curve& curve) {
    const CatalogueCurve* known = Catalogue::instance().curve(curve.q, curve.r);
    QJsonObject weights{{"t", to_json(hamming_weight(curve.t()))}, {"r", to_json(hamming_weight(curve.r))}};
    if (curve.seed) {
        weights["seed"] = to_json(hamming_weight(*curve.seed));
        weights["seed_naf"] = to_json(naf_weight(*curve.seed));
    }
    return {{"k", to_json(curve.k)},
            {"D", to_json(curve.D)},
            {"seed", to_json(curve.seed)},
            {"q", to_json(curve.q)},
            {"r", to_json(curve.r)},
            {"r_cofactor", to_json(curve.r_cofactor)},
            {"t", to_json(curve.t())},
            {"order", to_json(curve.order())},
            {"cofactor", to_json(curve.cofactor)},
            {"a", to_json(curve.a)},
            {"b", to_json(curve.b)},
            {"g1", point_json(curve.g1.x, curve.g1.y, "x")},
            {"q_bits", to_json(curve.q.bits())},
            {"r_bits", to_json(curve.r.bits())},
            {"rho", std::round(curve.rho() * 1e4) / 1e4},
            {"weights", weights},
            {"primes_proved", curve.primes_proved},
            {"twist", curve.twist ? twist_json(*curve.twist) : QJsonValue()},
            {"glv", curve.glv ? glv_json(*curve.glv) : QJsonValue()},
            {"pairing", curve.pairing ? pairing_json(*curve.pairing) : QJsonValue()},
            {"security", curve.security ? security_json(*curve.security, known) : QJsonValue()},
            {"catalogue", known != nullptr ? known->name : QJsonValue()},
            {"pairing_friendly", to_json(curve.pairing_friendliness())},
            {"checks", to_json(curve.checks)}};
}

GivenCurve read_given_curve(const JsonReader& json) {
    GivenCurve given{json.integer("q"), json.integer("a"), json.integer("b"), json.integer("r"),
                     json.integer("cofactor")};
    if (json.has("g1")) {
        given.g1 = {json.object("g1").integer("x"), json.object("g1").integer("y")};
    }
    return given;
}

CurveOptions read_curve_options(const JsonReader& json) {
    return {json.has("pairing"), json.flag("primes_proved")};
}

} // namespace sporadic
