#pragma once

#include "formats/subject.h"

#include <QLockFile>

namespace sporadic {

/// What a window would lose if it were killed.
struct WorkInProgress {
    std::vector<Entry> entries;
    /// The collection's file, if it has one, and whether the entries differ from it.
    QString path;
    bool unsaved = false;
    /// When that file was last changed, as far as this window knows, in milliseconds since 1970.
    qint64 file_time = 0;
    /// The Explore view's input.
    QJsonObject view;
};

/// One window's recovery file. Each window has its own, guarded by a lock that dies with the process.
class Recovery {
public:
    explicit Recovery(QString folder);

    /// The work of every window that ended without discarding it, joined; nothing when there is none.
    /// It becomes this window's before the old files are removed. Unreadable files are left alone.
    std::optional<WorkInProgress> adopt_abandoned();
    /// Atomic. Throws InputError.
    void save(const WorkInProgress& work) const;
    void discard() const;
    /// Lets the next window adopt the file, even if this process ends without unwinding.
    void release() { lock_.unlock(); }

private:
    QString folder_;
    QString path_;
    QLockFile lock_;
};

} // namespace sporadic
