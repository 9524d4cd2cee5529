#include "gui/explore/explore_view.h"

#include "formats/family_json.h"
#include "gui/widgets/history.h"

#include <QApplication>
#include <QKeyEvent>

namespace sporadic::gui {

ExploreView::ExploreView()
    : editors_(new InputPane), map_(new MapPane), derivation_(new DerivationPane), curves_(new CurvePane),
      input_(family_82().input), shown_input_(input_) {
    fill(this, column_of({split("explore", Qt::Horizontal,
                                {{column_of({editors_, {map_, 1}}), 300}, {derivation_, 540}, {curves_, 420}})}));
    history_.setUndoLimit(1000);
    for (const auto& [timer, ms] : {std::pair(&gathering_, 7), {&overdue_, 150}}) {
        timer->setSingleShot(true);
        timer->setTimerType(Qt::PreciseTimer);
        timer->setInterval(ms);
    }
    connect(&gathering_, &QTimer::timeout, this, &ExploreView::show_pending);
    connect(&overdue_, &QTimer::timeout, [this] { derivation_->set_dimmed(true); });
    connect(editors_, &InputPane::edited, this, &ExploreView::record);
    connect(editors_, &InputPane::became_unreadable, this, &ExploreView::give_up);
    connect(editors_, &InputPane::preset_chosen, this, &ExploreView::open);
    connect(&live_, &JobRunner::failed, [this](const QString& message) {
        editors_->complain(message);
        give_up();
    });
    connect(map_, &MapPane::moved, [this](const ExploreRequest& request) { go_to(request, map_); });
    connect(derivation_, &DerivationPane::current_changed, this, &ExploreView::follow_current);
    connect(derivation_, &DerivationPane::rescue_requested, this, &ExploreView::rescue);
    connect(derivation_, &DerivationPane::factoring_requested, this, &ExploreView::compute);
    for (const View* part : std::array<View*, 2>{derivation_, curves_}) {
        connect(part, &View::keep_requested, this, &View::keep_requested);
        connect(part, &View::export_requested, this, &View::export_requested);
    }
    QApplication::instance()->installEventFilter(this);
    open(family_82());
    history_.clear();
}

// Undo in an editor means the view's undo, not that of its own text.
bool ExploreView::eventFilter(QObject* target, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride || !editors_->isAncestorOf(qobject_cast<QWidget*>(target))) {
        return false;
    }
    const auto* key = static_cast<QKeyEvent*>(event);
    return key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
}

void ExploreView::open(const Destination& destination) {
    derivation_->want(destination.wanted);
    go_to(destination.input);
    arriving_ = destination;
}

void ExploreView::go_to(const ExploreInput& input, const void* place) {
    editors_->show_input(input);
    record(input, place);
}

void ExploreView::record(const ExploreInput& input, const void* place) {
    if (input != input_) {
        history_.push(new StateChange<ExploreInput>("edit", input_, input, place, [this](const ExploreInput& state) {
            editors_->show_input(state);
            input_ = state;
            compute();
        }));
    }
    input_ = input;
    compute();
}

void ExploreView::compute(bool all_factors) {
    ExploreInput input = input_;
    auto* request = std::get_if<ExploreRequest>(&input);
    map_->show_request(request);
    if (request != nullptr && all_factors) {
        request->factoring = Factoring::All;
    }
    pending_.reset();
    arriving_.reset();
    derivation_->set_factoring(all_factors);
    gathering_.start();
    overdue_.start();
    live_.start([this, input](const Job& job) {
        const auto deliver = [&](Derivation stage) {
            job.post([this, stage = std::make_shared<Derivation>(std::move(stage))] {
                if (pending_.emplace(std::move(*stage)).finished || !gathering_.isActive()) {
                    show_pending();
                }
            });
        };
        deliver(derive(input, job.stop(), deliver));
    });
    Q_EMIT input_changed();
}

void ExploreView::show_pending() {
    if (!pending_) {
        return;
    }
    const bool finished = pending_->finished;
    overdue_.stop();
    shown_input_ = input_;
    editors_->show_model_count(pending_->model_count);
    derivation_->set_dimmed(false);
    derivation_->show_derivation(std::exchange(pending_, std::nullopt).value());
    if (finished) {
        arrive();
    }
    Q_EMIT stage_shown(finished);
}

void ExploreView::arrive() {
    const std::optional<Destination> destination = std::exchange(arriving_, std::nullopt);
    if (!destination) {
        return;
    }
    const std::optional<CandidateRow> row = derivation_->current();
    if (destination->fallback && !(row && destination->wanted(*row))) {
        open({pasted_text(*destination->fallback), {}, destination->seed});
    } else if (destination->seed) {
        curves_->show_seed(*destination->seed);
    }
}

void ExploreView::follow_current() {
    const std::optional<CandidateRow> row = derivation_->current();
    editors_->offer(row);
    if (row && !row->assessment && curves_->family() == row->family) {
        return; // the same family, waiting for its verdict: its seeds stay
    }
    const bool is_family = row && row->assessment && row->assessment->verdict() == Verdict::Family;
    curves_->set_family(is_family ? std::optional(row->family) : std::nullopt, [row] { return row.value().entry(); });
}

void ExploreView::rescue() {
    const CandidateRow row = derivation_->current().value();
    const Substitution change = row.assessment.value().rescue.value();
    ExploreInput rescued = shown_input_;
    if (auto* request = std::get_if<ExploreRequest>(&rescued)) {
        request->extra = request->extra.then(change);
    } else {
        rescued = pasted_text(row.family.substituted(change));
    }
    go_to(rescued);
}

void ExploreView::give_up() {
    live_.stop();
    pending_.reset();
    derivation_->set_factoring(false);
    derivation_->set_dimmed(true);
}

QJsonObject ExploreView::state() const {
    const auto* request = std::get_if<ExploreRequest>(&input_);
    return request != nullptr ? request_json(*request) : QJsonObject{{"pasted", std::get<QString>(input_)}};
}

void ExploreView::restore(const QJsonObject& state) {
    try {
        go_to(state.contains("pasted") ? ExploreInput(state["pasted"].toString()) : read_request(JsonReader(state)));
    } catch (const InputError&) {
        open(family_82());
    }
}

} // namespace sporadic::gui
