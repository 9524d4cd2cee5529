#pragma once

#include "gui/curves/seed_pane.h"
#include "gui/widgets/sheet_view.h"
#include "gui/widgets/view.h"

namespace sporadic::gui {

/// From a family to its seeds, and from one seed to a checked curve.
class CurvePane : public View {
    Q_OBJECT
public:
    using EntryMaker = std::function<Entry()>;

    CurvePane();

    /// `entry` makes the family's entry, inside a job. The same family again changes nothing else.
    void set_family(const std::optional<Family>& family, EntryMaker entry);
    const std::optional<Family>& family() const { return family_; }
    void show_seed(const Integer& seed);
    EntrySource selection() const override;

private:
    void build(const CurveOptions& options);
    void set_curve(std::optional<Curve> curve);
    void offer_published();

    SeedPane* seeds_;
    QLineEdit* seed_;
    QPushButton* published_;
    SheetView* sheet_;
    QPushButton* pairing_;
    QPushButton* prove_;
    JobRunner builder_{JobRunner::Priority::Live};
    JobRunner recogniser_{JobRunner::Priority::Background};
    std::optional<Family> family_;
    EntryMaker entry_;
    std::optional<Curve> curve_;
};

} // namespace sporadic::gui
