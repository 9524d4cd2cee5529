#include "gui/widgets/curve_sheet.h"

#include "formats/curve_json.h"
#include "formats/report.h"
#include "gui/widgets/glossary.h"

namespace sporadic::gui {
namespace {

QString bits_of(const Integer& n) {
    return QString("%1 bits").arg(n.bits());
}

QString size_and_weight(const Integer& n) {
    return bits_of(n) + QString(", weight %1").arg(hamming_weight(n));
}

void add_twist(Sheet& sheet, const Twist& twist) {
    sheet.heading(twist.degree == 1 ? "G2, without a twist"
                                    : QString("Twist of degree %1, %2-type")
                                          .arg(twist.degree)
                                          .arg(twist.type == Twist::Type::Divisive ? 'D' : 'M'),
                  Tone::Plain, explain("twist"));
    sheet.formula("field polynomial", "twist", twist.field_polynomial, {}, "i");
    sheet.formula("ξ", "twist", twist.xi(), {}, "i");
    sheet.formula("a′", "twist", twist.a, {}, "i");
    sheet.formula("b′", "twist", twist.b, {}, "i");
    sheet.formula("h′", "twist", twist.cofactor, bits_of(twist.cofactor));
    sheet.formula("G2.x", "generators", twist.g2_x, {}, "i");
    sheet.formula("G2.y", "generators", twist.g2_y, {}, "i");
}

void add_glv(Sheet& sheet, const Glv& glv) {
    sheet.heading("GLV constants", Tone::Plain, explain("glv"));
    sheet.formula("β", "glv", glv.beta);
    sheet.formula("λ", "glv", glv.lambda);
    sheet.numbers("glv", {{"a₁", glv.basis[0][0]}, {"b₁", glv.basis[0][1]}});
    sheet.numbers("glv", {{"a₂", glv.basis[1][0]}, {"b₂", glv.basis[1][1]}});
}

} // namespace

void add_curve(Sheet& sheet, const Curve& curve) {
    const QJsonObject json = curve_json(curve);
    const Polynomial x = Polynomial::monomial(1);
    const QString name = json["catalogue"].toString();
    sheet.heading("E: Y² = " + qstring(to_text(pow(x, 3) + curve.a * x + curve.b, Notation::Unicode, "X")) +
                  (name.isEmpty() ? "" : "   (" + name + ')'));
    if (curve.seed) {
        sheet.formula("x", "seed", *curve.seed, QString("NAF weight %1").arg(naf_weight(*curve.seed)));
    }
    sheet.formula("q", "q", curve.q, bits_of(curve.q));
    sheet.formula("r", "r", curve.r, size_and_weight(curve.r));
    sheet.formula("t", "t", curve.t(), size_and_weight(curve.t()));
    sheet.checks(curve.checks, "curve_checks");
    if (curve.security) {
        sheet.fact("Security", "security", security_sentence(json["security"].toObject()));
    }
    sheet.heading("Parameters");
    if (curve.k && curve.D) {
        sheet.formula("k", "k", *curve.k);
        sheet.formula("D", "D", *curve.D);
    }
    sheet.fact("ρ(E)", "rho", QString::number(curve.rho(), 'f', 3));
    sheet.formula("#E", "order", curve.order());
    sheet.formula("h", "order", curve.cofactor, bits_of(curve.cofactor));
    if (curve.r_cofactor != 1) {
        sheet.formula("r(x)/r", "r_cofactor", curve.r_cofactor);
    }
    sheet.numbers("coefficients", {{"a", curve.a}, {"b", curve.b}});
    sheet.formula("G1.x", "generators", curve.g1.x);
    sheet.formula("G1.y", "generators", curve.g1.y);
    sheet.heading("Pairing-friendly, by the paper's Definition 1", Tone::Plain, explain("definition_1"));
    sheet.checks(curve.pairing_friendliness(), "definition_1");
    if (curve.twist) {
        add_twist(sheet, *curve.twist);
    }
    if (curve.glv) {
        add_glv(sheet, *curve.glv);
    }
    if (curve.pairing) {
        sheet.heading("Reduced Tate pairing", Tone::Plain, explain("pairing"));
        sheet.formula("modulus", "pairing", curve.pairing->field_polynomial, {}, "w");
        sheet.formula("e(G1, G2)", "pairing", curve.pairing->value, {}, "w");
    }
}

} // namespace sporadic::gui
