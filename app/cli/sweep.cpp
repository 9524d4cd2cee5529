#include "cli/common_options.h"
#include "cli/long_run.h"
#include "formats/omega_list.h"
#include "formats/report.h"
#include "formats/search_json.h"
#include "search/quantities.h"

namespace sporadic::cli {
namespace {

constexpr double announced_seconds = 60;

OmegaSet omegas_from(const Arguments& arguments, const NumberField& field) {
    const std::string source = arguments.one_of({"--box", "--omegas", "--alpha"});
    arguments.exclude("--sparse", {"--omegas", "--alpha"});
    if (source == "--alpha") {
        return AlphaOmegas{arguments.required(source, parse_int)};
    }
    if (source == "--omegas") {
        const QString text = read_text_file(arguments.text(source));
        return naming_errors(arguments.text(source), [&] { return read_omega_list(text, field); });
    }
    if (arguments.has("--sparse")) {
        return SparseOmegas{arguments.required("--sparse", parse_int),
                            arguments.required(source, parse_coefficient_range)};
    }
    return arguments.required(source, parse_box);
}

SweepFilters filters_from(const Arguments& arguments) {
    return {arguments.optional("--max-lc", parse_integer),
            arguments.has("--smallest"),
            arguments.has("--primary-only"),
            arguments.has("--families-only"),
            arguments.has("--prime-pairs"),
            arguments.optional("--max-rho", parse_rational),
            arguments.optional("--max-deg-r", parse_int),
            arguments.has("--rescues")};
}

ExitCode run_sweep(const Arguments& arguments, OutputFile& output) {
    const NumberField field = field_from(arguments);
    const Sweep sweep({field, omegas_from(arguments, field), filters_from(arguments)});
    LongRun run(arguments, sweep_head(sweep, shard_from(arguments)));
    const double seconds =
        sweep.estimate_seconds() / static_cast<double>(run.control().thread_count() * run.control().shard.count);
    if (seconds > announced_seconds) {
        remark(qstring("This sweep of " + count_text(static_cast<double>(sweep.points())) + " ω will take " +
                       duration_text(seconds) +
                       ". --checkpoint lets it resume, and --shard spreads it over machines."));
    }

    std::set<Polynomial> seen;
    std::map<Polynomial, std::size_t, decltype(&precedes)> ordered(&precedes);
    std::vector<std::size_t> undecided;
    for (std::size_t i = 0; i < run.size(); ++i) {
        if (const JsonReader row(run.row(i)); row.has("normal_form")) {
            ordered.emplace(*seen.insert(row.polynomial("normal_form", ParseLimits::trusted())).first, i);
        } else {
            undecided.push_back(i);
        }
    }
    const auto sink = [&](const SweepBatch& batch, const Progress& progress) {
        std::vector<QJsonObject> rows;
        for (const SweepResult& result : batch.results) {
            ordered.emplace(result.normal_form, run.size() + rows.size());
            rows.push_back(sweep_result_json(result, field.k()));
        }
        for (const UndecidedOmega& item : batch.undecided) {
            undecided.push_back(run.size() + rows.size());
            rows.push_back(undecided_json(item));
        }
        run.record(rows, progress);
        return true;
    };
    sweep.run(sink, seen, run.control());
    run.pause_progress();

    std::vector<std::size_t> results;
    std::ranges::transform(ordered, std::back_inserter(results), [](const auto& item) { return item.second; });
    if (arguments.wants_json()) {
        run.write_json(output, {{"results", results}, {"undecided", undecided}});
        return ExitCode::Answered;
    }
    for (const auto* list : {&results, &undecided}) {
        for (const std::size_t index : *list) {
            output.write(sweep_line(run.row(index)).toUtf8());
        }
    }
    output.write(QString("%1 distinct models.\n").arg(results.size()).toUtf8());
    return ExitCode::Answered;
}

} // namespace

Command sweep_command() {
    return {"sweep", "Run the method on a whole set of ω",
            field_options() +
                std::vector<Option>{
                    {"--box", "LO..HI", "One range for all coefficients, or one each from a0 up, with commas"},
                    {"--sparse", "N", "Within --box, only ω with at most N non-zero coefficients besides a0"},
                    {"--alpha", "B", "ω = (a + b*s)*zeta_k^j with |a|, |b| <= B"},
                    {"--omegas", "FILE", "A text or CSV file with one ω a line"},
                    {"--max-lc", "N", "Only models with a leading coefficient up to N"},
                    {"--smallest", "", "Only each ω's models of least leading coefficient"},
                    {"--primary-only", "", "Leave out the secondary factors"},
                    {"--families-only", "", "Only models with a family"},
                    {"--prime-pairs", "", "... in which q and r can be prime together"},
                    {"--max-rho", "RHO", "... with at most this ρ"},
                    {"--max-deg-r", "N", "... with at most this degree of r"},
                    {"--rescues", "", "Count a candidate as a family if a rescue makes it one"}} +
                long_run_options(),
            run_sweep};
}

} // namespace sporadic::cli
