#pragma once

#include <QElapsedTimer>
#include <QLabel>
#include <QProgressBar>

namespace sporadic::gui {

/// How far a search has come, and how long the rest will take.
class ProgressLine : public QWidget {
    Q_OBJECT
public:
    explicit ProgressLine(const QString& name);

    /// `fraction` is what a resumed search has already done.
    void start(double fraction = 0);
    /// With the number of items in the whole search, the rate is shown too.
    void advance(const QString& found, double fraction, double items = 0);
    /// `outcome` is followed by the time taken.
    void finish(const QString& outcome);
    void clear();

private:
    QProgressBar* bar_;
    QLabel* label_;
    QElapsedTimer clock_;
    double first_fraction_ = 0;
};

} // namespace sporadic::gui
