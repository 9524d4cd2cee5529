#pragma once

#include <QPainter>
#include <QPushButton>

#include <functional>

namespace sporadic::gui {

/// Something that can draw itself on any device.
struct Picture {
    QSize size;
    std::function<void(QPainter&)> draw;
};

/// PNG, PDF or SVG, by the path's ending. Atomic; throws InputError.
void save_picture(const Picture& picture, const QString& path);

/// A button that asks for a file name and saves the picture that `source` gives at that moment.
QPushButton* make_picture_button(const QString& file_stem, std::function<Picture()> source);

} // namespace sporadic::gui
