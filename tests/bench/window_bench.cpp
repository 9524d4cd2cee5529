#include "bench/measure.h"
#include "formats/document.h"
#include "support/samples.h"
#include "support/suite.h"
#include "support/window_driver.h"

#include <QApplication>
#include <QEventLoop>
#include <QLineEdit>

namespace sporadic::test {

namespace {

// From the key press that completes a random coefficient to the painted view.
void key_press_to_paint(benchmark::State& state) {
    WindowDriver user;
    const auto* view = user.window().findChild<gui::ExploreView*>();
    Dice dice(3);
    std::vector<double> first_paint;
    std::vector<double> verdicts;
    QElapsedTimer clock;
    QEventLoop loop;
    QObject::connect(view, &gui::ExploreView::stage_shown, &loop, [&](bool finished) {
        QCoreApplication::sendPostedEvents(&user.window(), QEvent::LayoutRequest);
        QCoreApplication::sendPostedEvents(&user.window(), QEvent::UpdateRequest);
        const double ms = static_cast<double>(clock.nsecsElapsed()) / 1e6;
        if (first_paint.size() == verdicts.size()) {
            first_paint.push_back(ms);
        }
        if (finished) {
            verdicts.push_back(ms);
            loop.quit();
        }
    });
    double early_megabytes = 0;
    while (state.KeepRunning()) {
        for (int edit = 0; edit < 10'000; ++edit) {
            auto& editor = user.get<gui::NumberEdit>(qstring("a" + subscript(edit % 4)));
            editor.setFocus();
            editor.set_text(QString::number(dice.between(-299, 299)));
            QCoreApplication::processEvents();
            clock.start();
            QTest::keyClick(&editor, Qt::Key_Up);
            loop.exec();
            early_megabytes = edit == 2000 ? resident_megabytes() : early_megabytes;
        }
    }
    state.counters = {{"paint_p50_ms", percentile(first_paint, 0.5)},
                      {"paint_p95_ms", percentile(first_paint, 0.95)},
                      {"verdicts_p95_ms", percentile(verdicts, 0.95)},
                      {"MB_after_2000", early_megabytes},
                      {"MB_after_10000", resident_megabytes()}};
}
MEASURE(key_press_to_paint);

void open_10000_families(benchmark::State& state) {
    std::vector<Entry> entries;
    for (Dice dice(4); entries.size() < 10'000;) {
        for (const gui::CandidateRow& row : gui::derive(ExploreRequest{{8, 1}, dice.omega({8, 1}, 40)}, {}).rows) {
            if (row.assessment.value().verdict() == Verdict::Family && entries.size() < 10'000) {
                entries.push_back(row.entry());
            }
        }
    }
    WindowDriver user;
    const QString path = user.scratch().write("large.sporadic", to_bytes(collection_document(entries)));
    while (state.KeepRunning()) {
        state.counters["open_ms"] = milliseconds_of([&] {
            user.window().documents().open(path);
            user.wait_for("Collection tally", "to check");
            user.window().repaint();
        });
        state.counters["then_verified_ms"] =
            milliseconds_of([&] { user.wait_for("Collection tally", "10,000 verified"); });
    }
}
MEASURE(open_10000_families);

// Rows arrive a thousand at a time in a table that is sorted and on screen.
void table_of_100000_rows(benchmark::State& state) {
    gui::RowTable<gui::SweepRow> rows(gui::sweep_columns());
    gui::TableView table("Rows", rows);
    table.resize(1000, 600);
    table.show();
    table.sortByColumn(0, Qt::AscendingOrder);
    const auto painted = [](const auto& change) {
        return milliseconds_of([&] {
            change();
            QCoreApplication::processEvents();
        });
    };
    Dice dice(5);
    std::vector<double> times;
    while (state.KeepRunning()) {
        while (rows.size() < 100'000) {
            std::vector<gui::SweepRow> batch(1000);
            for (gui::SweepRow& row : batch) {
                const FieldElement omega = dice.omega({8, 1}, 1'000'000);
                row = {omega, {}, omega.plain, omega.plain.leading(), gui::shown(omega.plain)};
            }
            times.push_back(painted([&] { rows.append(std::move(batch)); }));
        }
    }
    state.counters = {{"append_max_ms", percentile(times, 1)},
                      {"scroll_ms", painted([&] { table.scrollToBottom(); })},
                      {"sort_ms", painted([&] { table.sortByColumn(1, Qt::DescendingOrder); })}};
}
MEASURE(table_of_100000_rows);

} // namespace

} // namespace sporadic::test
