#pragma once

#include "gui/models/ordered_table.h"

#include <QTableView>

namespace sporadic::gui {

/// A sortable table of whole rows, which says why it is empty and copies its numbers whole.
class TableView : public QTableView {
    Q_OBJECT

public:
    TableView(const QString& name, OrderedTable& table);

    void set_empty_text(const QString& text);
    /// Rows are given by their numbers in the table's own list, whatever the order on screen.
    std::vector<std::size_t> selected_rows() const;
    /// The selected row that has the cursor, or else the first selected one.
    std::optional<std::size_t> current_row() const;
    void select_row(std::size_t row);

Q_SIGNALS:
    void selection_changed();
    /// A double click, or Enter.
    void row_opened(std::size_t row);

protected:
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    OrderedTable& table_;
    QString empty_text_;
};

} // namespace sporadic::gui
