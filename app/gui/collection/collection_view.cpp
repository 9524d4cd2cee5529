#include "gui/collection/collection_view.h"

#include "gui/widgets/exact_edit.h"

#include <QLineEdit>
#include <QShortcut>

namespace sporadic::gui {

namespace {

std::pair<QString, Tone> look_of_finding(const Finding* finding) {
    if (finding == nullptr) {
        return {"checking…", Tone::Quiet};
    }
    if (finding->outcome == Outcome::Passed) {
        return {"✓ verified", Tone::Good};
    }
    return finding->outcome == Outcome::Failed ? std::pair("✗ false: " + finding->reason, Tone::Bad)
                                               : std::pair("? undecided: " + finding->reason, Tone::Doubt);
}

QString kind_of(const Entry& entry) {
    if (entry.has_curve()) {
        const int bits = entry.record()["curve"]["q_bits"].toInt();
        return bits > 0 ? QString("%1-bit curve").arg(bits) : "curve";
    }
    return entry.record()["family"]["verdict"] == "family" ? "family" : "candidate";
}

std::vector<Column<Collection::Item>> collection_columns(const Collection& collection) {
    using Row = Collection::Item;
    // What the entry says of itself. The last column tells whether that is true.
    const auto claim = [](const QString& title, const QString& key) -> Column<Row> {
        const auto text = [key](const Row& row) {
            return row.entry.record()[row.entry.has_family() ? "family" : "curve"][key].toVariant().toString();
        };
        const auto size = [text](const Row& row) {
            const QStringList parts = text(row).split('/');
            return parts.front().toDouble() / std::max(parts.value(1).toDouble(), 1.0);
        };
        return {{title, key, 7}, text, by(size)};
    };
    const auto look = [&collection](const Row& row) { return look_of_finding(collection.finding(row.id)); };
    return {{{"name", "name", 22, true}, [](const Row& row) { return row.entry.name(); }},
            {{"kind", "collection", 14}, [](const Row& row) { return kind_of(row.entry); }},
            claim("k", "k"),
            claim("D", "D"),
            claim("ρ", "rho"),
            {{"note", "name", 14, true}, [](const Row& row) { return row.entry.note(); }},
            {{"verification", "verification", 14, true},
             [look](const Row& row) { return look(row).first; },
             {},
             [look](const Row& row) { return look(row).second; }}};
}

} // namespace

CollectionView::CollectionView(Collection& collection)
    : collection_(collection), rows_(collection_columns(collection)),
      words_(
          make_line("Collection filter", "Show only entries with this in the name or note.", "Filter by name or note")),
      table_(new TableView("Collection", rows_)), tally_(new Message("Collection tally")),
      name_(make_line("Name", explain("name"))), note_(described(new QPlainTextEdit, "Note", explain("name"))),
      remove_(make_button("Remove", "Remove the selection from the collection. Undo brings it back.")),
      comparison_(new Comparison) {
    table_->set_empty_text("Nothing is kept yet. Press Keep in any view, or drop a file here.");
    note_->setTabChangesFocus(true);
    QLayout* list = column_of({words_, {table_, 1}, tally_});
    QLayout* labels =
        column_of({label_for("N&ame", name_),
                   name_,
                   label_for("N&ote", note_),
                   {note_, 1},
                   row_of({remove_, {}, make_action_button(Action::Open), make_action_button(Action::Export)})});
    fill(this, column_of({split("collection", Qt::Vertical,
                                {{split("collection list", Qt::Horizontal, {{list, 920}, {labels, 340}}), 280},
                                 {comparison_, 360}})}));

    connect(&collection, &Collection::items_replaced, this, [this] {
        rows_.assign(collection_.items());
        show_selected();
    });
    connect(&collection, &Collection::item_relabelled, this,
            [this](std::size_t index) { rows_.replace(index, collection_.items()[index]); });
    connect(&collection, &Collection::findings_changed, this, &CollectionView::show_tally);
    connect(words_, &QLineEdit::textEdited, [this](const QString& words) {
        rows_.set_filter([words](const Collection::Item& item) {
            return (item.entry.name() + '\n' + item.entry.note()).contains(words, Qt::CaseInsensitive);
        });
        show_selected();
    });
    connect(table_, &TableView::selection_changed, this, &CollectionView::show_selected);
    connect(table_, &TableView::row_opened, [this] { Q_EMIT open_requested(selection()); });
    connect(name_, &QLineEdit::textEdited, [this] { relabel(name_); });
    connect(note_, &QPlainTextEdit::textChanged, [this] { relabel(note_); });
    connect(remove_, &QPushButton::clicked, [this] { collection_.remove(table_->selected_rows()); });
    new QShortcut(QKeySequence::Delete, table_, remove_, &QPushButton::click, Qt::WidgetShortcut);
    show_selected();
}

void CollectionView::show_selected() {
    const std::vector<std::size_t> selected = table_->selected_rows();
    std::vector<Entry> entries;
    for (std::size_t i = 0; i < selected.size() && i < Comparison::most_entries; ++i) {
        entries.push_back(rows_.rows()[selected[i]].entry);
    }
    const bool single = entries.size() == 1;
    const QSignalBlocker quiet(note_);
    name_->setText(single ? entries.front().name() : QString());
    note_->setPlainText(single ? entries.front().note() : QString());
    name_->setEnabled(single);
    note_->setEnabled(single);
    remove_->setEnabled(!entries.empty());
    set_has_selection(!entries.empty());
    comparison_->show_entries(std::move(entries));
}

void CollectionView::relabel(const void* place) {
    if (const auto index = table_->current_row()) {
        const Entry& entry = rows_.rows()[*index].entry;
        collection_.relabel(*index, place == name_ ? name_->text() : entry.name(),
                            place == note_ ? note_->toPlainText() : entry.note(), place);
    }
}

void CollectionView::show_tally() {
    std::map<std::optional<Outcome>, std::size_t> counts;
    for (const Collection::Item& item : collection_.items()) {
        const Finding* finding = collection_.finding(item.id);
        ++counts[finding == nullptr ? std::nullopt : std::optional(finding->outcome)];
    }
    const std::map<std::optional<Outcome>, QString> words{{std::nullopt, "still to check"},
                                                          {Outcome::Passed, "verified"},
                                                          {Outcome::Failed, "false"},
                                                          {Outcome::Undecided, "undecided"}};
    QStringList parts;
    for (const auto& [outcome, count] : counts) {
        parts << counted(count, words.at(outcome), words.at(outcome));
    }
    tally_->say(parts.join(", "), counts.contains(Outcome::Failed) ? Tone::Bad : Tone::Quiet);
    rows_.refresh();
}

EntrySource CollectionView::selection() const {
    return entries_of(rows_.rows(table_->selected_rows()),
                      [](const Collection::Item& item, const std::stop_token&) { return item.entry; });
}

} // namespace sporadic::gui
