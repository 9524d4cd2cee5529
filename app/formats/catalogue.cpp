#include "formats/catalogue.h"

#include "family/closed_form.h"
#include "family/model_space.h"
#include "formats/document.h"
#include "formats/family_json.h"
#include "formats/files.h"

namespace sporadic {
namespace {

template <class Item> const Item* find_by_name(const std::vector<Item>& items, const QString& name) {
    const auto found = std::ranges::find_if(
        items, [&](const Item& item) { return item.name.compare(name.trimmed(), Qt::CaseInsensitive) == 0; });
    return found == items.end() ? nullptr : &*found;
}

} // namespace

const Catalogue& Catalogue::instance() {
    // Never destroyed: a background thread may still be reading it as the program ends.
    static const Catalogue* const catalogue = new Catalogue;
    return *catalogue;
}

Catalogue::Catalogue() {
    const JsonReader data(parse_json(read_text_file(":/catalogue.json")));
    for (const JsonReader& item : data.objects("families")) {
        CatalogueFamily entry{qstring(item.text("name")), read_family(item), qstring(item.text("citation"))};
        if (item.has("omega")) {
            entry.field_order = item.small("field");
            entry.omega = item.omega("omega", read_field(item));
        }
        named_.push_back({item.text("name"), entry.family});
        families_.push_back(std::move(entry));
    }
    for (const JsonReader& item : data.objects("curves")) {
        curves_.push_back(
            {qstring(item.text("name")), qstring(item.text("family")), item.integer("seed"),
             item.has("field_bits") ? std::optional(item.json()["field_bits"].toDouble()) : std::nullopt});
    }
    const NumberField field(8, 1);
    for (const JsonReader& item : data.objects("table1")) {
        const FieldElement omega = item.omega("omega", field);
        paper_rows_.push_back(
            {omega, ClosedForm(omega.plain).u.value(), item.json()["m"].toInt(), item.json()["r_degree"].toInt()});
        paper_normal_forms_.push_back(canonical_model(paper_rows_.back().u, 8));
    }
}

const CatalogueFamily* Catalogue::family(const QString& name) const {
    return find_by_name(families_, name);
}

const CatalogueCurve* Catalogue::curve(const QString& name) const {
    return find_by_name(curves_, name);
}

const CatalogueCurve* Catalogue::curve(const Integer& q, const Integer& r) const {
    const auto found = std::ranges::find_if(curves_, [&](const CatalogueCurve& known) {
        const Family& source = family(known.family)->family;
        return source.q.integer_value(known.seed) == q && r.divides(source.r.integer_value(known.seed).value());
    });
    return found == curves_.end() ? nullptr : &*found;
}

std::vector<CatalogueCurve> Catalogue::curves_of(const Family& family) const {
    const Recognition known = recognise(family);
    std::vector<CatalogueCurve> found;
    for (const CatalogueCurve& curve : curves_) {
        const Rational seed = known.substitution.inverse().polynomial()(curve.seed);
        if (curve.family == qstring(known.name) && seed.is_integer()) {
            found.emplace_back(curve).seed = seed.numerator();
        }
    }
    return found;
}

bool Catalogue::paper_lists(int k, const Polynomial& normal_form) const {
    return k == 8 && std::ranges::count(paper_normal_forms_, normal_form) > 0;
}

} // namespace sporadic
