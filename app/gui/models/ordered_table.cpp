#include "gui/models/ordered_table.h"

#include "algebra/notation.h"
#include "gui/widgets/glossary.h"

#include <QGuiApplication>

namespace sporadic::gui {

int OrderedTable::place_of(std::size_t row) const {
    const auto found = std::ranges::find(shown_, row);
    return found == shown_.end() ? -1 : static_cast<int>(found - shown_.begin());
}

QString OrderedTable::whole_text(const std::vector<std::size_t>& rows) const {
    QString lines;
    for (const std::size_t row : rows) {
        for (int column = 0; column < columnCount({}); ++column) {
            lines += text(row, column).simplified() + (column + 1 < columnCount({}) ? '\t' : '\n');
        }
    }
    return lines;
}

void OrderedTable::refresh() {
    if (!shown_.empty()) {
        Q_EMIT dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
    }
}

int OrderedTable::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(shown_.size());
}

int OrderedTable::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(headings_.size());
}

QVariant OrderedTable::data(const QModelIndex& index, int role) const {
    if (index.isValid() && (role == Qt::DisplayRole || role == Qt::ToolTipRole)) {
        const QString whole = text(row_at(index.row()), index.column());
        const QString brief = QString::fromStdString(elide_numbers(whole.toStdString(), 30)).left(1000);
        return role == Qt::DisplayRole ? brief.simplified() : as_tooltip(brief);
    }
    if (index.isValid() && role == Qt::ForegroundRole) {
        return colour_of(tone(row_at(index.row()), index.column()), QGuiApplication::palette());
    }
    return {};
}

QVariant OrderedTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
        return {};
    }
    return role == Qt::DisplayRole ? headings_.at(section).title : as_tooltip(explain(headings_.at(section).term));
}

bool OrderedTable::comes_before(std::size_t a, std::size_t b) const {
    if (sort_column_ < 0) {
        return a < b;
    }
    return descending_ ? less(b, a, sort_column_) : less(a, b, sort_column_);
}

std::vector<std::size_t> OrderedTable::accepted_in_order(std::size_t first) const {
    std::vector<std::size_t> rows;
    for (std::size_t row = first; row < size(); ++row) {
        if (accepts(row)) {
            rows.push_back(row);
        }
    }
    std::ranges::stable_sort(rows, std::bind_front(&OrderedTable::comes_before, this));
    return rows;
}

void OrderedTable::sort(int column, Qt::SortOrder order) {
    sort_column_ = column;
    descending_ = order == Qt::DescendingOrder;
    rearrange([&] { std::ranges::stable_sort(shown_, std::bind_front(&OrderedTable::comes_before, this)); });
}

void OrderedTable::rebuild(const std::function<void()>& change) {
    beginResetModel();
    change();
    shown_ = accepted_in_order(0);
    endResetModel();
}

void OrderedTable::take_in(std::size_t first) {
    const std::vector<std::size_t> added = accepted_in_order(first);
    if (added.empty()) {
        return;
    }
    const int old_count = rowCount({});
    beginInsertRows({}, old_count, old_count + static_cast<int>(added.size()) - 1);
    shown_.insert(shown_.end(), added.begin(), added.end());
    endInsertRows();
    if (sort_column_ < 0) {
        return;
    }
    // Comparing rows costs far more than moving their numbers, so each new one is placed by bisection.
    std::vector<std::size_t> merged;
    auto next = shown_.begin();
    for (const std::size_t row : added) {
        const auto place =
            std::upper_bound(next, shown_.begin() + old_count, row, std::bind_front(&OrderedTable::comes_before, this));
        merged.insert(merged.end(), std::exchange(next, place), place);
        merged.push_back(row);
    }
    merged.insert(merged.end(), next, shown_.begin() + old_count);
    rearrange([&] { shown_ = std::move(merged); });
}

void OrderedTable::rearrange(const std::function<void()>& change) {
    Q_EMIT layoutAboutToBeChanged({}, VerticalSortHint);
    const std::vector<std::size_t> before = shown_;
    change();
    std::vector<int> places(size());
    for (int place = 0; place < rowCount({}); ++place) {
        places[shown_[place]] = place;
    }
    const QModelIndexList from = persistentIndexList();
    QModelIndexList to;
    for (const QModelIndex& old : from) {
        to << index(places[before[old.row()]], old.column());
    }
    changePersistentIndexList(from, to);
    Q_EMIT layoutChanged({}, VerticalSortHint);
}

} // namespace sporadic::gui
