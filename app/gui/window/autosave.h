#pragma once

#include "formats/recovery.h"
#include "gui/jobs/job_runner.h"

#include <QTimer>

namespace sporadic::gui {

/// Keeps a window's recovery file at most a moment behind its work.
class Autosave : public QObject {
    Q_OBJECT
public:
    Autosave(const QString& folder, std::function<WorkInProgress()> work);

    /// What windows that are gone left behind.
    std::optional<WorkInProgress> adopt_abandoned();
    void schedule();
    /// Ends the saving: unsaved work stays for the next start, and otherwise the file goes. Throws InputError.
    void close();

Q_SIGNALS:
    void failed(const QString& message);

private:
    struct Shared;

    std::shared_ptr<Shared> shared_;
    std::function<WorkInProgress()> work_;
    QTimer timer_;
    JobRunner writer_{JobRunner::Priority::Live};
};

} // namespace sporadic::gui
