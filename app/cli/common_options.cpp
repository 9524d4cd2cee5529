#include "cli/common_options.h"

#include "formats/export.h"
#include "formats/family_json.h"
#include "formats/import.h"

#include <QFileInfo>

namespace sporadic::cli {
namespace {

long parse_discriminant(const std::string& text) {
    const Integer D = parse_integer(text);
    require_discriminant(D);
    return D.to_long();
}

ChosenFamily family_from_file(const QString& path, const Arguments& arguments) {
    std::vector<Entry> entries = import_file(path).entries;
    std::erase_if(entries, [](const Entry& entry) { return !entry.has_family(); });
    const int index = arguments.optional("--index", parse_int).value_or(1);
    if (index < 1 || index > std::ssize(entries)) {
        throw InputError(path.toStdString() + " holds " + std::to_string(entries.size()) + " families" +
                         (entries.empty() ? "" : ", so --index must be from 1 to that"));
    }
    const Entry& entry = entries[index - 1];
    if (entries.size() > 1 && !arguments.has("--index")) {
        remark(QString("Using the first of %1 families (%2); --index chooses another.")
                   .arg(entries.size())
                   .arg(entry.name().simplified()));
    }
    // Whether it is a family is for the command to answer; the rest of what the file says must be true.
    QJsonObject record = only_keys(entry.record(), {"name", "note", "provenance"});
    record["family"] = family_json(naming_errors(path, [&] { return entry.family(); }));
    return {recompute_all(std::array{Entry(record)}).front().entry(),
            JsonReader(entry.record()["curve"].toObject()).optional("seed", &JsonReader::integer)};
}

} // namespace

std::vector<Option> operator+(std::vector<Option> first, const std::vector<Option>& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

std::vector<Option> field_options() {
    return {{"--k", "K", "Embedding degree (default 8)"},
            {"--D", "D", "Square-free CM discriminant (default 1)"},
            {"--field", "L", "The order of z, a multiple of k (default k)"}};
}

NumberField field_from(const Arguments& arguments) {
    if (arguments.optional("--field", parse_int) == 0) {
        throw InputError("--field must be a positive multiple of k");
    }
    return {arguments.optional("--k", parse_int).value_or(8), arguments.optional("--D", parse_discriminant).value_or(1),
            arguments.optional("--field", parse_int).value_or(0)};
}

std::vector<Option> family_options() {
    return {{"--family", "NAME|FILE", "A family or curve of the catalogue, in any letter case, or a file"},
            {"--index", "N", "Which family of the file, from 1"},
            {"--k", "K", "Embedding degree (default 8)"},
            {"--D", "D", "CM discriminant (default: read off 4q - t^2)"},
            {"--t", "POLY", "The trace t(x)"},
            {"--r", "POLY", "The subgroup order r(x)"},
            {"--q", "POLY", "The field size q(x)"}};
}

ChosenFamily family_from(const Arguments& arguments) {
    arguments.exclude("--family", {"--k", "--r", "--q"});
    const auto D = arguments.optional("--D", parse_discriminant);
    if (arguments.one_of({"--family", "--t"}) == "--t") {
        const auto polynomial = [](const std::string& text) { return parse_polynomial(text); };
        const FamilyCheck check =
            check_family({arguments.optional("--k", parse_int).value_or(8), D, arguments.required("--t", polynomial),
                          arguments.required("--r", polynomial), arguments.required("--q", polynomial)});
        return {{default_name(check.family, {}, 0), check.family, {}, check.assessment}};
    }
    const QString name = arguments.text("--family");
    const Catalogue& catalogue = Catalogue::instance();
    ChosenFamily chosen;
    if (const CatalogueFamily* family = catalogue.family(name)) {
        chosen = {catalogue_entry(*family)};
    } else if (const CatalogueCurve* curve = catalogue.curve(name)) {
        chosen = {catalogue_entry(*catalogue.family(curve->family)), curve->seed};
    } else if (name == "-" || QFileInfo::exists(name)) {
        chosen = family_from_file(name, arguments);
    } else {
        throw InputError("--family: \"" + name.toStdString() + "\" is neither a file nor a name that `catalog` lists");
    }
    if (Family family = chosen.entry.family(); D && family.D != D) {
        if (family.D) {
            throw InputError("--D: this family has D = " + std::to_string(*family.D));
        }
        family.D = D;
        chosen.entry = {chosen.entry.name(), family, {}, check_family(family).assessment};
    }
    return chosen;
}

} // namespace sporadic::cli
