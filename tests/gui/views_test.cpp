#include "formats/verify.h"
#include "support/samples.h"
#include "support/suite.h"
#include "support/window_driver.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QDropEvent>
#include <QLineEdit>
#include <QMimeData>
#include <QSettings>

namespace sporadic::test {

class ViewsTest : public QObject {
    Q_OBJECT

    static void drop(WindowDriver& user, const QString& path) {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&user.window(), &enter);
        QDropEvent release({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&user.window(), &release);
    }

private Q_SLOTS:
    void a_table_stays_sorted_and_filtered_as_rows_arrive() {
        gui::RowTable<long> table({gui::count_column<long>({"n", "k"}, std::identity())});
        const QAbstractItemModelTester tester(&table, QAbstractItemModelTester::FailureReportingMode::QtTest);
        table.set_filter([](long n) { return n % 3 != 0; });
        table.sort(0, Qt::DescendingOrder);
        table.append({500});
        const QPersistentModelIndex followed = table.index(0, 0);
        Dice dice(12);
        for (int batch = 0; batch < 20; ++batch) {
            std::vector<long> rows(dice.between(0, 15));
            std::ranges::generate(rows, [&] { return dice.between(0, 999); });
            table.append(rows);
        }
        std::vector<long> expected = table.rows();
        std::erase_if(expected, [](long n) { return n % 3 == 0; });
        std::ranges::sort(expected, std::greater());
        QCOMPARE(table.rowCount({}), std::ssize(expected));
        for (int place = 0; place < table.rowCount({}); ++place) {
            QCOMPARE(table.rows()[table.row_at(place)], expected[place]);
        }
        QCOMPARE(followed.data().toString(), "500");
    }

    void several_candidates_are_exported() {
        const WindowDriver user;
        user.click_row("Candidates", 0);
        user.click_row("Candidates", 2, Qt::ControlModifier);
        user.press({"Ctrl+Shift+E"});
        user.wait_for("Export message", "2 entries");
        WindowDriver::with_path(user.scratch().path("two.json"), [&] { user.click("Save…"); });
        const Verification result = verify_text(user.scratch().read("two.json"));
        QVERIFY(result.items == 2 && result.false_claims.isEmpty());
    }

    void a_stopped_sweep_resumes_to_the_same_rows() {
        const WindowDriver user;
        user.choose("Views", "Sweep");
        user.type("Range", "-6..6");
        user.type("lc", "");
        user.click("Only the least lc of each ω");
        user.click("Start");
        user.click_row("Sweep results", 0);
        user.click("Stop");
        const qsizetype early = user.column("Sweep results", 1).size();
        user.click("Resume");
        user.wait_for("Sweep progress", "complete");
        const std::size_t expected =
            Sweep({{8, 1}, OmegaBox{{{-6, 6}}}, {.smallest_only = true}}).collect().results.size();
        QVERIFY(early < static_cast<qsizetype>(expected));
        QCOMPARE(user.column("Sweep results", 1).size(), static_cast<qsizetype>(expected));
        user.type("Range", "-100000..100000");
        user.wait_for("Sweep message", "years");
    }

    void merged_results_open_and_are_not_trusted() {
        WindowDriver user;
        user.scratch().shell(
            "for i in 1 2; do sporadic-cli sweep --box -9..9 --max-lc 100 --shard $i/2 --format json >$i.json; done;"
            "sporadic-cli merge 1.json 2.json --format json >merged.json; sed s/379906/379907/ merged.json "
            ">wrong.json");
        drop(user, user.scratch().path("merged.json"));
        user.wait_for("Sweep progress", "9 models, read from the file and verified");
        user.type("Sweep filter", "82x^3");
        user.click_row("Sweep results", 0);
        user.click("Open in Explore");
        user.wait_for("Derivation", "u(x) = 82x³");
        drop(user, user.scratch().path("wrong.json"));
        user.wait_for("Sweep message", "false claim");
    }

    void the_catalogue_filters_and_opens_every_kind_of_entry() {
        const WindowDriver user;
        user.choose("Views", "Catalogue");
        user.type("k", "12");
        user.type("ρ", "1");
        QCOMPARE(user.column("Catalogue", 0), QStringList("BN"));
        user.type("k", "10");
        user.click_row("Catalogue", 0);
        user.press({"Return"});
        user.wait_for("Candidate", "Catalogue: Freeman10");
    }

    void the_collection_is_edited_saved_and_opened() {
        WindowDriver user;
        user.scratch().write(
            "mine.csv", rendered("csv", sample_entries()).replace("490506332802458249", "490506332802458251").toUtf8());
        drop(user, user.scratch().path("mine.csv"));
        user.wait_for("Collection tally", "7 verified, 1 false");
        VERIFY_CONTAINS(user.column("Collection", 6).front(), "✗ false: curve.q");
        user.click_row("Collection", 7);
        user.click_row("Collection", 1, Qt::ControlModifier);
        user.wait_for("Kept entry 2", "<b>&ρ");
        user.wait_for("Kept entry 1", "Y² = X³ + 4");
        user.press(QKeySequence::Delete);
        QCOMPARE(user.column("Collection", 0).size(), 6);
        user.press(QKeySequence::Undo);
        user.click_row("Collection", 1);
        user.type("Name", "mine");
        user.type("Note", "a note");
        WindowDriver::with_path(user.scratch().path("saved"), [&] { user.press(QKeySequence::Save); });
        QVERIFY(!user.window().isWindowModified());
        user.press(QKeySequence::New);
        QVERIFY(user.column("Collection", 0).isEmpty());
        QCOMPARE(gui::Documents::recent_paths().value(0), user.scratch().path("saved.sporadic"));
        WindowDriver::with_path(user.scratch().path("saved.sporadic"), [&] { user.press(QKeySequence::Open); });
        user.click_row("Collection", 7);
        QCOMPARE(user.text("Note"), hostile_note);
        user.click_row("Collection", 1);
        QVERIFY(user.text("Name") == "mine" && user.text("Note") == "a note");
        user.click("Open in Explore");
        user.wait_for("Curve", "(BLS12-381)");
    }

    void a_file_that_cannot_be_used_loses_nothing() {
        WindowDriver user;
        user.press({"Ctrl+B"});
        user.choose("Views", "Collection");
        user.wait_for("Collection tally", "1 verified");
        drop(user, user.scratch().write("newer.sporadic", R"({"format": "sporadic", "version": 7, "entries": []})"));
        user.wait_for("Banner", "format version 7");
        QVERIFY(user.scratch().shell("mkdir gone").status == 0);
        WindowDriver::with_path(user.scratch().path("gone/file"), [&] { user.press(QKeySequence::Save); });
        QVERIFY(user.scratch().shell("rm -r gone").status == 0);
        user.press(QKeySequence::Save);
        user.wait_for("Banner", "cannot be written");
        QCOMPARE(user.column("Collection", 0), QStringList("TN8"));
    }

    void controls_have_names_and_tips_and_fit_a_small_screen() {
        WindowDriver user;
        QVERIFY(user.window().minimumSizeHint().boundedTo({1280, 692}) == user.window().minimumSizeHint());
        for (const QWidget* control : user.window().centralWidget()->findChildren<QWidget*>()) {
            const bool is_editor =
                control->inherits("QAbstractSpinBox") || control->inherits("QComboBox") || control->inherits("QSlider");
            QVERIFY(!is_editor || !control->accessibleName().isEmpty());
            QVERIFY2(!(is_editor || control->inherits("QPushButton")) || !control->toolTip().isEmpty(),
                     qUtf8Printable(control->accessibleName()));
        }
        for (const QTableView* table : user.window().findChildren<QTableView*>()) {
            for (int column = 0; column < table->model()->columnCount(); ++column) {
                QVERIFY(!table->model()->headerData(column, Qt::Horizontal, Qt::ToolTipRole).toString().isEmpty());
            }
        }
    }

    void tab_follows_the_order_on_screen() {
        const WindowDriver user;
        user.find("k")->setFocus();
        QStringList visited;
        for (int step = 0; step < 16; ++step) {
            user.press({"Tab"});
            visited << QApplication::focusWidget()->accessibleName();
        }
        visited.removeAll("");
        QCOMPARE(visited.join(','),
                 "D,L,a₀,a₁,a₂,a₃,ω,Model,Model number,Map across,Map up,ω map,Derivation,Candidates,Candidate");
    }

    void the_layout_is_remembered() {
        WindowDriver user;
        user.get<QSplitter>("explore").setSizes({400, 440, 420});
        const QList<int> sizes = user.get<QSplitter>("explore").sizes();
        user.window().close();
        gui::MainWindow next(user.scratch().path("other"));
        next.resize(user.window().size());
        next.show();
        QTRY_COMPARE(next.findChild<QSplitter*>("explore")->sizes(), sizes);
    }
};

const bool views_registered = register_suite<ViewsTest>("views_test");

} // namespace sporadic::test

#include "views_test.moc"
