#include "gui/widgets/sheet_view.h"

#include "formats/json_values.h"
#include "gui/widgets/glossary.h"

#include <QClipboard>
#include <QContextMenuEvent>
#include <QGuiApplication>
#include <QMimeData>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>

namespace sporadic::gui {
namespace {

constexpr int most_digits_shown = 30;
constexpr int whole_number_property = QTextFormat::UserProperty;

void insert_elided(QTextCursor& cursor, const QString& text, const QTextCharFormat& format) {
    static const QRegularExpression long_number(QString("[0-9]{%1,}").arg(most_digits_shown + 1));
    qsizetype done = 0;
    for (auto matches = long_number.globalMatch(text); matches.hasNext();) {
        const QRegularExpressionMatch match = matches.next();
        QTextCharFormat elided = format;
        elided.setProperty(whole_number_property, match.captured());
        elided.setToolTip(QString("%1 digits; copying takes them all").arg(match.capturedLength()));
        cursor.insertText(text.mid(done, match.capturedStart() - done), format);
        cursor.insertText(qstring(elide_numbers(match.captured().toStdString(), most_digits_shown)), elided);
        done = match.capturedEnd();
    }
    cursor.insertText(text.mid(done), format);
}

QTextBlockFormat block_format(Sheet::Line::Kind kind, double line_height) {
    using Kind = Sheet::Line::Kind;
    const double hanging = line_height * (kind == Kind::Formula ? 2 : (kind == Kind::Check ? 1.1 : 0));
    QTextBlockFormat format;
    format.setLeftMargin(hanging);
    format.setTextIndent(-hanging);
    format.setTabPositions({QTextOption::Tab(hanging, QTextOption::LeftTab)});
    format.setTopMargin(line_height * (kind == Kind::Heading ? 0.6 : (kind == Kind::Check ? 0.1 : 0.25)));
    return format;
}

} // namespace

SheetView::SheetView(const QString& name) {
    setAccessibleName(name);
    setReadOnly(true);
    setUndoRedoEnabled(false);
    setTabChangesFocus(true);
    setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    document()->setDocumentMargin(8);
}

void SheetView::show_sheet(Sheet sheet) {
    sheet_ = std::move(sheet);
    typeset();
}

void SheetView::show_remark(const QString& text, Tone tone) {
    Sheet sheet;
    sheet.prose(text, tone);
    show_sheet(std::move(sheet));
}

void SheetView::typeset() {
    const int scrolled = verticalScrollBar()->value();
    // Clearing also drops the formats, which would otherwise pile up with every number ever shown.
    document()->clear();
    QTextCursor cursor(document());
    cursor.beginEditBlock();
    for (const Sheet::Line& line : sheet_.lines()) {
        if (&line != &sheet_.lines().front()) {
            cursor.insertBlock();
        }
        cursor.setBlockFormat(block_format(line.kind, fontMetrics().height()));
        for (const Sheet::Span& span : line.spans) {
            QTextCharFormat format;
            format.setForeground(colour_of(span.tone, palette()));
            format.setFontWeight(span.bold ? QFont::Bold : QFont::Normal);
            format.setToolTip(as_tooltip(span.tooltip));
            if (line.kind == Sheet::Line::Kind::Formula && span.tone != Tone::Quiet) {
                format.setFontPointSize(font().pointSizeF() * 1.12);
            }
            insert_elided(cursor, span.text, format);
        }
    }
    cursor.endEditBlock();
    setTextCursor(QTextCursor(document()));
    verticalScrollBar()->setValue(scrolled);
}

QMimeData* SheetView::createMimeDataFromSelection() const {
    const int first = textCursor().selectionStart();
    const int end = textCursor().selectionEnd();
    QStringList lines;
    for (QTextBlock block = document()->findBlock(first); block.isValid() && block.position() < end;
         block = block.next()) {
        QString& line = lines.emplace_back();
        for (auto part = block.begin(); !part.atEnd(); ++part) {
            const QTextFragment fragment = part.fragment();
            const int from = std::max(first - fragment.position(), 0);
            const int to = std::min(end - fragment.position(), fragment.length());
            const QString whole = fragment.charFormat().stringProperty(whole_number_property);
            if (from < to) {
                line += whole.isEmpty() ? fragment.text().mid(from, to - from) : whole;
            }
        }
    }
    auto* data = new QMimeData;
    data->setText(lines.join('\n').replace(QChar::Nbsp, ' ').remove(u'\u2060'));
    return data;
}

void SheetView::add_copy_actions(QMenu& menu, Notation notation) const {
    for (const Sheet::Formula& formula : sheet_.formulas()) {
        menu.addAction(formula.symbol, [formula, notation] {
            QGuiApplication::clipboard()->setText(qstring(formula.spell(notation)));
        });
    }
}

void SheetView::contextMenuEvent(QContextMenuEvent* event) {
    QMenu* menu = createStandardContextMenu();
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addSeparator();
    add_copy_menus(*menu, {this});
    menu->popup(event->globalPos());
}

void SheetView::changeEvent(QEvent* event) {
    QTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        typeset();
    }
}

void add_copy_menus(QMenu& menu, std::initializer_list<const SheetView*> views) {
    for (const Notation notation : {Notation::Code, Notation::Latex}) {
        QMenu* submenu = menu.addMenu(notation == Notation::Code ? "Copy as &text" : "Copy as &LaTeX");
        for (const SheetView* view : views) {
            view->add_copy_actions(*submenu, notation);
        }
        submenu->setEnabled(!submenu->isEmpty());
    }
}

} // namespace sporadic::gui
