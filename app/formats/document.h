#pragma once

#include "formats/json_values.h"

namespace sporadic {

/// The version of every JSON document that this program writes, and the newest that it reads.
inline constexpr int format_version = 1;

/// The program's own version, as documents record it.
QString program_version();

/// A document of the given kind: the common header, plus `content`.
QJsonObject make_document(const QString& kind, const QJsonObject& content);
QByteArray to_bytes(const QJsonObject& document);
QByteArray to_compact_bytes(const QJsonObject& object);

/// Any JSON object. A syntax error is a MalformedFile that names the line.
QJsonObject parse_json(const QString& text);
bool is_our_document(const QJsonObject& json);
/// The kind of one of our documents. Refuses foreign ones, and those of a newer format version.
QString document_kind(const QJsonObject& document);

} // namespace sporadic
