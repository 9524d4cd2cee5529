#pragma once

#include "gui/widgets/controls.h"
#include "gui/widgets/field_box.h"
#include "search/sweep.h"

namespace sporadic::gui {

/// Makes a request inside a job, since it may have to read a file.
using SweepSource = std::function<SweepRequest()>;

/// The editors of a sweep: its field, its set of ω and its filters.
class SweepForm : public QWidget {
    Q_OBJECT
public:
    SweepForm();

    /// Throws InputError.
    SweepSource source() const;
    /// Fills in the search behind the paper's Table 1, with both signs.
    void set_table_1();

Q_SIGNALS:
    void edited();

private:
    enum Kind { Box, Sparse, Alpha, List };

    void show_kind();

    FieldBox* field_;
    QComboBox* kind_;
    QLineEdit* range_;
    NumberEdit* terms_;
    NumberEdit* alpha_;
    QLineEdit* file_;
    QPushButton* browse_;
    NumberEdit* leading_;
    NumberEdit* rho_;
    NumberEdit* degree_;
    QCheckBox* families_;
    QCheckBox* prime_pairs_;
    QCheckBox* rescues_;
    QCheckBox* smallest_;
    QCheckBox* primary_;
};

} // namespace sporadic::gui
