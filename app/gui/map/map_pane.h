#pragma once

#include "family/explore.h"
#include "gui/jobs/job_runner.h"
#include "gui/map/map_canvas.h"

#include <QComboBox>
#include <QTimer>

namespace sporadic::gui {

/// The ω map: chooses a slice through the current ω, and fills it in the background.
class MapPane : public QWidget {
    Q_OBJECT
public:
    MapPane();

    /// Hides the map unless the request is for an ω. The rest of the work waits until the edits pause.
    void show_request(const ExploreRequest* request);

Q_SIGNALS:
    void moved(const ExploreRequest& request);

private:
    /// The current ω, moved along the two chosen coefficients.
    std::vector<Rational> coefficients_at(QPoint offset) const;
    void refill();

    QComboBox* across_;
    QComboBox* up_;
    MapCanvas* canvas_;
    JobRunner filler_{JobRunner::Priority::Background};
    QTimer pause_;
    std::optional<ExploreRequest> request_;
    /// Holds for request_'s field and kind of model.
    std::map<std::vector<Rational>, ModelSummary> known_;
};

} // namespace sporadic::gui
