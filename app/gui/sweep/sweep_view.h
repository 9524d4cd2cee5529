#pragma once

#include "gui/sweep/sweep_run.h"
#include "gui/widgets/progress_line.h"
#include "gui/widgets/sheet_view.h"
#include "gui/widgets/table_view.h"
#include "gui/widgets/view.h"

namespace sporadic::gui {

class SweepView : public View {
    Q_OBJECT
public:
    SweepView();

    void open(const QJsonObject& document);
    EntrySource selection() const override;

protected:
    void showEvent(QShowEvent* event) override;

private:
    void connect_run();
    void estimate(bool then_start);
    void offer(const SweepSource& source, double points, double seconds, bool then_start);
    void show_buttons();
    void apply_filter();
    void show_detail();
    QString found() const;

    SweepRun run_;
    SweepForm* form_;
    Message* message_;
    QPushButton* start_;
    QPushButton* resume_;
    QLineEdit* words_;
    QComboBox* kind_;
    TableView* table_;
    ProgressLine* progress_;
    SheetView* model_;
    SheetView* candidate_;
    JobRunner estimator_{JobRunner::Priority::Background};
    JobRunner detailer_{JobRunner::Priority::Live};
    /// The form has changed since the rows were found.
    bool edited_ = false;
};

} // namespace sporadic::gui
