#include "formats/claims.h"
#include "formats/document.h"
#include "formats/files.h"
#include "formats/omega_list.h"
#include "support/samples.h"
#include "support/suite.h"

#include <QStringEncoder>

namespace sporadic::test {

class ImportTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void reads_pasted_families() {
        for (const char* text :
             {"t = 6x^2+1, r = 36x^4+36x^3+18x^2+6x+1, q = 36x^4+36x^3+24x^2+6x+1",
              "p(u) = 36u⁴ + 36u³ + 24u² + 6u + 1\nr(u) = 36u⁴ + 36u³ + 18u² + 6u + 1\nt(u) = 6u² + 1.",
              "R<x> := PolynomialRing(Q); // BN\nk := 12; D := 3;\ntx := 6*x^2+1; rx := 36*x^4+36*x^3+18*x^2+6*x+1;\n"
              "px := 36*x^4+36*x^3+24*x^2+6*x+1;",
              "\\begin{align*} t(x) &= 6x^{2}+1, \\\\ r(x) &= 36x^4+36x^3+18x^2+6x+1, \\\\\n"
              "q(x) &= 36x^4+36x^3+24x^2+6x+1. \\end{align*}"}) {
            QVERIFY2(recompute(import_text(text).entries.at(0)).family.value().family == known_family("BN"), text);
        }
        VERIFY_REFUSED(InputError, import_text("t = x + 1\nr = x^2 + (\nq = x"), "line 2, r");
        VERIFY_REFUSED(InputError, import_text("t = x + 1, r = x^2 + 1"), "q is missing");
    }

    void lists_of_omega_read_alike_however_they_are_saved() {
        const NumberField field(8, 1);
        const std::vector<FieldElement> expected{parse_omega("0,9,-3,1", field), parse_omega("0,1/2,1,0", field)};
        for (const QString text :
             {"0,9,-3,1\n0,1/2,1,0", "a0;a1;a2;a3\r\n0;9;-3;1\r\n;;;\r\n0;0.5;1;0\r\n",
              "My search\n\n0\t9\t−3\t1\n0\t1/2\t1\t0\n", "name,omega\nfirst,\"0,9,-3,1\"\nsecond,z/2 + z^2\n",
              "# two\n#0 1 1 1\n#####\n0 9 -3 1\n0 1/2 1 0", "a3,a2,a1\r1,-3,9\r0,1,1/2"}) {
            for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
                for (const auto flag : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
                    const QByteArray bytes = QStringEncoder(encoding, flag)(text);
                    QVERIFY2(read_omega_list(decode_text(bytes), field) == expected, bytes.toPercentEncoding());
                }
            }
        }
    }

    void an_ambiguous_file_names_its_line() {
        const NumberField field(8, 1);
        VERIFY_REFUSED(InputError, read_omega_list("0;9;-3;1\n0;0,5;1;0", field), "line 2");
        VERIFY_REFUSED(InputError, read_omega_list("0,1,1,1\n0,1.23457E+18,1,0", field), "rounded");
        VERIFY_REFUSED(InputError, read_omega_list("0,9,(3),1", field), "negative");
        VERIFY_REFUSED(InputError, read_omega_list("0;1.200;1;0", field), "thousands");
        VERIFY_REFUSED(InputError, read_omega_list("a1;a2\n1.200;1", field), "thousands");
        for (const QString lost : {"#N/A,1,1,0", "#DIV/0!,1,1,0", "#VALUE!", "####,1,1,0", "0,#REF!,1,0"}) {
            VERIFY_REFUSED(InputError, read_omega_list(lost + "\n0,9,-3,1", field), "spreadsheet's error");
        }
        VERIFY_REFUSED(InputError, decode_text("name\ncaf\xe9\n"), "line 2");
        VERIFY_REFUSED(InputError, import_text("{\n\"format\": }"), "line 2");
    }

    void a_spreadsheets_own_csv_is_read() {
        const QString text =
            "Families\n\nName;T(x);R(x);P\n;;;\nBN;6*x^2+1;36*x^4+36*x^3+18*x^2+6*x+1;36*x^4+36*x^3+24*x^2+6*x+1\n";
        const Subject subject = recompute(import_text(text).entries.at(0));
        QVERIFY(subject.name == "BN" && subject.family.value().family == known_family("BN"));
    }

    void every_row_of_a_table_gets_a_name() {
        const QString row = "6*x^2+1,36*x^4+36*x^3+18*x^2+6*x+1,36*x^4+36*x^3+24*x^2+6*x+1\n";
        const auto numbered = import_text("name,t,r,q\n# a comment, passed over\n#1," + row).entries;
        QVERIFY(numbered.size() == 1 && recompute(numbered[0]).name == "#1");
        QCOMPARE(recompute(import_text("t,r,q\n" + row).entries.at(0)).name, "BN");
    }

    void a_std_curve_needs_no_generator_and_is_not_trusted() {
        QJsonObject curve =
            parse_json(rendered("std-curves", {published_curve("BN254-Ethereum")}))["curves"][0].toObject();
        curve.remove("generator");
        const Curve found = recompute(import_json(curve).entries.at(0)).curve.value();
        QVERIFY(found.g1.x == 1 && found.g1.y == 2 && found.k == 12 && found.D == 3);
        curve["params"] = parse_json(R"({"a": {"raw": "0x0"}, "b": {"raw": "0x2"}})");
        VERIFY_REFUSED(FalseClaim, recompute(import_json(curve).entries.at(0)), "order");
        curve["form"] = "Edwards";
        VERIFY_CONTAINS(import_json(curve).skipped.join(' '), "Weierstrass");
    }

    void damaged_files_are_read_or_refused() {
        Dice dice(9);
        int refused = 0;
        for (const char* format : {"json", "csv", "std-curves", "gp"}) {
            const QByteArray sound = rendered(format, {published_curve("TN8-59")}).toUtf8();
            for (int round = 0; round < 400; ++round) {
                QByteArray bytes = sound;
                bytes.replace(dice.between(0, bytes.size() - 1), dice.between(0, 12),
                              sound.mid(dice.between(0, bytes.size() - 1), dice.between(0, 6)));
                // Any other exception fails the test.
                try {
                    recompute_all(import_text(decode_text(bytes)).entries);
                } catch (const InputError&) {
                    ++refused;
                } catch (const FalseClaim&) {
                    ++refused;
                }
            }
        }
        QVERIFY(refused > 600);
    }
};

const bool import_registered = register_suite<ImportTest>("import_test");

} // namespace sporadic::test

#include "import_test.moc"
