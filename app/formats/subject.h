#pragma once

#include "curve/curve.h"
#include "family/explore.h"
#include "family/family_check.h"
#include "formats/json_values.h"

namespace sporadic {

/// Where a family came from: enough to compute it again.
struct Origin {
    NumberField field;
    /// ω, or u as it was typed.
    std::variant<FieldElement, Polynomial> input;
    /// From the raw u to the model.
    Substitution substitution;
    int m = 1;
};

/// A kept family or curve as a file holds it. All of it is a claim until `recompute` has passed it.
class Entry {
public:
    Entry() = default;
    explicit Entry(QJsonObject record) : record_(std::move(record)) {}
    /// For a family on screen.
    Entry(const QString& name, const Family& family, const std::optional<Origin>& origin, const Assessment& assessment);

    const QJsonObject& record() const { return record_; }
    QString name() const { return record_["name"].toString(); }
    QString note() const { return record_["note"].toString(); }
    void set_name(const QString& name) { record_["name"] = name; }
    void set_note(const QString& note) { record_["note"] = note; }
    bool has_family() const { return record_["family"].isObject(); }
    bool has_curve() const { return record_["curve"].isObject(); }

    /// These throw InputError when the record is unreadable.
    Family family() const;
    std::optional<Origin> origin() const;
    /// The same family with one of its curves.
    Entry with_curve(const Curve& curve) const;
    /// The record without its name and note, for spotting duplicates.
    QJsonObject content() const;

    bool operator==(const Entry&) const = default;

private:
    QJsonObject record_;
};

/// An entry after recomputation: every value here was derived or checked by this program.
struct Subject {
    QString name;
    QString note;
    /// The version that first made the entry.
    QString program;
    std::optional<Origin> origin = {};
    /// The model's u, when there is an origin.
    std::optional<Polynomial> u = {};
    /// Absent for an imported curve from no known family.
    std::optional<FamilyCheck> family = {};
    std::optional<Curve> curve = {};

    Entry entry() const;
};

/// Recomputes an entry. Throws FalseClaim, LimitError, or MalformedFile.
Subject recompute(const Entry& entry, const std::stop_token& stop = {});

/// The catalogue's name for a family, or one made from k, lc(u) and m.
QString default_name(const Family& family, const std::optional<Polynomial>& u, int m);
/// A family's entry with one of its curves, under the curve's published name or one made from its seed.
Entry curve_entry(const Entry& family, const Curve& curve);

} // namespace sporadic
