#include "gui/sweep/sweep_form.h"

#include "formats/files.h"
#include "formats/omega_list.h"
#include "formats/search_json.h"
#include "gui/widgets/file_dialogs.h"

#include <QLineEdit>

namespace sporadic::gui {

SweepForm::SweepForm()
    : field_(new FieldBox), kind_(described(new QComboBox, "Set of ω", explain("omega_set"))),
      range_(make_line("Range", explain("box"))),
      terms_(new NumberEdit("Terms", "The most non-zero coefficients besides a₀.", "2")),
      alpha_(new NumberEdit("Bound on α", "α = a + b√−D with |a| and |b| up to this.", "3")),
      file_(make_line("File of ω", "A text or CSV file with one ω a line.")),
      browse_(make_button("Choose…", "Choose the file of ω.")), leading_(new NumberEdit("lc", explain("lc"), "1023")),
      rho_(new NumberEdit("ρ", explain("rho"))), degree_(new NumberEdit("deg r", explain("r"))),
      families_(make_check_box("Only models with a family", explain("family"))),
      prime_pairs_(make_check_box("Only with prime pairs", explain("prime_pairs"))),
      rescues_(make_check_box("Count rescues as families", explain("rescue"))),
      smallest_(make_check_box("Only the least lc of each ω", explain("model"))),
      primary_(make_check_box("Primary factor only", explain("factors"))) {
    kind_->addItems({"A box", "Sparse ω", "α·ζ with α small", "A list in a file"});
    range_->setText("-20..20");
    terms_->set_bounds(1);
    alpha_->set_bounds(1, max_alpha_bound);
    for (NumberEdit* bound : {leading_, rho_, degree_}) {
        bound->set_placeholder("any");
        bound->set_bounds(1);
    }
    fill(this,
         column_of({field_,
                    form_of({{"Set of ω", kind_},
                             {"Range", range_},
                             {"Terms ≤", terms_},
                             {"|a|, |b| ≤", alpha_},
                             {"File", file_, browse_},
                             {"lc ≤", leading_},
                             {"ρ ≤", rho_},
                             {"deg r ≤", degree_}}),
                    families_, prime_pairs_, rescues_, smallest_, primary_}),
         0);
    show_kind();
    connect(kind_, &QComboBox::currentIndexChanged, this, &SweepForm::show_kind);
    connect(field_, &FieldBox::edited, this, &SweepForm::edited);
    on_any_edit(this, [this] { Q_EMIT edited(); });
    connect(browse_, &QPushButton::clicked, [this] {
        if (const QString path = ask_path_to_open(this, "List of ω", {"Text or CSV (*.txt *.csv *.tsv)"});
            !path.isEmpty()) {
            file_->setText(path);
            Q_EMIT edited();
        }
    });
}

void SweepForm::show_kind() {
    const int kind = kind_->currentIndex();
    const std::map<QWidget*, bool> wanted{{range_, kind == Box || kind == Sparse},
                                          {terms_, kind == Sparse},
                                          {alpha_, kind == Alpha},
                                          {file_, kind == List}};
    for (QLabel* label : findChildren<QLabel*>()) {
        if (const auto found = wanted.find(label->buddy()); found != wanted.end()) {
            label->setVisible(found->second);
            label->buddy()->setVisible(found->second);
        }
    }
    browse_->setVisible(kind == List);
}

SweepSource SweepForm::source() const {
    SweepRequest request{field_->field(),
                         {},
                         {leading_->read_if_given(parse_integer), smallest_->isChecked(), primary_->isChecked(),
                          families_->isChecked(), prime_pairs_->isChecked(), rho_->read_if_given(parse_rational),
                          degree_->read_if_given(parse_int), rescues_->isChecked()}};
    const std::string range = range_->text().toStdString();
    if (kind_->currentIndex() == Box) {
        request.omegas = naming_errors("Range", [&] { return parse_box(range); });
    } else if (kind_->currentIndex() == Sparse) {
        request.omegas = SparseOmegas{terms_->read(parse_int),
                                      naming_errors("Range", [&] { return parse_coefficient_range(range); })};
    } else if (kind_->currentIndex() == Alpha) {
        request.omegas = AlphaOmegas{alpha_->read(parse_int)};
    } else if (const QString path = file_->text(); path.isEmpty() || path == "-") {
        throw InputError("choose a file with one ω a line");
    } else {
        return [request, path] {
            const QString text = read_text_file(path);
            return SweepRequest{request.field,
                                naming_errors(path, [&] { return read_omega_list(text, request.field); }),
                                request.filters};
        };
    }
    return [request] { return request; };
}

void SweepForm::set_table_1() {
    field_->set_field({8, 1});
    kind_->setCurrentIndex(Box);
    range_->setText("-300..300");
    leading_->set_text("1023");
    rho_->set_text({});
    degree_->set_text({});
    for (QCheckBox* box : {families_, prime_pairs_, rescues_, smallest_, primary_}) {
        box->setChecked(false);
    }
    Q_EMIT edited();
}

} // namespace sporadic::gui
