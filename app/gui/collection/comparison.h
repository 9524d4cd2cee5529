#pragma once

#include "formats/subject.h"
#include "gui/jobs/job_runner.h"
#include "gui/widgets/sheet_view.h"

namespace sporadic::gui {

/// Entries side by side, each recomputed before it is shown.
class Comparison : public QWidget {
    Q_OBJECT
public:
    static constexpr std::size_t most_entries = 4;

    Comparison();
    /// Shows the first few.
    void show_entries(std::vector<Entry> entries);

private:
    std::array<SheetView*, most_entries> columns_{};
    JobRunner runner_{JobRunner::Priority::Live};
};

} // namespace sporadic::gui
