#include "gui/explore/derivation_pane.h"

#include "gui/models/grades.h"
#include "gui/widgets/controls.h"
#include "gui/widgets/family_sheet.h"
#include "gui/widgets/veil.h"

#include <QMenu>
#include <QScopedValueRollback>

namespace sporadic::gui {

namespace {

std::vector<Column<CandidateRow>> candidate_columns() {
    using Row = CandidateRow;
    const auto rho = [](const Row& row) { return row.family.r.degree() > 0 ? row.family.rho() : Rational(0); };
    const auto grade = [](const Row& row) { return row.assessment ? grade_of(*row.assessment) : Grade::NoU; };
    return {{{"r", "factors", 5},
             [](const Row& row) { return qstring("r" + subscript(static_cast<long>(row.factor) + 1)); },
             by(&Row::factor)},
            count_column<Row>({"deg r", "r", 8}, [](const Row& row) { return row.family.r.degree(); }),
            {{"m", "m", 5}, [](const Row& row) { return row.origin ? QString::number(row.m()) : "–"; }, by(&Row::m)},
            {{"ρ", "rho", 7}, [rho](const Row& row) { return rho(row).sign() > 0 ? shown(rho(row)) : "–"; }, by(rho)},
            {{"verdict", "verdict", 22, true},
             [grade](const Row& row) { return row.assessment ? look_of(grade(row)).text : "working…"; },
             by(grade),
             [grade](const Row& row) { return look_of(grade(row)).tone; }}};
}

} // namespace

DerivationPane::DerivationPane()
    : rows_(candidate_columns()), summary_(new SheetView("Derivation")), table_(new TableView("Candidates", rows_)),
      details_(new SheetView("Candidate")), rescue_(make_button("&Rescue", explain("rescue"))),
      factor_(make_button({}, "Factor all of Φₖ(u). This may take minutes, and can be stopped.")) {
    table_->set_empty_text("No candidates.");
    QPushButton* copy = make_button("Copy", "Copy one formula whole, as text or as LaTeX.");
    auto* menu = new QMenu(copy);
    copy->setMenu(menu);
    connect(menu, &QMenu::aboutToShow, [this, menu] {
        qDeleteAll(menu->findChildren<QMenu*>());
        add_copy_menus(*menu, {summary_, details_});
    });
    fill(this,
         column_of(
             {{split("derivation", Qt::Vertical, {{summary_, 160}, {table_, 130}, {details_, 330}}), 1},
              row_of(
                  {rescue_, factor_, {}, copy, make_action_button(Action::Keep), make_action_button(Action::Export)})}),
         0);
    veil_ = new Veil(this);
    set_factoring(false);

    connect(table_, &TableView::selection_changed, this, [this] {
        if (!refilling_) {
            remember_selection();
            show_current();
        }
    });
    connect(rescue_, &QPushButton::clicked, this, &DerivationPane::rescue_requested);
    connect(factor_, &QPushButton::clicked, [this] { Q_EMIT factoring_requested(!factoring_); });
}

void DerivationPane::show_derivation(Derivation derivation) {
    const QScopedValueRollback refilling(refilling_, true);
    summary_->show_sheet(std::move(derivation.summary));
    rows_.assign(std::move(derivation.rows));
    const auto& rows = rows_.rows();
    const auto found = wanted_ ? std::ranges::find_if(rows, wanted_) : rows.end();
    if (!rows.empty()) {
        table_->select_row(found != rows.end() ? found - rows.begin() : derivation.best.value_or(0));
    }
    if (derivation.finished) {
        remember_selection();
    }
    partial_ = derivation.partial;
    set_factoring(factoring_ && !derivation.finished);
    show_current();
}

void DerivationPane::remember_selection() {
    if (const auto row = current()) {
        wanted_ = [factor = row->factor, m = row->m()](const CandidateRow& other) {
            return other.factor == factor && other.m() == m;
        };
    }
}

void DerivationPane::show_current() {
    const std::optional<CandidateRow> row = current();
    Sheet sheet;
    findings_.stop();
    if (row) {
        add_polynomials(sheet, row->family, row->y);
    }
    if (row && row->assessment) {
        add_assessment(sheet, *row->assessment);
        findings_.start(
            [this, sheet, row = *row](const Job& job) {
                Sheet whole = sheet;
                add_findings(whole, row.family, row.assessment.value(), job.stop());
                job.post([this, whole] { details_->show_sheet(whole); });
            },
            std::chrono::milliseconds(40));
    }
    details_->show_sheet(std::move(sheet));
    rescue_->setEnabled(row && row->assessment && row->assessment->rescue);
    set_has_selection(row && row->assessment);
    Q_EMIT current_changed();
}

void DerivationPane::set_dimmed(bool dimmed) {
    veil_->setVisible(dimmed);
}

void DerivationPane::set_factoring(bool running) {
    factoring_ = running;
    factor_->setText(running ? "Stop factoring" : "Factor the rest");
    factor_->setVisible(running || partial_);
}

std::optional<CandidateRow> DerivationPane::current() const {
    const auto number = table_->current_row();
    return number ? std::optional(rows_.rows()[*number]) : std::nullopt;
}

EntrySource DerivationPane::selection() const {
    std::vector<CandidateRow> chosen = rows_.rows(table_->selected_rows());
    std::erase_if(chosen, [](const CandidateRow& row) { return !row.assessment; });
    return entries_of(std::move(chosen), [](const CandidateRow& row, const std::stop_token&) { return row.entry(); });
}

} // namespace sporadic::gui
