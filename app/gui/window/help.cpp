#include "gui/window/help.h"

#include "formats/document.h"
#include "gui/widgets/controls.h"
#include "gui/widgets/exact_edit.h"
#include "gui/widgets/sheet_view.h"

#include <QDialog>
#include <QLineEdit>
#include <QMessageBox>

namespace sporadic::gui {

namespace {

Sheet glossary_sheet(const QString& words) {
    Sheet sheet;
    QString section;
    for (const GlossaryEntry& entry : glossary()) {
        if ((entry.title + ' ' + entry.text).contains(words, Qt::CaseInsensitive)) {
            if (std::exchange(section, entry.section) != entry.section) {
                sheet.heading(section);
            }
            sheet.fact(entry.title, entry.key, entry.text);
        }
    }
    if (section.isEmpty()) {
        sheet.prose("Nothing matches.", Tone::Quiet);
    }
    return sheet;
}

} // namespace

void show_glossary(QWidget* parent) {
    auto* dialog = new QDialog(parent);
    auto* page = new SheetView("Glossary");
    QLineEdit* words = make_line("Find", "Show only entries with these words.", "Find a symbol or word");
    page->show_sheet(glossary_sheet({}));
    QObject::connect(words, &QLineEdit::textEdited,
                     [page](const QString& text) { page->show_sheet(glossary_sheet(text)); });
    fill(dialog, column_of({words, {page, 1}}));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle("Symbols and verdicts");
    dialog->resize(680, 600);
    dialog->show();
}

void show_about(QWidget* parent) {
    QMessageBox::about(parent, "About Sporadic",
                       QString("Sporadic %1 explores families of pairing-friendly elliptic curves by the method of "
                               "Tanaka and Nakamula.\n\nBuilt on FLINT %2, GMP and Qt %3. This window uses Qt Charts, "
                               "which is under the GNU GPL, version 3.")
                           .arg(program_version(), FLINT_VERSION, qVersion()));
}

} // namespace sporadic::gui
