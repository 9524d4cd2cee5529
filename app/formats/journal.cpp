#include "formats/journal.h"

#include "formats/document.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QFileInfo>
#include <QTemporaryFile>

namespace sporadic {
namespace {

constexpr qsizetype checksum_length = 16;
constexpr qint64 mark_interval_ms = 100;
const QByteArray journal_signature = "sporadic checkpoint 1\n";
const QByteArray mark_prefix = "done ";

[[noreturn]] void refuse(const QFile& file, const QString& cause) {
    throw InputError(QString("%1: %2").arg(file.fileName(), cause).toStdString());
}

} // namespace

Journal::Journal(const QString& path, const QJsonObject& job)
    : file_(path.isEmpty() ? std::make_unique<QTemporaryFile>() : std::make_unique<QFile>(path)) {
    if (!path.isEmpty()) {
        if (const QFileInfo target(path); target.exists() && !target.isFile()) {
            refuse(*file_, "a checkpoint must be an ordinary file");
        }
        lock_ = std::make_unique<QLockFile>(path + ".lock");
        lock_->setStaleLockTime(0);
        if (!lock_->tryLock() && lock_->error() == QLockFile::LockFailedError) {
            refuse(*file_, "another run is using this checkpoint; if none is, delete " + path + ".lock");
        }
    }
    if (!file_->open(QIODevice::ReadWrite)) {
        refuse(*file_, "cannot be opened as a checkpoint: " + file_->errorString());
    }
    resume(to_compact_bytes(job));
}

QByteArray Journal::seal(const QByteArray& content) {
    checksum_ = QCryptographicHash::hash(checksum_ + content, QCryptographicHash::Sha1).toHex().left(checksum_length);
    return checksum_ + ' ' + content + '\n';
}

void Journal::resume(const QByteArray& job) {
    const QByteArray header = journal_signature + seal(job);
    if (const QByteArray start = file_->read(header.size()); start != header) {
        if (!header.startsWith(start)) {
            refuse(*file_,
                   start.startsWith(journal_signature)
                       ? "this checkpoint is damaged at its start, or belongs to another job, shard or program version"
                       : "this file is not a checkpoint");
        }
        repaired_ = !start.isEmpty();
        write(header);
        return;
    }
    end_ = file_->pos();
    QByteArray sound_checksum = checksum_;
    std::size_t sound_rows = 0;
    while (!file_->atEnd()) {
        const qint64 offset = file_->pos();
        const QByteArray line = file_->readLine();
        const QByteArray content = line.mid(checksum_length + 1, line.size() - checksum_length - 2);
        if (line != seal(content)) {
            break;
        }
        if (content.startsWith(mark_prefix)) {
            tasks_done_ = content.mid(mark_prefix.size()).toULongLong();
            end_ = file_->pos();
            sound_checksum = checksum_;
            sound_rows = offsets_.size();
        } else {
            offsets_.push_back(offset);
        }
    }
    checksum_ = sound_checksum;
    offsets_.resize(sound_rows);
    repaired_ = end_ != file_->size();
    if (repaired_ && !file_->resize(end_)) {
        refuse(*file_, "cannot be repaired: " + file_->errorString());
    }
}

void Journal::write(const QByteArray& bytes) {
    if (!file_->seek(end_) || file_->write(bytes) != bytes.size() || !file_->flush()) {
        refuse(*file_, "cannot be written: " + file_->errorString());
    }
    end_ += bytes.size();
}

void Journal::append(const std::vector<QJsonObject>& rows, std::uint64_t tasks_done) {
    tasks_done_ = tasks_done;
    const qint64 now = QDateTime::currentMSecsSinceEpoch();
    if (rows.empty() && std::abs(now - last_mark_time_) < mark_interval_ms) {
        return;
    }
    last_mark_time_ = now;
    QByteArray bytes;
    for (const QJsonObject& row : rows) {
        offsets_.push_back(end_ + bytes.size());
        bytes += seal(to_compact_bytes(row));
    }
    write(bytes + seal(mark_prefix + QByteArray::number(static_cast<qulonglong>(tasks_done))));
}

QByteArray Journal::row(std::size_t index) {
    if (!file_->seek(offsets_.at(index) + checksum_length + 1)) {
        refuse(*file_, "cannot be read: " + file_->errorString());
    }
    return file_->readLine().trimmed();
}

} // namespace sporadic
