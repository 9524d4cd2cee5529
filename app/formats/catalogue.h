#pragma once

#include "algebra/number_field.h"
#include "family/recognition.h"

#include <QString>

namespace sporadic {

struct CatalogueFamily {
    QString name;
    Family family;
    QString citation;
    /// Where one is known, an ω in the field of this order that gives the family as entered.
    int field_order = 0;
    std::optional<FieldElement> omega = {};
};

struct CatalogueCurve {
    QString name;
    QString family;
    Integer seed;
    /// Guillevic's simulated cost of a discrete logarithm in the pairing's field.
    std::optional<double> field_bits;
};

/// A row of the paper's Table 1. Everything else about it is computed from ω.
struct PaperRow {
    FieldElement omega;
    Polynomial u;
    /// The printed candidate; 0 for a † row.
    int m = 0;
    int r_degree = 0;
};

/// The published families and curves that ship with the program. Immutable, so any thread may use it.
class Catalogue {
public:
    static const Catalogue& instance();

    const std::vector<CatalogueFamily>& families() const { return families_; }
    const std::vector<CatalogueCurve>& curves() const { return curves_; }
    const std::vector<PaperRow>& paper_rows() const { return paper_rows_; }

    /// By name in any letter case, or null.
    const CatalogueFamily* family(const QString& name) const;
    const CatalogueCurve* curve(const QString& name) const;
    /// The named curve with this field and subgroup, or null.
    const CatalogueCurve* curve(const Integer& q, const Integer& r) const;
    /// The published curves of a family that the catalogue recognises, with their seeds in its own variable.
    std::vector<CatalogueCurve> curves_of(const Family& family) const;
    Recognition recognise(const Family& candidate) const { return sporadic::recognise(candidate, named_); }
    /// Whether Table 1 has the model with this normal form.
    bool paper_lists(int k, const Polynomial& normal_form) const;

private:
    Catalogue();

    std::vector<CatalogueFamily> families_;
    std::vector<NamedFamily> named_;
    std::vector<CatalogueCurve> curves_;
    std::vector<PaperRow> paper_rows_;
    std::vector<Polynomial> paper_normal_forms_;
};

} // namespace sporadic
