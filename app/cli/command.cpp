#include "cli/command.h"

#include "formats/document.h"
#include "formats/report.h"

#include <cstdio>

namespace sporadic::cli {

QStringList Arguments::texts(const std::string& name) const {
    QStringList list;
    for (const std::string& value : values_.at(one_of({name}))) {
        list << qstring(value);
    }
    return list;
}

std::string Arguments::one_of(const std::vector<std::string>& names) const {
    const auto found = std::ranges::find_if(names, [&](const std::string& name) { return has(name); });
    if (found == names.end()) {
        std::string list;
        for (const std::string& name : names) {
            list += (list.empty() ? "" : " or ") + name;
        }
        throw InputError(list + " is required");
    }
    exclude(*found, {found + 1, names.end()});
    return *found;
}

void Arguments::exclude(const std::string& name, const std::vector<std::string>& others) const {
    const auto clash = std::ranges::find_if(others, [&](const std::string& other) { return has(other); });
    if (has(name) && clash != others.end()) {
        throw InputError(name + " and " + *clash + " cannot be used together");
    }
}

bool Arguments::wants_json() const {
    return text("--format") == "json";
}

void print(const QJsonObject& document, const Arguments& arguments, OutputFile& output) {
    output.write(arguments.wants_json() ? to_bytes(document) : document_report(document).toUtf8());
}

void remark(const QString& message) {
    std::fprintf(stderr, "%s\n", qUtf8Printable(message));
}

} // namespace sporadic::cli
