#include "gui/widgets/progress_line.h"

#include "formats/json_values.h"
#include "gui/widgets/controls.h"
#include "search/quantities.h"

namespace sporadic::gui {

namespace {
constexpr int bar_steps = 1000;
}

ProgressLine::ProgressLine(const QString& name) : bar_(new QProgressBar), label_(new QLabel) {
    bar_->setAccessibleName(name);
    bar_->setTextVisible(false);
    bar_->setFixedSize(90, fontMetrics().height() * 2 / 3);
    label_->setObjectName(name);
    label_->setTextFormat(Qt::PlainText);
    label_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    fill(this, row_of({bar_, {label_, 1}}), 0);
    clear();
}

void ProgressLine::start(double fraction) {
    first_fraction_ = fraction;
    clock_.start();
    bar_->show();
    advance("Starting…", fraction);
}

void ProgressLine::advance(const QString& found, double fraction, double items) {
    // Below this a bar would not move, so it shows only that the search is alive.
    constexpr double visible_fraction = 1e-4;
    bar_->setMaximum(fraction < visible_fraction ? 0 : bar_steps);
    bar_->setValue(static_cast<int>(fraction * bar_steps));
    const double speed = (fraction - first_fraction_) * 1000 / static_cast<double>(clock_.elapsed() + 1);
    QString text = found;
    if (speed > 0 && items > 0) {
        text += ", " + qstring(count_text(speed * items)) + " ω a second";
    }
    if (speed > 0 && (items > 0 || fraction >= visible_fraction)) {
        text += ", " + qstring(duration_text((1 - fraction) / speed)) + " left";
    }
    label_->setText(text);
}

void ProgressLine::finish(const QString& outcome) {
    bar_->hide();
    label_->setText(outcome + QString(" in %1 s").arg(static_cast<double>(clock_.elapsed()) / 1000, 0, 'f', 1));
}

void ProgressLine::clear() {
    bar_->hide();
    label_->clear();
}

} // namespace sporadic::gui
