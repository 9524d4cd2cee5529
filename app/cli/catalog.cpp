#include "cli/command.h"
#include "formats/family_json.h"

namespace sporadic::cli {

Command catalog_command() {
    return {
        "catalog", "List the published families and curves", {}, [](const Arguments& arguments, OutputFile& output) {
            print(catalogue_document(), arguments, output);
            return ExitCode::Answered;
        }};
}

} // namespace sporadic::cli
