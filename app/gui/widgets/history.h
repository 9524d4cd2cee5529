#pragma once

#include <QElapsedTimer>
#include <QUndoStack>

#include <functional>

namespace sporadic::gui {

/// A step of undo that goes between two whole states. Quick edits in one place count as one step.
template <class State> class StateChange : public QUndoCommand {
public:
    /// The caller has already applied `after`. A null `place` never merges.
    StateChange(const QString& text, State before, State after, const void* place,
                std::function<void(const State&)> restore)
        : QUndoCommand(text), before_(std::move(before)), after_(std::move(after)), place_(place),
          restore_(std::move(restore)) {
        since_.start();
    }

    void undo() override { restore_(before_); }
    void redo() override {
        if (std::exchange(pushed_, true)) {
            restore_(after_);
        }
    }

    int id() const override { return 1; }
    bool mergeWith(const QUndoCommand* command) override {
        const auto& next = *static_cast<const StateChange*>(command);
        if (place_ == nullptr || place_ != next.place_ || since_.restart() > 1000) {
            return false;
        }
        after_ = next.after_;
        return true;
    }

private:
    State before_;
    State after_;
    const void* place_;
    std::function<void(const State&)> restore_;
    QElapsedTimer since_;
    bool pushed_ = false;
};

} // namespace sporadic::gui
