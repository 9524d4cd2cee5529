#pragma once

#include "gui/curves/curve_pane.h"
#include "gui/explore/derivation_pane.h"
#include "gui/explore/input_pane.h"
#include "gui/map/map_pane.h"

#include <QTimer>

namespace sporadic::gui {

/// Joins the input, the live worker, the derivation, the map and the curves.
class ExploreView : public View {
    Q_OBJECT
public:
    ExploreView();

    void open(const Destination& destination);
    /// The last input that could be read, for the recovery file.
    QJsonObject state() const;
    /// A state that cannot be read is ignored.
    void restore(const QJsonObject& state);

    EntrySource selection() const override { return derivation_->selection(); }
    QUndoStack* history() override { return &history_; }

Q_SIGNALS:
    void input_changed();
    /// A stage of the newest input is on screen.
    void stage_shown(bool finished);

protected:
    bool eventFilter(QObject* target, QEvent* event) override;

private:
    /// Makes a step that can be undone; the editors already show the input.
    void record(const ExploreInput& input, const void* place);
    void go_to(const ExploreInput& input, const void* place = nullptr);
    void compute(bool all_factors = false);
    void show_pending();
    void arrive();
    void follow_current();
    void rescue();
    void give_up();

    InputPane* editors_;
    MapPane* map_;
    DerivationPane* derivation_;
    CurvePane* curves_;
    QUndoStack history_;
    JobRunner live_{JobRunner::Priority::Live};
    ExploreInput input_;
    /// The input of the derivation on screen.
    ExploreInput shown_input_;
    std::optional<Derivation> pending_;
    std::optional<Destination> arriving_;
    /// Holds early stages back for a moment, so that a quick result is typeset once.
    QTimer gathering_;
    QTimer overdue_;
};

} // namespace sporadic::gui
