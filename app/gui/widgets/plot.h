#pragma once

#include "gui/widgets/picture.h"
#include "gui/widgets/theme.h"

#include <QChartView>
#include <QScatterSeries>
#include <QValueAxis>

namespace sporadic::gui {

/// A chart in the window's colours, which is drawn only while it can be seen.
class Plot : public QChartView {
    Q_OBJECT

public:
    Plot(const QString& name, const QString& x_title, const QString& y_title);

    Picture picture();

protected:
    /// Asks for add_series to be called again.
    void invalidate();
    virtual void add_series() = 0;

    /// The range is widened to whole steps.
    void set_ranges(const QRectF& range, QSizeF step);
    void add(QAbstractSeries* series, const QString& name);
    QScatterSeries* add_points(const QList<QPointF>& points, const QString& name, Tone tone,
                               QScatterSeries::MarkerShape shape, double size);

    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    QValueAxis* x_axis_;
    QValueAxis* y_axis_;
    bool stale_ = true;
};

} // namespace sporadic::gui
