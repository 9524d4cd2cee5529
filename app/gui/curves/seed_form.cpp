#include "gui/curves/seed_form.h"

#include "formats/search_json.h"
#include "gui/widgets/controls.h"

#include <QLineEdit>

namespace sporadic::gui {

namespace {
enum Kind { RBits, QBits, Range };
}

SeedForm::SeedForm()
    : kind_(described(new QComboBox, "Search by", explain("bits"))),
      bits_(new NumberEdit("Bits", explain("bits"), "256")), from_(new NumberEdit("From", explain("seed"), "-10^4", 3)),
      to_(new NumberEdit("To", explain("seed"), "10^4", 3)),
      count_(new NumberEdit("Stop after", "The search ends after this many seeds, at most 10,000.", "100")),
      weight_(new NumberEdit("Weight", explain("weight"))),
      weight_kind_(described(new QComboBox, "Kind of weight", explain("weight"))),
      cofactor_(new NumberEdit("Cofactor", explain("r_cofactor"))),
      two_adicity_(new NumberEdit("2-adicity", explain("two_adicity"))),
      q_3_mod_4_(make_check_box("q ≡ 3 (mod 4)", explain("q_3_mod_4"))),
      g2_secure_(make_check_box("G2 secure", explain("subgroup_security"))),
      gt_secure_(make_check_box("GT secure", explain("subgroup_security"))),
      discriminants_(make_line("D range", explain("sparse"), "for sparse families: 1..10^6")) {
    kind_->addItems({"r bits", "q bits", "x from"});
    weight_kind_->addItems({"NAF", "Hamming"});
    count_->set_bounds(1, most_seeds);
    for (const auto& [edit, meaning] : {std::pair(weight_, "any"), {cofactor_, "forced"}, {two_adicity_, "any"}}) {
        edit->set_placeholder(meaning);
        edit->set_bounds(1);
    }
    fill(this, row_of({kind_, {bits_, 1}, {from_, 1}, {to_, 1}}), 0);
    conditions_ = scrolling(column_of({form_of({{"Weight of x ≤", weight_, weight_kind_},
                                                {"Cofactor of r ≤", cofactor_},
                                                {"2-adicity ≥", two_adicity_},
                                                {"D range", discriminants_},
                                                {"Stop after", count_}}),
                                       row_of({q_3_mod_4_, g2_secure_, gt_secure_}),
                                       {}}),
                            6);
    show_kind();
    connect(kind_, &QComboBox::currentIndexChanged, this, &SeedForm::show_kind);
    for (QWidget* parent : std::array<QWidget*, 2>{this, conditions_}) {
        on_any_edit(parent, [this] { Q_EMIT edited(); });
    }
}

void SeedForm::show_kind() {
    const bool range = kind_->currentIndex() == Range;
    bits_->setVisible(!range);
    from_->setVisible(range);
    to_->setVisible(range);
}

SeedQuery SeedForm::query() const {
    SeedQuery query{{},
                    count_->read(parse_int),
                    cofactor_->read_if_given(parse_integer),
                    weight_->read_if_given(parse_int),
                    weight_kind_->currentIndex() == 0 ? WeightKind::Naf : WeightKind::Hamming,
                    two_adicity_->read_if_given(parse_int).value_or(0),
                    q_3_mod_4_->isChecked(),
                    g2_secure_->isChecked(),
                    gt_secure_->isChecked()};
    if (query.count > most_seeds) {
        throw LimitError("the table holds 10,000 seeds; sporadic-cli lists more");
    }
    if (const std::string range = discriminants_->text().trimmed().toStdString(); !range.empty()) {
        query.discriminants = naming_errors("D range", [&] { return parse_interval(range); });
    }
    if (kind_->currentIndex() == Range) {
        query.where = Interval{from_->read(parse_integer), to_->read(parse_integer)};
    } else {
        query.where = BitSize{kind_->currentIndex() == RBits ? BitSize::Of::R : BitSize::Of::Q, bits_->read(parse_int)};
    }
    return query;
}

QString SeedForm::summary() const {
    const auto set = std::ranges::count_if(
                         std::array{weight_->text(), cofactor_->text(), two_adicity_->text(), discriminants_->text()},
                         [](const QString& text) { return !text.trimmed().isEmpty(); }) +
                     std::ranges::count_if(std::array{q_3_mod_4_, g2_secure_, gt_secure_}, &QCheckBox::isChecked);
    return set == 0 ? QString() : QString(" (%1)").arg(set);
}

void SeedForm::set_r_bits(long bits) {
    kind_->setCurrentIndex(RBits);
    bits_->set_text(QString::number(bits));
}

} // namespace sporadic::gui
