#include "formats/export.h"
#include "cli/command.h"
#include "formats/import.h"
#include "formats/search_json.h"

namespace sporadic::cli {
namespace {

std::string format_ids() {
    QStringList ids;
    for (const ExportFormat& format : export_formats()) {
        ids << format.id;
    }
    return ids.join(", ").toStdString();
}

std::vector<Entry> select_entries(const std::string& list, const std::vector<Entry>& entries) {
    std::vector<Entry> chosen;
    for (const QString& part : qstring(list).split(',')) {
        const Interval range = parse_interval(part.toStdString());
        if (range.low < 1 || range.high > entries.size()) {
            throw InputError("the file has entries 1 to " + std::to_string(entries.size()));
        }
        chosen.insert(chosen.end(), entries.begin() + range.low.to_long() - 1, entries.begin() + range.high.to_long());
    }
    return chosen;
}

ExitCode run_export(const Arguments& arguments, OutputFile& output) {
    const QString id = arguments.has("--format") ? arguments.text("--format") : "text";
    const auto format = std::ranges::find(export_formats(), id, &ExportFormat::id);
    if (format == export_formats().end()) {
        throw InputError("--format must be one of: " + format_ids());
    }
    const Import found = import_file(
        arguments.text("FILE"), arguments.has("--all-candidates") ? CandidateChoice::All : CandidateChoice::Families);
    for (const QString& message : found.skipped) {
        remark("left out: " + message);
    }
    if (found.entries.empty()) {
        throw InputError("the file holds no family or curve; --all-candidates exports rejected candidates too");
    }
    const auto chosen =
        arguments.optional("--select", [&](const std::string& list) { return select_entries(list, found.entries); });
    output.write(format->render(recompute_all(chosen.value_or(found.entries))).toUtf8());
    return ExitCode::Answered;
}

} // namespace

Command export_command() {
    return {"export",
            "Verify a file's families and curves, and write them in another format",
            {{"FILE", "", "Anything that verify reads"},
             {"--format", "FORMAT", format_ids()},
             {"--select", "LIST", "Only these entries, such as 1,4..6"},
             {"--all-candidates", "", "Also the candidates that are not families"}},
            run_export};
}

} // namespace sporadic::cli
