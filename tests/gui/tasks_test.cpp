#include "formats/verify.h"
#include "support/suite.h"
#include "support/window_driver.h"

#include <QApplication>
#include <QClipboard>
#include <QDir>
#include <QProcess>

namespace sporadic::test {

/// What a new user comes to do, from the first screen.
class TasksTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void reach_example_1() {
        const WindowDriver user;
        user.choose("Paper", "Example 1");
        user.wait_for("Curve", "x = 24000000000010394");
        VERIFY_CONTAINS(user.text("Curve"), "r = 272056320000…482845476817   225 bits");
    }

    void understand_and_rescue_a_dagger_row() {
        const WindowDriver user;
        user.choose("Way in", "u(x)");
        user.type("u(x)", "225x^3+2x");
        user.wait_for("Derivation", "r₁ = 2025x⁴ − 72x² + 1");
        user.wait_for("Candidate", "the prime 2 always divides q(x)");
        user.click_row("Candidates", static_cast<int>(user.column("Candidates", 4).indexOf("✗ rejected, rescuable")));
        user.wait_for("Candidate", "makes it a family");
        user.click("Rescue");
        user.wait_for("Candidate", "✓ family");
        user.wait_for("Candidate", "Catalogue: KSS8");
        VERIFY_CONTAINS(user.text("Substitution"), "x → ");
    }

    void sweep_keep_three_and_export_latex() {
        const WindowDriver user;
        user.choose("Views", "Sweep");
        user.click("The paper's Table 1");
        user.wait_for("Sweep progress", "31 models, complete");
        QCOMPARE(user.column("Sweep results", 8).count("✓ listed"), 19);
        user.choose("Rows to show", "With prime pairs");
        user.click_row("Sweep results", 0);
        user.click_row("Sweep results", 2, Qt::ShiftModifier);
        user.click("Keep");
        user.choose("Views", "Collection");
        user.wait_for("Collection tally", "3 verified");
        user.click_row("Collection", 0);
        user.press(QKeySequence::SelectAll);
        user.click("Export…");
        user.choose("Format", "LaTeX");
        user.wait_for("Preview", "\\begin{longtable}");
        WindowDriver::with_path(user.scratch().path("table"), [&] { user.click("Save…"); });
        QCOMPARE(user.scratch().read("table.tex").count("\\subsection"), 3);
        VERIFY_CONTAINS(user.scratch().read("table.tex"), "18x^{3} + 18x^{2} + 2x - 1");
    }

    void find_a_light_bls12_curve_and_export_it_for_sage() {
        const WindowDriver user;
        user.choose("Views", "Catalogue");
        user.type("Catalogue filter", "bls12");
        user.click_row("Catalogue", 0);
        user.click("Open in Explore");
        user.wait_for("Candidate", "Catalogue: BLS12");
        user.choose("Seed pages", "Conditions");
        user.type("Weight", "4");
        user.click("Find");
        user.wait_for("Curve", "Security: about 128 bits");
        VERIFY_CONTAINS(user.text("Sizing"), "the field sets that size");
        QVERIFY(user.column("Seeds", 4).at(0).toInt() <= 4);
        user.click("Pairing");
        user.wait_for("Curve", "✓\tthe pairing is bilinear");
        user.click_beside("Curve", "Export…");
        user.choose("Format", "Sage script");
        user.wait_for("Preview", "E = EllipticCurve(F, [a, b])");
        user.click("Copy");
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "name = \"BLS12, x = ");
    }

    void find_the_work_again_after_a_kill() {
        const Scratch home;
        const QString folder = home.path("sporadic/recovery");
        home.write("mine.txt", "t = 2x + 1, r = 4x^2 - 2x + 1, q = 4x^2 + 1");
        QProcess program;
        program.start("env", {"XDG_DATA_HOME=" + home.path(""), built_program("sporadic"), home.path("mine.txt")});
        const auto is_saved = [&] {
            const QStringList files = QDir(folder).entryList({"*.json"});
            return !files.isEmpty() && home.read("sporadic/recovery/" + files.front()).contains("MNT6");
        };
        WindowDriver::wait_until(is_saved, [] { return "the recovery file"; });
        program.kill();
        QVERIFY(program.waitForFinished());
        {
            const WindowDriver user(folder);
            VERIFY_CONTAINS(user.text("Banner"), "restored, with 1 entry");
            user.type("a₁", "77");
            user.press({"Ctrl+Q"});
        }
        const WindowDriver user(folder);
        QCOMPARE(user.text("a₁"), "77");
        user.choose("Views", "Collection");
        QCOMPARE(user.column("Collection", 0), QStringList("MNT6"));
    }
};

const bool tasks_registered = register_suite<TasksTest>("tasks_test");

} // namespace sporadic::test

#include "tasks_test.moc"
