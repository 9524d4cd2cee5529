#include "formats/claims.h"
#include "formats/document.h"
#include "formats/files.h"
#include "formats/verify.h"
#include "support/programs.h"
#include "support/samples.h"
#include "support/suite.h"

#include <QRegularExpression>

namespace sporadic::test {

namespace {

bool passes_verify(const QString& text) {
    try {
        const Verification result = verify_text(text);
        return result.items > 0 && result.false_claims.isEmpty() && result.undecided.isEmpty();
    } catch (const InputError&) {
        return false;
    }
}

} // namespace

class ClaimsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void round_trips_are_exact() {
        const std::vector<Entry> entries = sample_entries();
        const QString json = rendered("json", entries);
        for (const char* format : {"json", "csv"}) {
            const QString text = decode_text(rendered(format, entries).toUtf8());
            QVERIFY2(passes_verify(text), format);
            QCOMPARE(rendered("json", import_text(text).entries), json);
        }
        const QString curves = rendered("std-curves", entries);
        QVERIFY(passes_verify(curves));
        QCOMPARE(rendered("std-curves", import_text(curves).entries), curves);
    }

    void altering_any_number_is_found() {
        const Entry entry = published_curve("TN8-59", {true, false});
        for (const char* format : {"json", "csv", "std-curves"}) {
            const QString text = rendered(format, {entry});
            // Digits in keys, in names and in the program's version claim nothing.
            const QRegularExpression number(R"(\x22\w+\x22:|TN8-59|(Sporadic )?\d+\.\d+\.\d+|g1_[xy]|0x|(\d+))");
            int altered = 0;
            for (auto matches = number.globalMatch(text); matches.hasNext();) {
                const QRegularExpressionMatch match = matches.next();
                if (const qsizetype last = match.capturedEnd(2) - 1; last >= 0) {
                    QString wrong = text;
                    wrong[last] = text[last] == '9' ? QChar('8') : QChar(text[last].unicode() + 1);
                    QVERIFY2(!passes_verify(wrong), qUtf8Printable(wrong.mid(std::max<qsizetype>(last - 150, 0), 200)));
                    ++altered;
                }
            }
            QVERIFY(altered > 10);
        }
    }

    void a_false_claim_is_named() {
        const QString text =
            rendered("json", {published_curve("TN8-59")}).replace("\"r\": \"9714910817\"", "\"r\": \"9714910819\"");
        VERIFY_CONTAINS(verify_text(text).false_claims.join('\n'), "curve.r is given as 9714910819, but is 9714910817");
        VERIFY_CONTAINS(
            verify_text("t = 6x^2+1, r = 36x^4+36x^3+18x^2+6x+1, q = 36x^4+36x^3+24x^2+6x+3").false_claims.join('\n'),
            "q + 1 − t");
    }

    void the_version_1_sample_opens_whole() {
        const QString text = read_text_file(source_path("tests/formats/collection-v1.sporadic"));
        QVERIFY(passes_verify(text));
        const std::vector<Subject> subjects = recompute_all(import_text(text).entries);
        QCOMPARE(subjects.size(), 5UL);
        QCOMPARE(subjects[0].note, QString("The paper's Theorem \"82\".\nρ = 3/2"));
        QVERIFY(subjects[0].family.value().family == known_family("TN8") && subjects[0].origin.value().m == 5);
        QVERIFY(subjects[1].curve.value().seed == 104 && subjects[1].curve->pairing);
        QVERIFY(!subjects[2].family.value().family.D);
        QVERIFY(!subjects[3].family && subjects[3].curve.value().q.bits() == 254);
        QVERIFY(subjects[4].family.value().assessment.rescue);
    }

    void a_newer_version_is_refused_by_name() {
        VERIFY_REFUSED(InputError, import_text(R"({"format": "sporadic", "version": 2, "entries": []})"),
                       "format version 2");
    }

    void csv_cells_are_neither_formulas_nor_long_numbers() {
        const QString text = rendered("csv", sample_entries());
        QVERIFY(!text.contains(QRegularExpression(R"((\r\n|,)\x22?([-+=@]|\d{10}|\d+/\d))")));
        VERIFY_CONTAINS(text, ",'490506332802458249,");
        VERIFY_CONTAINS(text, "\"'=1+1 ");
    }

    void the_field_estimate_holds_on_curves_it_was_not_fitted_to() {
        double squares = 0;
        int published = 0;
        int held_out = 0;
        for (const CatalogueCurve& known : Catalogue::instance().curves()) {
            if (known.field_bits && published++ % 2 == 1) {
                const Family& family = Catalogue::instance().family(known.family)->family;
                const double q_bits = family.q(known.seed).numerator().log() / std::log(2.0);
                squares += std::pow(
                    estimate_security(family.k, family.q.degree(), q_bits, 0).field_bits - *known.field_bits, 2);
                ++held_out;
            }
        }
        QCOMPARE(held_out, 38);
        QCOMPARE(std::lround(std::sqrt(squares / held_out)), field_estimate_rms_bits);
    }
};

const bool claims_registered = register_suite<ClaimsTest>("claims_test");

} // namespace sporadic::test

#include "claims_test.moc"
