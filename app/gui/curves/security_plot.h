#pragma once

#include "curve/security.h"
#include "gui/widgets/plot.h"

namespace sporadic::gui {

/// A family's two security estimates against the size of its seed.
class SecurityPlot : public Plot {
    Q_OBJECT
public:
    SecurityPlot() : Plot("Security against seed size", "bits of x", "security in bits") {}

    /// `searched` marks the size that is being searched.
    void show_points(std::vector<SecurityPoint> points, std::optional<SecurityPoint> searched);

private:
    void add_series() override;

    std::vector<SecurityPoint> points_;
    std::optional<SecurityPoint> searched_;
};

} // namespace sporadic::gui
