#pragma once

#include "gui/widgets/exact_edit.h"
#include "search/seed_query.h"

#include <QCheckBox>
#include <QComboBox>

namespace sporadic::gui {

/// The editors of a seed query. This widget says where to search; conditions() holds the rest.
class SeedForm : public QWidget {
    Q_OBJECT
public:
    /// The result table holds no more.
    static constexpr long most_seeds = 10'000;

    SeedForm();

    /// The caller places it, and so owns it.
    QWidget* conditions() const { return conditions_; }
    /// Throws InputError.
    SeedQuery query() const;
    /// How many conditions are set, as " (2)"; empty when none is.
    QString summary() const;
    void set_r_bits(long bits);

Q_SIGNALS:
    void edited();

private:
    void show_kind();

    QComboBox* kind_;
    NumberEdit* bits_;
    NumberEdit* from_;
    NumberEdit* to_;
    NumberEdit* count_;
    NumberEdit* weight_;
    QComboBox* weight_kind_;
    NumberEdit* cofactor_;
    NumberEdit* two_adicity_;
    QCheckBox* q_3_mod_4_;
    QCheckBox* g2_secure_;
    QCheckBox* gt_secure_;
    QLineEdit* discriminants_;
    QWidget* conditions_ = nullptr;
};

} // namespace sporadic::gui
