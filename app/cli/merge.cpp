#include "formats/merge.h"
#include "cli/command.h"

namespace sporadic::cli {

Command merge_command() {
    return {"merge",
            "Join the shards of a sweep or a seed search",
            {{"FILE", "...", "The JSON of every shard"}},
            [](const Arguments& arguments, OutputFile& output) {
                print(merge_shards(arguments.texts("FILE")), arguments, output);
                return ExitCode::Answered;
            }};
}

} // namespace sporadic::cli
