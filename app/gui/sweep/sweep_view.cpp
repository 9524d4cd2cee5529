#include "gui/sweep/sweep_view.h"

#include "gui/widgets/family_sheet.h"
#include "gui/widgets/file_dialogs.h"
#include "search/quantities.h"

#include <QLineEdit>
#include <QTimer>

namespace sporadic::gui {

namespace {

constexpr double seconds_to_confirm = 3600;

struct RowKind {
    const char* title;
    bool (*holds)(const SweepRow&);
};

constexpr std::array<RowKind, 7> row_kinds{
    {{"All models", [](const SweepRow&) { return true; }},
     {"With a family", [](const SweepRow& row) { return row.grade >= Grade::Family; }},
     {"With prime pairs", [](const SweepRow& row) { return row.grade == Grade::PrimePairs; }},
     {"In the catalogue", [](const SweepRow& row) { return !row.known_as.isEmpty(); }},
     {"Not in the catalogue", [](const SweepRow& row) { return row.known_as.isEmpty(); }},
     {"In Table 1", [](const SweepRow& row) { return row.in_paper; }},
     {"Not in Table 1", [](const SweepRow& row) { return !row.in_paper; }}}};

} // namespace

SweepView::SweepView()
    : form_(new SweepForm), message_(new Message("Sweep message")), start_(make_button({}, explain("sweep"))),
      resume_(make_button("&Resume", "Go on from where the sweep was stopped.")),
      words_(make_line("Sweep filter", "Show only rows with this in u(x) or in the catalogue's name.",
                       "Filter by u(x) or name")),
      kind_(described(new QComboBox, "Rows to show", "Show only some of the rows.")),
      table_(new TableView("Sweep results", run_.table())), progress_(new ProgressLine("Sweep progress")),
      model_(new SheetView("Swept model")), candidate_(new SheetView("Swept candidate")) {
    for (const RowKind& kind : row_kinds) {
        kind_->addItem(kind.title);
    }
    table_->set_empty_text("Choose a set of ω on the left and press Start.");
    QPushButton* paper = make_button("The paper's &Table 1",
                                     "Sweep −300..300 with lc ≤ 1023, and mark the models that the paper lists.");
    QLayout* left = column_of({form_, message_, row_of({start_, resume_}), paper, {}});
    QLayout* results = column_of({row_of({{words_, 1}, kind_}), {table_, 1}, progress_});
    QLayout* details = column_of({{row_of({{model_, 2}, {candidate_, 3}}), 1},
                                  row_of({{},
                                          make_action_button(Action::Open),
                                          make_action_button(Action::Keep),
                                          make_action_button(Action::Export)})});
    fill(this, column_of({split(
                   "sweep", Qt::Horizontal,
                   {{left, 260}, {split("sweep results", Qt::Vertical, {{results, 410}, {details, 230}}), 1000}})}));

    connect(form_, &SweepForm::edited, [this] {
        edited_ = true;
        estimate(false);
        show_buttons();
    });
    connect(start_, &QPushButton::clicked, [this] { run_.is_running() ? run_.stop() : estimate(true); });
    connect(resume_, &QPushButton::clicked, &run_, &SweepRun::resume);
    connect(paper, &QPushButton::clicked, [this] {
        form_->set_table_1();
        table_->sortByColumn(0, Qt::AscendingOrder);
        estimate(true);
    });
    on_any_edit(words_->parentWidget(), [this] { apply_filter(); });
    connect(table_, &TableView::selection_changed, this, &SweepView::show_detail);
    connect(table_, &TableView::row_opened, [this] { Q_EMIT open_requested(selection()); });
    connect(&estimator_, &JobRunner::failed, message_, &Message::complain);
    connect(&detailer_, &JobRunner::failed, [this](const QString& text) { model_->show_remark(text, Tone::Bad); });
    connect_run();
    show_buttons();
    show_detail();
}

void SweepView::connect_run() {
    connect(&run_, &SweepRun::started, [this](double fraction) {
        table_->set_empty_text("Sweeping…");
        progress_->start(fraction);
        show_buttons();
        show_detail();
    });
    connect(&run_, &SweepRun::advanced,
            [this](double fraction, double points) { progress_->advance(found(), fraction, points); });
    connect(&run_, &SweepRun::ended, [this](const QString& outcome) {
        table_->set_empty_text("No model passes the filters.");
        progress_->finish(found() + ", " + outcome + ',');
        show_buttons();
    });
    connect(&run_, &SweepRun::failed, message_, &Message::complain);
}

void SweepView::showEvent(QShowEvent* event) {
    View::showEvent(event);
    if (message_->text().isEmpty() && !run_.is_running()) {
        estimate(false);
    }
}

void SweepView::open(const QJsonObject& document) {
    estimator_.stop();
    message_->say("The table shows a file's results, not those of this form.");
    run_.open(document);
}

void SweepView::estimate(bool then_start) {
    estimator_.stop();
    try {
        const auto work = [this, then_start, source = form_->source()](const Job& job) {
            const Sweep sweep(source());
            job.post([this, then_start, source, points = static_cast<double>(sweep.points()),
                      seconds = sweep.estimate_seconds(job.stop()) / RunControl().thread_count()] {
                offer(source, points, seconds, then_start);
            });
        };
        message_->say("Estimating the time…");
        estimator_.start(work, std::chrono::milliseconds(then_start ? 0 : 300));
    } catch (const InputError& error) {
        message_->complain(error.what());
    }
}

void SweepView::offer(const SweepSource& source, double points, double seconds, bool then_start) {
    const QString forecast =
        qstring("This sweep of " + count_text(points) + " ω will take " + duration_text(seconds) + '.');
    const bool is_long = seconds > seconds_to_confirm;
    message_->say(forecast, is_long ? Tone::Doubt : Tone::Quiet);
    if (then_start &&
        (!is_long || ask(this, forecast + " sporadic-cli can spread it over several machines. Start it here?",
                         QMessageBox::Yes | QMessageBox::No) == QMessageBox::Yes)) {
        edited_ = false;
        run_.start(source);
    }
}

void SweepView::show_buttons() {
    start_->setText(run_.is_running() ? "&Stop" : "&Start");
    resume_->setEnabled(run_.can_resume() && !edited_);
}

QString SweepView::found() const {
    return counted(run_.table().size(), "model", "models");
}

void SweepView::apply_filter() {
    // Folding makes a typed x^3 - 2 match x³ − 2.
    const auto folded = [](const QString& text) {
        return text.normalized(QString::NormalizationForm_KC).replace(u'−', '-').remove(' ').remove('^').remove('*');
    };
    run_.table().set_filter([folded, words = folded(words_->text()),
                             holds = row_kinds.at(kind_->currentIndex()).holds](const SweepRow& row) {
        return holds(row) && (words.isEmpty() || folded(row.text + row.known_as).contains(words, Qt::CaseInsensitive));
    });
    show_detail();
}

void SweepView::show_detail() {
    const auto number = table_->current_row();
    detailer_.stop();
    set_has_selection(number.has_value());
    model_->show_remark(number ? "" : "Select a row to see its model and its best candidate.");
    candidate_->show_sheet({});
    if (!number) {
        return;
    }
    detailer_.start([this, row = run_.table().rows()[*number], request = run_.request()](const Job& job) {
        const SweepDetail detail = detail_of(row, *request, job.stop());
        Sheet sheet;
        if (const auto& best = detail.best) {
            sheet.numbers("m", {{"m", best->m()}});
            add_family(sheet, best->family, best->y, best->assessment.value(), job.stop());
        }
        job.post([this, summary = detail.summary, sheet] {
            model_->show_sheet(summary);
            candidate_->show_sheet(sheet);
        });
    });
}

EntrySource SweepView::selection() const {
    std::vector<SweepRow> rows = run_.table().rows(table_->selected_rows());
    std::erase_if(rows, [](const SweepRow& row) { return row.m == 0; });
    return entries_of(std::move(rows), [request = run_.request()](const SweepRow& row, const std::stop_token& stop) {
        return detail_of(row, *request, stop).best.value().entry();
    });
}

} // namespace sporadic::gui
