#pragma once

#include "formats/recovery.h"
#include "gui/jobs/job_runner.h"

#include <QUndoStack>

#include <unordered_map>

namespace sporadic::gui {

/// What recomputing an entry found.
struct Finding {
    Outcome outcome = Outcome::Undecided;
    /// Why it is false or undecided.
    QString reason = {};
    /// k and ρ, for a true family.
    std::optional<std::pair<int, double>> place = {};
};

/// The kept families and curves, their file, their undo history, and their verification in the background.
class Collection : public QObject {
    Q_OBJECT
public:
    struct Item {
        /// Stays with the item through renaming, removal and undo.
        std::uint64_t id = 0;
        Entry entry;
    };

    Collection();

    const std::vector<Item>& items() const { return items_; }
    /// Null until the item has been recomputed.
    const Finding* finding(std::uint64_t id) const;
    QUndoStack& history() { return history_; }
    const QString& path() const { return path_; }
    bool is_unsaved() const { return !history_.isClean(); }

    /// Leaves out those that are there already, and returns how many were added.
    std::size_t add(const std::vector<Entry>& entries);
    void remove(const std::vector<std::size_t>& indices);
    /// Edits in one `place` may be undone together.
    void relabel(std::size_t index, const QString& name, const QString& note, const void* place);

    WorkInProgress work() const;
    /// Replaces everything, and clears the history.
    void restore(const WorkInProgress& work);
    /// Whether someone else has written the file since it was read or saved here.
    bool file_has_changed() const;
    /// Atomic. Throws InputError.
    void save_as(const QString& path);

    static qint64 time_of(const QString& path);

Q_SIGNALS:
    void items_replaced();
    void item_relabelled(std::size_t index);
    void findings_changed();
    /// Any change to what work() returns.
    void changed();

private:
    void replace_items(std::vector<Item> items);
    void record(const QString& text, std::vector<Item> before, const void* place);
    void verify();

    std::vector<Item> items_;
    std::unordered_map<std::uint64_t, Finding> findings_;
    std::uint64_t next_id_ = 0;
    QString path_;
    qint64 file_time_ = 0;
    QUndoStack history_;
    JobRunner verifier_{JobRunner::Priority::Background};
};

} // namespace sporadic::gui
