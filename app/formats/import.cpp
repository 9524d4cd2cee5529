#include "formats/import.h"

#include "formats/csv.h"
#include "formats/document.h"
#include "formats/family_json.h"
#include "formats/files.h"
#include "formats/pasted.h"
#include "formats/std_curves.h"

#include <QRegularExpression>

namespace sporadic {
namespace {

const QStringList family_keys{"k", "D", "t", "r", "q", "rho", "verdict", "prime_pairs"};

// `source` holds k, D, field, and ω or u.
void add_candidates(const JsonReader& model, const QJsonObject& source, CandidateChoice choice, Import& found) {
    const QJsonObject origin = merged(source, only_keys(model.json(), {"substitution"}));
    for (const JsonReader& candidate : model.objects("candidates")) {
        const bool is_family = candidate.json()["verdict"] == "family";
        if (!is_family && choice == CandidateChoice::Families) {
            continue;
        }
        const QJsonObject claims = only_keys(merged(source, candidate.json()), family_keys.mid(0, is_family ? -1 : 6));
        const QString name = default_name(read_family(JsonReader(claims)), model.polynomial("u"), candidate.small("m"));
        found.entries.emplace_back(QJsonObject{
            {"name", name}, {"provenance", merged(origin, only_keys(candidate.json(), {"m"}))}, {"family", claims}});
    }
}

Entry family_entry(const JsonReader& claims) {
    const QString name = claims.has("name") ? qstring(claims.text("name")) : default_name(read_family(claims), {}, 0);
    return Entry(QJsonObject{{"name", name}, {"family", only_keys(claims.json(), family_keys)}});
}

void add_seeds(const JsonReader& document, Import& found) {
    const Entry family = family_entry(document.object("job").object("family"));
    for (const JsonReader& seed : document.objects("seeds")) {
        const QJsonObject curve = merged(only_keys(seed.json(), {"q", "t"}), {{"seed", seed.json()["x"]}});
        const QString name = QString("%1, x = %2").arg(family.name(), qstring(elide_numbers(seed.text("x"))));
        found.entries.emplace_back(merged(family.record(), {{"name", name}, {"curve", curve}}));
    }
    if (found.entries.empty()) {
        found.entries.push_back(family);
    }
}

} // namespace

bool looks_like_json(const QString& text) {
    static const QRegularExpression opening(R"(^\s*(\{\s*("|\}|$)|\[\s*[{\]]))");
    return text.left(4096).contains(opening);
}

Import import_json(const QJsonObject& json, CandidateChoice choice) {
    if (!json.contains("format") && looks_like_std_curves(json)) {
        return import_std_curves(json);
    }
    const QString kind = document_kind(json);
    const JsonReader document(json);
    const QJsonObject program = only_keys(json, {"program"});
    Import found;
    if (kind == "collection") {
        for (const JsonReader& record : document.objects("entries")) {
            found.entries.emplace_back(record.json());
        }
    } else if (kind == "curve" && document.has("curve")) {
        found.entries.emplace_back(only_keys(json, {"name", "note", "provenance", "family", "curve"}));
    } else if (kind == "family") {
        const QJsonObject source = only_keys(document.object("request").json(), {"k", "D", "field", "omega", "u"});
        for (const JsonReader& model : document.objects("models")) {
            add_candidates(model, merged(source, program), choice, found);
        }
    } else if (kind == "sweep") {
        const QJsonObject source = merged(only_keys(document.object("job").json(), {"k", "D", "field"}), program);
        for (const JsonReader& model : document.objects("results")) {
            add_candidates(model, merged(source, only_keys(model.json(), {"omega"})), choice, found);
        }
    } else if (kind == "check") {
        found.entries.push_back(family_entry(document));
    } else if (kind == "catalog") {
        for (const JsonReader& family : document.objects("families")) {
            found.entries.push_back(family_entry(JsonReader(merged({{"verdict", "family"}}, family.json()))));
        }
    } else if (kind == "seeds") {
        add_seeds(document, found);
    } else {
        throw MalformedFile(QString("this document of kind \"%1\" holds no family or curve").arg(kind.left(40)));
    }
    return found;
}

Import import_text(const QString& text, CandidateChoice choice) {
    if (text.trimmed().isEmpty()) {
        throw MalformedFile("it is empty");
    }
    if (looks_like_json(text)) {
        return import_json(parse_json(text), choice);
    }
    if (auto entries = import_csv(text)) {
        return {std::move(*entries)};
    }
    return {import_pasted(text)};
}

Import import_file(const QString& path, CandidateChoice choice) {
    const QString text = read_text_file(path);
    return naming_errors(path, [&] { return import_text(text, choice); });
}

Entry catalogue_entry(const CatalogueFamily& known) {
    const FamilyCheck check = check_family(known.family);
    std::optional<Origin> origin;
    if (known.omega) {
        const NumberField field(known.family.k, known.family.D.value(), known.field_order);
        const Polynomial u = solve_omega(field, *known.omega).u.value();
        for (const int m : units_mod(field.k())) {
            if (!origin && is_candidate_of(known.family, u, m)) {
                origin = Origin{field, *known.omega, {}, m};
            }
        }
    }
    return {known.name, check.family, origin, check.assessment};
}

} // namespace sporadic
