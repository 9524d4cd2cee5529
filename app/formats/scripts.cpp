#include "formats/scripts.h"

#include "formats/document.h"

namespace sporadic {
namespace {

/// One statement or expression in GP, Sage and Magma. An empty one is left out.
using Spellings = std::array<QString, 3>;

Spellings everywhere(const QString& text) {
    return {text, text, text};
}

QString code(const Polynomial& f, std::string_view variable = "x") {
    return qstring(to_text(f, Notation::Code, variable));
}

// The three languages share these escapes. Nothing a user types can end the literal or its line.
QString string_literal(const QString& text) {
    QString literal;
    for (const QChar c : text) {
        if (c == '"' || c == '\\' || c == '\n') {
            literal += c == '\n' ? "\\n" : '\\' + QString(c);
        } else {
            const bool control =
                c.category() == QChar::Other_Control || c == QChar::LineSeparator || c == QChar::ParagraphSeparator;
            literal += control ? ' ' : c;
        }
    }
    return '"' + literal + '"';
}

class Script {
public:
    explicit Script(ScriptLanguage language) : language_(language) {
        comment("Written by Sporadic " + program_version() + ". It stops with an error if any stated property fails.");
        line({R"(expect(holds, what) = if(!holds, error("false: ", what));)", "", ""});
        line({"x = 'x;", "R.<x> = PolynomialRing(QQ)", "R<x> := PolynomialRing(Rationals());"});
    }

    const QString& text() const { return text_; }

    void add(const Subject& subject) {
        text_ += '\n';
        define("name", everywhere(string_literal(subject.name)));
        if (!subject.note.isEmpty()) {
            define("note", everywhere(string_literal(subject.note)));
        }
        if (subject.family) {
            // Beside a curve, q, r and t are its numbers, so the polynomials take a suffix.
            add_family(*subject.family, subject.curve ? "x" : "");
        }
        if (subject.curve) {
            add_curve(*subject.curve);
        }
    }

private:
    const QString& pick(const Spellings& spellings) const { return spellings.at(static_cast<std::size_t>(language_)); }

    void line(const Spellings& spellings) { text_ += pick(spellings) + (pick(spellings).isEmpty() ? "" : "\n"); }
    void comment(const QString& remark) { line({"\\\\ " + remark, "# " + remark, "// " + remark}); }

    void define(const QString& name, const Spellings& value) {
        line({name + " = " + value[0] + ';', name + " = " + value[1], name + " := " + value[2] + ';'});
    }
    void define(const QString& name, const Integer& value) { define(name, everywhere(code(value))); }
    void define_polynomial(const QString& name, const Polynomial& f) {
        define(name, {code(f), f.degree() > 0 ? code(f) : "R(" + code(f) + ')', "R!(" + code(f) + ')'});
    }

    void expect(const QString& what, const Spellings& condition) {
        if (!pick(condition).isEmpty()) {
            line({QString("expect(%1, \"%2\");").arg(condition[0], what),
                  QString("assert %1, \"%2\"").arg(condition[1], what),
                  QString("assert %1; // %2").arg(condition[2], what)});
        }
    }
    // For arithmetic that differs only in its operators.
    void expect(const QString& what, const QString& condition) {
        expect(what,
               {condition, condition, QString(condition).replace("==", "eq").replace("%", "mod").replace("<=", "le")});
    }

    void add_family(const FamilyCheck& check, const QString& suffix) {
        const Family& family = check.family;
        const auto named = [&](QString text) { return text.replace('@', suffix); };
        const auto each = [&](const Spellings& s) { return Spellings{named(s[0]), named(s[1]), named(s[2])}; };
        const auto passed = [&](const std::string& name) {
            const auto found = std::ranges::find(check.assessment.checks, name, &Check::name);
            return found != check.assessment.checks.end() && found->outcome == Outcome::Passed;
        };
        comment(qstring("Verdict: " + to_string(check.assessment.verdict())));
        define("k", family.k);
        if (family.D) {
            define("D", *family.D);
        }
        define_polynomial(named("t@"), family.t);
        define_polynomial(named("r@"), family.r);
        define_polynomial(named("q@"), family.q);
        if (check.y && family.D) {
            define_polynomial(named("y@"), *check.y);
            expect("the CM equation", named("4*q@ - t@^2 == D*y@^2"));
        }
        if (passed("r_divides_order")) {
            expect("r divides q + 1 - t", named("(q@ + 1 - t@) % r@ == 0"));
        }
        if (passed("r_divides_cyclotomic")) {
            expect("r divides Phi_k(t - 1)",
                   each({"subst(polcyclo(k), x, Mod(t@ - 1, r@)) == 0", "cyclotomic_polynomial(k)(t@ - 1) % r@ == 0",
                         "Evaluate(CyclotomicPolynomial(k), t@ - 1) mod r@ eq 0"}));
        }
        for (const QString symbol : {"r", "q"}) {
            if (const QString f = symbol + suffix;
                passed(symbol.toStdString() + "_irreducible") && (symbol == "r" || check.q_power == 1)) {
                expect(symbol + " is irreducible",
                       {"polisirreducible(" + f + ')', f + ".is_irreducible()", "IsIrreducible(" + f + ')'});
            }
        }
    }

    void add_curve(const Curve& curve) {
        define("q", curve.q);
        define("r", curve.r);
        define("t", curve.t());
        define("h", curve.cofactor);
        define("a", curve.a);
        define("b", curve.b);
        if (curve.seed) {
            define("seed", *curve.seed);
            const QString r = curve.r_cofactor == 1 ? "r" : code(curve.r_cofactor) + "*r";
            expect("the seed gives q, r and t",
                   {"subst([qx, rx, tx], x, seed) == [q, " + r + ", t]",
                    "[f(seed) for f in (qx, rx, tx)] == [q, " + r + ", t]",
                    "[Evaluate(f, seed) : f in [qx, rx, tx]] eq [Rationals() | q, " + r + ", t]"});
        }
        expect("q and r are probable primes",
               {"ispseudoprime(q) && ispseudoprime(r)", "is_pseudoprime(q) and is_pseudoprime(r)",
                "IsProbablePrime(q) and IsProbablePrime(r)"});
        expect("the order is h*r", "q + 1 - t == h*r");
        expect("the Hasse bound", "t^2 <= 4*q");
        if (curve.k) {
            const QString k = QString::number(*curve.k);
            expect("the embedding degree is " + k,
                   {"[e | e <- [1.." + k + "], Mod(q, r)^e == 1] == [" + k + ']',
                    "[e for e in range(1, " + k + " + 1) if power_mod(q, e, r) == 1] == [" + k + ']',
                    "[e : e in [1.." + k + "] | Modexp(q, e, r) eq 1] eq [" + k + ']'});
        }
        line({"", "F = GF(q, proof=False)", "F := GF(q : Check := false);"});
        define("E", {"ellinit([a, b], q)", "EllipticCurve(F, [a, b])", "EllipticCurve([F | a, b])"});
        add_generator("G1", "E", code(curve.g1.x) + ", " + code(curve.g1.y), "h*r");
        if (curve.a.is_zero() || curve.b.is_zero()) {
            // Counting points is instant for j = 0 and 1728, and can take hours otherwise.
            expect("E has h*r points", {"ellcard(E) == h*r", "E.cardinality(algorithm='pari') == h*r", "#E eq h*r"});
        }
        if (curve.twist) {
            add_twist(*curve.twist);
        }
        if (const auto& glv = curve.glv) {
            define("beta", glv->beta);
            define("lam", glv->lambda);
            const QString image = curve.D == 1 ? "-%1, beta*%2" : "beta*%1, %2";
            expect("the GLV endomorphism", {"ellmul(E, G1, lam) == [" + image.arg("G1[1]", "G1[2]") + "]*Mod(1, q)",
                                            "lam*G1 == E(" + image.arg("G1[0]", "G1[1]") + ')',
                                            "lam*G1 eq E![" + image.arg("G1[1]", "G1[2]") + ']'});
        }
    }

    // With `order`, also checks that it kills a random point.
    void add_generator(const QString& point, const QString& curve, const QString& coordinates, const QString& order) {
        define(point, {'[' + coordinates + (curve == "E" ? "]*Mod(1, q)" : "]*i^0"), curve + '(' + coordinates + ')',
                       curve + "![" + coordinates + ']'});
        expect(point + " has order r",
               {QString("ellisoncurve(%1, %2) && ellmul(%1, %2, r) == [0]").arg(curve, point),
                QString("(r*%1).is_zero()").arg(point), QString("IsIdentity(r*%1)").arg(point)});
        if (!order.isEmpty()) {
            expect("the order kills a random point", {QString("ellmul(%1, random(%1), %2) == [0]").arg(curve, order),
                                                      QString("(%2*%1.random_point()).is_zero()").arg(curve, order),
                                                      QString("IsIdentity(%2*Random(%1))").arg(curve, order)});
        }
    }

    void add_twist(const Twist& twist) {
        const QString modulus = code(twist.field_polynomial);
        comment(QString("The twist of degree %1 (%2-type), with xi = %3")
                    .arg(twist.degree)
                    .arg(twist.type == Twist::Type::Divisive ? "D" : "M", code(twist.xi(), "i")));
        if (twist.field_polynomial.degree() == 1) {
            line({"i = Mod(1, q);", "F2 = F", "F2 := F;"});
        } else {
            line({"i = ffgen(Mod(1, q)*(" + modulus + "), 'i);",
                  QString("F2.<i> = GF(q^%1, modulus=F['x'](%2), proof=False)")
                      .arg(twist.field_polynomial.degree())
                      .arg(modulus),
                  "F2<i> := ext<F | PolynomialRing(F)!(" + modulus + ")>;"});
        }
        const QString coefficients = code(twist.a, "i") + ", " + code(twist.b, "i");
        define("E2", {"ellinit([" + coefficients + "]*i^0)", "EllipticCurve(F2, [" + coefficients + "])",
                      "EllipticCurve([F2 | " + coefficients + "])"});
        define("h2", twist.cofactor);
        add_generator("G2", "E2", code(twist.g2_x, "i") + ", " + code(twist.g2_y, "i"), {});
    }

    ScriptLanguage language_;
    QString text_;
};

} // namespace

QString export_script(std::span<const Subject> subjects, ScriptLanguage language) {
    Script script(language);
    for (const Subject& subject : subjects) {
        script.add(subject);
    }
    return script.text();
}

} // namespace sporadic
