#pragma once

#include "gui/models/grades.h"
#include "gui/widgets/picture.h"

#include <QWidget>

namespace sporadic::gui {

/// Draws a square of verdicts around a centre, with its legend. Offsets count rightwards and upwards.
class MapCanvas : public QWidget {
    Q_OBJECT
public:
    static constexpr int radius = 8;

    struct Axis {
        QString name;
        Rational centre;
    };

    MapCanvas();

    /// Empties every cell.
    void set_axes(Axis across, Axis up);
    void set_cell(QPoint offset, const ModelSummary& summary);
    std::size_t filled_cells() const { return cells_.size(); }
    QRectF cell_rect(QPoint offset) const;
    Picture picture() const;

    QSize minimumSizeHint() const override;

Q_SIGNALS:
    void chosen(QPoint offset);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QRectF square() const;
    std::optional<QPoint> offset_at(QPointF position) const;
    QString describe(QPoint offset) const;
    void draw(QPainter& painter) const;
    void draw_cell(QPainter& painter, const QRectF& rect, const ModelSummary& summary) const;
    void draw_legend(QPainter& painter) const;

    Axis across_;
    Axis up_;
    std::map<std::pair<int, int>, ModelSummary> cells_;
};

} // namespace sporadic::gui
