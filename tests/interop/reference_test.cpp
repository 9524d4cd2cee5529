#include "family/explore.h"
#include "family/seed_classes.h"
#include "formats/document.h"
#include "formats/family_json.h"
#include "formats/files.h"
#include "formats/search_json.h"
#include "support/programs.h"
#include "support/samples.h"
#include "support/suite.h"

#include <QFileInfo>

namespace sporadic::test {

/// Everything in the reference data, which lives outside the project.
class ReferenceTest : public QObject {
    Q_OBJECT

    static QString folder() { return qEnvironmentVariable("SPORADIC_REFERENCE", source_path("../shared/reference")); }
    static std::vector<JsonReader> items(const QString& file, const QString& key) {
        return JsonReader(parse_json(read_text_file(folder() + '/' + file))).objects(key);
    }

private Q_SLOTS:
    void initTestCase() {
        if (!QFileInfo::exists(folder())) {
            QSKIP("there is no reference folder; SPORADIC_REFERENCE names one");
        }
    }

    void table_1() {
        const NumberField field(8, 1);
        int compared = 0;
        for (const JsonReader& row : items("table1.json", "rows")) {
            const Model model = explore({field, row.omega("omega", field), std::nullopt}).models.at(0);
            QCOMPARE(model.u, row.polynomial("u"));
            QVERIFY(Catalogue::instance().paper_lists(8, canonical_model(model.u, 8)));
            for (const JsonReader& expected : row.objects("candidates")) {
                const auto found = std::ranges::find_if(model.candidates, [&](const Candidate& c) {
                    return c.m == expected.small("m") && c.family.r == expected.polynomial("r");
                });
                QVERIFY(found != model.candidates.end());
                QCOMPARE(found->family.t, expected.polynomial("t"));
                QCOMPARE(found->family.q, expected.polynomial("q"));
                QCOMPARE(pow(found->y, 2), pow(expected.polynomial("y"), 2));
                QCOMPARE(found->family.rho(), expected.rational("rho"));
                QCOMPARE(to_string(found->assessment.value().verdict()), expected.text("verdict"));
                QCOMPARE(found->assessment->prime_pairs, expected.flag("prime_pairs"));
                QCOMPARE(found->assessment->rescue.has_value(), expected.flag("has_rescue"));
                ++compared;
            }
        }
        QCOMPARE(compared, 152);
    }

    void families() {
        const std::vector<JsonReader> references = items("families.json", "families");
        QCOMPARE(references.size(), 78UL);
        for (const JsonReader& reference : references) {
            const std::string name = reference.text("name");
            const Family family = read_family(reference);
            QVERIFY2(Catalogue::instance().family(qstring(name))->family == family, name.c_str());
            QVERIFY2(check_family(family).is_family(), name.c_str());
            const Assessment corrupted =
                check_family({family.k, family.D, family.t, family.r, family.q + 1}).assessment;
            QCOMPARE(first_obstacle(corrupted.checks)->name, "r_divides_order");

            const SeedClasses classes(family, {});
            for (const auto& residue : reference.json()["residues"].toArray()) {
                // A source's class may be wider than ours, so one of its members must be allowed.
                bool met = false;
                for (long step = 0; step < 1000 && !met; ++step) {
                    const Integer x = parse_integer(residue.toVariant().toString().toStdString()) +
                                      step * reference.integer("modulus");
                    met = std::ranges::all_of(classes.rules(), [&](const PrimeRule& rule) {
                        return std::ranges::any_of(rule.allowed, [&](const SeedClass& c) { return c.contains(x); });
                    });
                }
                QVERIFY2(met, name.c_str());
            }
        }
    }

    void families_from_omega() {
        int reproduced = 0;
        for (const JsonReader& reference : items("families.json", "families")) {
            if (reference.has("omega")) {
                const NumberField field = read_field(reference);
                const Model model = explore({field, reference.omega("omega", field), std::nullopt}).models.at(0);
                const auto found =
                    std::ranges::find(model.candidates, read_family(reference).substituted({}), &Candidate::family);
                QVERIFY2(found != model.candidates.end() && found->is_family(), reference.text("name").c_str());
                ++reproduced;
            }
        }
        QCOMPARE(reproduced, 60);
    }

    void curves() {
        const std::vector<JsonReader> references = items("curves.json", "curves");
        QCOMPARE(references.size(), 105UL);
        for (const JsonReader& reference : references) {
            const Family& family = Catalogue::instance().family(qstring(reference.text("family")))->family;
            const Curve curve = generate_curve(family, reference.integer("seed"));
            QCOMPARE(curve.q, reference.integer("q"));
            QCOMPARE(curve.r, reference.integer("r"));
            QCOMPARE(curve.t(), reference.integer("t"));
            QCOMPARE(curve.cofactor, reference.integer("cofactor"));
            QVERIFY2(first_obstacle(curve.checks) == nullptr, reference.text("name").c_str());
            QVERIFY(Catalogue::instance().curve(curve.q, curve.r) != nullptr);
        }
    }

    void census() {
        for (const JsonReader& reference : items("census.json", "sweeps")) {
            std::set<Polynomial> expected;
            for (const auto& u : reference.json()["u"].toArray()) {
                expected.insert(canonical_model(parse_polynomial(u.toString().toStdString()), 8));
            }
            const SweepBatch found =
                Sweep({{8, 1}, reference.parsed("box", parse_box), {reference.integer("max_lc")}}).collect();
            QVERIFY(expected.size() >= 23 && found.undecided.empty());
            QCOMPARE(found.results.size(), expected.size());
            for (const SweepResult& result : found.results) {
                QCOMPARE(expected.erase(result.normal_form), 1UL);
            }
        }
    }
};

const bool reference_registered = register_suite<ReferenceTest>("reference_test");

} // namespace sporadic::test

#include "reference_test.moc"
