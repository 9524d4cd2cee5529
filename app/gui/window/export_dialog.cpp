#include "gui/window/export_dialog.h"

#include "formats/files.h"
#include "gui/widgets/file_dialogs.h"

#include <QClipboard>
#include <QFontDatabase>
#include <QGuiApplication>
#include <QSettings>

namespace sporadic::gui {

ExportDialog::ExportDialog(const EntrySource& source, QWidget* parent)
    : QDialog(parent), formats_(described(new QComboBox, "Format", explain("export"))), preview_(new QPlainTextEdit),
      message_(new Message("Export message")), copy_(make_button("&Copy", "Put the whole text on the clipboard.")),
      save_(make_button("&Save…", "Write the whole text to a file.")) {
    setWindowTitle("Export");
    resize(860, 560);
    for (const ExportFormat& format : export_formats()) {
        formats_->addItem(format.title, format.id);
    }
    formats_->setCurrentIndex(std::max(formats_->findData(QSettings().value("export_format")), 0));
    preview_->setAccessibleName("Preview");
    preview_->setReadOnly(true);
    preview_->setTabChangesFocus(true);
    preview_->setLineWrapMode(QPlainTextEdit::NoWrap);
    preview_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    QPushButton* close = make_button("Close", "Close without exporting.");
    fill(this,
         column_of({row_of({label_for("&Format", formats_), formats_, {}}),
                    {preview_, 1},
                    message_,
                    row_of({{}, copy_, save_, close})}),
         10);
    save_->setDefault(true);

    connect(formats_, &QComboBox::currentIndexChanged, this, &ExportDialog::render_preview);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    connect(save_, &QPushButton::clicked, this, &ExportDialog::save);
    connect(copy_, &QPushButton::clicked, [this] {
        QGuiApplication::clipboard()->setText(QString(text_.value()).remove(QChar::ByteOrderMark));
        Q_EMIT exported("Copied to the clipboard.");
        accept();
    });
    connect(&runner_, &JobRunner::failed, message_, &Message::complain);
    show_text({});
    message_->say("Recomputing the selection…");
    runner_.start([this, source](const Job& job) {
        job.post([this, subjects = std::make_shared<const std::vector<Subject>>(
                            recompute_all(source(job.stop()), job.stop()))] {
            subjects_ = subjects;
            render_preview();
        });
    });
}

void ExportDialog::render_preview() {
    QSettings().setValue("export_format", format().id);
    if (subjects_) {
        show_text({});
        runner_.start([this, subjects = subjects_, render = format().render](const Job& job) {
            job.post([this, text = render(*subjects)] { show_text(text); });
        });
    }
}

void ExportDialog::show_text(std::optional<QString> text) {
    constexpr qsizetype longest_preview = 100'000;
    text_ = std::move(text);
    preview_->setPlainText(text_.value_or("").left(longest_preview));
    copy_->setEnabled(text_.has_value());
    save_->setEnabled(text_.has_value());
    if (text_) {
        message_->say(counted(subjects_->size(), "entry", "entries") + ", recomputed and checked." +
                      (text_->size() > longest_preview ? " The preview shows the beginning." : "") +
                      (format().id == "magma" ? " This format has not been tested in Magma." : "") +
                      (format().id == "std-curves" ? " This format leaves out families without a curve." : ""));
    }
}

void ExportDialog::save() {
    const QString path = ask_path_to_save(this, "Export", "export." + format().extension,
                                          {format().title + " (*." + format().extension + ')'});
    try {
        if (!path.isEmpty()) {
            write_file(path, text_.value().toUtf8());
            Q_EMIT exported("Exported to " + path);
            accept();
        }
    } catch (const InputError& error) {
        message_->complain(error.what());
    }
}

} // namespace sporadic::gui
