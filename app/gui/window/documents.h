#pragma once

#include "formats/import.h"
#include "gui/collection/collection.h"

#include <QWidget>

namespace sporadic::gui {

/// Opens, imports and saves files on a window's behalf, asking before anything would be lost.
class Documents : public QObject {
    Q_OBJECT
public:
    Documents(Collection& collection, QWidget* window);

    /// A collection replaces the current one, a sweep goes to its view, and anything else is imported.
    void open(const QString& path) { read({path, {}, true}); }
    /// Adds a file's families and curves to the collection.
    void import_path(const QString& path) { read({path, {}, false}); }
    void import_pasted_text(const QString& text) { read({{}, text, false}); }
    void start_afresh();
    /// These return whether the collection was saved.
    bool save();
    bool save_as();

    static QStringList recent_paths();

Q_SIGNALS:
    void collection_filled(const QString& message);
    void sweep_read(const QJsonObject& document);
    void succeeded(const QString& message);
    void failed(const QString& message);

private:
    struct Source {
        QString path;
        QString text;
        bool opens = false;
    };

    void read(Source source);
    void read_next();
    void take_collection(const WorkInProgress& work);
    void take_import(const Import& found);
    bool may_replace();
    bool write(const QString& path);

    Collection& collection_;
    QWidget* window_;
    JobRunner reader_{JobRunner::Priority::Live};
    QList<Source> waiting_;
    /// A file is being read, or the user is being asked about one.
    bool busy_ = false;
};

} // namespace sporadic::gui
