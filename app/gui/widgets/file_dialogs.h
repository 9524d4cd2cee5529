#pragma once

#include <QMessageBox>

namespace sporadic::gui {

// These start in the folder last used, and give an empty path when cancelled.

QString ask_path_to_open(QWidget* parent, const QString& title, const QStringList& filters);
/// A name without an ending gets that of the chosen filter.
QString ask_path_to_save(QWidget* parent, const QString& title, const QString& suggestion, const QStringList& filters);

/// A question or warning in plain text.
QMessageBox::StandardButton ask(QWidget* parent, const QString& text, QMessageBox::StandardButtons buttons);

} // namespace sporadic::gui
