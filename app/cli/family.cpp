#include "cli/common_options.h"
#include "formats/family_json.h"

namespace sporadic::cli {
namespace {

Substitution parse_substitution(const std::string& text) {
    const Polynomial map = parse_polynomial(text);
    if (map.degree() != 1) {
        throw InputError("expected ax + b with a ≠ 0");
    }
    return {map.coefficient(1), map.coefficient(0)};
}

ExitCode run_family(const Arguments& arguments, OutputFile& output) {
    arguments.exclude("--as-entered", {"--all-models", "--model"});
    arguments.exclude("--all-models", {"--model"});
    arguments.exclude("--primary-only", {"--all-factors"});
    ExploreRequest request{field_from(arguments), {}};
    if (arguments.one_of({"--omega", "--u"}) == "--omega") {
        request.input =
            arguments.required("--omega", [&](const std::string& text) { return parse_omega(text, request.field); });
    } else {
        request.input = arguments.required("--u", [](const std::string& text) { return parse_polynomial(text); });
    }
    if (arguments.has("--model")) {
        request.model_index = arguments.required("--model", parse_integer) - 1;
    } else if (arguments.has("--as-entered") || arguments.has("--u")) {
        request.model_index.reset();
    }
    request.extra = arguments.optional("--substitute", parse_substitution).value_or(Substitution());
    if (arguments.has("--primary-only") || arguments.has("--all-factors")) {
        request.factoring = arguments.has("--all-factors") ? Factoring::All : Factoring::PrimaryOnly;
    }
    print(family_document(request, arguments.has("--all-models")), arguments, output);
    return ExitCode::Answered;
}

} // namespace

Command family_command() {
    return {"family", "From ω or u(x) to factors, candidates and verdicts",
            field_options() +
                std::vector<Option>{{"--omega", "W", "Coefficients from a0 up, or an expression in z and s"},
                                    {"--u", "POLY", "Start from u(x) instead; nothing is substituted"},
                                    {"--as-entered", "", "Use the raw u, not an integral model"},
                                    {"--model", "N", "The N-th integral model; 1 is the default one"},
                                    {"--all-models", "", "Every maximal integral model"},
                                    {"--substitute", "AX+B", "Then replace x by this, as a rescue asks"},
                                    {"--primary-only", "", "Leave out the secondary factors"},
                                    {"--all-factors", "", "Factor everything, even if it takes minutes"}},
            run_family};
}

} // namespace sporadic::cli
