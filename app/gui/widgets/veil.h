#pragma once

#include <QEvent>
#include <QPainter>
#include <QWidget>

namespace sporadic::gui {

/// While shown, fades the widget that it covers, which stays usable.
class Veil : public QWidget {
public:
    explicit Veil(QWidget* covered) : QWidget(covered) {
        setObjectName("Veil");
        setAttribute(Qt::WA_TransparentForMouseEvents);
        covered->installEventFilter(this);
        hide();
    }

protected:
    bool eventFilter(QObject* /*target*/, QEvent* event) override {
        if (event->type() == QEvent::Resize) {
            setGeometry(parentWidget()->rect());
        }
        return false;
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        QColor colour = palette().color(QPalette::Window);
        colour.setAlpha(150);
        QPainter(this).fillRect(rect(), colour);
    }
};

} // namespace sporadic::gui
