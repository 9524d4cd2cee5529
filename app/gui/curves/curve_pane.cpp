#include "gui/curves/curve_pane.h"

#include "formats/catalogue.h"
#include "gui/widgets/curve_sheet.h"

#include <QLineEdit>
#include <QMenu>

namespace sporadic::gui {

CurvePane::CurvePane()
    : seeds_(new SeedPane), seed_(make_line("Seed", explain("seed"), "104, or 2^62 - 2^54 + 2^44")),
      published_(make_button("Published", "The catalogue's curves of this family.")), sheet_(new SheetView("Curve")),
      pairing_(make_button("Pairi&ng", explain("pairing"))),
      prove_(make_button("Prove", "Prove q and r prime. Until then they are probable primes.")) {
    published_->setMenu(new QMenu(published_));
    QLayout* curve = column_of(
        {row_of({label_for("Seed", seed_), {seed_, 1}, published_}),
         {sheet_, 1},
         row_of({pairing_, prove_, {}, make_action_button(Action::Keep), make_action_button(Action::Export)})});
    fill(this, column_of({split("curves", Qt::Vertical, {{seeds_, 330}, {curve, 320}})}), 0);

    connect(seeds_, &SeedPane::seed_chosen, this, [this](const Integer& x) {
        seed_->setText(qstring(x.to_string()));
        build({});
    });
    connect(seed_, &QLineEdit::textEdited, [this] {
        seeds_->clear_selection();
        build({});
    });
    connect(pairing_, &QPushButton::clicked, [this] { build({true, curve_.value().primes_proved}); });
    connect(prove_, &QPushButton::clicked, [this] { build({curve_.value().pairing.has_value(), true}); });
    connect(&builder_, &JobRunner::failed, [this](const QString& message) { sheet_->show_remark(message, Tone::Bad); });
    offer_published();
    build({});
}

void CurvePane::set_family(const std::optional<Family>& family, EntryMaker entry) {
    entry_ = std::move(entry);
    if (std::exchange(family_, family) != family) {
        seeds_->set_family(family);
        seed_->clear();
        offer_published();
        build({});
    }
}

void CurvePane::show_seed(const Integer& seed) {
    seeds_->clear_selection();
    seed_->setText(qstring(seed.to_string()));
    build({});
}

void CurvePane::offer_published() {
    recogniser_.stop();
    published_->menu()->clear();
    published_->setEnabled(false);
    if (!family_) {
        return;
    }
    const auto work = [this, family = *family_](const Job& job) {
        job.post([this, curves = Catalogue::instance().curves_of(family)] {
            for (const CatalogueCurve& curve : curves) {
                published_->menu()->addAction(curve.name, [this, seed = curve.seed] { show_seed(seed); });
            }
            published_->setEnabled(!curves.empty());
        });
    };
    recogniser_.start(work, std::chrono::milliseconds(200));
}

void CurvePane::build(const CurveOptions& options) {
    builder_.stop();
    set_curve({});
    seed_->setEnabled(family_.has_value());
    if (!family_ || seed_->text().trimmed().isEmpty()) {
        sheet_->show_remark(family_ ? "Search for seeds, or type one, to see its curve." : "");
        return;
    }
    sheet_->show_remark(options.pairing || options.prove_primes ? "Computing… Choosing another seed stops this."
                                                                : "Building and checking the curve…");
    builder_.start([this, options, family = *family_, text = seed_->text().toStdString()](const Job& job) {
        Sheet sheet;
        std::optional<Curve> curve;
        try {
            const Integer seed = naming_errors("Seed", [&] { return parse_integer(text); });
            add_curve(sheet, curve.emplace(generate_curve(family, seed, options, job.stop())));
        } catch (const CurveRejected& rejection) {
            sheet.heading("This seed gives no curve", Tone::Bad);
            sheet.checks(rejection.checks(), "curve_checks");
        }
        job.post([this, sheet, curve] {
            sheet_->show_sheet(sheet);
            set_curve(curve);
        });
    });
}

void CurvePane::set_curve(std::optional<Curve> curve) {
    curve_ = std::move(curve);
    pairing_->setEnabled(curve_ && !curve_->pairing);
    prove_->setEnabled(curve_ && !curve_->primes_proved);
    set_has_selection(curve_.has_value());
}

EntrySource CurvePane::selection() const {
    if (!curve_) {
        return {};
    }
    std::vector<Seed> seeds = seeds_->selected();
    if (seeds.empty()) {
        seeds.push_back({curve_->seed.value(), {}, {}, {}, {}});
    }
    return entries_of(std::move(seeds), [family = family_.value(), entry = entry_,
                                         built = *curve_](const Seed& seed, const std::stop_token& stop) {
        return curve_entry(entry(), seed.x == built.seed ? built : generate_curve(family, seed.x, {}, stop));
    });
}

} // namespace sporadic::gui
