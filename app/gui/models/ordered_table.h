#pragma once

#include "gui/widgets/theme.h"

#include <QAbstractTableModel>

#include <functional>
#include <optional>

namespace sporadic::gui {

struct Heading {
    QString title;
    /// Its entry in the glossary.
    QString term;
    /// The least width, in widths of a digit.
    int digits = 8;
    bool grows = false;
};

/// Sorts and filters rows that keep arriving. QSortFilterProxyModel places new rows one run at a time, which stalls
/// at a hundred thousand; this merges each batch at once. A row's number never changes; its place on screen does.
class OrderedTable : public QAbstractTableModel {
    Q_OBJECT

public:
    const std::vector<Heading>& headings() const { return headings_; }
    virtual std::size_t size() const = 0;
    std::size_t row_at(int place) const { return shown_.at(place); }
    /// −1 when the filter hides the row.
    int place_of(std::size_t row) const;
    /// Tab-separated, with nothing elided.
    QString whole_text(const std::vector<std::size_t>& rows) const;
    /// Repaints after rows have changed in ways that leave them in place.
    void refresh();

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

protected:
    explicit OrderedTable(std::vector<Heading> headings) : headings_(std::move(headings)) {}

    virtual QString text(std::size_t row, int column) const = 0;
    virtual Tone tone(std::size_t row, int column) const = 0;
    virtual bool less(std::size_t a, std::size_t b, int column) const = 0;
    virtual bool accepts(std::size_t row) const = 0;

    /// `change` may replace the rows or the filter.
    void rebuild(const std::function<void()>& change);
    /// Shows the rows from this number on, which were just added.
    void take_in(std::size_t first);

private:
    std::vector<std::size_t> accepted_in_order(std::size_t first) const;
    bool comes_before(std::size_t a, std::size_t b) const;
    void rearrange(const std::function<void()>& change);

    std::vector<Heading> headings_;
    std::vector<std::size_t> shown_;
    int sort_column_ = -1;
    bool descending_ = false;
};

template <class Row> struct Column {
    Heading heading;
    std::function<QString(const Row&)> text;
    /// Without one, rows are ordered by this column's text.
    std::function<bool(const Row&, const Row&)> less = {};
    std::function<Tone(const Row&)> tone = {};
};

/// Orders rows by a member or a function of them.
template <class Key> auto by(Key key) {
    return [key](const auto& a, const auto& b) { return std::invoke(key, a) < std::invoke(key, b); };
}

/// A column of small whole numbers.
template <class Row, class Key> Column<Row> count_column(Heading heading, Key key) {
    return {std::move(heading), [key](const Row& row) { return QString::number(std::invoke(key, row)); }, by(key)};
}

template <class Row> class RowTable : public OrderedTable {
public:
    explicit RowTable(std::vector<Column<Row>> columns)
        : OrderedTable(headings_of(columns)), columns_(std::move(columns)) {}

    const std::vector<Row>& rows() const { return rows_; }
    std::size_t size() const override { return rows_.size(); }
    std::vector<Row> rows(const std::vector<std::size_t>& numbers) const {
        std::vector<Row> chosen;
        std::ranges::transform(numbers, std::back_inserter(chosen), [&](std::size_t number) { return rows_[number]; });
        return chosen;
    }

    void assign(std::vector<Row> rows) {
        rebuild([&] { rows_ = std::move(rows); });
    }
    void append(std::vector<Row> rows) {
        std::ranges::move(rows, std::back_inserter(rows_));
        take_in(rows_.size() - rows.size());
    }
    /// The row keeps its place until the next sort.
    void replace(std::size_t number, Row row) {
        rows_.at(number) = std::move(row);
        refresh();
    }
    void set_filter(std::function<bool(const Row&)> filter) {
        rebuild([&] { filter_ = std::move(filter); });
    }

private:
    static std::vector<Heading> headings_of(const std::vector<Column<Row>>& columns) {
        std::vector<Heading> headings;
        std::ranges::transform(columns, std::back_inserter(headings), &Column<Row>::heading);
        return headings;
    }

    QString text(std::size_t row, int column) const override { return columns_[column].text(rows_[row]); }
    Tone tone(std::size_t row, int column) const override {
        return columns_[column].tone ? columns_[column].tone(rows_[row]) : Tone::Plain;
    }
    bool less(std::size_t a, std::size_t b, int column) const override {
        return columns_[column].less ? columns_[column].less(rows_[a], rows_[b])
                                     : text(a, column).compare(text(b, column), Qt::CaseInsensitive) < 0;
    }
    bool accepts(std::size_t row) const override { return !filter_ || filter_(rows_[row]); }

    std::vector<Column<Row>> columns_;
    std::vector<Row> rows_;
    std::function<bool(const Row&)> filter_;
};

} // namespace sporadic::gui
