#pragma once

#include "gui/catalogue/catalogue_view.h"
#include "gui/collection/collection_view.h"
#include "gui/explore/explore_view.h"
#include "gui/sweep/sweep_view.h"
#include "gui/window/autosave.h"
#include "gui/window/documents.h"

#include <QMainWindow>
#include <QUndoGroup>

namespace sporadic::gui {

/// The four views, and what passes between them.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    /// Restores any work that was left in `recovery_folder`.
    explicit MainWindow(const QString& recovery_folder);
    ~MainWindow() override;

    Documents& documents() { return documents_; }
    QUndoGroup& histories() { return histories_; }
    QTabWidget& tabs() { return *tabs_; }
    /// These act on the part of the current view that has the focus.
    void keep_selection();
    void export_selection();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void connect_files();
    EntrySource selection();
    void keep(const EntrySource& source);
    void export_entries(const EntrySource& source);
    void open_in_explore(const EntrySource& source);
    /// Runs beside any earlier errand, so that none is dropped.
    void run_errand(const JobRunner::Work& work);
    void show_collection_state();
    void show_own_families();
    void tell(const QString& message);
    void warn(const QString& message, Tone tone);

    Collection collection_;
    Documents documents_;
    QUndoGroup histories_;
    QTabWidget* tabs_;
    ExploreView* explore_;
    SweepView* sweep_;
    CatalogueView* catalogue_;
    CollectionView* kept_;
    Message* banner_;
    Autosave autosave_;
};

} // namespace sporadic::gui
