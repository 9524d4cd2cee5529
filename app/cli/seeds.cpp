#include "cli/common_options.h"
#include "cli/long_run.h"
#include "curve/security.h"
#include "formats/report.h"
#include "formats/search_json.h"

#include <numeric>

namespace sporadic::cli {
namespace {

constexpr long default_count = 10;

BitSize size_for_target(const Family& family, int target) {
    if (!check_family(family).is_family()) {
        throw InputError("--security needs a family; `check` says why this is not one");
    }
    const SecurityPoint size = size_for_security(family, SeedClasses(family, {}).forced_range().first, target);
    remark(qstring(describe_size(size, target)));
    return {BitSize::Of::R, size.r_bits};
}

SeedQuery query_from(const Arguments& arguments, const Family& family) {
    SeedQuery query{{},
                    arguments.optional("--count", parse_int),
                    arguments.optional("--max-cofactor", parse_integer),
                    arguments.optional("--max-weight", parse_int),
                    arguments.has("--hamming") ? WeightKind::Hamming : WeightKind::Naf,
                    arguments.optional("--two-adicity", parse_int).value_or(0),
                    arguments.has("--q-3-mod-4"),
                    arguments.has("--g2-secure"),
                    arguments.has("--gt-secure"),
                    arguments.optional("--D-range", parse_interval)};
    const std::string where = arguments.one_of({"--from", "--r-bits", "--q-bits", "--security"});
    arguments.exclude("--to", {"--r-bits", "--q-bits", "--security"});
    if (where == "--from") {
        query.where = Interval{arguments.required("--from", parse_integer), arguments.required("--to", parse_integer)};
    } else if (where == "--security") {
        query.where = size_for_target(family, arguments.required(where, parse_int));
    } else {
        query.where =
            BitSize{where == "--r-bits" ? BitSize::Of::R : BitSize::Of::Q, arguments.required(where, parse_int)};
    }
    return query;
}

ExitCode run_seeds(const Arguments& arguments, OutputFile& output) {
    const Family family = family_from(arguments).entry.family();
    SeedSearch search(family, query_from(arguments, family));
    const unsigned threads =
        RunControl{static_cast<unsigned>(arguments.optional("--threads", parse_int).value_or(0))}.thread_count();
    if (arguments.has("--estimate")) {
        if (arguments.wants_json()) {
            print(estimate_document(search), arguments, output);
        } else {
            output.write(QByteArray::fromStdString(search.forecast(threads) + '\n'));
        }
        return ExitCode::Answered;
    }
    remark(qstring(search.forecast(threads)));
    if (search.limit_if_endless(default_count)) {
        remark(QString("Listing the first %1; --count asks for more.").arg(default_count));
    }
    LongRun run(arguments, seeds_head(search, shard_from(arguments)));
    // Text appears as it is found, except where the order of the search is not the order of the answer.
    const bool streams = !arguments.wants_json() && !search.is_pell();
    for (std::size_t i = 0; streams && i < run.size(); ++i) {
        output.write(seed_line(run.row(i)).toUtf8());
    }
    const auto sink = [&](const std::vector<Seed>& seeds, const Progress& progress) {
        std::vector<QJsonObject> rows;
        std::ranges::transform(seeds, std::back_inserter(rows), seed_json);
        run.record(rows, progress);
        for (std::size_t i = 0; streams && i < rows.size(); ++i) {
            run.pause_progress();
            output.write(seed_line(rows[i]).toUtf8());
        }
        return true;
    };
    search.run(sink, run.control(), static_cast<long>(run.size()));
    run.pause_progress();

    if (search.is_pell()) {
        std::vector<Seed> seeds;
        for (std::size_t i = 0; i < run.size(); ++i) {
            seeds.push_back(read_seed(JsonReader(run.row(i))));
        }
        search.arrange(seeds);
        print(merged(seeds_head(search, run.control().shard), {{"seeds", json_array(seeds, seed_json)}}), arguments,
              output);
    } else if (!streams) {
        std::vector<std::size_t> rows(run.size());
        std::iota(rows.begin(), rows.end(), 0);
        run.write_json(output, {{"seeds", rows}});
    }
    if (!arguments.wants_json() && run.size() == 0) {
        output.write("No seeds.\n");
    }
    return ExitCode::Answered;
}

} // namespace

Command seeds_command() {
    return {"seeds", "Search for x that make q(x) and r(x) prime",
            family_options() +
                std::vector<Option>{
                    {"--from", "A", "Search from A ..."},
                    {"--to", "B", "... to B, inclusive"},
                    {"--r-bits", "N", "Search where the prime r has N bits, both signs of x"},
                    {"--q-bits", "N", "Search where q has N bits, both signs of x"},
                    {"--security", "BITS", "Search at the smallest size estimated to reach this level"},
                    {"--count", "N", "Stop after N seeds"},
                    {"--max-cofactor", "C", "Allow r(x) = c*r with c <= C (default: what the family forces)"},
                    {"--max-weight", "W", "Only x of NAF weight at most W"},
                    {"--hamming", "", "Measure that weight as the ones in binary |x|"},
                    {"--two-adicity", "S", "Require 2^S | r - 1"},
                    {"--q-3-mod-4", "", "Require q = 3 (mod 4)"},
                    {"--g2-secure", "", "Require G2's cofactor to be 1 or a prime >= r"},
                    {"--gt-secure", "", "Require the same of GT's cofactor"},
                    {"--D-range", "LO..HI", "For a sparse family: the D to solve the Pell equation for"},
                    {"--estimate", "", "Only print how many seeds to expect"}} +
                long_run_options(),
            run_seeds};
}

} // namespace sporadic::cli
