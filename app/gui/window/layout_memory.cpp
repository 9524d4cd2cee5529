#include "gui/window/layout_memory.h"

#include <QScreen>
#include <QSettings>
#include <QSplitter>

namespace sporadic::gui {

void save_layout(const QMainWindow& window) {
    QSettings settings;
    settings.setValue("geometry", window.saveGeometry());
    for (const QSplitter* splitter : window.centralWidget()->findChildren<QSplitter*>()) {
        settings.setValue("splitters/" + splitter->objectName(), splitter->saveState());
    }
}

void restore_layout(QMainWindow& window) {
    const QSettings settings;
    if (!window.restoreGeometry(settings.value("geometry").toByteArray())) {
        constexpr int title_bar = 28;
        window.resize(QSize(1560, 920).boundedTo(window.screen()->availableSize() - QSize(0, title_bar)));
    }
    for (QSplitter* splitter : window.centralWidget()->findChildren<QSplitter*>()) {
        splitter->restoreState(settings.value("splitters/" + splitter->objectName()).toByteArray());
    }
}

} // namespace sporadic::gui
