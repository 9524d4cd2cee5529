#include "formats/report.h"

#include "formats/json_values.h"

namespace sporadic {
namespace {

QString plain(const QJsonValue& value) {
    return value.isDouble() ? QString::number(value.toDouble(), 'g', 12) : value.toVariant().toString();
}

template <class Render> QString for_each_of(const QJsonValue& list, Render render) {
    QString text;
    const QJsonArray items = list.toArray();
    for (const auto& item : items) {
        text += render(QJsonValue(item));
    }
    return text;
}

// "key = value" for each key that the object has.
QString assignments(const QJsonValue& object, const QStringList& keys, const QString& indent,
                    const QString& suffix = {}) {
    QString text;
    for (const QString& key : keys) {
        if (const QString value = plain(object[key]); !value.isEmpty()) {
            text += indent + key + suffix + " = " + value + '\n';
        }
    }
    return text;
}

QString checks_text(const QJsonValue& checks, const QString& indent) {
    return for_each_of(checks, [&](const QJsonValue& check) {
        const QString mark = check["passed"].isNull() ? "?" : (check["passed"].toBool() ? "✓" : "✗");
        return indent + mark + ' ' + check["detail"].toString() + '\n';
    });
}

QString substitution_text(const QJsonValue& substitution) {
    return qstring(to_text(JsonReader(QJsonObject{{"map", substitution}}).substitution("map"), Notation::Code));
}

QString point_text(const QString& name, const QJsonValue& point) {
    return QString("  %1 = (%2,\n        %3)\n").arg(name, plain(point["x"]), plain(point["y"]));
}

QString verdict_word(const QJsonValue& claims) {
    return plain(claims["verdict"]) + (claims["prime_pairs"].toBool() ? ", prime pairs" : "") +
           (claims["rescue"].isObject() ? ", rescuable" : "");
}

// What follows a family's polynomials: rescue, seed classes and the catalogue.
QString findings_text(const QJsonValue& claims, const QString& indent) {
    QString text;
    if (claims["rescue"].isObject()) {
        text += indent + "rescue: " + substitution_text(claims["rescue"]) + '\n';
    } else if (claims["rescue_undecided"].toBool()) {
        text += indent + "rescue: undecided\n";
    }
    if (const QJsonValue classes = claims["seed_classes"]; classes.isObject()) {
        text += indent + "seeds: " + plain(classes["description"]) + '\n' +
                for_each_of(classes["primes"],
                            [&](const QJsonValue& rule) { return indent + "  " + plain(rule["description"]) + '\n'; });
    }
    return text + indent + "catalogue: " + plain(claims["catalogue"]["description"]) + '\n';
}

QString model_text(const QJsonValue& model) {
    QString text = QString("\nu(x) = %1   (%2)\n").arg(plain(model["u"]), substitution_text(model["substitution"]));
    int index = 0;
    return text + for_each_of(model["factors"], [&](const QJsonValue& factor) {
               const int own = index++;
               const QString power =
                   factor["multiplicity"] == 1 ? "" : ", multiplicity " + plain(factor["multiplicity"]);
               return QString("\n%1 factor%2\n").arg(factor["primary"].toBool() ? "Primary" : "Secondary", power) +
                      assignments(factor, {"r"}, "  ", "(x)") + assignments(factor, {"omega"}, "  root ") +
                      for_each_of(model["candidates"], [&](const QJsonValue& candidate) {
                          if (candidate["factor"] != own) {
                              return QString();
                          }
                          return QString("\n  m = %1, ρ = %2: %3\n    %4\n")
                                     .arg(plain(candidate["m"]), plain(candidate["rho"]), verdict_word(candidate),
                                          plain(candidate["reason"])) +
                                 assignments(candidate, {"t", "y", "q"}, "    ", "(x)") +
                                 findings_text(candidate, "    ");
                      });
           });
}

QString family_report(const QJsonValue& document) {
    QString text = QString("k = %1, D = %2, z of order %3\n")
                       .arg(plain(document["k"]), plain(document["D"]), plain(document["field"])) +
                   assignments(document["request"], {"omega"}, "");
    if (const QJsonValue form = document["closed_form"]; form.isObject()) {
        text += QString("d = %1, n0 = %2, n1 = %3, n2 = %4, n3 = %5\n")
                    .arg(plain(form["d"]), plain(form["n"][0]), plain(form["n"][1]), plain(form["n"][2]),
                         plain(form["n"][3]));
    }
    if (document["model_count"].isString()) {
        text += "integral models: " + plain(document["model_count"]) + '\n';
    }
    return text + (document["reason"].isString() ? plain(document["reason"]) + '\n' : "") +
           for_each_of(document["notes"], [](const QJsonValue& note) { return "Note: " + plain(note) + '\n'; }) +
           for_each_of(document["models"], model_text);
}

QString triple_text(const QJsonValue& family) {
    return assignments(family, {"k", "D"}, "  ") + assignments(family, {"t", "r", "y", "q"}, "  ", "(x)") +
           assignments(family, {"rho"}, "  ");
}

QString curve_text(const QJsonValue& curve) {
    const QString known = curve["catalogue"].isString() ? " (" + plain(curve["catalogue"]) + ')' : "";
    QString text =
        QString("Curve y^2 = x^3 + a*x + b over F_q%1\n  q has %2 bits, r has %3 bits, ρ(E) = %4\n")
            .arg(known, plain(curve["q_bits"]), plain(curve["r_bits"]), plain(curve["rho"])) +
        assignments(curve, {"k", "D", "seed", "q", "r", "r_cofactor", "t", "order", "cofactor", "a", "b"}, "  ") +
        point_text("G1", curve["g1"]) +
        QString("  Hamming weights: t %1, r %2\n").arg(plain(curve["weights"]["t"]), plain(curve["weights"]["r"]));
    if (const QJsonValue twist = curve["twist"]; twist.isObject()) {
        text += QString("Twist of degree %1, %2-type, over F_q[i]/(%3)\n")
                    .arg(plain(twist["degree"]), plain(twist["type"]), plain(twist["field_polynomial"])) +
                assignments(twist, {"xi", "a", "b", "cofactor"}, "  ") + point_text("G2", twist["g2"]);
    }
    if (const QJsonValue glv = curve["glv"]; glv.isObject()) {
        text += QString("GLV: %1 = lambda*(x, y) on G1\n").arg(curve["D"] == 1 ? "(-x, beta*y)" : "(beta*x, y)") +
                assignments(glv, {"beta", "lambda"}, "  ") + for_each_of(glv["basis"], [](const QJsonValue& v) {
                    return QString("  basis (%1, %2)\n").arg(plain(v[0]), plain(v[1]));
                });
    }
    if (const QJsonValue pairing = curve["pairing"]; pairing.isObject()) {
        text += QString("Reduced Tate pairing, in F_q[w]/(%1)\n  e(G1, G2) = %2\n")
                    .arg(plain(pairing["field_polynomial"]), plain(pairing["value"]));
    }
    if (curve["security"].isObject()) {
        text += "Security: " + security_sentence(curve["security"].toObject()) + '\n';
    }
    return text + "Checks\n" + checks_text(curve["checks"], "  ") + "Pairing-friendly by the paper's Definition 1\n" +
           checks_text(curve["pairing_friendly"], "  ");
}

QString entry_text(const QJsonValue& entry) {
    QString text = plain(entry["name"]).simplified() + '\n';
    for (const QString& line : plain(entry["note"]).split('\n', Qt::SkipEmptyParts)) {
        text += "# " + line.simplified() + '\n';
    }
    if (const QJsonValue family = entry["family"]; family.isObject()) {
        text += "Verdict: " + verdict_word(family) + '\n' + triple_text(family);
    }
    if (const QJsonValue origin = entry["provenance"]; origin["m"].isDouble()) {
        text += "From\n" + assignments(origin, {"field", "omega", "u", "m"}, "  ") + "  " +
                substitution_text(origin["substitution"]) + '\n';
    }
    return text + (entry["curve"].isObject() ? curve_text(entry["curve"]) : "");
}

QString catalogue_report(const QJsonValue& document) {
    const auto row = [](const QString& name, const QString& k, const QString& D, const QString& rho,
                        const QString& citation) {
        return name.leftJustified(17) + k.rightJustified(3) + D.rightJustified(4) + "  " + rho.leftJustified(7) +
               citation + '\n';
    };
    return row("family", "k", "D", "ρ", "source") +
           for_each_of(document["families"],
                       [&](const QJsonValue& f) {
                           return row(plain(f["name"]), plain(f["k"]), f["D"].isNull() ? "-" : plain(f["D"]),
                                      plain(f["rho"]), plain(f["citation"]));
                       }) +
           QString("\ncurve").leftJustified(19) + QString("family").leftJustified(17) + "seed\n" +
           for_each_of(document["curves"], [](const QJsonValue& c) {
               return plain(c["name"]).leftJustified(18) + plain(c["family"]).leftJustified(17) + plain(c["seed"]) +
                      '\n';
           });
}

} // namespace

QString security_sentence(const QJsonObject& security) {
    const QJsonValue published = security["published_field_bits"];
    return QString("about %1 bits, limited by %2. Pollard's rho: %3 bits. Field: %4 ± %5 bits RMS%6, from %7.")
               .arg(plain(security["bits"]), security["limited_by"] == "field" ? "the field" : "Pollard's rho",
                    plain(security["rho_bits"]), plain(security["field_bits_estimate"]),
                    plain(security["field_bits_rms_error"]),
                    security["extrapolated"].toBool() ? " or worse, as this curve is outside the fitted range" : "",
                    plain(security["source"])) +
           (published.isDouble() ? QString(" Published for the field: %1 bits.").arg(plain(published)) : "");
}

QString seed_line(const QJsonObject& seed) {
    const QJsonValue weights = seed["weights"];
    return QString("x = %1  r %2 bits  q %3 bits  cofactor %4  weights: x %5 (NAF %6), t %7, r %8")
               .arg(plain(seed["x"]), plain(seed["r_bits"]), plain(seed["q_bits"]), plain(seed["r_cofactor"]),
                    plain(weights["x"]), plain(weights["x_naf"]), plain(weights["t"]), plain(weights["r"])) +
           (seed.contains("D") ? "  D = " + plain(seed["D"]) : "") + '\n';
}

QString sweep_line(const QJsonObject& result) {
    if (!result.contains("u")) {
        return QString("omega = %1: undecided, %2\n").arg(plain(result["omega"]), plain(result["reason"]));
    }
    const QString found = for_each_of(result["candidates"], [](const QJsonValue& c) {
        const QJsonValue name = c["catalogue"]["name"];
        if (c["verdict"] == "rejected" && !c["rescue"].isObject()) {
            return QString();
        }
        return QString("    factor %1, m = %2, ρ = %3: %4%5\n")
            .arg(QString::number(c["factor"].toInt() + 1), plain(c["m"]), plain(c["rho"]), verdict_word(c),
                 name.isString() ? " (" + plain(name) + ')' : "");
    });
    return QString("u = %1   omega = %2%3\n")
               .arg(plain(result["u"]), plain(result["omega"]),
                    result["in_paper"].toBool() ? "   (in the paper's Table 1)" : "") +
           (found.isEmpty() ? "    no family\n" : found);
}

QString document_report(const QJsonObject& document) {
    const QString kind = document["kind"].toString();
    if (kind == "family") {
        return family_report(document);
    }
    if (kind == "check") {
        return verdict_word(document) + ": " + plain(document["reason"]) + '\n' + triple_text(document) +
               checks_text(document["checks"], "  ") + findings_text(document, "  ");
    }
    if (kind == "curve") {
        return document["curve"].isObject() ? curve_text(document["curve"])
                                            : "No curve\n" + checks_text(document["checks"], "  ");
    }
    if (kind == "catalog") {
        return catalogue_report(document);
    }
    const auto sweep_row = [](const QJsonValue& row) { return sweep_line(row.toObject()); };
    return for_each_of(document["entries"], [](const QJsonValue& entry) { return entry_text(entry) + '\n'; }) +
           for_each_of(document["seeds"], [](const QJsonValue& seed) { return seed_line(seed.toObject()); }) +
           for_each_of(document["results"], sweep_row) + for_each_of(document["undecided"], sweep_row);
}

} // namespace sporadic
