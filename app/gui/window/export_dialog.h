#pragma once

#include "formats/export.h"
#include "gui/jobs/job_runner.h"
#include "gui/widgets/controls.h"
#include "gui/widgets/view.h"

#include <QComboBox>
#include <QDialog>
#include <QPlainTextEdit>

namespace sporadic::gui {

/// Recomputes a selection, previews it in any format, and writes it to a file or the clipboard.
class ExportDialog : public QDialog {
    Q_OBJECT
public:
    ExportDialog(const EntrySource& source, QWidget* parent);

Q_SIGNALS:
    /// A sentence that says where it went.
    void exported(const QString& message);

private:
    const ExportFormat& format() const { return export_formats().at(formats_->currentIndex()); }
    void render_preview();
    void show_text(std::optional<QString> text);
    void save();

    QComboBox* formats_;
    QPlainTextEdit* preview_;
    Message* message_;
    QPushButton* copy_;
    QPushButton* save_;
    JobRunner runner_{JobRunner::Priority::Live};
    std::shared_ptr<const std::vector<Subject>> subjects_;
    std::optional<QString> text_;
};

} // namespace sporadic::gui
