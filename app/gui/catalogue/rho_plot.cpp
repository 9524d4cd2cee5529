#include "gui/catalogue/rho_plot.h"

#include "gui/widgets/glossary.h"

#include <QToolTip>

#include <set>

namespace sporadic::gui {

void RhoPlot::show_points(Layer layer, std::vector<RhoPoint> points) {
    layers_.at(layer) = std::move(points);
    invalidate();
}

QStringList RhoPlot::names_at(Layer layer, QPointF place) const {
    constexpr qsizetype most_names = 12;
    QStringList names;
    for (const RhoPoint& point : layers_.at(layer)) {
        if (QPointF(point.k, point.rho) == place && names.size() < most_names) {
            names << point.name;
        }
    }
    return names;
}

void RhoPlot::add_series() {
    QRectF range(QPointF(0, 0.95), QPointF(12, 2.05));
    const auto add_layer = [&](Layer layer, const QString& title, Tone tone, QScatterSeries::MarkerShape shape,
                               double size) {
        // Many families share a point, and the chart is slow with thousands.
        std::set<std::pair<int, double>> distinct;
        QList<QPointF> places;
        for (const RhoPoint& point : layers_.at(layer)) {
            if (distinct.emplace(point.k, point.rho).second) {
                places << QPointF(point.k, point.rho);
                range.setRight(std::max(range.right(), point.k + 1.0));
                range.setBottom(std::max(range.bottom(), point.rho + 0.05));
            }
        }
        QScatterSeries* series = add_points(places, title, tone, shape, size);
        connect(series, &QScatterSeries::hovered, this, [this, layer](QPointF place, bool over) {
            QToolTip::showText(QCursor::pos(), over ? as_tooltip(names_at(layer, place).join('\n')) : QString(), this);
        });
        return series;
    };
    add_layer(Selected, "selected", Tone::Plain, QScatterSeries::MarkerShapeCircle, 18);
    add_layer(Own, "your collection", Tone::Doubt, QScatterSeries::MarkerShapeRotatedRectangle, 16);
    // Queued, because the selection redraws the very series that was clicked.
    connect(
        add_layer(Published, "catalogue", Tone::Accent, QScatterSeries::MarkerShapeCircle, 10),
        &QScatterSeries::clicked, this,
        [this](QPointF place) { Q_EMIT published_clicked(names_at(Published, place).value(0)); }, Qt::QueuedConnection);
    set_ranges(range, {6, 0.25 * std::ceil(range.height() / 2.5)});
}

} // namespace sporadic::gui
