#pragma once

#include "gui/widgets/sheet.h"

#include <QMenu>
#include <QTextEdit>

namespace sporadic::gui {

/// Shows a Sheet. Long numbers are elided on screen, and whole in whatever is copied.
class SheetView : public QTextEdit {
    Q_OBJECT

public:
    explicit SheetView(const QString& name);

    void show_sheet(Sheet sheet);
    /// For an empty state or a wait.
    void show_remark(const QString& text, Tone tone = Tone::Quiet);
    /// Adds an action for each formula, which copies it as code or as LaTeX.
    void add_copy_actions(QMenu& menu, Notation notation) const;

protected:
    QMimeData* createMimeDataFromSelection() const override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void typeset();

    Sheet sheet_;
};

/// Adds the submenus that copy the formulas of these views.
void add_copy_menus(QMenu& menu, std::initializer_list<const SheetView*> views);

} // namespace sporadic::gui
