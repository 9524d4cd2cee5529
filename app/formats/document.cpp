#include "formats/document.h"

#include "sporadic/sporadic.h"

#include <QJsonDocument>

namespace sporadic {

QString program_version() {
    return qstring(api::version());
}

QJsonObject make_document(const QString& kind, const QJsonObject& content) {
    return merged(
        content, {{"format", "sporadic"}, {"version", format_version}, {"kind", kind}, {"program", program_version()}});
}

QByteArray to_bytes(const QJsonObject& document) {
    return QJsonDocument(document).toJson();
}

QByteArray to_compact_bytes(const QJsonObject& object) {
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

QJsonObject parse_json(const QString& text) {
    const QByteArray bytes = text.toUtf8();
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(bytes, &error);
    if (error.error != QJsonParseError::NoError) {
        throw MalformedFile(QString("line %1: not valid JSON (%2)")
                                .arg(bytes.left(error.offset).count('\n') + 1)
                                .arg(error.errorString()));
    }
    if (!document.isObject()) {
        throw MalformedFile("the JSON must be an object, not a list");
    }
    return document.object();
}

bool is_our_document(const QJsonObject& json) {
    return json["format"] == "sporadic";
}

QString document_kind(const QJsonObject& document) {
    if (!is_our_document(document)) {
        throw MalformedFile(R"(this is not a Sporadic document: it lacks "format": "sporadic")");
    }
    const int version = document["version"].toInt();
    if (version < 1) {
        throw MalformedFile("\"version\" is missing or is not a positive integer");
    }
    if (version > format_version) {
        throw MalformedFile(
            QString("this file has format version %1, from a newer Sporadic; Sporadic %2 reads up to version %3")
                .arg(version)
                .arg(program_version())
                .arg(format_version));
    }
    if (document["kind"].isString()) {
        return document["kind"].toString();
    }
    // A script that assembles a document from the fixed keys alone names no kind.
    for (const auto& [key, kind] :
         {std::pair("curve", "curve"), {"families", "catalog"}, {"entries", "collection"}, {"verdict", "check"}}) {
        if (document.contains(key)) {
            return kind;
        }
    }
    throw MalformedFile("\"kind\" is missing");
}

} // namespace sporadic
