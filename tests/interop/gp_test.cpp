#include "family/explore.h"
#include "family/seed_classes.h"
#include "search/seed_search.h"
#include "support/programs.h"
#include "support/samples.h"
#include "support/suite.h"

namespace sporadic::test {

namespace {

QString in_variable(const Polynomial& f, const char* variable) {
    return qstring(to_text(f, Notation::Code, variable));
}

QString curve_script(const Curve& curve) {
    const Twist& twist = curve.twist.value();
    const Pairing& pairing = curve.pairing.value();
    return QString("[q, r, h, a, b, P] = [%1, %2, %3, %4, %5, [%6, %7]];\n")
               .arg(text_of(curve.q), text_of(curve.r), text_of(curve.cofactor), text_of(curve.a), text_of(curve.b),
                    text_of(curve.g1.x), text_of(curve.g1.y)) +
           QString("i = ffgen(Mod(1, q)*(%1)); E2 = ellinit([%2, %3]*i^0); Q = [%4, %5]*i^0;\n")
               .arg(text_of(twist.field_polynomial), in_variable(twist.a, "i"), in_variable(twist.b, "i"),
                    in_variable(twist.g2_x, "i"), in_variable(twist.g2_y, "i")) +
           QString("w = ffgen(Mod(1, q)*(%1));\n").arg(text_of(pairing.field_polynomial)) +
           QString("E = ellinit([a, b], q);\n"
                   "print([has_order(E, h, r), ellisoncurve(E, P), ellorder(E, P, r) == r, ellmul(E, P, r) == [0], "
                   "[e | e <- [1..72], Mod(q, r)^e == 1][1] == %1, "
                   "ellisoncurve(E2, Q), ellmul(E2, Q, r) == [0], ellmul(E2, random(E2), r*%2) == [0], "
                   "tate(a, b, w, P, [%3, %4], r) == %5] == vector(9, n, 1))")
               .arg(QString::number(curve.k.value()), text_of(twist.cofactor), in_variable(pairing.g2_x, "w"),
                    in_variable(pairing.g2_y, "w"), in_variable(pairing.value, "w"));
}

} // namespace

class GpTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void initTestCase() {
        if (!is_installed("gp")) {
            QSKIP("PARI/GP is not installed");
        }
    }

    void random_omega_agree() {
        struct Batch {
            int k;
            long D;
            long bound;
            int count;
        };
        Dice dice(10);
        for (const Batch& batch : std::vector<Batch>{{8, 1, 300, 60},
                                                     {8, 2, 300, 30},
                                                     {8, 1, 4, 60},
                                                     {4, 1, 50, 10},
                                                     {6, 3, 50, 10},
                                                     {7, 7, 2, 8},
                                                     {9, 3, 2, 8},
                                                     {12, 3, 5, 30},
                                                     {12, 1, 5, 10},
                                                     {16, 1, 1, 3},
                                                     {18, 3, 2, 8}}) {
            const NumberField field(batch.k, batch.D);
            QString script = QString("k = %1; D = %2; root = root_of_minus(D, k);\n").arg(batch.k).arg(batch.D);
            for (int done = 0; done < batch.count;) {
                const FieldElement omega = dice.omega(field, batch.bound);
                const Exploration result = explore({field, omega, Integer(0), {}, Factoring::All});
                if (result.models.empty()) {
                    continue;
                }
                const Model& model = result.models.front();
                QStringList ours;
                for (const Candidate& c : model.candidates) {
                    ours << QString("[%1, %2, %3, %4, %5]")
                                .arg(QString::number(c.m), text_of(c.family.r), text_of(c.family.t),
                                     text_of(c.family.q), c.is_family() ? "1" : "0");
                }
                script += QString("w = %1; raw = solve_u(w, k); u = %2;\n"
                                  "expect(subst(raw, x, %3) == u && abs(pollead(least_model(raw))) == abs(pollead(u)), "
                                  "[w, u]);\n"
                                  "expect(judged_candidates(u, k, D, root) == Set([%4]), [k, w]);\n")
                              .arg(in_variable(omega.plain, "z"), text_of(model.u),
                                   text_of(model.substitution.polynomial()), ours.join(','));
                ++done;
            }
            QCOMPARE(Scratch().gp(script + "print(\"agreed\")").all(), "exit 0\nagreed\n");
        }
    }

    void curves_and_pairings_agree() {
        // D = 1, 2, 3, 7 and 35 (class number 2), and an MNT curve's own; twists of degree 4, 2, 6 and 3, and none.
        for (const char* name : {"TN8", "FM18", "BN", "GG22D7", "GG16D35", "BLS9", "FST6.2-k5", "KSS16", "MNT6"}) {
            const Family& family = Catalogue::instance().family(name)->family;
            const auto seeds =
                SeedSearch(family, {.where = Interval{50, Integer::power_of_two(40)}, .count = 1}).find();
            const Curve curve = generate_curve(family, seeds.at(0).x, {.pairing = true});
            QVERIFY2(first_obstacle(curve.checks) == nullptr, name);
            QCOMPARE(name + Scratch().gp(curve_script(curve)).all(), name + QString("exit 0\n1\n"));
        }
    }

    void the_catalogues_seed_classes_agree() {
        QString script;
        for (const CatalogueFamily& known : Catalogue::instance().families()) {
            script += QString("name = \"%1\"; t = %2; r = %3; q = %4;\n")
                          .arg(known.name, text_of(known.family.t), text_of(known.family.r), text_of(known.family.q));
            const SeedClasses classes(known.family, {});
            for (const PrimeRule& rule : classes.rules()) {
                QStringList allowed;
                for (const SeedClass& c : rule.allowed) {
                    allowed << QString("Mod(%1, %2)").arg(text_of(c.residue), text_of(c.modulus));
                }
                // Every class is integral and holds an x with p ∤ q(x), and no such x lies outside the classes.
                script +=
                    QString("p = %1; allowed = [%2];\n"
                            "integral(n) = denominator(subst([t, r, q], x, n)) % p != 0;\n"
                            "usable(n) = integral(n) && valuation(subst(q, x, n), p) == 0;\n"
                            "foreach(allowed, c, my(xs = [lift(c) + c.mod*n | n <- [0..30]]); "
                            "expect(#select(integral, xs) == #xs && #select(usable, xs), [name, c]));\n"
                            "for(n = -500, 500, expect(!usable(n) || #[c | c <- allowed, c == n], [name, p, n]));\n")
                        .arg(text_of(rule.prime), allowed.join(','));
            }
        }
        QCOMPARE(Scratch().gp(script + "print(\"agreed\")").all().left(500), "exit 0\nagreed\n");
    }
};

const bool gp_registered = register_suite<GpTest>("gp_test");

} // namespace sporadic::test

#include "gp_test.moc"
