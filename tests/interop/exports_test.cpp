#include "support/programs.h"
#include "support/samples.h"
#include "support/suite.h"

namespace sporadic::test {

class ExportsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    // `run` takes a script and prints what its last line asks for.
    static void check_script(const QString& format, const std::function<Ran(const QString&)>& run) {
        const Ran ran = run(rendered(format, sample_entries()) + "print(name)\nprint(note)\n");
        QCOMPARE(ran.all(), "exit 0\n" + hostile_name + '\n' + hostile_note + '\n');
        const QString curve = rendered(format, {published_curve("TN8-59")});
        VERIFY_CONTAINS(run(QString(curve).replace("379906", "379907")).all(), "the CM equation");
    }

private Q_SLOTS:
    void gp_runs_its_script() {
        if (!is_installed("gp")) {
            QSKIP("PARI/GP is not installed");
        }
        check_script("gp", [&](const QString& script) {
            return scratch_.run("gp", {"-q", "-f", scratch_.write("export.gp", script.toUtf8())});
        });
    }

    void sage_runs_its_script() {
        if (!is_installed("sage")) {
            QSKIP("Sage is not installed");
        }
        check_script("sage", [&](const QString& script) {
            scratch_.write("export.sage", script.toUtf8());
            return scratch_.shell("PATH=/usr/bin:$PATH sage export.sage");
        });
    }

    void pdflatex_sets_the_page_within_its_margins() {
        if (!is_installed("pdflatex")) {
            QSKIP("pdflatex is not installed");
        }
        scratch_.write("export.tex", rendered("latex", sample_entries()).toUtf8());
        const QString command = "SOURCE_DATE_EPOCH=0 pdflatex -interaction=nonstopmode -halt-on-error export.tex";
        const Ran ran = scratch_.shell(command);
        QVERIFY2(ran.status == 0 && !ran.out.contains("Overfull"), qUtf8Printable(ran.out));
        // One run must be enough to line up the table.
        VERIFY_CONTAINS(scratch_.shell("mv export.pdf first.pdf; " + command + "; cmp first.pdf export.pdf").all(),
                        "exit 0");
    }

    void json_follows_the_schema() {
        if (scratch_.run("/usr/bin/python3", {"-c", "import jsonschema"}).status != 0) {
            QSKIP("python3-jsonschema is not installed");
        }
        const auto validated = [&](const QString& path) {
            return scratch_.run("/usr/bin/python3",
                                {"-m", "jsonschema", "-i", path, source_path("docs/sporadic.schema.json")});
        };
        QByteArray collection = rendered("json", sample_entries()).toUtf8();
        VERIFY_CONTAINS(validated(scratch_.write("sound.json", collection)).all(), "exit 0");
        VERIFY_CONTAINS(validated(source_path("tests/formats/collection-v1.sporadic")).all(), "exit 0");
        for (const QString command :
             {"family --omega 0,9,-3,1", "family --omega 1", "check --family MNT6", "catalog",
              "curve --family TN8 --seed 104", "curve --family TN8 --seed 105", "seeds --family BN --from 0 --to 9",
              "seeds --family BN --r-bits 99 --estimate", "sweep --box 0..1 --shard 1/2", "verify sound.json"}) {
            scratch_.cli(command + " --format json --output answer.json");
            VERIFY_CONTAINS(command + validated("answer.json").all(), "exit 0");
        }
        VERIFY_CONTAINS(validated(scratch_.write("wrong.json", collection.replace("\"104\"", "104"))).all(), "exit 1");
    }
};

const bool exports_registered = register_suite<ExportsTest>("exports_test");

} // namespace sporadic::test

#include "exports_test.moc"
