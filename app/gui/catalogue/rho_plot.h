#pragma once

#include "gui/widgets/plot.h"

namespace sporadic::gui {

/// A family's place in the plot.
struct RhoPoint {
    QString name;
    int k = 0;
    double rho = 0;
};

/// ρ against k, for the catalogue and the user's own families.
class RhoPlot : public Plot {
    Q_OBJECT
public:
    RhoPlot() : Plot("ρ against k", "embedding degree k", "ρ") {}

    enum Layer { Published, Own, Selected };
    void show_points(Layer layer, std::vector<RhoPoint> points);

Q_SIGNALS:
    void published_clicked(const QString& name);

private:
    void add_series() override;
    QStringList names_at(Layer layer, QPointF place) const;

    std::array<std::vector<RhoPoint>, 3> layers_;
};

} // namespace sporadic::gui
