#pragma once

#include <QJsonObject>
#include <QStringList>

#include <stop_token>

namespace sporadic {

struct Verification {
    /// The families, curves, seeds or models that were looked at.
    long items = 0;
    QStringList false_claims;
    /// What could be neither confirmed nor refuted.
    QStringList undecided;
};

/// Recomputes every claim in one of our documents, or in any text that `import_text` reads.
/// Of a search it checks each listed result, but not that the list is complete. Throws InputError if unreadable.
Verification verify_text(const QString& text, const std::stop_token& stop = {});

} // namespace sporadic
