#pragma once

#include "formats/subject.h"

namespace sporadic {

struct ExportFormat {
    /// As `export --format` takes it.
    QString id;
    QString title;
    QString extension;
    QString (*render)(std::span<const Subject>);
};

const std::vector<ExportFormat>& export_formats();

/// Recomputes each entry, so that nothing unchecked leaves the program. A FalseClaim names its entry.
std::vector<Subject> recompute_all(std::span<const Entry> entries, const std::stop_token& stop = {});

/// The document that a collection is saved as.
QJsonObject collection_document(std::span<const Entry> entries);

} // namespace sporadic
