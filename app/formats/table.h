#pragma once

#include <QStringList>

#include <vector>

namespace sporadic {

struct TableRow {
    /// Where the row starts, from 1.
    qsizetype line = 0;
    /// Unquoted cells are trimmed; empty cells at the end are dropped.
    QStringList cells;
};

/// Which lines are comments. Where a row may start with a name such as #1, the # needs a space after it.
enum class Comments { Hash, HashAndSpace };

/// Splits delimited text as RFC 4180 does, leaving out empty rows, comments and Excel's `sep=` line.
/// Throws InputError for a quote that is never closed.
std::vector<TableRow> read_table(const QString& text, QChar delimiter, Comments comments);

/// Undoes the ways a cell is kept as text in a spreadsheet: a leading apostrophe, or ="…".
QString unprotected(QString cell);
/// The same for mathematics; throws InputError if a spreadsheet has changed the value or may mean another by it.
QString mathematics_in(const QString& cell);
/// One cell of a comma-separated row that no spreadsheet will round, evaluate or turn into a date.
QString protected_cell(QString text);

} // namespace sporadic
