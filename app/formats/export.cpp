#include "formats/export.h"

#include "formats/claims.h"
#include "formats/csv.h"
#include "formats/document.h"
#include "formats/latex.h"
#include "formats/report.h"
#include "formats/scripts.h"
#include "formats/std_curves.h"

namespace sporadic {
namespace {

QJsonObject document_of(std::span<const Subject> subjects) {
    std::vector<Entry> entries;
    std::ranges::transform(subjects, std::back_inserter(entries), &Subject::entry);
    return collection_document(entries);
}

template <ScriptLanguage Language> QString script_in(std::span<const Subject> subjects) {
    return export_script(subjects, Language);
}

} // namespace

const std::vector<ExportFormat>& export_formats() {
    static const std::vector<ExportFormat> formats{
        {"json", "Sporadic JSON", "json",
         [](std::span<const Subject> s) { return QString::fromUtf8(to_bytes(document_of(s))); }},
        {"text", "Plain text", "txt", [](std::span<const Subject> s) { return document_report(document_of(s)); }},
        {"latex", "LaTeX", "tex", export_latex},
        {"gp", "PARI/GP script", "gp", script_in<ScriptLanguage::Gp>},
        {"sage", "Sage script", "sage", script_in<ScriptLanguage::Sage>},
        {"magma", "Magma script", "m", script_in<ScriptLanguage::Magma>},
        {"csv", "CSV for spreadsheets", "csv", export_csv},
        {"std-curves", "std-curves JSON", "json", export_std_curves}};
    return formats;
}

std::vector<Subject> recompute_all(std::span<const Entry> entries, const std::stop_token& stop) {
    std::vector<Subject> subjects;
    for (const Entry& entry : entries) {
        const QString place = QString("entry %1 (%2)").arg(subjects.size() + 1).arg(entry.name().simplified());
        try {
            subjects.push_back(naming_errors(place, [&] { return recompute(entry, stop); }));
        } catch (const FalseClaim& claim) {
            throw FalseClaim(place + ": " + claim.what());
        }
    }
    return subjects;
}

QJsonObject collection_document(std::span<const Entry> entries) {
    return make_document("collection",
                         {{"entries", json_array(entries, [](const Entry& entry) { return entry.record(); })}});
}

} // namespace sporadic
