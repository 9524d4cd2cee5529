#pragma once

#include "gui/collection/collection.h"
#include "gui/collection/comparison.h"
#include "gui/widgets/controls.h"
#include "gui/widgets/table_view.h"
#include "gui/widgets/view.h"

#include <QPlainTextEdit>

namespace sporadic::gui {

class CollectionView : public View {
    Q_OBJECT
public:
    explicit CollectionView(Collection& collection);

    EntrySource selection() const override;
    QUndoStack* history() override { return &collection_.history(); }

private:
    void show_selected();
    void show_tally();
    void relabel(const void* place);

    Collection& collection_;
    RowTable<Collection::Item> rows_;
    QLineEdit* words_;
    TableView* table_;
    Message* tally_;
    QLineEdit* name_;
    QPlainTextEdit* note_;
    QPushButton* remove_;
    Comparison* comparison_;
};

} // namespace sporadic::gui
