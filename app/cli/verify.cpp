#include "formats/verify.h"
#include "cli/command.h"
#include "formats/document.h"

namespace sporadic::cli {
namespace {

ExitCode run_verify(const Arguments& arguments, OutputFile& output) {
    const QString path = arguments.text("FILE");
    const QString text = read_text_file(path);
    const Verification result = naming_errors(path, [&] { return verify_text(text); });
    for (const QString& claim : result.false_claims) {
        remark("false: " + claim);
    }
    for (const QString& doubt : result.undecided) {
        remark("undecided: " + doubt);
    }
    const bool verified = result.false_claims.isEmpty() && result.undecided.isEmpty();
    if (arguments.wants_json()) {
        output.write(
            to_bytes(make_document("verification", {{"verified", verified},
                                                    {"items", to_json(result.items)},
                                                    {"false_claims", QJsonArray::fromStringList(result.false_claims)},
                                                    {"undecided", QJsonArray::fromStringList(result.undecided)}})));
    } else {
        const QString outcome =
            verified ? "every claim holds"
                     : QString("%1 false, %2 undecided").arg(result.false_claims.size()).arg(result.undecided.size());
        output.write(QString("%1 checked: %2.\n").arg(result.items).arg(outcome).toUtf8());
    }
    if (!result.false_claims.isEmpty()) {
        return ExitCode::CheckFailed;
    }
    return verified ? ExitCode::Answered : ExitCode::BadInput;
}

} // namespace

Command verify_command() {
    return {"verify",
            "Recompute every claim in a file",
            {{"FILE", "", "Our JSON or CSV, a std-curves file, or t = ..., r = ..., q = ...; - is standard input"}},
            run_verify};
}

} // namespace sporadic::cli
