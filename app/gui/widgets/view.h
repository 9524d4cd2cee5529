#pragma once

#include "algebra/stop.h"
#include "formats/subject.h"

#include <QUndoStack>
#include <QWidget>

namespace sporadic::gui {

/// Makes the entries of a selection. It may take long, so it runs as a job and owns all that it needs.
using EntrySource = std::function<std::vector<Entry>(const std::stop_token&)>;

/// One entry for each row, by `make(row, stop)`; empty when there are no rows.
template <class Row, class Make> EntrySource entries_of(std::vector<Row> rows, Make make) {
    if (rows.empty()) {
        return {};
    }
    return [rows = std::make_shared<const std::vector<Row>>(std::move(rows)), make](const std::stop_token& stop) {
        std::vector<Entry> entries;
        for (const Row& row : *rows) {
            throw_if_stopped(stop);
            entries.push_back(make(row, stop));
        }
        return entries;
    };
}

/// A part of the window in which families or curves can be selected.
class View : public QWidget {
    Q_OBJECT

public:
    /// Empty when nothing is selected.
    virtual EntrySource selection() const = 0;
    /// Null for a view without undo.
    virtual QUndoStack* history() { return nullptr; }

Q_SIGNALS:
    void keep_requested(const EntrySource& source);
    void export_requested(const EntrySource& source);
    /// Asks Explore to show the first of the entries.
    void open_requested(const EntrySource& source);

protected:
    enum class Action { Open, Keep, Export };
    /// A button that applies an action to the selection.
    QWidget* make_action_button(Action action);
    /// Enables those buttons.
    void set_has_selection(bool selected);

private:
    std::vector<QWidget*> action_buttons_;
};

} // namespace sporadic::gui
