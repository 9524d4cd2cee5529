#include "support/suite.h"
#include "support/window_driver.h"

#include <QApplication>
#include <QClipboard>
#include <QDir>
#include <QSignalSpy>

namespace sporadic::test {

class ExploreTest : public QObject {
    Q_OBJECT

    const QString u_82_ = "u(x) = 82x³ + 108x² + 54x + 9";

private Q_SLOTS:
    void opens_on_family_82() {
        const WindowDriver user;
        VERIFY_CONTAINS(user.text("Derivation"), u_82_);
        VERIFY_CONTAINS(user.text("Candidate"), "t(x) = −82x³ − 108x² − 54x − 8");
        VERIFY_CONTAINS(user.text("Candidate"), "x ≡ 14, 24 (mod 30)");
        QCOMPARE(user.column("Candidates", 2), QString("1 3 5 7 1 3 5 7").split(' '));
    }

    void every_editor_updates_the_view_and_the_row_survives() {
        const WindowDriver user;
        user.click_row("Candidates", 5);
        user.type("ω", "z + z^2 - z^3");
        user.wait_for("Derivation", "u(x) = 18x³ + 36x² + 20x + 3");
        QCOMPARE(user.text("a₃"), "-1");
        QTest::keyClick(user.find("a₃"), Qt::Key_Up);
        QCOMPARE(user.text("ω"), "ζ + ζ²");
        user.get<QSlider>("a₃ slider").triggerAction(QSlider::SliderSingleStepAdd);
        user.wait_for("Derivation", "u(x) = 2x³ + 2x² + 4x + 1");
        user.wait_for("Candidate", "Catalogue");
        QCOMPARE(user.get<QTableView>("Candidates").currentIndex().row(), 5);
        user.choose("Model", "As entered");
        user.wait_for("Derivation", "u(x) = (x³ − x² + 7x − 3)/4");
    }

    void rapid_edits_end_on_the_last_one() {
        WindowDriver user;
        Dice dice(11);
        for (int edit = 0; edit < 200; ++edit) {
            user.paste("a₁", QString::number(dice.between(10, 300)));
            QCoreApplication::processEvents();
        }
        user.paste("a₁", "7");
        const Model expected = explore({{8, 1}, parse_omega("0,7,-3,1", {8, 1})}).models.at(0);
        user.wait_for("Derivation", "u(x) = " + gui::shown(expected.u));
        QVERIFY(gui::JobRunner::wait_for_all(std::chrono::minutes(1)));
        user.wait_for("Candidate", "Catalogue");
        VERIFY_CONTAINS(user.text("Derivation"), gui::shown(expected.u));
        VERIFY_CONTAINS(user.text("Candidate"), gui::shown(expected.candidates.at(2).family.q));
    }

    void bad_input_keeps_the_last_result_dimmed() {
        const WindowDriver user;
        for (const auto& [text, cause] : std::vector<std::pair<QString, QString>>{
                 {"", "a₁: "}, {"-", "a₁: "}, {"1/0", "zero"}, {QString(10'000, '7'), "500 digits"}}) {
            text.isEmpty() ? user.type("a₁", text) : user.paste("a₁", text);
            VERIFY_CONTAINS(user.text("Input message"), cause);
            VERIFY_CONTAINS(user.text("Derivation"), u_82_);
            QVERIFY(user.find("Veil") != nullptr);
        }
        user.type("ω", "0");
        user.wait_for("Derivation", "d = 0: ω is rational");
        QVERIFY(user.find("Veil") == nullptr && user.text("Input message").isEmpty());
        user.type("D", "4");
        VERIFY_CONTAINS(user.text("Input message"), "D = 1");
    }

    void undo_and_redo() {
        const WindowDriver user;
        user.choose("Paper", "9x³ + 3x² + 2x + 1");
        user.wait_for("Candidate", "r(x) = 9x⁴ + 12x³ + 8x² + 4x + 1");
        user.type("a₁", "5");
        user.press(QKeySequence::Undo);
        QCOMPARE(user.text("a₁"), "0");
        user.press(QKeySequence::Undo);
        user.wait_for("Derivation", u_82_);
        user.press(QKeySequence::Redo);
        user.wait_for("Derivation", "u(x) = 9x³ + 3x² + 2x + 1");
    }

    void other_fields_and_other_ways_in() {
        const WindowDriver user;
        user.type("k", "22");
        user.type("D", "7");
        VERIFY_CONTAINS(user.text("Root remark"), "√−7 is not in Q(ζ₂₂)");
        user.paste("ω", "z/2 + z*s/2");
        QCOMPARE(user.text("b₁"), "1/2");
        user.choose("Way in", "u(x)");
        user.type("u(x)", "6x^2");
        user.type("k", "12");
        user.type("D", "3");
        user.wait_for("Derivation", "r₂ = 36x⁴ + 36x³ + 18x² + 6x + 1");
        user.click_row("Candidates", 0);
        user.wait_for("Candidate", "Catalogue: BN, with x → −x");
        user.choose("Way in", "t, r, q");
        user.paste("t, r, q", "t = 2x + 1, r = 4x² − 2x + 1, p = 4x² + 1");
        user.wait_for("Derivation", "k = 6 and no fixed D");
        user.wait_for("Candidate", "Catalogue: MNT6");
    }

    void the_rest_is_factored_on_request_and_never_holds_up_an_edit() {
        const WindowDriver user;
        user.type("k", "32");
        user.paste("ω", "z + z^2");
        user.click("Factor the rest");
        QVERIFY(user.find("Stop factoring") != nullptr);
        user.type("k", "11");
        user.type("D", "11");
        user.wait_for("Derivation", "Φ₁₁");
        user.click("Factor the rest");
        WindowDriver::wait_until([&] { return user.find("Stop factoring") == nullptr; }, [] { return "the factors"; });
        QVERIFY2(user.column("Candidates", 1).contains("80"), qUtf8Printable(user.text("Input message")));
        QVERIFY(user.find("Factor the rest") == nullptr);
    }

    void a_search_streams_and_stops() {
        const WindowDriver user;
        user.type("Bits", "600");
        user.choose("Seed pages", "Conditions");
        user.type("Stop after", "10000");
        user.click("Search");
        user.wait_for("Curve", "600 bits");
        user.click("Stop");
        VERIFY_CONTAINS(user.text("Seed progress"), "stopped");
        const QStringList found = user.column("Seeds", 0);
        QVERIFY(gui::JobRunner::wait_for_all(std::chrono::minutes(1)));
        QCoreApplication::processEvents();
        QCOMPARE(user.column("Seeds", 0), found);
        user.type("Seed", "105");
        user.wait_for("Curve", "This seed gives no curve");
    }

    void quitting_ends_a_search() {
        WindowDriver user;
        user.type("Bits", "2500");
        user.click("Search");
        QVERIFY(user.find("Stop") != nullptr);
        user.press({"Ctrl+Q"});
        QVERIFY(!user.window().isVisible());
        // The driver's end destroys the window in mid-search, and waits for its threads.
    }

    void copies_elided_numbers_whole() {
        const WindowDriver user;
        user.choose("Published", "TN8-example-1");
        user.wait_for("Curve", "r = 272056320000…482845476817");
        user.click("Curve");
        QTest::keySequence(user.find("Curve"), QKeySequence::SelectAll);
        QTest::keySequence(user.find("Curve"), QKeySequence::Copy);
        VERIFY_CONTAINS(QApplication::clipboard()->text(),
                        "r = 27205632000047130716160030618261401480840452517707677193482845476817");
    }

    void the_map_fills_moves_omega_and_saves() {
        const WindowDriver user;
        auto& map = user.get<gui::MapCanvas>("ω map");
        WindowDriver::wait_until([&] { return map.filled_cells() == 17UL * 17; }, [] { return "the map to fill"; });
        QTest::mouseClick(&map, Qt::LeftButton, {}, map.cell_rect({-8, 4}).center().toPoint());
        QCOMPARE(user.text("ω"), "ζ + ζ² + ζ³");
        QTest::keyClick(&map, Qt::Key_Right);
        QCOMPARE(user.text("a₁"), "2");
        for (const auto& [name, start] : {std::pair("map.png", "\x89PNG"), {"map.pdf", "%PDF"}, {"map.svg", "<?xml"}}) {
            WindowDriver::with_path(user.scratch().path(name), [&] { user.click_beside("ω map", "Save picture…"); });
            QVERIFY2(user.scratch().read(name).startsWith(start), name);
        }
    }
};

const bool explore_registered = register_suite<ExploreTest>("explore_test");

} // namespace sporadic::test

#include "explore_test.moc"
