#include "cli/command.h"
#include "formats/claims.h"
#include "search/task_runner.h"
#include "sporadic/sporadic.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <csignal>

namespace {

using namespace sporadic;
using namespace sporadic::cli;

void declare(CLI::App& parser, const Option& option) {
    if (!option.name.starts_with("--")) {
        CLI::Option* positional = parser.add_option(option.name)->description(option.help)->required();
        if (option.placeholder == "...") {
            positional->expected(1, -1)->allow_extra_args();
        }
    } else if (option.placeholder.empty()) {
        parser.add_flag(option.name)->description(option.help)->disable_flag_override();
    } else {
        parser.add_option(option.name)->description(option.help)->type_name(option.placeholder);
    }
}

void declare(CLI::App& program, const Command& command) {
    CLI::App& parser = *program.add_subcommand(command.name, command.summary);
    for (const Option& option : command.options) {
        declare(parser, option);
    }
    if (parser.get_option_no_throw("--format") == nullptr) {
        declare(parser, {"--format", "FORMAT", "text (the default) or json"});
        parser.get_option("--format")->check(CLI::IsMember({"text", "json"}).description(""));
    }
    declare(parser, {"--output", "FILE", "Write here, atomically, instead of to standard output"});
    declare(parser, {"--threads", "N", "Threads to use (default: all cores); never changes a result"});
}

ExitCode execute(const Command& command, const CLI::App& parser) {
    std::map<std::string, std::vector<std::string>> values;
    for (const CLI::Option* option : parser.get_options()) {
        if (option->count() > 0) {
            values[option->get_name()] = option->results();
        }
    }
    const Arguments arguments(std::move(values));
    if (const int threads = arguments.optional("--threads", parse_int).value_or(1);
        threads < 1 || threads > static_cast<int>(max_threads)) {
        throw InputError("--threads must be from 1 to " + std::to_string(max_threads));
    }
    // Opened first, so that a bad path is reported before the work and not after it.
    OutputFile output(arguments.text("--output"));
    const ExitCode code = command.run(arguments, output);
    output.commit();
    return code;
}

ExitCode run(int argc, char** argv) {
    const std::vector commands{family_command(), check_command(),  sweep_command(),  merge_command(),  seeds_command(),
                               curve_command(),  verify_command(), export_command(), catalog_command()};
    CLI::App program("Families of pairing-friendly elliptic curves, by Tanaka and Nakamula's method.", "sporadic-cli");
    program.footer("Exit status: 0 answered, 1 a check failed, 2 bad input, a limit or an I/O error.");
    program.set_version_flag("--version", "sporadic-cli " + api::version());
    program.require_subcommand(0, 1);
    for (const Command& command : commands) {
        declare(program, command);
    }
    try {
        program.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return program.exit(error) == 0 ? ExitCode::Answered : ExitCode::BadInput;
    }
    if (program.get_subcommands().empty()) {
        remark(qstring(program.help()));
        return ExitCode::BadInput;
    }
    const CLI::App& chosen = *program.get_subcommands().front();
    return execute(*std::ranges::find(commands, chosen.get_name(), &Command::name), chosen);
}

} // namespace

int main(int argc, char** argv) {
    // A file-size limit should be a write error, like a full disk.
    std::signal(SIGXFSZ, SIG_IGN);
    try {
        return static_cast<int>(run(argc, argv));
    } catch (const FalseClaim& claim) {
        remark(QString("sporadic-cli: false claim: ") + claim.what());
        return static_cast<int>(ExitCode::CheckFailed);
    } catch (const std::exception& error) {
        remark(QString("sporadic-cli: ") + error.what());
        return static_cast<int>(ExitCode::BadInput);
    }
}
