#include "formats/table.h"

#include "formats/json_values.h"

#include <QRegularExpression>

namespace sporadic {
namespace {

// Whether a text starts with what a spreadsheet leaves where it could not compute or show a value.
bool starts_with_error_value(const QString& text) {
    static const QRegularExpression error_value(R"(^#(N/A|[A-Z/0]{3,8}[!?]|##+[,;\t|]))");
    return text.contains(error_value);
}

class TableReader {
public:
    TableReader(const QString& text, QChar delimiter, Comments comments)
        : text_(text), delimiter_(delimiter), comments_(comments) {}

    std::vector<TableRow> rows() {
        std::vector<TableRow> found;
        for (; at_ < text_.size(); ++at_, ++line_) {
            skip_spaces();
            if (at_comment()) {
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
    bool at_comment() const {
        const QString start = text_.mid(at_, 40);
        if (!start.startsWith('#')) {
            return start.startsWith("sep=");
        }
        return comments_ == Comments::Hash ? !starts_with_error_value(start)
                                           : start.size() == 1 || start[1] == ' ' || start[1] == '\n';
    }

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
    Comments comments_;
    qsizetype at_ = 0;
    qsizetype line_ = 1;
};

} // namespace

std::vector<TableRow> read_table(const QString& text, QChar delimiter, Comments comments) {
    return TableReader(text, delimiter, comments).rows();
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
    static const QRegularExpression bracketed(R"(^\([\d./]+\)$)");
    QString text = unprotected(cell.trimmed()).trimmed();
    if (text.contains(rounded) || text.contains(date)) {
        throw MalformedFile(QString("\"%1\" looks like a value that a spreadsheet has rounded or made a date of; "
                                    "format the column as text")
                                .arg(text));
    }
    if (text.startsWith('#')) {
        throw MalformedFile(QString("\"%1\" is a spreadsheet's error, not a value").arg(text.left(40)));
    }
    if (text.contains(bracketed)) {
        throw MalformedFile(QString("\"%1\" is ambiguous, since a spreadsheet shows a negative number so; write it "
                                    "with or without a minus sign")
                                .arg(text.left(40)));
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
