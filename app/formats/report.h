#pragma once

#include <QJsonObject>

// Readable text, rendered from the JSON so that the two can never disagree.

namespace sporadic {

/// Any of our documents. For seeds and sweeps this includes whatever rows it has.
QString document_report(const QJsonObject& document);

QString seed_line(const QJsonObject& seed);
QString sweep_line(const QJsonObject& result);
/// "about 126 bits: …", from a curve's "security".
QString security_sentence(const QJsonObject& security);

} // namespace sporadic
