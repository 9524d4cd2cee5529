#include "gui/window/documents.h"

#include "formats/document.h"
#include "formats/files.h"
#include "gui/widgets/controls.h"
#include "gui/widgets/file_dialogs.h"

#include <QFileInfo>
#include <QSettings>

namespace sporadic::gui {

namespace {

void remember_path(const QString& path) {
    constexpr qsizetype most_recent = 10;
    QStringList paths = Documents::recent_paths();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue("recent", QStringList(paths.mid(0, most_recent)));
}

struct FileContent {
    /// Empty unless it is one of our documents.
    QString kind;
    QJsonObject json;
    Import found = {};
};

FileContent content_of(const QString& text, bool sweep_stays_whole) {
    if (!looks_like_json(text)) {
        return {{}, {}, import_text(text)};
    }
    const QJsonObject json = parse_json(text);
    const QString kind = is_our_document(json) ? document_kind(json) : QString();
    return {kind, json, kind == "sweep" && sweep_stays_whole ? Import() : import_json(json)};
}

} // namespace

Documents::Documents(Collection& collection, QWidget* window) : collection_(collection), window_(window) {
    connect(&reader_, &JobRunner::failed, [this](const QString& message) {
        Q_EMIT failed(message);
        read_next();
    });
}

QStringList Documents::recent_paths() {
    return QSettings().value("recent").toStringList();
}

void Documents::read(Source source) {
    source.path = source.path.isEmpty() ? QString() : QFileInfo(source.path).absoluteFilePath();
    waiting_ << source;
    if (!busy_) {
        read_next();
    }
}

void Documents::read_next() {
    busy_ = !waiting_.isEmpty();
    if (!busy_) {
        return;
    }
    reader_.start([this, source = waiting_.takeFirst()](const Job& job) {
        const bool pasted = source.path.isEmpty();
        const qint64 time = Collection::time_of(source.path);
        const QString text = pasted ? source.text : read_text_file(source.path);
        const auto content = std::make_shared<const FileContent>(
            naming_errors(pasted ? "The pasted text" : source.path, [&] { return content_of(text, source.opens); }));
        job.post([this, source, time, content] {
            if (source.opens) {
                remember_path(source.path);
            }
            if (source.opens && content->kind == "sweep") {
                Q_EMIT sweep_read(content->json);
            } else if (source.opens && content->kind == "collection") {
                take_collection({content->found.entries, source.path, false, time, {}});
            } else {
                take_import(content->found);
            }
            read_next();
        });
    });
}

void Documents::take_collection(const WorkInProgress& work) {
    const bool same_file = work.path == collection_.path();
    if (may_replace()) {
        // Saving first may have written this very file, and then it already holds what the window shows.
        if (!same_file || Collection::time_of(work.path) == work.file_time) {
            collection_.restore(work);
        }
        Q_EMIT collection_filled("Opened " + work.path);
    }
}

void Documents::take_import(const Import& found) {
    const std::size_t added = collection_.add(found.entries);
    const std::size_t repeats = found.entries.size() - added;
    Q_EMIT collection_filled("Imported " + counted(added, "entry", "entries") +
                             (repeats > 0 ? QString("; %1 already there.").arg(repeats) : "."));
    if (!found.skipped.isEmpty()) {
        Q_EMIT failed("Left out: " + found.skipped.join("; "));
    }
}

void Documents::start_afresh() {
    if (may_replace()) {
        collection_.restore({});
    }
}

bool Documents::may_replace() {
    if (!collection_.is_unsaved() || (collection_.items().empty() && collection_.path().isEmpty())) {
        return true;
    }
    const auto answer = ask(window_, "The current collection has changes that are in no file. Save them first?",
                            QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool Documents::save() {
    if (collection_.path().isEmpty()) {
        return save_as();
    }
    if (collection_.file_has_changed() &&
        ask(window_,
            collection_.path() + " has been changed by another program. Overwrite it? If not, choose another name.",
            QMessageBox::Yes | QMessageBox::No) != QMessageBox::Yes) {
        return save_as();
    }
    return write(collection_.path());
}

bool Documents::save_as() {
    const QString path = ask_path_to_save(window_, "Save collection",
                                          collection_.path().isEmpty() ? "collection.sporadic" : collection_.path(),
                                          {"Sporadic collection (*.sporadic)"});
    return !path.isEmpty() && write(path);
}

bool Documents::write(const QString& path) {
    try {
        collection_.save_as(path);
    } catch (const InputError& error) {
        Q_EMIT failed(error.what());
        return false;
    }
    remember_path(path);
    Q_EMIT succeeded("Saved " + path);
    return true;
}

} // namespace sporadic::gui
