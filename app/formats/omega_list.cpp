#include "formats/omega_list.h"

#include "family/omega_solver.h"
#include "formats/json_values.h"
#include "formats/table.h"

#include <QRegularExpression>

namespace sporadic {
namespace {

constexpr int whole_omega = -1;

// The separator that most rows use. A comma loses ties, since it may be a decimal comma or sit inside one ω.
QChar separator_of(const QString& text) {
    static const QRegularExpression unquoted(R"("[^"\n]*"|^\s*#.*$|^sep=.*$)", QRegularExpression::MultilineOption);
    const QStringList lines = text.left(1 << 16).remove(unquoted).split('\n');
    QChar best = ',';
    qsizetype most = 0;
    for (const QChar candidate : QString(";\t|,")) {
        const auto rows = std::count_if(lines.begin(), lines.end(), [&](const QString& line) {
            return line.trimmed()
                .chopped(line.trimmed().endsWith(';') && line.count(';') == 1 ? 1 : 0)
                .contains(candidate);
        });
        if (rows > most) {
            best = candidate;
            most = rows;
        }
    }
    return best;
}

// From a cell's place to the coefficient it holds; empty when the row is no header.
QMap<qsizetype, int> header_of(const QStringList& cells) {
    static const QRegularExpression coefficient(R"(^a[_ ]?\{?(\d{1,3})\}?$)");
    QMap<qsizetype, int> columns;
    for (qsizetype i = 0; i < cells.size(); ++i) {
        const QString title = cells[i].normalized(QString::NormalizationForm_KC).trimmed().toLower();
        if (const auto match = coefficient.match(title); match.hasMatch()) {
            columns[i] = match.captured(1).toInt();
        } else if (title == "omega" || title == "ω") {
            return {{i, whole_omega}};
        }
    }
    return columns;
}

bool is_title(const QStringList& cells) {
    static const QRegularExpression word(R"((?<![\\\p{L}])(?!zeta|sqrt|omega\s*:?=)\p{L}{3})");
    return cells.front().contains(word) && !cells.front().startsWith('#') &&
           std::all_of(cells.begin() + 1, cells.end(), [](const QString& cell) {
               static const QRegularExpression number(R"(^[-+−]?\d+(/\d+)?$)");
               return !cell.contains(number);
           });
}

// Spreadsheets that do not separate with commas are often set to write 1200 as 1.200.
QString coefficient_in(const QString& cell, QChar separator) {
    static const QRegularExpression thousands(R"(^[-+−]?[1-9]\d{0,2}\.\d{3}$)");
    QString text = mathematics_in(cell);
    if (separator != ',' && text.contains(thousands)) {
        throw MalformedFile(
            QString("\"%1\" is ambiguous between thousands and a decimal; write an integer or a fraction").arg(text));
    }
    return text;
}

FieldElement named_row(const QStringList& cells, const QMap<qsizetype, int>& columns, QChar separator,
                       const NumberField& field) {
    std::vector<Rational> coefficients;
    for (auto column = columns.begin(); column != columns.end(); ++column) {
        const std::string text = coefficient_in(cells.value(column.key()), separator).toStdString();
        if (column.value() == whole_omega) {
            return parse_omega(text, field);
        }
        coefficients.resize(std::max<std::size_t>(coefficients.size(), column.value() + 1));
        coefficients[column.value()] =
            naming_errors(QString("a%1").arg(column.value()), [&] { return parse_rational(text); });
    }
    return field.element(coefficients);
}

FieldElement plain_row(QStringList cells, QChar separator, const NumberField& field) {
    static const QRegularExpression spaced(R"(^([-+−]?[\d./]+ +)+[-+−]?[\d./]+$)");
    if (cells.size() == 1 && cells.front().size() < 4096 && cells.front().contains(spaced)) {
        cells = cells.front().split(' ', Qt::SkipEmptyParts);
    }
    for (QString& cell : cells) {
        if (cells.size() > 1 && cell.contains(',')) {
            throw MalformedFile(
                QString("\"%1\" is ambiguous between '%2' and ',' as the separator; write a decimal with a point")
                    .arg(cell.left(40), QString(separator)));
        }
        cell = coefficient_in(cell, separator);
    }
    return parse_omega(cells.join(',').toStdString(), field);
}

} // namespace

std::vector<FieldElement> read_omega_list(const QString& text, const NumberField& field) {
    const QChar separator = separator_of(text);
    std::vector<FieldElement> omegas;
    QMap<qsizetype, int> columns;
    qsizetype header_width = 0;
    for (const TableRow& row : read_table(text, separator, Comments::Hash)) {
        naming_errors(QString("line %1").arg(row.line), [&] {
            if (auto header = header_of(row.cells); !header.isEmpty()) {
                columns = std::move(header);
                header_width = row.cells.size();
            } else if (!omegas.empty() || !columns.isEmpty() || !is_title(row.cells)) {
                if (header_width > 1 && row.cells.size() > header_width) {
                    throw MalformedFile(
                        "the row has more cells than the header; a value with a separator in it needs quotes");
                }
                // Under a lone "omega" heading, a row may still be a bare list of coefficients.
                const bool named = header_width > 1 || (header_width == 1 && columns.first() != whole_omega);
                omegas.push_back(named ? named_row(row.cells, columns, separator, field)
                                       : plain_row(row.cells, separator, field));
                std::ranges::for_each(field.coefficients(omegas.back()), require_coefficient);
            }
        });
    }
    if (omegas.empty()) {
        throw MalformedFile("no ω was found: expected one a line, such as 0,9,-3,1");
    }
    return omegas;
}

} // namespace sporadic
