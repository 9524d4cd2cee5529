#include "formats/subject.h"

#include "formats/catalogue.h"
#include "formats/claims.h"
#include "formats/curve_json.h"
#include "formats/document.h"
#include "formats/family_json.h"
#include "formats/std_curves.h"

namespace sporadic {
namespace {

QJsonObject provenance_json(const std::optional<Origin>& origin, const QString& program) {
    QJsonObject json{{"program", program}};
    if (origin) {
        json = merged(json, only_keys(request_json({origin->field, origin->input}), {"k", "D", "field", "omega", "u"}));
        json["substitution"] = to_json(origin->substitution);
        json["m"] = origin->m;
    }
    return json;
}

QJsonObject family_claims(const Family& family, const Assessment& assessment) {
    return merged(family_json(family), {{"rho", family.r.degree() > 0 ? to_json(family.rho()) : QJsonValue()},
                                        {"verdict", qstring(to_string(assessment.verdict()))},
                                        {"prime_pairs", assessment.prime_pairs}});
}

void recompute_family(const Entry& entry, Subject& subject, const std::stop_token& stop) {
    const Family family = entry.family();
    Factoriser factoriser;
    subject.origin = entry.origin();
    if (const auto& origin = subject.origin) {
        const auto* omega = std::get_if<FieldElement>(&origin->input);
        const auto raw = omega != nullptr ? solve_omega(origin->field, *omega).u : std::get<Polynomial>(origin->input);
        subject.u = origin->substitution(raw.value_or(0));
        if (origin->field.k() != family.k || origin->field.D() != family.D ||
            !is_candidate_of(family, *subject.u, origin->m)) {
            throw FalseClaim("the provenance (k, D, ω, substitution and m) does not give this family's t, r and q");
        }
        factoriser = omega != nullptr ? factoriser_for(origin->field, *omega, *raw) : Factoriser();
    }
    const Assessment& found = subject.family.emplace(check_family(family, stop, factoriser)).assessment;
    if (entry.record()["family"]["verdict"] == "family" && found.verdict() != Verdict::Family) {
        if (found.verdict() == Verdict::Undecided) {
            throw LimitError(found.reason());
        }
        throw FalseClaim("this is not a family: " + qstring(found.reason()));
    }
}

void recompute_curve(const JsonReader& record, Subject& subject, const std::stop_token& stop) {
    const JsonReader claims = record.object("curve");
    const CurveOptions options = read_curve_options(claims);
    subject.curve = subject.family ? generate_curve(subject.family->family, claims.integer("seed"), options, stop)
                                   : audit_curve(read_given_curve(claims), options, stop);
    if (record.has("characteristics")) {
        check_characteristics(record.object("characteristics"), *subject.curve);
    }
}

} // namespace

Entry::Entry(const QString& name, const Family& family, const std::optional<Origin>& origin,
             const Assessment& assessment)
    : record_{{"name", name}, {"note", ""}, {"provenance", provenance_json(origin, program_version())}} {
    // A candidate with q = p(x)ᵈ is rejected, while Definition 3 admits it, so a rejection is left to be recomputed.
    const QJsonObject claims = family_claims(family, assessment);
    record_["family"] =
        assessment.verdict() == Verdict::Family ? claims : only_keys(claims, {"k", "D", "t", "r", "q", "rho"});
}

Family Entry::family() const {
    return naming_errors("family", [&] { return read_family(JsonReader(record_).object("family")); });
}

std::optional<Origin> Entry::origin() const {
    const JsonReader json(record_["provenance"].toObject());
    if (!json.has("omega") && !json.has("u")) {
        return std::nullopt;
    }
    return naming_errors("provenance", [&] {
        const ExploreRequest request = read_request(JsonReader(merged(json.json(), {{"factors", "cheap"}})));
        return Origin{request.field, request.input, request.extra, json.small("m")};
    });
}

Entry Entry::with_curve(const Curve& curve) const {
    QJsonObject provenance = record_["provenance"].toObject();
    if (curve.seed) {
        provenance["seed"] = to_json(curve.seed);
    }
    return Entry(merged(record_, {{"curve", curve_json(curve)}, {"provenance", provenance}}));
}

QJsonObject Entry::content() const {
    return only_keys(record_, {"provenance", "family", "curve"});
}

Entry Subject::entry() const {
    QJsonObject record{{"name", name}, {"note", note}, {"provenance", provenance_json(origin, program)}};
    if (family) {
        record["family"] = family_claims(family->family, family->assessment);
    }
    return curve ? Entry(record).with_curve(*curve) : Entry(record);
}

Subject recompute(const Entry& entry, const std::stop_token& stop) {
    Subject subject{entry.name(), entry.note(), entry.record()["provenance"]["program"].toString(program_version())};
    if (!entry.has_family() && !entry.has_curve()) {
        throw MalformedFile("the entry holds neither a family nor a curve");
    }
    try {
        if (entry.has_family()) {
            recompute_family(entry, subject, stop);
        }
        if (entry.has_curve()) {
            recompute_curve(JsonReader(entry.record()), subject, stop);
        }
    } catch (const MalformedFile&) {
        throw;
    } catch (const LimitError&) {
        throw;
    } catch (const InputError& error) {
        throw FalseClaim(error.what());
    } catch (const CurveRejected& rejection) {
        throw FalseClaim(
            QString("the curve fails the check %1: %2").arg(qstring(rejection.checks().back().name), rejection.what()));
    }
    compare_claims(entry.record(), subject.entry().record(), subject.program);
    return subject;
}

QString default_name(const Family& family, const std::optional<Polynomial>& u, int m) {
    if (const Recognition known = Catalogue::instance().recognise(family); !known.name.empty()) {
        return qstring(known.name) + (known.substitution.is_identity() ? "" : " variant");
    }
    const QString k = QString("k%1").arg(family.k);
    return u ? QString("%1 lc %2, deg r %3, m %4")
                   .arg(k, qstring(elide_numbers(u->leading().to_string(), 16)))
                   .arg(family.r.degree())
                   .arg(m)
             : k + " family";
}

Entry curve_entry(const Entry& family, const Curve& curve) {
    const CatalogueCurve* known = Catalogue::instance().curve(curve.q, curve.r);
    Entry entry = family.with_curve(curve);
    entry.set_name(
        known != nullptr
            ? known->name
            : QString("%1, x = %2").arg(family.name(), qstring(elide_numbers(curve.seed.value().to_string()))));
    return entry;
}

} // namespace sporadic
