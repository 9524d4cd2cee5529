#include "gui/widgets/theme.h"

#include <QApplication>

namespace sporadic::gui {
namespace {

QPalette palette_of(const QColor& window, const QColor& base, const QColor& text, const QColor& faded) {
    QPalette palette(window, window);
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::AlternateBase, base.lightness() < 128 ? base.lighter(118) : base.darker(103));
    palette.setColor(QPalette::Highlight, QColor(0x2f6db5));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, faded);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, faded);
    }
    return palette;
}

} // namespace

void apply_appearance(Appearance appearance) {
    static const QPalette system = QApplication::palette();
    if (appearance == Appearance::System) {
        QApplication::setPalette(system);
    } else if (appearance == Appearance::Light) {
        QApplication::setPalette(palette_of(QColor(0xefefef), Qt::white, QColor(0x1b1b1b), QColor(0x8c8c8c)));
    } else {
        QApplication::setPalette(palette_of(QColor(0x35383d), QColor(0x222428), QColor(0xe8e8e8), QColor(0x8a8d92)));
    }
}

bool is_dark(const QPalette& palette) {
    return palette.color(QPalette::Base).lightness() < 128;
}

QColor colour_of(Tone tone, const QPalette& palette) {
    const auto pick = [&](QRgb on_light, QRgb on_dark) { return QColor(is_dark(palette) ? on_dark : on_light); };
    switch (tone) {
    case Tone::Quiet:
        return pick(0x5c6168, 0xa9aeb6);
    case Tone::Good:
        return pick(0x14743a, 0x6fd394);
    case Tone::Doubt:
        return pick(0x965a00, 0xf0b95a);
    case Tone::Bad:
        return pick(0xb3261e, 0xff8f87);
    case Tone::Accent:
        return pick(0x1f5da5, 0x86b9f7);
    case Tone::Plain:
        break;
    }
    return palette.color(QPalette::Text);
}

} // namespace sporadic::gui
