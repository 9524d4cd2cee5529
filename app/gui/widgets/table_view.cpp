#include "gui/widgets/table_view.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>

namespace sporadic::gui {

TableView::TableView(const QString& name, OrderedTable& table) : table_(table) {
    setAccessibleName(name);
    QTableView::setModel(&table);
    setSelectionBehavior(SelectRows);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setWordWrap(false);
    setAlternatingRowColors(true);
    setTextElideMode(Qt::ElideMiddle);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    QHeaderView* header = horizontalHeader();
    header->setHighlightSections(false);
    header->setMinimumSectionSize(1);
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setSortIndicator(-1, Qt::AscendingOrder);
    header->setSortIndicatorClearable(true);
    setSortingEnabled(true);
    connect(this, &QTableView::doubleClicked,
            [this](const QModelIndex& index) { Q_EMIT row_opened(table_.row_at(index.row())); });
}

void TableView::set_empty_text(const QString& text) {
    empty_text_ = text;
    viewport()->update();
}

std::vector<std::size_t> TableView::selected_rows() const {
    std::vector<int> places;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int place = range.top(); range.left() == 0 && place <= range.bottom(); ++place) {
            places.push_back(place);
        }
    }
    std::ranges::sort(places);
    std::vector<std::size_t> rows;
    std::ranges::transform(places, std::back_inserter(rows), [&](int place) { return table_.row_at(place); });
    return rows;
}

std::optional<std::size_t> TableView::current_row() const {
    if (selectionModel()->isSelected(currentIndex())) {
        return table_.row_at(currentIndex().row());
    }
    const auto rows = selected_rows();
    return rows.empty() ? std::nullopt : std::optional(rows.front());
}

void TableView::select_row(std::size_t row) {
    selectionModel()->setCurrentIndex(table_.index(table_.place_of(row), 0),
                                      QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

void TableView::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTableView::selectionChanged(selected, deselected);
    Q_EMIT selection_changed();
}

void TableView::keyPressEvent(QKeyEvent* event) {
    const auto row = current_row();
    if (row && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)) {
        Q_EMIT row_opened(*row);
    } else if (row && event->matches(QKeySequence::Copy)) {
        QGuiApplication::clipboard()->setText(table_.whole_text(selected_rows()));
    } else {
        QTableView::keyPressEvent(event);
    }
}

void TableView::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (table_.rowCount({}) == 0) {
        QPainter painter(viewport());
        painter.setPen(colour_of(Tone::Quiet, palette()));
        painter.drawText(viewport()->rect().adjusted(16, 0, -16, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         table_.size() == 0 ? empty_text_ : "No row matches the filter.");
    }
}

// Widths come from the columns' own figures, because measuring the rows would not scale.
void TableView::resizeEvent(QResizeEvent* event) {
    const int digit = fontMetrics().horizontalAdvance('0');
    int spare = viewport()->width();
    int growing = 0;
    for (const Heading& heading : table_.headings()) {
        spare -= heading.digits * digit;
        growing += heading.grows ? heading.digits : 0;
    }
    int column = 0;
    for (const Heading& heading : table_.headings()) {
        setColumnWidth(column++, heading.digits * digit +
                                     (heading.grows ? std::max(spare, 0) * heading.digits / std::max(growing, 1) : 0));
    }
    QTableView::resizeEvent(event);
}

} // namespace sporadic::gui
