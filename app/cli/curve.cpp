#include "cli/common_options.h"
#include "formats/document.h"
#include "formats/family_json.h"

namespace sporadic::cli {
namespace {

ExitCode run_curve(const Arguments& arguments, OutputFile& output) {
    const ChosenFamily chosen = family_from(arguments);
    const Integer seed =
        chosen.seed && !arguments.has("--seed") ? *chosen.seed : arguments.required("--seed", parse_integer);
    const Family family = chosen.entry.family();
    try {
        const Curve curve = generate_curve(family, seed, {arguments.has("--pairing"), arguments.has("--prove")});
        print(make_document("curve", curve_entry(chosen.entry, curve).record()), arguments, output);
        return first_obstacle(curve.checks) == nullptr ? ExitCode::Answered : ExitCode::CheckFailed;
    } catch (const CurveRejected& rejection) {
        print(make_document("curve", {{"family", family_json(family)},
                                      {"seed", to_json(seed)},
                                      {"curve", QJsonValue()},
                                      {"reason", rejection.what()},
                                      {"checks", to_json(rejection.checks())}}),
              arguments, output);
        remark(QString("sporadic-cli: this seed gives no curve: ") + rejection.what());
        return ExitCode::CheckFailed;
    }
}

} // namespace

Command curve_command() {
    return {"curve", "Build and check the curve of a seed",
            family_options() +
                std::vector<Option>{{"--seed", "X", "The seed, such as 104, -0xd201000000010000 or 2^62-2^54+2^44"},
                                    {"--pairing", "", "Compute a Tate pairing and check that it is one"},
                                    {"--prove", "", "Prove q and r prime"}},
            run_curve};
}

} // namespace sporadic::cli
