#include "gui/catalogue/catalogue_view.h"

#include "formats/import.h"
#include "gui/widgets/family_sheet.h"

#include <QLineEdit>

namespace sporadic::gui {

namespace {

std::vector<Column<CatalogueFamily>> catalogue_columns() {
    using Row = CatalogueFamily;
    const auto rho = [](const Row& row) { return row.family.rho(); };
    return {{{"name", "catalogue", 16}, [](const Row& row) { return row.name; }},
            count_column<Row>({"k", "k", 5}, [](const Row& row) { return row.family.k; }),
            {{"D", "D", 8},
             [](const Row& row) { return row.family.D ? QString::number(*row.family.D) : "sparse"; },
             by([](const Row& row) { return row.family.D; })},
            {{"ρ", "rho", 7}, [rho](const Row& row) { return shown(rho(row)); }, by(rho)},
            count_column<Row>({"deg r", "r", 7}, [](const Row& row) { return row.family.r.degree(); }),
            {{"source", "catalogue", 20, true}, [](const Row& row) { return row.citation.section(';', 0, 0); }}};
}

std::vector<RhoPoint> points_of(const std::vector<CatalogueFamily>& families) {
    std::vector<RhoPoint> points;
    std::ranges::transform(families, std::back_inserter(points), [](const CatalogueFamily& known) {
        return RhoPoint{known.name, known.family.k, known.family.rho().to_double()};
    });
    return points;
}

Sheet sheet_of(const CatalogueFamily& known, const std::stop_token& stop) {
    Sheet sheet;
    sheet.heading(known.name);
    sheet.prose(known.citation, Tone::Quiet);
    if (known.omega) {
        sheet.formula("ω", "omega", *known.omega);
        sheet.numbers("L", {{"L", known.field_order}});
    }
    const FamilyCheck check = check_family(known.family, stop);
    add_family(sheet, check.family, check.y, check.assessment, stop);
    for (const CatalogueCurve& curve : Catalogue::instance().curves_of(known.family)) {
        sheet.fact(curve.name, "seed", "x = " + shown(Rational(curve.seed)));
    }
    return sheet;
}

} // namespace

CatalogueView::CatalogueView()
    : rows_(catalogue_columns()),
      words_(make_line("Catalogue filter", "Show only families with this in the name or source.",
                       "Filter by name or author")),
      k_(new NumberEdit("k", explain("k"))), discriminant_(new NumberEdit("D", explain("D"))),
      rho_(new NumberEdit("ρ", explain("rho"))), message_(new Message("Catalogue message")),
      table_(new TableView("Catalogue", rows_)), plot_(new RhoPlot), sheet_(new SheetView("Catalogue entry")) {
    for (NumberEdit* edit : {k_, discriminant_, rho_}) {
        edit->set_placeholder("any");
        edit->set_bounds(1);
    }
    QWidget* filters = widget_of(row_of({{words_, 1},
                                         label_for("k", k_),
                                         k_,
                                         label_for("D", discriminant_),
                                         discriminant_,
                                         label_for("ρ ≤", rho_),
                                         rho_}));
    QLayout* details = column_of({{sheet_, 1},
                                  row_of({make_picture_button("rho-against-k", [this] { return plot_->picture(); }),
                                          {},
                                          make_action_button(Action::Open),
                                          make_action_button(Action::Keep),
                                          make_action_button(Action::Export)})});
    fill(this, column_of({split("catalogue", Qt::Horizontal,
                                {{column_of({filters, message_, {table_, 1}}), 660},
                                 {split("catalogue entry", Qt::Vertical, {{plot_, 320}, {details, 320}}), 600}})}));
    on_any_edit(filters, [this] { apply_filter(); });
    connect(table_, &TableView::selection_changed, this, &CatalogueView::show_selected);
    connect(table_, &TableView::row_opened, [this] { Q_EMIT open_requested(selection()); });
    connect(plot_, &RhoPlot::published_clicked, [this](const QString& name) {
        table_->select_row(std::ranges::find(rows_.rows(), name, &CatalogueFamily::name) - rows_.rows().begin());
    });
    rows_.assign(Catalogue::instance().families());
    apply_filter();
}

void CatalogueView::apply_filter() {
    try {
        const auto passes = [words = words_->text().trimmed(), k = k_->read_if_given(parse_int),
                             D = discriminant_->read_if_given(parse_int),
                             rho = rho_->read_if_given(parse_rational)](const CatalogueFamily& row) {
            return (row.name + ' ' + row.citation).contains(words, Qt::CaseInsensitive) && (!k || row.family.k == *k) &&
                   (!D || row.family.D == *D) && (!rho || row.family.rho() <= *rho);
        };
        rows_.set_filter(passes);
        std::vector<CatalogueFamily> passing;
        std::ranges::copy_if(rows_.rows(), std::back_inserter(passing), passes);
        plot_->show_points(RhoPlot::Published, points_of(passing));
        message_->say({});
        show_selected();
    } catch (const InputError& error) {
        message_->complain(error.what());
    }
}

void CatalogueView::show_selected() {
    const auto number = table_->current_row();
    detailer_.stop();
    set_has_selection(number.has_value());
    plot_->show_points(RhoPlot::Selected, points_of(rows_.rows(table_->selected_rows())));
    sheet_->show_remark(number ? "" : "Select a family, in the table or in the plot.");
    if (number) {
        detailer_.start([this, known = rows_.rows()[*number]](const Job& job) {
            job.post([this, sheet = sheet_of(known, job.stop())] { sheet_->show_sheet(sheet); });
        });
    }
}

EntrySource CatalogueView::selection() const {
    return entries_of(rows_.rows(table_->selected_rows()),
                      [](const CatalogueFamily& known, const std::stop_token&) { return catalogue_entry(known); });
}

} // namespace sporadic::gui
