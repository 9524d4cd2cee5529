#include "support/programs.h"
#include "support/suite.h"

#include <QJsonArray>

namespace sporadic::test {

class CommandsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    QJsonValue answer(const QString& arguments) const { return scratch_.cli(arguments + " --format json").json(); }

private Q_SLOTS:
    void family_has_the_fixed_keys() {
        const QJsonValue document = answer("family --omega 0,9,-3,1");
        QVERIFY(document["format"] == "sporadic" && document["version"] == 1);
        const QJsonValue model = document["models"][0];
        QCOMPARE(model["u"], "82*x^3 + 108*x^2 + 54*x + 9");
        QVERIFY(model["substitution"]["a"] == "82" && model["substitution"]["b"] == "27");
        const QJsonValue candidate = model["candidates"][2];
        QVERIFY(candidate["m"] == 5 && candidate["rho"] == "3/2" && candidate["verdict"] == "family");
        QVERIFY(candidate["prime_pairs"] == true && candidate["rescue"].isNull());
        QCOMPARE(candidate["t"], "-82*x^3 - 108*x^2 - 54*x - 8");
        QCOMPARE(answer("family --omega=0,9,-3,1 --all-models")["models"].toArray().size(), 2);
        QCOMPARE(answer("family --omega -1,9,-3,1 --as-entered")["models"][0]["substitution"]["a"], "1");
        QCOMPARE(answer("family --omega 0,9,-3,1 --primary-only")["models"][0]["factoring"], "not factored");
        const QJsonValue none = answer("family --omega 0,0,1,0");
        QVERIFY(none["models"] == QJsonArray() && none["reason"].isString());
    }

    void seeds_and_curves_have_the_fixed_keys() {
        const QJsonValue seeds = answer("seeds --family tn8 --from -300 --to=300")["seeds"];
        QVERIFY(seeds[0]["x"] == "-276" && seeds[2]["x"] == "104" && seeds[2]["r_cofactor"] == "1");
        const QJsonValue curve = answer("curve --family TN8 --seed 104 --pairing")["curve"];
        QVERIFY(curve["k"] == 8 && curve["D"] == 1 && curve["q"] == "490506332802458249" && curve["b"] == "0");
        QVERIFY(curve["g1"]["y"].isString() && curve["security"]["field_bits_estimate"].isDouble());
        QVERIFY(curve["checks"][8]["name"] == "pairing_bilinear" && curve["checks"][8]["passed"] == true);
        QVERIFY(answer("check --family MNT6")["D"].isNull());
        QCOMPARE(answer("check --k 12 --t x+1 --r x^4-x^2+1 --q '(x-1)^2*(x^4-x^2+1)/3+x'")["D"], 3);
        QCOMPARE(answer("catalog")["families"].toArray().size(), 78);
    }

    void exit_status_and_message_name_the_cause() {
        struct Case {
            const char* arguments;
            int status;
            const char* cause;
        };
        for (const Case& bad : std::vector<Case>{{"check --t x --r x --q x", 0, "rejected"},
                                                 {"curve --family TN8 --seed 105", 1, "no curve"},
                                                 {"family --omega 0,1/0,1,1", 2, "--omega"},
                                                 {"family --omega z --D 4", 2, "D = 1"},
                                                 {"family --omega z --D -3", 2, "D = 3"},
                                                 {"family --omega z --k 73", 2, "limit"},
                                                 {"family --u x^999999999", 2, "limit"},
                                                 {"family", 2, "--omega or --u"},
                                                 {"check --family nothing", 2, "catalog"},
                                                 {"seeds --family BN --from 1", 2, "--to"},
                                                 {"seeds --family BN --r-bits 0", 2, "bit"},
                                                 {"sweep --box 5..1", 2, "empty"},
                                                 {"sweep --box 0..1 --shard 3/2", 2, "--shard"},
                                                 {"catalog --threads 0", 2, "--threads"},
                                                 {"verify missing.json", 2, "missing.json"},
                                                 {"catalog --output missing/folder.txt", 2, "cannot be written"},
                                                 {"catalog --output /dev/full", 2, "cannot be written"},
                                                 {"frobnicate", 2, "frobnicate"}}) {
            const Ran ran = scratch_.cli(bad.arguments);
            VERIFY_CONTAINS(ran.all(), bad.cause);
            QVERIFY2(ran.status == bad.status, bad.arguments);
        }
    }

    void a_failed_write_leaves_the_old_file() {
        scratch_.write("old.txt", "precious");
        VERIFY_CONTAINS(scratch_.shell("ulimit -f 1; sporadic-cli catalog --output old.txt").all(), "exit 2");
        QCOMPARE(scratch_.read("old.txt"), "precious");
    }

    void every_document_verifies_until_it_is_altered() {
        for (const QString command :
             {"family --omega 0,9,-3,1", "check --family TN8", "curve --family TN8 --seed 104", "catalog",
              "seeds --family TN8 --from 0 --to 200", "sweep --box -9..9 --max-lc 100"}) {
            QByteArray document = scratch_.cli(command + " --format json").out.toUtf8();
            scratch_.write("document.json", document);
            VERIFY_CONTAINS(scratch_.cli("verify document.json").all(), "exit 0");
            VERIFY_CONTAINS(scratch_.cli("export document.json --format latex").all(), "379906");
            scratch_.write("document.json", document.replace("379906", "379907"));
            VERIFY_CONTAINS(scratch_.cli("verify document.json").all(), "exit 1");
        }
    }

    void sweeps_rediscover_gasnier_and_guillevic() {
        const QString filters = " --primary-only --smallest --rescues";
        const QString k20 = scratch_.cli("sweep --k 20 --alpha 2 --max-rho 3/2" + filters).all();
        VERIFY_CONTAINS(k20, "(GG20a)");
        VERIFY_CONTAINS(k20, "(GG20b)");
        VERIFY_CONTAINS(scratch_.cli("sweep --k 22 --D 7 --alpha 1 --max-rho 6/5" + filters).all(), "(GG22D7)");
    }
};

const bool commands_registered = register_suite<CommandsTest>("commands_test");

} // namespace sporadic::test

#include "commands_test.moc"
