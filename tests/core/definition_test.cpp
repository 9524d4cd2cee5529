#include "family/family_check.h"
#include "family/recognition.h"
#include "family/seed_classes.h"
#include "support/suite.h"

namespace sporadic::test {

class DefinitionTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void accepts_published_families_and_reads_off_d() {
        for (const char* name : {"TN8", "BN", "BLS12", "BLS9", "KSS16", "KSS18", "MNT6", "Freeman"}) {
            Family family = known_family(name);
            const auto D = std::exchange(family.D, std::nullopt);
            const FamilyCheck check = check_family(family);
            QVERIFY2(check.is_family(), name);
            QVERIFY2(check.family.D == D && check.sparse_part.has_value() == !D, name);
            QVERIFY2(embedding_degree_of(family.t, family.r) == family.k, name);
        }
    }

    void names_the_failing_condition() {
        const auto failure = [](const Family& family) {
            const Checklist checks = check_family(family).assessment.checks;
            return first_obstacle(checks) != nullptr ? first_obstacle(checks)->name : "none";
        };
        const Family bn = known_family("BN");
        QCOMPARE(failure({12, 3, bn.t, bn.r, bn.q + 2}), "r_divides_order");
        QCOMPARE(failure({8, 3, bn.t, bn.r, bn.q}), "r_divides_cyclotomic");
        QCOMPARE(failure({12, 1, bn.t, bn.r, bn.q}), "cm_equation");
        QCOMPARE(failure(known_family("BLS12").substituted({3, 0})), "integral");
        QCOMPARE(failure(known_family("TN8").substituted({2, 1})), "no_fixed_divisor");
        QVERIFY(failure({12, 3, 0, 0, 0}) != "none");
    }

    void accepts_a_power_of_a_prime() {
        // The supersingular curves with t = p over F_p², whose embedding degree is 3.
        const Polynomial p = Polynomial::monomial(1);
        const FamilyCheck check = check_family({3, 3, p, p * p - p + 1, p * p});
        QVERIFY2(check.is_family(), check.assessment.reason().c_str());
        QCOMPARE(check.q_power, 2L);
    }

    void seed_classes_carry_their_cofactors() {
        const SeedClasses classes(known_family("KSS16"), {});
        QVERIFY(classes.forced_range() == std::pair(Integer(61250), Integer(61250)));
        for (const SeedClass& found : classes.combined(1000)) {
            QVERIFY(found.residue % 70 == 25 || found.residue % 70 == 45);
        }
        QVERIFY(!check_family(known_family("KSS16")).assessment.prime_pairs);
    }

    void recognises_a_family_under_any_substitution() {
        const std::vector<NamedFamily> catalogue{{"BLS12", known_family("BLS12")}, {"BN", known_family("BN")}};
        Dice dice(8);
        for (int round = 0; round < 50; ++round) {
            const Substitution change{Rational(2 * dice.between(-9, 9) + 1, dice.between(1, 9)),
                                      Rational(dice.between(-99, 99), 7)};
            const Recognition found = recognise(known_family("BN").substituted(change), catalogue);
            QVERIFY(found.name == "BN" && found.substitution == change);
        }
        const Recognition other = recognise(known_family("BLS12"), std::span(catalogue).subspan(1));
        VERIFY_CONTAINS(other.description.c_str(),
                        "not in the catalogue; ρ = 3/2 is above its best for k = 12 (1, BN)");
    }
};

const bool definition_registered = register_suite<DefinitionTest>("definition_test");

} // namespace sporadic::test

#include "definition_test.moc"
