#pragma once

#include "gui/explore/derivation.h"
#include "gui/models/grades.h"
#include "gui/models/ordered_table.h"
#include "search/sweep.h"

namespace sporadic::gui {

/// One model of a sweep, with its best candidate. The polynomials are left out to keep long tables small.
struct SweepRow {
    FieldElement omega;
    Substitution substitution = {};
    /// Zero for an ω whose models are undecided; `text` then says why.
    Polynomial normal_form = {};
    Rational leading = 0;
    /// u(x).
    QString text = {};
    Grade grade = Grade::Undecided;
    Rational rho = 0;
    std::size_t factor = 0;
    /// 0 when the model has no candidate.
    int m = 0;
    long r_degree = 0;
    long families = 0;
    /// The catalogue's name for one of its families, if it has one.
    QString known_as = {};
    bool in_paper = false;
};

SweepRow row_for(const SweepResult& result, const SweepRequest& request);
SweepRow row_for(const UndecidedOmega& item);

/// A row computed again in full.
struct SweepDetail {
    Sheet summary;
    /// Rescued, if the sweep counts rescues.
    std::optional<CandidateRow> best;
};
SweepDetail detail_of(const SweepRow& row, const SweepRequest& request, const std::stop_token& stop);

std::vector<Column<SweepRow>> sweep_columns();

} // namespace sporadic::gui
