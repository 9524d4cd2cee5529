#include "formats/recovery.h"

#include "formats/document.h"
#include "formats/export.h"
#include "formats/files.h"
#include "formats/import.h"

#include <QDir>
#include <QSet>
#include <QUuid>

namespace sporadic {
namespace {

WorkInProgress read_work(const QString& path) {
    const QJsonObject document = parse_json(read_text_file(path));
    const QJsonValue session = document["session"];
    return {import_json(document).entries, session["path"].toString(), session["unsaved"].toBool(),
            session["file_time"].toInteger(), session["view"].toObject()};
}

// `work` is the newer. Entries that are safe in their own file need no rescue.
void absorb(WorkInProgress& work, const WorkInProgress& older) {
    if (!older.unsaved) {
        return;
    }
    QSet<QJsonObject> present;
    for (const Entry& entry : work.entries) {
        present.insert(entry.record());
    }
    work.path = work.entries.empty() || work.path == older.path ? older.path : QString();
    std::ranges::copy_if(older.entries, std::back_inserter(work.entries),
                         [&](const Entry& entry) { return !present.contains(entry.record()); });
    work.unsaved = true;
    work.file_time = older.file_time;
}

} // namespace

Recovery::Recovery(QString folder)
    : folder_(std::move(folder)), path_(folder_ + '/' + QUuid::createUuid().toString(QUuid::WithoutBraces) + ".json"),
      lock_(path_ + ".lock") {
    QDir().mkpath(folder_);
    lock_.setStaleLockTime(0);
    lock_.tryLock(); // if the folder is unwritable, save() reports it
}

std::optional<WorkInProgress> Recovery::adopt_abandoned() {
    std::optional<WorkInProgress> joined;
    std::vector<std::pair<QString, std::unique_ptr<QLockFile>>> adopted;
    for (const QFileInfo& file : QDir(folder_).entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        auto lock = std::make_unique<QLockFile>(file.filePath() + ".lock");
        lock->setStaleLockTime(0);
        if (!lock->tryLock()) {
            continue;
        }
        try {
            if (WorkInProgress work = read_work(file.filePath()); joined) {
                absorb(*joined, work);
            } else {
                joined = std::move(work);
            }
            adopted.emplace_back(file.filePath(), std::move(lock));
        } catch (const InputError&) {
            continue; // perhaps from a newer version, which can still use it
        }
    }
    if (joined) {
        try {
            save(*joined);
        } catch (const InputError&) {
            return joined; // the old files stay as the only copy
        }
    }
    for (const auto& [path, lock] : adopted) {
        QFile::remove(path);
    }
    return joined;
}

void Recovery::save(const WorkInProgress& work) const {
    const QJsonObject session{
        {"path", work.path}, {"unsaved", work.unsaved}, {"file_time", work.file_time}, {"view", work.view}};
    write_file(path_, to_compact_bytes(merged(collection_document(work.entries), {{"session", session}})));
}

void Recovery::discard() const {
    QFile::remove(path_);
}

} // namespace sporadic
