#include "gui/curves/security_plot.h"

#include <QAreaSeries>
#include <QLegendMarker>
#include <QLineSeries>

namespace sporadic::gui {

void SecurityPlot::show_points(std::vector<SecurityPoint> points, std::optional<SecurityPoint> searched) {
    points_ = std::move(points);
    searched_ = searched;
    invalidate();
}

void SecurityPlot::add_series() {
    if (points_.empty()) {
        return;
    }
    const auto line_of = [&](double Security::*bits, double shift) {
        auto* line = new QLineSeries;
        for (const SecurityPoint& point : points_) {
            line->append(point.seed_bits, point.security.*bits + shift);
        }
        return line;
    };
    QLineSeries* rho = line_of(&Security::rho_bits, 0);
    rho->setPen(QPen(colour_of(Tone::Accent, palette()), 2, Qt::DashLine));
    add(rho, "rho");

    QColor colour = colour_of(Tone::Doubt, palette());
    auto* band = new QAreaSeries(line_of(&Security::field_bits, field_estimate_rms_bits),
                                 line_of(&Security::field_bits, -field_estimate_rms_bits));
    band->upperSeries()->setParent(band);
    band->lowerSeries()->setParent(band);
    band->setPen(Qt::NoPen);
    QLineSeries* field = line_of(&Security::field_bits, 0);
    field->setPen(QPen(colour, 2));
    colour.setAlpha(90);
    band->setBrush(colour);
    add(band, {});
    chart()->legend()->markers(band).front()->setVisible(false);
    add(field, QString("field ± %1").arg(field_estimate_rms_bits));

    if (searched_) {
        add_points({{searched_->seed_bits, searched_->security.bits()}}, "searched", Tone::Plain,
                   QScatterSeries::MarkerShapeCircle, 10);
    }
    const SecurityPoint& last = points_.back();
    const double step = std::exp2(std::ceil(std::log2(std::max(last.seed_bits / 7, 1.0))));
    const double top = std::max(last.security.rho_bits, last.security.field_bits);
    set_ranges({0, 0, last.seed_bits, top}, {step, 64 * std::ceil(top / 384)});
}

} // namespace sporadic::gui
