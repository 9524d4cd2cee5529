#pragma once

#include "formats/files.h"
#include "formats/json_values.h"

#include <map>

namespace sporadic::cli {

enum class ExitCode { Answered = 0, CheckFailed = 1, BadInput = 2 };

/// "--name" is a flag, and takes a value if it has a placeholder. Any other name is a positional argument.
struct Option {
    std::string name;
    std::string placeholder;
    std::string help;
};

/// What was given on the command line. Errors in a value name its flag.
class Arguments {
public:
    explicit Arguments(std::map<std::string, std::vector<std::string>> values) : values_(std::move(values)) {}

    bool has(const std::string& name) const { return values_.contains(name); }
    QString text(const std::string& name) const { return has(name) ? qstring(values_.at(name).back()) : QString(); }
    QStringList texts(const std::string& name) const;

    template <class Parse> auto optional(const std::string& name, Parse parse) const {
        const auto read = [&] { return parse(values_.at(name).back()); };
        return has(name) ? std::optional(naming_errors(qstring(name), read)) : std::nullopt;
    }
    template <class Parse> auto required(const std::string& name, Parse parse) const {
        return optional(one_of({name}), parse).value();
    }
    /// The one of these that was given. Throws InputError for none or several.
    std::string one_of(const std::vector<std::string>& names) const;
    /// Throws InputError if `name` was given together with any of `others`.
    void exclude(const std::string& name, const std::vector<std::string>& others) const;

    /// Whether --format asks for JSON rather than text.
    bool wants_json() const;

private:
    std::map<std::string, std::vector<std::string>> values_;
};

struct Command {
    std::string name;
    std::string summary;
    /// Besides --format, --output and --threads, which all commands take.
    std::vector<Option> options;
    ExitCode (*run)(const Arguments&, OutputFile&);
};

Command family_command();
Command check_command();
Command sweep_command();
Command merge_command();
Command seeds_command();
Command curve_command();
Command verify_command();
Command export_command();
Command catalog_command();

/// Writes a document as JSON or as text, whichever was asked for.
void print(const QJsonObject& document, const Arguments& arguments, OutputFile& output);
/// A line on standard error.
void remark(const QString& message);

} // namespace sporadic::cli
