#include "gui/map/map_pane.h"

#include "gui/explore/coefficient_editor.h"
#include "gui/jobs/stream.h"
#include "gui/widgets/controls.h"

namespace sporadic::gui {

namespace {

constexpr std::size_t most_known = 2000;

struct MapCell {
    QPoint offset;
    std::vector<Rational> coefficients;
    ModelSummary summary = {};
};

} // namespace

MapPane::MapPane()
    : across_(described(new QComboBox, "Map across", "The coefficient that grows to the right.")),
      up_(described(new QComboBox, "Map up", "The coefficient that grows upwards.")), canvas_(new MapCanvas) {
    fill(this,
         column_of({row_of({label_for("Map", across_),
                            across_,
                            label_for("×", up_),
                            up_,
                            {},
                            make_picture_button("omega-map", [this] { return canvas_->picture(); })}),
                    {canvas_, 1}}),
         0);
    pause_.setSingleShot(true);
    pause_.setInterval(100);
    connect(&pause_, &QTimer::timeout, this, &MapPane::refill);
    for (const auto& [box, other] : {std::pair(across_, up_), {up_, across_}}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        connect(box, &QComboBox::activated, [this, other = other](int index) {
            if (other->currentIndex() == index) {
                other->setCurrentIndex(index == other->count() - 1 ? index - 1 : index + 1);
            }
            refill();
        });
    }
    connect(canvas_, &MapCanvas::chosen, [this](QPoint offset) {
        const NumberField field = request_.value().field;
        Q_EMIT moved({field, field.element(coefficients_at(offset)),
                      request_->model_index ? std::optional<Integer>(0) : std::nullopt});
        refill();
    });
}

void MapPane::show_request(const ExploreRequest* request) {
    filler_.stop();
    pause_.stop();
    const bool has_map =
        request != nullptr && std::holds_alternative<FieldElement>(request->input) && request->field.degree() >= 2;
    setVisible(has_map);
    if (!has_map) {
        return;
    }
    const bool same_field = request_ && request_->field == request->field;
    if (!same_field || request_->model_index.has_value() != request->model_index.has_value()) {
        known_.clear();
    }
    if (!same_field) {
        for (QComboBox* box : {across_, up_}) {
            box->clear();
            for (int index = 0; index < request->field.degree(); ++index) {
                box->addItem(coefficient_name(request->field, index));
            }
        }
        across_->setCurrentIndex(1);
        up_->setCurrentIndex(up_->count() > 2 ? 2 : 0);
    }
    request_ = *request;
    pause_.start();
}

std::vector<Rational> MapPane::coefficients_at(QPoint offset) const {
    std::vector<Rational> values = request_.value().field.coefficients(std::get<FieldElement>(request_->input));
    values.at(across_->currentIndex()) = values.at(across_->currentIndex()) + offset.x();
    values.at(up_->currentIndex()) = values.at(up_->currentIndex()) + offset.y();
    return values;
}

void MapPane::refill() {
    pause_.stop();
    if (known_.size() > most_known) {
        known_.clear();
    }
    const std::vector<Rational> centre = coefficients_at({});
    canvas_->set_axes({across_->currentText(), centre.at(across_->currentIndex())},
                      {up_->currentText(), centre.at(up_->currentIndex())});
    std::vector<MapCell> missing;
    for (const auto& [right, up] : offsets_outwards(MapCanvas::radius)) {
        MapCell cell{{right, up}, coefficients_at({right, up})};
        if (const auto found = known_.find(cell.coefficients); found != known_.end()) {
            canvas_->set_cell(cell.offset, found->second);
        } else {
            missing.push_back(std::move(cell));
        }
    }
    filler_.start([this, missing, request = request_.value()](const Job& job) {
        Stream<MapCell> stream(job, [this](const std::vector<MapCell>& cells, const Progress&) {
            for (const MapCell& cell : cells) {
                known_[cell.coefficients] = cell.summary;
                canvas_->set_cell(cell.offset, cell.summary);
            }
        });
        for (MapCell cell : missing) {
            cell.summary = summarise_omega(request.field, request.field.element(cell.coefficients),
                                           !request.model_index, job.stop());
            stream.add(std::move(cell));
            stream.advance({});
        }
    });
}

} // namespace sporadic::gui
