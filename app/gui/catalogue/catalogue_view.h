#pragma once

#include "formats/catalogue.h"
#include "gui/catalogue/rho_plot.h"
#include "gui/jobs/job_runner.h"
#include "gui/widgets/controls.h"
#include "gui/widgets/exact_edit.h"
#include "gui/widgets/sheet_view.h"
#include "gui/widgets/table_view.h"
#include "gui/widgets/view.h"

namespace sporadic::gui {

class CatalogueView : public View {
    Q_OBJECT
public:
    CatalogueView();

    void show_own(std::vector<RhoPoint> points) { plot_->show_points(RhoPlot::Own, std::move(points)); }
    EntrySource selection() const override;

private:
    void apply_filter();
    void show_selected();

    RowTable<CatalogueFamily> rows_;
    QLineEdit* words_;
    NumberEdit* k_;
    NumberEdit* discriminant_;
    NumberEdit* rho_;
    Message* message_;
    TableView* table_;
    RhoPlot* plot_;
    SheetView* sheet_;
    JobRunner detailer_{JobRunner::Priority::Live};
};

} // namespace sporadic::gui
