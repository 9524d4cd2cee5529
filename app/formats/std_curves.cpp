#include "formats/std_curves.h"

#include "formats/claims.h"
#include "formats/document.h"

namespace sporadic {
namespace {

QString hexadecimal(const Integer& value) {
    return "0x" + qstring(value.to_string(16));
}

QJsonObject raw_element(const Integer& value) {
    return {{"raw", hexadecimal(value)}};
}

QJsonObject std_curve(const Subject& subject, const Curve& curve) {
    QJsonObject characteristics{{"j_invariant", to_json(curve.j_invariant())}};
    if (curve.k) {
        characteristics["embedding_degree"] = QString::number(*curve.k);
    }
    // The format's numbers carry no sign, so a negative trace is left for the reader to derive.
    if (curve.t().sign() >= 0) {
        characteristics["trace_of_frobenius"] = to_json(curve.t());
    }
    return {{"name", subject.name},
            {"category", "sporadic"},
            {"desc", subject.note},
            {"field", QJsonObject{{"type", "Prime"}, {"p", hexadecimal(curve.q)}, {"bits", to_json(curve.q.bits())}}},
            {"form", "Weierstrass"},
            {"params", QJsonObject{{"a", raw_element(curve.a)}, {"b", raw_element(curve.b)}}},
            {"generator", QJsonObject{{"x", raw_element(curve.g1.x)}, {"y", raw_element(curve.g1.y)}}},
            {"order", hexadecimal(curve.r)},
            {"cofactor", hexadecimal(curve.cofactor)},
            {"characteristics", characteristics}};
}

Entry read_std_curve(const JsonReader& json) {
    const JsonReader field = json.object("field");
    const Integer q = field.integer("p");
    if (q < 2) {
        throw MalformedFile("\"p\" must be a prime");
    }
    // Older files give an element as a bare string.
    const auto element = [&](const JsonReader& parent, const QString& key) {
        return to_json((parent.json()[key].isObject() ? parent.object(key).integer("raw") : parent.integer(key)) % q);
    };
    const JsonReader parameters = json.object("params");
    QJsonObject curve{{"q", to_json(q)},
                      {"a", element(parameters, "a")},
                      {"b", element(parameters, "b")},
                      {"r", to_json(json.integer("order"))},
                      {"cofactor", to_json(json.integer("cofactor"))}};
    curve.insert("q_bits", field.json()["bits"]);
    if (const QJsonValue x = json.json()["generator"]["x"]; x.isString() ? x != "" : x.isObject() && x["raw"] != "") {
        curve["g1"] =
            QJsonObject{{"x", element(json.object("generator"), "x")}, {"y", element(json.object("generator"), "y")}};
    }
    return Entry(merged(only_keys(json.json(), {"name", "characteristics"}),
                        {{"note", json.json()["desc"].toString()}, {"curve", curve}}));
}

} // namespace

QString export_std_curves(std::span<const Subject> subjects) {
    QJsonArray curves;
    for (const Subject& subject : subjects) {
        if (subject.curve) {
            curves.append(std_curve(subject, *subject.curve));
        }
    }
    if (curves.isEmpty()) {
        throw InputError("the std-curves format holds curves only, and the selection has none; generate a curve first");
    }
    return to_bytes(
        {{"name", "sporadic"}, {"desc", "Curves exported by Sporadic " + program_version()}, {"curves", curves}});
}

bool looks_like_std_curves(const QJsonObject& json) {
    return json["curves"].isArray() || (json.contains("field") && json.contains("form"));
}

Import import_std_curves(const QJsonObject& json) {
    Import found;
    for (const JsonReader& curve :
         json.contains("curves") ? JsonReader(json).objects("curves") : std::vector{JsonReader(json)}) {
        const QString name = curve.json()["name"].toString("a curve").simplified();
        if (curve.json()["form"] != "Weierstrass" || curve.json()["field"]["type"] != "Prime") {
            found.skipped << name + ": only short Weierstrass curves over prime fields are supported";
        } else {
            found.entries.push_back(naming_errors(name, [&] { return read_std_curve(curve); }));
        }
    }
    return found;
}

void check_characteristics(const JsonReader& claims, const Curve& curve) {
    const auto stated = [&](const QString& key) { return claims.has(key) && claims.json()[key] != ""; };
    const auto require = [&](const QString& key, const auto& holds) {
        if (stated(key) && !holds(claims.integer(key))) {
            throw FalseClaim(QString("characteristics.%1 is not this curve's").arg(key));
        }
    };
    const Integer gap = 4 * curve.q - curve.t() * curve.t();
    require("trace_of_frobenius", [&](const Integer& t) { return t == curve.t(); });
    require("j_invariant", [&](const Integer& j) { return j % curve.q == curve.j_invariant(); });
    require("discriminant", [&](const Integer& delta) { return delta % curve.q == curve.discriminant(); });
    require("embedding_degree", [&](const Integer& k) { return curve.may_have_embedding_degree(k); });
    require("cm_disc", [&](const Integer& disc) { return disc.divides(gap) && exact_root(gap / abs(disc), 2); });
    require("conductor", [&](const Integer& f) {
        return stated("cm_disc") ? f * f * abs(claims.integer("cm_disc")) == gap : (f * f).divides(gap);
    });
    compare_claims(claims.json(), {{"anomalous", curve.t() == 1}, {"supersingular", curve.t().is_zero()}}, {});
}

} // namespace sporadic
