#pragma once

#include "formats/catalogue.h"
#include "formats/subject.h"

namespace sporadic {

struct Import {
    /// Unverified.
    std::vector<Entry> entries;
    /// What the file holds that this program cannot represent, and why.
    QStringList skipped = {};
};

/// Which candidates of a `family` or `sweep` document become entries.
enum class CandidateChoice { Families, All };

bool looks_like_json(const QString& text);

/// Reads our JSON and CSV, std-curves files, and pasted `t = …, r = …, q = …`, telling them apart by content.
/// Throws InputError.
Import import_text(const QString& text, CandidateChoice choice = CandidateChoice::Families);
Import import_json(const QJsonObject& json, CandidateChoice choice = CandidateChoice::Families);
Import import_file(const QString& path, CandidateChoice choice = CandidateChoice::Families);

/// The entry for a catalogue family, with its ω as provenance where it has one.
Entry catalogue_entry(const CatalogueFamily& known);

} // namespace sporadic
