#include "formats/csv.h"

#include "formats/family_json.h"
#include "formats/pasted.h"
#include "formats/table.h"

#include <QRegularExpression>

namespace sporadic {
namespace {

struct CsvColumn {
    enum class Type { Text, Mathematics, Count, Flag };

    QString title;
    /// Where its value sits in an entry's record.
    QString path;
    Type type = Type::Mathematics;
};

const std::vector<CsvColumn>& csv_columns() {
    using Type = CsvColumn::Type;
    static const std::vector<CsvColumn> columns{{"name", "name", Type::Text},
                                                {"note", "note", Type::Text},
                                                {"k", "family.k", Type::Count},
                                                {"D", "family.D", Type::Count},
                                                {"t", "family.t"},
                                                {"r", "family.r"},
                                                {"q", "family.q"},
                                                {"rho", "family.rho"},
                                                {"verdict", "family.verdict"},
                                                {"prime_pairs", "family.prime_pairs", Type::Flag},
                                                {"field", "provenance.field", Type::Count},
                                                {"omega", "provenance.omega"},
                                                {"u", "provenance.u"},
                                                {"substitution_a", "provenance.substitution.a"},
                                                {"substitution_b", "provenance.substitution.b"},
                                                {"m", "provenance.m", Type::Count},
                                                {"seed", "curve.seed"},
                                                {"curve_q", "curve.q"},
                                                {"curve_r", "curve.r"},
                                                {"curve_t", "curve.t"},
                                                {"order", "curve.order"},
                                                {"cofactor", "curve.cofactor"},
                                                {"a", "curve.a"},
                                                {"b", "curve.b"},
                                                {"g1_x", "curve.g1.x"},
                                                {"g1_y", "curve.g1.y"},
                                                {"pairing", "curve.pairing", Type::Flag},
                                                {"primes_proved", "curve.primes_proved", Type::Flag},
                                                {"program", "provenance.program", Type::Text}};
    return columns;
}

QString cell_text(const QJsonObject& record, const CsvColumn& column) {
    QJsonValue value = record;
    for (const QString& key : column.path.split('.')) {
        value = std::as_const(value)[key];
    }
    return value.isObject() ? "true" : value.toVariant().toString();
}

void put(QJsonObject& object, QStringList path, const QJsonValue& value) {
    const QString key = path.takeFirst();
    if (path.isEmpty()) {
        object[key] = value;
        return;
    }
    QJsonObject inner = object[key].toObject();
    put(inner, path, value);
    object[key] = inner;
}

QJsonValue cell_value(const QString& cell, const CsvColumn& column) {
    if (column.type == CsvColumn::Type::Text) {
        return unprotected(cell);
    }
    const QString text = mathematics_in(cell);
    if (column.type == CsvColumn::Type::Count) {
        return parse_int(text.toStdString());
    }
    if (column.type == CsvColumn::Type::Flag) {
        const qsizetype index = QStringList{"false", "true", "no", "yes", "0", "1"}.indexOf(text.toLower());
        if (index < 0) {
            throw MalformedFile("expected true or false");
        }
        // A record marks a computed pairing by having one.
        const bool set = index % 2 == 1;
        return column.title == "pairing" ? (set ? QJsonValue(QJsonObject()) : QJsonValue()) : set;
    }
    if (column.title == "verdict") {
        return text.toLower();
    }
    if (column.title != "omega") {
        parse_polynomial(text.toStdString()); // so that an error names this line
    }
    return text;
}

// For each cell of a header row, its column or null.
std::vector<const CsvColumn*> columns_named(const QStringList& titles) {
    static const QRegularExpression separators(R"([\s-]+)");
    std::vector<const CsvColumn*> named;
    for (const QString& cell : titles) {
        QString title =
            cell.trimmed().toLower().remove("(x)").replace(separators, "_").replace("ρ", "rho").replace("ω", "omega");
        const auto found = std::ranges::find(csv_columns(), title == "p" ? "q" : title,
                                             [](const CsvColumn& column) { return column.title.toLower(); });
        named.push_back(found == csv_columns().end() ? nullptr : &*found);
    }
    return named;
}

bool is_header(const TableRow& row) {
    QStringList titles;
    for (const CsvColumn* column : columns_named(row.cells)) {
        titles << (column != nullptr ? column->title : "");
    }
    return (titles.contains("t") && titles.contains("r") && titles.contains("q")) ||
           (titles.contains("curve_q") && titles.contains("curve_r"));
}

Entry read_entry(const TableRow& row, std::span<const CsvColumn* const> columns) {
    if (row.cells.size() > std::ssize(columns)) {
        throw MalformedFile("the row has more cells than the header; a value with a separator in it needs quotes");
    }
    QJsonObject record;
    for (qsizetype i = 0; i < row.cells.size(); ++i) {
        if (const CsvColumn* column = columns[i]; column != nullptr && !row.cells[i].isEmpty()) {
            put(record, column->path.split('.'),
                naming_errors("column " + column->title, [&] { return cell_value(row.cells[i], *column); }));
        }
    }
    if (record.contains("family")) {
        record["family"] = completed_family(record["family"].toObject());
        record["provenance"] =
            merged(record["provenance"].toObject(), only_keys(record["family"].toObject(), {"k", "D"}));
        if (std::none_of(columns.begin(), columns.end(),
                         [](const CsvColumn* column) { return column != nullptr && column->title == "name"; })) {
            record["name"] = default_name(read_family(JsonReader(record["family"].toObject())), {}, 0);
        }
    } else if (!record.contains("curve")) {
        throw MalformedFile("the row holds neither a family nor a curve");
    }
    return Entry(record);
}

} // namespace

QString export_csv(std::span<const Subject> subjects) {
    QString text;
    const auto add_row = [&](const auto& cell_of) {
        QStringList cells;
        for (const CsvColumn& column : csv_columns()) {
            cells << protected_cell(cell_of(column));
        }
        text += cells.join(',') + "\r\n";
    };
    add_row([](const CsvColumn& column) { return column.title; });
    for (const Subject& subject : subjects) {
        add_row([record = subject.entry().record()](const CsvColumn& column) { return cell_text(record, column); });
    }
    // Excel reads UTF-8 only when it is marked.
    return text.toUtf8().size() == text.size() ? text : QChar(QChar::ByteOrderMark) + text;
}

std::optional<std::vector<Entry>> import_csv(const QString& text) {
    constexpr qsizetype searched_lines = 30;
    const QStringList top = text.left(1 << 16).split('\n').mid(0, searched_lines);
    for (const QChar delimiter : QString(",;\t|")) {
        const auto heads = [&](QString line) {
            const auto rows = read_table(line.remove('"'), delimiter, Comments::HashAndSpace);
            return !rows.empty() && is_header(rows.front());
        };
        if (std::none_of(top.begin(), top.end(), heads)) {
            continue;
        }
        std::vector<Entry> entries;
        std::vector<const CsvColumn*> columns;
        for (const TableRow& row : read_table(text, delimiter, Comments::HashAndSpace)) {
            naming_errors(QString("line %1").arg(row.line), [&] {
                if (is_header(row)) {
                    columns = columns_named(row.cells);
                    for (const CsvColumn* column : columns) {
                        if (column != nullptr && std::ranges::count(columns, column) > 1) {
                            throw MalformedFile("the column " + column->title + " appears twice");
                        }
                    }
                } else if (!columns.empty()) {
                    entries.push_back(read_entry(row, columns));
                }
            });
        }
        return entries;
    }
    return std::nullopt;
}

} // namespace sporadic
