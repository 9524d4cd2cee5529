#include "formats/table.h"

#include "formats/json_values.h"

#include <QRegularExpression>

namespace sporadic {
namespace {

class TableReader {
public:
    TableReader(const QString& text, QChar delimiter) : text_(text), delimiter_(delimiter) {}

    std::vector<TableRow> rows() {
        std::vector<TableRow> found;
        for (; at_ < text_.size(); ++at_, ++line_) {
            skip_spaces();
            if (const QStringView rest = QStringView(text_).mid(at_);
                rest.startsWith('#') || rest.startsWith(u"sep=")) {
                at_ = text_.indexOf('\n', at_) < 0 ? text_.size() : text_.indexOf('\n', at_);
                continue;
            }
            TableRow row{line_, {cell()}};
            while (at_ < text_.size() && text_[at_] == delimiter_) {
                ++at_;
                row.cells << cell();
            }
            while (!row.cells.isEmpty() && row.cells.back().isEmpty()) {
                row.cells.removeLast();
            }
            if (!row.cells.isEmpty()) {
                found.push_back(std::move(row));
            }
        }
        return found;
    }

private:
    bool at_cell_end() const { return at_ >= text_.size() || text_[at_] == delimiter_ || text_[at_] == '\n'; }

    void skip_spaces() {
        while (!at_cell_end() && text_[at_].isSpace()) {
            ++at_;
        }
    }

    QString cell() {
        skip_spaces();
        const QString inside = !at_cell_end() && text_[at_] == '"' ? quoted() : QString();
        const qsizetype start = at_;
        while (!at_cell_end()) {
            ++at_;
        }
        return inside + text_.mid(start, at_ - start).trimmed();
    }

    QString quoted() {
        QString content;
        do {
            const qsizetype close = text_.indexOf('"', at_ + 1);
            if (close < 0) {
                throw MalformedFile(QString("line %1: a quotation mark is never closed").arg(line_));
            }
            content += text_.mid(at_, close - at_); // from the opening mark, or the second of a doubled one
            at_ = close + 1;
        } while (at_ < text_.size() && text_[at_] == '"');
        line_ += content.count('\n');
        return content.mid(1);
    }

    const QString& text_;
    QChar delimiter_;
    qsizetype at_ = 0;
    qsizetype line_ = 1;
};

} // namespace

std::vector<TableRow> read_table(const QString& text, QChar delimiter) {
    return TableReader(text, delimiter).rows();
}

QString unprotected(QString cell) {
    if (cell.size() >= 3 && cell.startsWith("=\"") && cell.endsWith('"')) {
        return cell.mid(2, cell.size() - 3);
    }
    return cell.startsWith('\'') ? cell.remove(0, 1) : cell;
}

QString mathematics_in(const QString& cell) {
    static const QRegularExpression rounded(R"(^[-+]?\d([.,]\d+)?[eE]\+\d\d+$)");
    static const QRegularExpression date(R"(^(\d{1,4}([-/.])\d\d?\2\d{2,4}|\d\d?-[A-Z][a-z]{2}|[A-Z][a-z]{2}-\d\d)$)");
    QString text = unprotected(cell.trimmed()).trimmed();
    if (text.contains(rounded) || text.contains(date)) {
        throw MalformedFile(QString("\"%1\" looks like a value that a spreadsheet has rounded or made a date of; "
                                    "format the column as text")
                                .arg(text));
    }
    return text;
}

QString protected_cell(QString text) {
    static const QRegularExpression harmless(R"(\A(\p{L}|(0|[1-9]\d{0,8})?\z))");
    static const QRegularExpression needs_quotes(R"([",;\t\n\r]|\s\z)");
    if (!text.contains(harmless)) {
        text.prepend('\'');
    }
    return text.contains(needs_quotes) ? '"' + text.replace('"', "\"\"") + '"' : text;
}

} // namespace sporadic
