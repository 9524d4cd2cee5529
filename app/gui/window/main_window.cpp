#include "gui/window/main_window.h"

#include "gui/widgets/file_dialogs.h"
#include "gui/window/export_dialog.h"
#include "gui/window/layout_memory.h"
#include "gui/window/menus.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QMimeData>
#include <QStatusBar>

namespace sporadic::gui {

MainWindow::MainWindow(const QString& recovery_folder)
    : documents_(collection_, this), tabs_(new QTabWidget), explore_(new ExploreView), sweep_(new SweepView),
      catalogue_(new CatalogueView), kept_(new CollectionView(collection_)), banner_(new Message("Banner")),
      autosave_(recovery_folder, [this] {
          WorkInProgress work = collection_.work();
          work.view = explore_->state();
          return work;
      }) {
    const std::array<std::pair<View*, QString>, 4> views{
        {{explore_, "Explore"}, {sweep_, "Sweep"}, {catalogue_, "Catalogue"}, {kept_, "Collection"}}};
    for (const auto& [view, title] : views) {
        tabs_->setTabToolTip(tabs_->addTab(view, title), as_tooltip(explain(title.toLower())));
        connect(view, &View::keep_requested, this, &MainWindow::keep);
        connect(view, &View::export_requested, this, &MainWindow::export_entries);
        connect(view, &View::open_requested, this, &MainWindow::open_in_explore);
        if (view->history() != nullptr) {
            histories_.addStack(view->history());
        }
    }
    tabs_->tabBar()->setAccessibleName("Views");
    tabs_->setDocumentMode(true);
    histories_.setActiveStack(explore_->history());
    connect(tabs_, &QTabWidget::currentChanged, &histories_,
            [this] { histories_.setActiveStack(static_cast<View*>(tabs_->currentWidget())->history()); });

    QPushButton* dismiss = make_button("Dismiss", "Hide this message.");
    QWidget* notice = widget_of(row_of({{banner_, 1}, dismiss}), 6);
    connect(dismiss, &QPushButton::clicked, notice, &QWidget::hide);
    setCentralWidget(widget_of(column_of({notice, {tabs_, 1}})));
    notice->hide();
    statusBar()->setSizeGripEnabled(false);
    setAcceptDrops(true);
    add_menus(*this);
    restore_layout(*this);
    connect_files();
    show_collection_state();

    if (const auto work = autosave_.adopt_abandoned()) {
        collection_.restore(*work);
        explore_->restore(work->view);
        warn("Your last work was restored, with " + counted(work->entries.size(), "entry", "entries") +
                 " in the collection.",
             Tone::Accent);
    }
}

// The views refer to members, so they must go first.
MainWindow::~MainWindow() {
    tabs_->disconnect(&histories_);
    delete takeCentralWidget();
}

void MainWindow::connect_files() {
    connect(&collection_, &Collection::changed, this, &MainWindow::show_collection_state);
    connect(&collection_, &Collection::changed, &autosave_, &Autosave::schedule);
    connect(&collection_, &Collection::findings_changed, this, &MainWindow::show_own_families);
    connect(explore_, &ExploreView::input_changed, &autosave_, &Autosave::schedule);
    const auto complain = [this](const QString& message) { warn(message, Tone::Bad); };
    connect(&autosave_, &Autosave::failed, complain);
    connect(&documents_, &Documents::failed, complain);
    connect(&documents_, &Documents::succeeded, this, &MainWindow::tell);
    connect(&documents_, &Documents::collection_filled, [this](const QString& message) {
        tabs_->setCurrentWidget(kept_);
        tell(message);
    });
    connect(&documents_, &Documents::sweep_read, [this](const QJsonObject& document) {
        sweep_->open(document);
        tabs_->setCurrentWidget(sweep_);
    });
}

EntrySource MainWindow::selection() {
    for (const QWidget* widget = focusWidget(); widget != nullptr; widget = widget->parentWidget()) {
        const auto* view = qobject_cast<const View*>(widget);
        if (EntrySource source = view != nullptr && view->isVisible() ? view->selection() : EntrySource()) {
            return source;
        }
    }
    return static_cast<View*>(tabs_->currentWidget())->selection();
}

void MainWindow::keep_selection() {
    keep(selection());
}

void MainWindow::export_selection() {
    export_entries(selection());
}

void MainWindow::keep(const EntrySource& source) {
    if (!source) {
        tell("Select a family or a curve to keep.");
        return;
    }
    tell("Keeping…");
    run_errand([this, source](const Job& job) {
        job.post([this, entries = source(job.stop())] {
            const std::size_t added = collection_.add(entries);
            tell(added == 0
                     ? "The collection has that already."
                     : "Kept " + (entries.size() == 1 ? entries.front().name() : counted(added, "entry", "entries")) +
                           " in the collection.");
        });
    });
}

void MainWindow::export_entries(const EntrySource& source) {
    if (!source) {
        tell("Select a family or a curve to export.");
        return;
    }
    auto* dialog = new ExportDialog(source, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &ExportDialog::exported, this, &MainWindow::tell);
    dialog->open();
}

void MainWindow::open_in_explore(const EntrySource& source) {
    if (!source) {
        tell("This row has no candidate to open.");
        return;
    }
    run_errand([this, source](const Job& job) {
        job.post([this, destination = destination_of(source(job.stop()).at(0))] {
            explore_->open(destination);
            tabs_->setCurrentWidget(explore_);
        });
    });
}

void MainWindow::run_errand(const JobRunner::Work& work) {
    auto* runner = new JobRunner(JobRunner::Priority::Live);
    runner->setParent(this);
    runner->start(work);
    connect(runner, &JobRunner::failed, this, [this](const QString& message) { warn(message, Tone::Bad); });
    connect(runner, &JobRunner::running_changed, runner, &QObject::deleteLater);
}

void MainWindow::show_collection_state() {
    const std::size_t count = collection_.items().size();
    tabs_->setTabText(tabs_->indexOf(kept_), count == 0 ? "Collection" : QString("Collection (%1)").arg(count));
    const QString name = collection_.path().isEmpty() ? "Untitled" : QFileInfo(collection_.path()).fileName();
    setWindowTitle(QString(name).replace("[*]", "[*][*]") + "[*] – Sporadic");
    setWindowModified(collection_.is_unsaved());
}

void MainWindow::show_own_families() {
    std::vector<RhoPoint> points;
    for (const Collection::Item& item : collection_.items()) {
        if (const Finding* finding = collection_.finding(item.id); finding != nullptr && finding->place) {
            points.push_back({item.entry.name(), finding->place->first, finding->place->second});
        }
    }
    catalogue_->show_own(std::move(points));
}

void MainWindow::tell(const QString& message) {
    constexpr int shown_ms = 8000;
    statusBar()->showMessage(message, shown_ms);
}

void MainWindow::warn(const QString& message, Tone tone) {
    banner_->say(message, tone);
    banner_->parentWidget()->show();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    save_layout(*this);
    try {
        autosave_.close();
    } catch (const InputError& error) {
        const QString question = QString("Your unsaved work cannot be kept for the next start. %1\n\nQuit anyway?");
        event->setAccepted(ask(this, question.arg(error.what()), QMessageBox::Yes | QMessageBox::No) ==
                           QMessageBox::Yes);
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->hasUrls() || event->mimeData()->hasText()) {
        event->acceptProposedAction();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    const QList<QUrl> urls = event->mimeData()->urls();
    for (const QUrl& url : urls) {
        if (!url.isLocalFile()) {
            warn("Only files on this computer can be opened.", Tone::Bad);
        } else if (urls.size() == 1) {
            documents_.open(url.toLocalFile());
        } else {
            documents_.import_path(url.toLocalFile());
        }
    }
    if (urls.isEmpty()) {
        documents_.import_pasted_text(event->mimeData()->text());
    }
    event->acceptProposedAction();
}

} // namespace sporadic::gui
