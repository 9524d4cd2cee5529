#include "gui/widgets/plot.h"

#include <QGraphicsLayout>

#include <cmath>

namespace sporadic::gui {

Plot::Plot(const QString& name, const QString& x_title, const QString& y_title)
    : x_axis_(new QValueAxis), y_axis_(new QValueAxis) {
    setAccessibleName(name);
    setFocusPolicy(Qt::NoFocus);
    setRenderHint(QPainter::Antialiasing);
    x_axis_->setTitleText(x_title);
    y_axis_->setTitleText(y_title);
    chart()->addAxis(x_axis_, Qt::AlignBottom);
    chart()->addAxis(y_axis_, Qt::AlignLeft);
    chart()->setBackgroundRoundness(0);
    chart()->setMargins({2, 0, 6, 0});
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->legend()->setContentsMargins(0, 0, 0, 0);
    chart()->legend()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
}

Picture Plot::picture() {
    return {viewport()->size(),
            [this](QPainter& painter) { render(&painter, viewport()->rect(), viewport()->rect()); }};
}

void Plot::invalidate() {
    stale_ = !isVisible();
    if (stale_) {
        return;
    }
    QColor grid = colour_of(Tone::Quiet, palette());
    grid.setAlpha(50);
    chart()->setBackgroundBrush(palette().base());
    chart()->legend()->setLabelBrush(palette().text());
    for (QValueAxis* axis : {x_axis_, y_axis_}) {
        axis->setLabelsBrush(palette().text());
        axis->setTitleBrush(palette().text());
        axis->setTitleFont(font());
        axis->setGridLineColor(grid);
        axis->setLinePenColor(grid);
        axis->setLabelFormat("%g");
        axis->setTruncateLabels(false);
    }
    chart()->removeAllSeries();
    add_series();
}

void Plot::set_ranges(const QRectF& range, QSizeF step) {
    const auto set = [](QValueAxis* axis, double low, double high, double unit) {
        // Fixed ticks first: a fine step left over a wide range would ask for thousands of labels.
        axis->setTickType(QValueAxis::TicksFixed);
        axis->setRange(std::floor(low / unit) * unit, std::ceil(high / unit) * unit);
        axis->setTickInterval(unit);
        axis->setTickType(QValueAxis::TicksDynamic);
    };
    set(x_axis_, range.left(), range.right(), step.width());
    set(y_axis_, range.top(), range.bottom(), step.height());
}

void Plot::add(QAbstractSeries* series, const QString& name) {
    series->setName(name);
    chart()->addSeries(series);
    series->attachAxis(x_axis_);
    series->attachAxis(y_axis_);
}

QScatterSeries* Plot::add_points(const QList<QPointF>& points, const QString& name, Tone tone,
                                 QScatterSeries::MarkerShape shape, double size) {
    auto* series = new QScatterSeries;
    series->replace(points);
    series->setMarkerShape(shape);
    series->setMarkerSize(size);
    series->setColor(colour_of(tone, palette()));
    series->setBorderColor(palette().color(QPalette::Base));
    add(series, name);
    return series;
}

void Plot::showEvent(QShowEvent* event) {
    QChartView::showEvent(event);
    if (stale_) {
        invalidate();
    }
}

void Plot::changeEvent(QEvent* event) {
    QChartView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        invalidate();
    }
}

} // namespace sporadic::gui
