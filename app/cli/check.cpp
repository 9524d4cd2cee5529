#include "cli/common_options.h"
#include "formats/family_json.h"

namespace sporadic::cli {

Command check_command() {
    return {"check", "Test t, r, q against each condition of the paper's Definition 3", family_options(),
            [](const Arguments& arguments, OutputFile& output) {
                print(check_document(check_family(family_from(arguments).entry.family())), arguments, output);
                return ExitCode::Answered;
            }};
}

} // namespace sporadic::cli
