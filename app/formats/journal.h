#pragma once

#include <QFile>
#include <QJsonObject>
#include <QLockFile>

#include <memory>
#include <vector>

namespace sporadic {

/// The rows of a long search, kept on disk so that memory stays flat and a killed run can resume.
///
/// Each line holds a checksum that also covers all earlier lines, then JSON: first the job, then rows, with a
/// mark after each group of finished tasks. Whatever follows the last sound mark is dropped and computed again.
class Journal {
public:
    /// Resumes or starts the checkpoint at `path`, or uses a temporary file when that is empty.
    /// Throws InputError, and leaves the file alone, if it belongs to another job or is in use.
    Journal(const QString& path, const QJsonObject& job);

    std::uint64_t tasks_done() const { return tasks_done_; }
    /// Whether a damaged end was dropped.
    bool was_repaired() const { return repaired_; }
    std::size_t size() const { return offsets_.size(); }
    /// Compact JSON.
    QByteArray row(std::size_t index);

    void append(const std::vector<QJsonObject>& rows, std::uint64_t tasks_done);

private:
    QByteArray seal(const QByteArray& content);
    void resume(const QByteArray& job);
    void write(const QByteArray& bytes);

    std::unique_ptr<QLockFile> lock_;
    std::unique_ptr<QFile> file_;
    QByteArray checksum_;
    std::vector<qint64> offsets_;
    qint64 end_ = 0;
    std::uint64_t tasks_done_ = 0;
    bool repaired_ = false;
    qint64 last_mark_time_ = 0;
};

} // namespace sporadic
