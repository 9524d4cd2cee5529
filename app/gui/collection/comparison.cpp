#include "gui/collection/comparison.h"

#include "formats/claims.h"
#include "gui/widgets/controls.h"
#include "gui/widgets/curve_sheet.h"
#include "gui/widgets/family_sheet.h"

namespace sporadic::gui {

namespace {

void add_origin(Sheet& sheet, const Subject& subject) {
    sheet.heading("Provenance");
    if (const auto& origin = subject.origin) {
        sheet.numbers("L", {{"L", origin->field.order()}, {"m", origin->m}});
        if (const auto* omega = std::get_if<FieldElement>(&origin->input)) {
            sheet.formula("ω", "omega", *omega);
        }
        sheet.fact("Substitution", "model", shown(origin->substitution));
        sheet.formula("u(x)", "u", subject.u.value());
    }
    sheet.prose("Made by Sporadic " + subject.program, Tone::Quiet);
}

Sheet sheet_for_entry(const Entry& entry, const std::stop_token& stop) {
    Sheet sheet;
    sheet.heading(entry.name().simplified().left(200));
    try {
        const Subject subject = recompute(entry, stop);
        if (subject.curve) {
            add_curve(sheet, *subject.curve);
        }
        if (const auto& check = subject.family) {
            if (subject.curve) {
                sheet.heading("Its family");
            }
            add_family(sheet, check->family, check->y, check->assessment, stop);
        }
        add_origin(sheet, subject);
    } catch (const LimitError& limit) {
        sheet.prose(QString("? Undecided: ") + limit.what(), Tone::Doubt);
    } catch (const InputError& error) {
        sheet.prose(QString("✗ Unreadable: ") + error.what(), Tone::Bad);
    } catch (const FalseClaim& claim) {
        sheet.prose(QString("✗ False: ") + claim.what(), Tone::Bad);
    }
    return sheet;
}

} // namespace

Comparison::Comparison() {
    QBoxLayout* row = row_of({});
    for (SheetView*& column : columns_) {
        column = new SheetView(QString("Kept entry %1").arg(row->count() + 1));
        row->addWidget(column, 1);
    }
    fill(this, row, 0);
    show_entries({});
}

void Comparison::show_entries(std::vector<Entry> entries) {
    entries.resize(std::min(entries.size(), most_entries));
    for (std::size_t i = 0; i < most_entries; ++i) {
        columns_.at(i)->setVisible(i == 0 || i < entries.size());
        columns_.at(i)->show_remark(entries.empty() ? "Select an entry to see it, or up to four to compare them."
                                                    : "Recomputing…");
    }
    runner_.start([this, entries](const Job& job) {
        for (std::size_t i = 0; i < entries.size(); ++i) {
            job.post([this, i, sheet = sheet_for_entry(entries[i], job.stop())] { columns_.at(i)->show_sheet(sheet); });
        }
    });
}

} // namespace sporadic::gui
