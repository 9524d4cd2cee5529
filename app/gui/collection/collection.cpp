#include "gui/collection/collection.h"

#include "algebra/stop.h"
#include "formats/claims.h"
#include "formats/document.h"
#include "formats/export.h"
#include "formats/files.h"
#include "gui/jobs/stream.h"
#include "gui/widgets/history.h"

#include <QDateTime>
#include <QFileInfo>

namespace sporadic::gui {

namespace {

Finding examine(const Entry& entry, const std::stop_token& stop) {
    try {
        const Subject subject = recompute(entry, stop);
        if (const Check* doubt = subject.curve ? first_obstacle(subject.curve->checks) : nullptr) {
            return {Outcome::Undecided, qstring(doubt->detail)};
        }
        Finding finding{Outcome::Passed};
        if (subject.family && subject.family->is_family()) {
            finding.place = {subject.family->family.k, subject.family->family.rho().to_double()};
        }
        return finding;
    } catch (const LimitError& limit) {
        return {Outcome::Undecided, limit.what()};
    } catch (const InputError& error) {
        return {Outcome::Failed, error.what()};
    } catch (const FalseClaim& claim) {
        return {Outcome::Failed, claim.what()};
    }
}

} // namespace

Collection::Collection() {
    history_.setUndoLimit(200);
}

const Finding* Collection::finding(std::uint64_t id) const {
    const auto found = findings_.find(id);
    return found == findings_.end() ? nullptr : &found->second;
}

std::size_t Collection::add(const std::vector<Entry>& entries) {
    // An entry that brings a note of its own is worth keeping beside its twin.
    const auto identity = [](const Entry& entry) { return to_compact_bytes(entry.content()) + entry.note().toUtf8(); };
    QSet<QByteArray> present;
    for (const Item& item : items_) {
        present.insert(identity(item.entry));
        present.insert(to_compact_bytes(item.entry.content()));
    }
    std::vector<Item> before = items_;
    std::vector<Item> after = items_;
    for (const Entry& entry : entries) {
        if (const QByteArray key = identity(entry); !present.contains(key)) {
            present.insert(key);
            after.push_back({next_id_++, entry});
        }
    }
    const std::size_t added = after.size() - before.size();
    if (added > 0) {
        replace_items(std::move(after));
        record("keep", std::move(before), nullptr);
    }
    return added;
}

void Collection::remove(const std::vector<std::size_t>& indices) {
    const QSet<std::size_t> doomed(indices.begin(), indices.end());
    std::vector<Item> before = items_;
    std::vector<Item> after;
    for (std::size_t index = 0; index < before.size(); ++index) {
        if (!doomed.contains(index)) {
            after.push_back(before[index]);
        }
    }
    replace_items(std::move(after));
    record("remove", std::move(before), nullptr);
}

void Collection::relabel(std::size_t index, const QString& name, const QString& note, const void* place) {
    std::vector<Item> before = items_;
    items_.at(index).entry.set_name(name);
    items_[index].entry.set_note(note);
    Q_EMIT item_relabelled(index);
    record("edit of a name or note", std::move(before), place);
}

void Collection::record(const QString& text, std::vector<Item> before, const void* place) {
    history_.push(new StateChange<std::vector<Item>>(text, std::move(before), items_, place, [this](const auto& state) {
        replace_items(state);
        // The history is not yet at its new place, and listeners ask whether it is clean.
        QMetaObject::invokeMethod(this, &Collection::changed, Qt::QueuedConnection);
    }));
    Q_EMIT changed();
}

void Collection::replace_items(std::vector<Item> items) {
    items_ = std::move(items);
    Q_EMIT items_replaced();
    Q_EMIT findings_changed();
    verify();
}

void Collection::verify() {
    std::vector<Item> waiting;
    std::ranges::copy_if(items_, std::back_inserter(waiting),
                         [&](const Item& item) { return finding(item.id) == nullptr; });
    verifier_.start([this, waiting](const Job& job) {
        using Numbered = std::pair<std::uint64_t, Finding>;
        Stream<Numbered> stream(job, [this](const std::vector<Numbered>& found, const Progress&) {
            findings_.insert(found.begin(), found.end());
            Q_EMIT findings_changed();
        });
        for (const Item& item : waiting) {
            throw_if_stopped(job.stop());
            stream.add({item.id, examine(item.entry, job.stop())});
            stream.advance({});
        }
    });
}

WorkInProgress Collection::work() const {
    WorkInProgress work{{}, path_, is_unsaved(), file_time_, {}};
    std::ranges::transform(items_, std::back_inserter(work.entries), &Item::entry);
    return work;
}

void Collection::restore(const WorkInProgress& work) {
    std::vector<Item> items;
    std::ranges::transform(work.entries, std::back_inserter(items), [&](const Entry& entry) {
        return Item{next_id_++, entry};
    });
    path_ = work.path;
    file_time_ = work.file_time;
    findings_.clear();
    history_.clear();
    if (work.unsaved) {
        history_.resetClean();
    }
    replace_items(std::move(items));
    Q_EMIT changed();
}

qint64 Collection::time_of(const QString& path) {
    return QFileInfo(path).lastModified().toMSecsSinceEpoch();
}

bool Collection::file_has_changed() const {
    return QFileInfo::exists(path_) && time_of(path_) != file_time_;
}

void Collection::save_as(const QString& path) {
    write_file(path, to_bytes(collection_document(work().entries)));
    path_ = path;
    file_time_ = time_of(path);
    history_.setClean();
    Q_EMIT changed();
}

} // namespace sporadic::gui
