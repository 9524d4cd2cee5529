#pragma once

#include "gui/window/main_window.h"
#include "support/programs.h"

#include <QAbstractButton>
#include <QTest>

namespace sporadic::test {

/// Keeps settings and data in `home`, and draws off screen unless QT_QPA_PLATFORM says otherwise.
void isolate_from_desktop(const QString& home);

/// A real window, used through mouse and key events. Controls are found as a screen reader finds them: by name.
/// Whatever is missing, disabled or never happens throws, which fails the test.
class WindowDriver {
public:
    /// Without a folder, the window has a recovery folder of its own.
    explicit WindowDriver(const QString& recovery_folder = {});
    ~WindowDriver();
    WindowDriver(const WindowDriver&) = delete;
    WindowDriver& operator=(const WindowDriver&) = delete;

    gui::MainWindow& window() { return *window_; }
    const Scratch& scratch() const { return scratch_; }

    /// The visible control with this accessible name, object name or caption, in the topmost dialog if there is one.
    QWidget* find(const QString& name) const;
    template <class Widget> Widget& get(const QString& name) const { return dynamic_cast<Widget&>(*require(name)); }
    /// Empty for a control that is not showing.
    QString text(const QString& name) const;
    QStringList column(const QString& table, int index) const;

    /// Replaces a control's text, key by key.
    void type(const QString& name, const QString& text) const;
    /// The same through the clipboard.
    void paste(const QString& name, const QString& text) const;
    void click(const QString& name) const;
    /// The button with this caption that belongs with the named control.
    void click_beside(const QString& name, const QString& caption) const;
    void click_row(const QString& table, int place, Qt::KeyboardModifiers modifiers = {}) const;
    /// In a combo box, a tab bar or a button's menu.
    void choose(const QString& name, const QString& item) const;
    void press(const QKeySequence& keys) const;
    /// Answers the file dialog that `action` opens.
    static void with_path(const QString& path, const std::function<void()>& action);

    static void wait_until(const std::function<bool()>& condition, const std::function<QString()>& describe);
    void wait_for(const QString& name, const QString& part) const;

private:
    QWidget* require(const QString& name) const;

    Scratch scratch_;
    std::unique_ptr<gui::MainWindow> window_;
};

} // namespace sporadic::test
