#include "formats/pasted.h"

#include "formats/family_json.h"

#include <QRegularExpression>

namespace sporadic {

QJsonObject completed_family(QJsonObject claims) {
    for (const QString key : {"t", "r", "q"}) {
        if (!claims.contains(key)) {
            throw MalformedFile(key + " is missing; a family needs t, r and q");
        }
    }
    if (!claims.contains("k")) {
        const JsonReader reader(claims);
        const auto k = embedding_degree_of(reader.polynomial("t"), reader.polynomial("r"));
        // Without one, any k lets the check name what is wrong.
        claims["k"] = k.value_or(8);
    }
    return merged({{"verdict", "family"}}, claims);
}

std::vector<Entry> import_pasted(const QString& text) {
    static const QRegularExpression ignored(
        R"((#|//|^[ \t]*%(?!\d)).*$|\\(begin|end)\{\w+\*?\}(\{[lcr]+\})?|\\nonumber|\band\b|\bwith\b)",
        QRegularExpression::MultilineOption);
    static const QRegularExpression assignment(
        R"((?<![\p{L}\\])(\p{L}[\w.<>]{0,30})\s?(\(\s?\p{L}\s?\))?[\s&]{0,40}:?=)");
    static const QMap<QString, QString> keys{{"t", "t"},  {"tr", "t"}, {"tx", "t"}, {"r", "r"}, {"rx", "r"}, {"q", "q"},
                                             {"qx", "q"}, {"p", "q"},  {"px", "q"}, {"k", "k"}, {"D", "D"}};
    const QString clean = QString(text).remove(ignored);
    std::vector<Entry> entries;
    QJsonObject claims;
    qsizetype line = 1;
    const auto finish = [&] {
        const QJsonObject family =
            naming_errors(QString("line %1").arg(line), [&] { return completed_family(claims); });
        entries.emplace_back(
            QJsonObject{{"name", default_name(read_family(JsonReader(family)), {}, 0)}, {"family", family}});
        claims = {};
    };
    qsizetype counted = 0;
    for (auto matches = assignment.globalMatch(clean); matches.hasNext();) {
        const QRegularExpressionMatch match = matches.next();
        // Compatibility folding turns the italic letters of a PDF into plain ones.
        const QString key = keys.value(match.captured(1).normalized(QString::NormalizationForm_KC));
        if (key.isEmpty()) {
            continue;
        }
        if (claims.contains(key)) {
            finish();
        }
        line += QStringView(clean).mid(counted, match.capturedStart() - counted).count('\n');
        counted = match.capturedStart();
        const qsizetype end = matches.hasNext() ? matches.peekNext().capturedStart() : clean.size();
        static const QRegularExpression tail(R"(([\s,;.$&]|\\[\\\])(\[,;]|\\q?quad){1,200}\z)");
        const QString value = clean.mid(match.capturedEnd(), end - match.capturedEnd()).trimmed();
        const std::string source =
            (value.chopped(std::min<qsizetype>(value.size(), 200)) + value.right(200).remove(tail)).toStdString();
        claims[key] = naming_errors(QString("line %1, %2").arg(line).arg(key), [&] {
            return key == "k" || key == "D" ? QJsonValue(parse_int(source)) : to_json(parse_polynomial(source));
        });
    }
    if (claims.isEmpty()) {
        throw MalformedFile(
            "no family or curve was found: expected Sporadic's JSON or CSV, a std-curves file, or t = …, r = …, q = …");
    }
    finish();
    return entries;
}

} // namespace sporadic
