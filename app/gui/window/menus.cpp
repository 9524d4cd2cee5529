#include "gui/window/menus.h"

#include "gui/widgets/file_dialogs.h"
#include "gui/window/help.h"
#include "gui/window/main_window.h"

#include <QActionGroup>
#include <QClipboard>
#include <QGuiApplication>
#include <QMenuBar>
#include <QSettings>

namespace sporadic::gui {

namespace {

void add_file_menu(QMenu& menu, MainWindow& window) {
    Documents* files = &window.documents();
    const auto choosing = [&window, files](const QString& title, void (Documents::*read)(const QString&)) {
        return [&window, files, title, read] {
            const QString path =
                ask_path_to_open(&window, title, {"Families, curves and results (*.sporadic *.json *.csv *.txt)"});
            if (!path.isEmpty()) {
                (files->*read)(path);
            }
        };
    };
    menu.addAction("&New Collection", QKeySequence::New, files, &Documents::start_afresh);
    menu.addAction("&Open…", QKeySequence::Open, choosing("Open", &Documents::open));
    QMenu* recent = menu.addMenu("Open &Recent");
    QObject::connect(&menu, &QMenu::aboutToShow, [recent, files] {
        recent->clear();
        for (const QString& path : Documents::recent_paths()) {
            recent->addAction(QString(path).replace('&', "&&"), [files, path] { files->open(path); });
        }
        recent->setEnabled(!recent->isEmpty());
    });
    menu.addSeparator();
    menu.addAction("&Save Collection", QKeySequence::Save, files, &Documents::save);
    menu.addAction("Save Collection &As…", QKeySequence("Ctrl+Shift+S"), files, &Documents::save_as);
    menu.addSeparator();
    menu.addAction("&Import…", QKeySequence("Ctrl+I"), choosing("Import", &Documents::import_path));
    menu.addAction("&Export Selection…", QKeySequence("Ctrl+Shift+E"), &window, &MainWindow::export_selection);
    menu.addSeparator();
    menu.addAction("&Quit", QKeySequence("Ctrl+Q"), &window, &QWidget::close);
}

void add_edit_menu(QMenu& menu, MainWindow& window) {
    QAction* undo = window.histories().createUndoAction(&menu, "&Undo");
    QAction* redo = window.histories().createRedoAction(&menu, "&Redo");
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts(QKeySequence::Redo);
    menu.addActions({undo, redo});
    menu.addSeparator();
    menu.addAction("&Keep Selection", QKeySequence("Ctrl+B"), &window, &MainWindow::keep_selection);
    menu.addAction("&Paste into Collection", QKeySequence("Ctrl+Shift+V"),
                   [&window] { window.documents().import_pasted_text(QGuiApplication::clipboard()->text()); });
}

void add_view_menu(QMenu& menu, QTabWidget& tabs) {
    int index = 0;
    for (const char* title : {"&Explore", "&Sweep", "&Catalogue", "C&ollection"}) {
        menu.addAction(title, QKeySequence(QString("Ctrl+%1").arg(index + 1)),
                       [&tabs, index] { tabs.setCurrentIndex(index); });
        ++index;
    }
    menu.addSeparator();
    auto* group = new QActionGroup(&menu);
    for (const auto& [title, appearance] : {std::pair("S&ystem Colours", Appearance::System),
                                            {"&Light", Appearance::Light},
                                            {"&Dark", Appearance::Dark}}) {
        QAction* action = group->addAction(menu.addAction(title, [chosen = appearance] {
            apply_appearance(chosen);
            QSettings().setValue("appearance", static_cast<int>(chosen));
        }));
        action->setCheckable(true);
        if (QSettings().value("appearance").toInt() == static_cast<int>(appearance)) {
            action->setChecked(true);
            apply_appearance(appearance);
        }
    }
}

} // namespace

void add_menus(MainWindow& window) {
    QMenuBar& bar = *window.menuBar();
    add_file_menu(*bar.addMenu("&File"), window);
    add_edit_menu(*bar.addMenu("&Edit"), window);
    add_view_menu(*bar.addMenu("&View"), window.tabs());
    QMenu* help = bar.addMenu("&Help");
    help->addAction("&Symbols and Verdicts", QKeySequence("F1"), [&window] { show_glossary(&window); });
    help->addAction("&About Sporadic", [&window] { show_about(&window); });
}

} // namespace sporadic::gui
