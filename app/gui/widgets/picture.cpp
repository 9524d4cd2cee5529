#include "gui/widgets/picture.h"

#include "formats/files.h"
#include "gui/widgets/controls.h"
#include "gui/widgets/file_dialogs.h"
#include "sporadic/errors.h"

#include <QBuffer>
#include <QFileInfo>
#include <QGuiApplication>
#include <QPdfWriter>
#include <QScreen>
#include <QSvgGenerator>

namespace sporadic::gui {

void save_picture(const Picture& picture, const QString& path) {
    const auto draw_on = [&](QPaintDevice& device) {
        QPainter painter(&device);
        painter.setRenderHint(QPainter::Antialiasing);
        picture.draw(painter);
    };
    // At the screen's resolution, text keeps its size against the drawing.
    const int resolution = qRound(QGuiApplication::primaryScreen()->logicalDotsPerInch());
    const QString ending = QFileInfo(path).suffix().toLower();
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (ending == "png") {
        constexpr int sharpness = 3;
        QImage image(picture.size * sharpness, QImage::Format_ARGB32_Premultiplied);
        image.setDevicePixelRatio(sharpness);
        image.fill(Qt::transparent);
        draw_on(image);
        image.save(&buffer, "PNG");
    } else if (ending == "svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setResolution(resolution);
        svg.setSize(picture.size);
        svg.setViewBox(QRect({}, picture.size));
        draw_on(svg);
    } else if (ending == "pdf") {
        QPdfWriter pdf(&buffer);
        pdf.setResolution(resolution);
        pdf.setPageSize(QPageSize(QSizeF(picture.size) / resolution, QPageSize::Inch, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        draw_on(pdf);
    } else {
        throw InputError("a picture's name must end in .png, .pdf or .svg");
    }
    write_file(path, buffer.data());
}

QPushButton* make_picture_button(const QString& file_stem, std::function<Picture()> source) {
    QPushButton* button = make_button("Save picture…", "Save this picture as PNG, PDF or SVG.");
    QObject::connect(button, &QPushButton::clicked, [button, file_stem, source = std::move(source)] {
        const QString path = ask_path_to_save(button, "Save picture", file_stem + ".png",
                                              {"PNG image (*.png)", "PDF document (*.pdf)", "SVG drawing (*.svg)"});
        try {
            if (!path.isEmpty()) {
                save_picture(source(), path);
            }
        } catch (const InputError& error) {
            ask(button, error.what(), QMessageBox::Ok);
        }
    });
    return button;
}

} // namespace sporadic::gui
