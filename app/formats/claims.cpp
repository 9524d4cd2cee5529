#include "formats/claims.h"

#include "formats/document.h"

namespace sporadic {
namespace {

// Labels, and inputs that the recomputation started from.
const QStringList never_compared{"program", "name", "note", "request", "job", "provenance.program", "provenance.omega"};
const QStringList bound_to_version{"reason",    "notes",    "checks",       "detail",
                                   "catalogue", "security", "seed_classes", "estimate"};

QString brief(const QJsonValue& value) {
    if (value.isArray() || value.isObject()) {
        return value.isArray() ? QString("a list of %1").arg(value.toArray().size()) : "an object";
    }
    constexpr qsizetype longest = 160;
    const QString text =
        value.isNull() ? "null" : qstring(elide_numbers(value.toVariant().toString().toStdString(), 60));
    return text.size() > longest ? text.left(longest) + "…" : text;
}

// The same number or polynomial may be spelled in another way, such as in hexadecimal.
bool same_mathematics(const QJsonValue& claimed, const QJsonValue& recomputed) {
    const JsonReader pair(QJsonObject{{"claimed", claimed}, {"recomputed", recomputed}});
    try {
        return pair.polynomial("claimed") == pair.polynomial("recomputed");
    } catch (const InputError&) {
        return false;
    }
}

void compare_values(const QJsonValue& claimed, const QJsonValue& recomputed, const QString& path, bool same_version) {
    if (claimed == recomputed) {
        return;
    }
    if (claimed.isObject() && recomputed.isObject()) {
        const QJsonObject claims = claimed.toObject();
        const QJsonObject truth = recomputed.toObject();
        for (auto item = claims.begin(); item != claims.end(); ++item) {
            const QString inner = path.isEmpty() ? item.key() : path + '.' + item.key();
            if (truth.contains(item.key()) && !never_compared.contains(inner) &&
                (same_version || !bound_to_version.contains(item.key()))) {
                compare_values(item.value(), truth[item.key()], inner, same_version);
            }
        }
    } else if (claimed.isArray() && recomputed.isArray() && claimed.toArray().size() == recomputed.toArray().size()) {
        for (qsizetype i = 0; i < claimed.toArray().size(); ++i) {
            compare_values(claimed[i], recomputed[i], QString("%1[%2]").arg(path).arg(i), same_version);
        }
    } else if (!same_mathematics(claimed, recomputed)) {
        throw FalseClaim(QString("%1 is given as %2, but is %3").arg(path, brief(claimed), brief(recomputed)));
    }
}

} // namespace

void compare_claims(const QJsonObject& claimed, const QJsonObject& recomputed, const QString& program) {
    compare_values(claimed, recomputed, {}, program == program_version());
}

} // namespace sporadic
