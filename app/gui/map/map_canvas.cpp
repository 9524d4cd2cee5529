#include "gui/map/map_canvas.h"

#include "gui/widgets/controls.h"
#include "gui/widgets/sheet.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace sporadic::gui {

namespace {

constexpr int cells_across = 2 * MapCanvas::radius + 1;
constexpr int legend_lines = 3;
constexpr int label_step = 4;

// Short enough for a tick.
QString tick_text(const Rational& value) {
    const QString exact = shown(value);
    return exact.size() <= 4 ? exact : QString::number(value.to_double(), 'g', 2).replace('-', u'−');
}

} // namespace

MapCanvas::MapCanvas() {
    setAccessibleName("ω map");
    setAccessibleDescription(explain("map"));
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::PointingHandCursor);
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.88);
    setFont(small);
}

void MapCanvas::set_axes(Axis across, Axis up) {
    across_ = std::move(across);
    up_ = std::move(up);
    cells_.clear();
    update();
}

void MapCanvas::set_cell(QPoint offset, const ModelSummary& summary) {
    cells_[{offset.x(), offset.y()}] = summary;
    update();
}

QSize MapCanvas::minimumSizeHint() const {
    return {fontMetrics().height() * 17, fontMetrics().height() * 13};
}

QRectF MapCanvas::square() const {
    const int line = fontMetrics().height();
    const int left = fontMetrics().horizontalAdvance("−000 ");
    const int side =
        std::min(width() - left - line, height() - line * (legend_lines + 2)) / cells_across * cells_across;
    return {std::floor((width() + left - line - side) / 2.0), 2, static_cast<double>(side), static_cast<double>(side)};
}

QRectF MapCanvas::cell_rect(QPoint offset) const {
    const double side = square().width() / cells_across;
    return {square().left() + (radius + offset.x()) * side, square().top() + (radius - offset.y()) * side, side, side};
}

std::optional<QPoint> MapCanvas::offset_at(QPointF position) const {
    const QPointF place = (position - square().topLeft()) * cells_across / square().width();
    const QPoint offset(qFloor(place.x()) - radius, radius - qFloor(place.y()));
    return std::max(std::abs(offset.x()), std::abs(offset.y())) <= radius ? std::optional(offset) : std::nullopt;
}

QString MapCanvas::describe(QPoint offset) const {
    const QString place =
        QString("%1 = %2, %3 = %4\n")
            .arg(across_.name, shown(across_.centre + offset.x()), up_.name, shown(up_.centre + offset.y()));
    const auto found = cells_.find({offset.x(), offset.y()});
    if (found == cells_.end()) {
        return place + "not computed yet";
    }
    return place + look_of(found->second.grade).text + (found->second.best ? ", ρ = " + shown(found->second.rho) : "");
}

void MapCanvas::draw_cell(QPainter& painter, const QRectF& rect, const ModelSummary& summary) const {
    const bool is_family = summary.grade >= Grade::Family;
    const QColor ink = colour_of(look_of(summary.grade).tone, palette());
    QColor wash = ink;
    wash.setAlphaF(is_family ? std::clamp(static_cast<float>(1.0 - (summary.rho.to_double() - 1) * 0.9), 0.15F, 1.0F)
                             : 0.13F);
    painter.fillRect(rect.adjusted(0, 0, -1, -1), wash);
    const QPointF centre = rect.center() - QPointF(0.5, 0.5);
    const double reach = rect.width() / 5.5;
    painter.setPen(QPen(is_family ? palette().color(QPalette::Text) : ink, 1.1));
    painter.setBrush(summary.grade == Grade::PrimePairs ? palette().text() : QBrush());
    if (is_family) {
        painter.drawEllipse(centre, reach, reach);
    } else if (summary.grade == Grade::Rescuable) {
        painter.drawLine(centre - QPointF(reach, 0), centre + QPointF(reach, 0));
        painter.drawLine(centre - QPointF(0, reach), centre + QPointF(0, reach));
    } else if (summary.grade == Grade::Rejected) {
        painter.drawLine(centre - QPointF(reach, reach), centre + QPointF(reach, reach));
        painter.drawLine(centre - QPointF(reach, -reach), centre + QPointF(reach, -reach));
    } else if (summary.grade == Grade::Undecided) {
        painter.drawText(rect, Qt::AlignCenter, "?");
    }
}

void MapCanvas::draw_legend(QPainter& painter) const {
    const Rational typical(3, 2);
    const std::array<std::pair<QString, ModelSummary>, 9> keys{{{"prime pairs", {Grade::PrimePairs, {}, typical}},
                                                                {"family", {Grade::Family, {}, typical}},
                                                                {"rescuable", {Grade::Rescuable}},
                                                                {"rejected", {Grade::Rejected}},
                                                                {"undecided", {Grade::Undecided}},
                                                                {"no u", {Grade::NoU}},
                                                                {"ρ = 1", {Grade::Family, {}, 1}},
                                                                {"ρ = 3/2", {Grade::Family, {}, typical}},
                                                                {"ρ = 2", {Grade::Family, {}, 2}}}};
    const double line = fontMetrics().height();
    const double column_width = std::min(width() / 3.0, line * 8);
    int index = 0;
    for (const auto& [title, sample] : keys) {
        const int row = index / 3;
        const QPointF corner(width() / 2.0 + (index++ % 3 - 1.5) * column_width + 4,
                             square().bottom() + line * (1.4 + row * 1.1));
        draw_cell(painter, {corner, QSizeF(line, line)}, sample);
        painter.setPen(colour_of(Tone::Quiet, palette()));
        painter.drawText(corner + QPointF(line * 1.2, fontMetrics().ascent()), title);
    }
}

void MapCanvas::draw(QPainter& painter) const {
    const double line = fontMetrics().height();
    painter.setFont(font());
    painter.fillRect(square(), palette().base());
    for (const auto& [offset, summary] : cells_) {
        draw_cell(painter, cell_rect({offset.first, offset.second}), summary);
    }
    painter.setPen(colour_of(Tone::Quiet, palette()));
    for (int step = -radius; step <= radius; step += label_step) {
        // The last tick of each axis gives way to its name.
        const bool last = step == radius;
        const QRectF below = cell_rect({step, -radius});
        const QRectF beside = cell_rect({-radius, step});
        painter.drawText(QRectF(below.center().x(), below.bottom(), 0, line), Qt::AlignCenter | Qt::TextDontClip,
                         last ? across_.name : tick_text(across_.centre + step));
        painter.drawText(QRectF(beside.left() - 4, beside.top(), 0, beside.height()),
                         Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip,
                         last ? up_.name : tick_text(up_.centre + step));
    }
    painter.setPen(QPen(colour_of(hasFocus() ? Tone::Accent : Tone::Plain, palette()), hasFocus() ? 3 : 2));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(cell_rect({0, 0}).translated(-0.5, -0.5));
    draw_legend(painter);
}

Picture MapCanvas::picture() const {
    const QSize size(width(), static_cast<int>(square().bottom()) + fontMetrics().height() * (legend_lines + 2));
    return {size, [this, size](QPainter& painter) {
                painter.fillRect(QRect({}, size), palette().base());
                draw(painter);
            }};
}

void MapCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    draw(painter);
}

bool MapCanvas::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const auto offset = offset_at(help->pos());
    QToolTip::showText(help->globalPos(), as_tooltip(offset ? describe(*offset) : explain("map")), this,
                       offset ? cell_rect(*offset).toRect() : QRect());
    return true;
}

void MapCanvas::mousePressEvent(QMouseEvent* event) {
    if (const auto offset = offset_at(event->position()); offset && event->button() == Qt::LeftButton) {
        Q_EMIT chosen(*offset);
    }
}

void MapCanvas::keyPressEvent(QKeyEvent* event) {
    const auto is = [&](Qt::Key key) { return event->key() == key ? 1 : 0; };
    if (const QPoint step(is(Qt::Key_Right) - is(Qt::Key_Left), is(Qt::Key_Up) - is(Qt::Key_Down)); !step.isNull()) {
        Q_EMIT chosen(step);
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace sporadic::gui
