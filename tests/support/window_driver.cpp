#include "support/window_driver.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QSettings>

namespace sporadic::test {

namespace {

QString caption_of(const QWidget* widget) {
    const auto* button = qobject_cast<const QAbstractButton*>(widget);
    return button != nullptr ? button->text().remove('&') : QString();
}

QWidget* find_within(const QWidget* parent, const QString& name) {
    for (QWidget* child : parent->findChildren<QWidget*>()) {
        if (child->isVisible() &&
            (child->accessibleName() == name || child->objectName() == name || caption_of(child) == name)) {
            return child;
        }
    }
    return nullptr;
}

QAction* find_action(const QMenu& menu, const QString& item) {
    for (QAction* action : menu.actions()) {
        if (QAction* inner = action->menu() != nullptr ? find_action(*action->menu(), item) : nullptr) {
            return inner;
        }
        if (action->text().remove('&') == item) {
            return action;
        }
    }
    return nullptr;
}

} // namespace

void isolate_from_desktop(const QString& home) {
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(variable, home.toLocal8Bit());
    }
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    QCoreApplication::setOrganizationName("sporadic");
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
}

WindowDriver::WindowDriver(const QString& recovery_folder) {
    QSettings().clear();
    window_ =
        std::make_unique<gui::MainWindow>(recovery_folder.isEmpty() ? scratch_.path("recovery") : recovery_folder);
    window_->resize(1280, 692);
    window_->show();
    window_->activateWindow();
    wait_until([&] { return window_->isActiveWindow(); }, [] { return "the window to become active"; });
    wait_for("Candidate", "Catalogue");
}

WindowDriver::~WindowDriver() {
    window_.reset();
    gui::JobRunner::wait_for_all(std::chrono::minutes(1));
}

QWidget* WindowDriver::find(const QString& name) const {
    const QWidget* dialog = QApplication::activeModalWidget();
    return find_within(dialog != nullptr ? dialog : window_.get(), name);
}

QWidget* WindowDriver::require(const QString& name) const {
    wait_until([&] { return find(name) != nullptr && find(name)->isEnabled(); },
               [&] { return name + " to be usable"; });
    return find(name);
}

QString WindowDriver::text(const QString& name) const {
    const QWidget* widget = find(name);
    if (widget == nullptr) {
        return {};
    }
    const QVariant page = widget->property("plainText");
    return (page.isValid() ? page : widget->property("text")).toString().replace(QChar::Nbsp, ' ').remove(u'\u2060');
}

QStringList WindowDriver::column(const QString& table, int index) const {
    const QAbstractItemModel& model = *get<QTableView>(table).model();
    QStringList cells;
    for (int place = 0; place < model.rowCount(); ++place) {
        cells << model.index(place, index).data().toString();
    }
    return cells;
}

void WindowDriver::type(const QString& name, const QString& text) const {
    QWidget* editor = require(name);
    editor->setFocus();
    QTest::keyClick(editor, Qt::Key_A, Qt::ControlModifier);
    if (text.isEmpty()) {
        QTest::keyClick(editor, Qt::Key_Delete);
    }
    QTest::keyClicks(editor, text);
}

void WindowDriver::paste(const QString& name, const QString& text) const {
    QWidget* editor = require(name);
    QApplication::clipboard()->setText(text);
    editor->setFocus();
    QTest::keyClick(editor, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(editor, Qt::Key_V, Qt::ControlModifier);
}

void WindowDriver::click(const QString& name) const {
    QWidget* control = require(name);
    QTest::mouseClick(control, Qt::LeftButton, {}, {8, control->height() / 2});
}

void WindowDriver::click_beside(const QString& name, const QString& caption) const {
    const QWidget* parent = require(name);
    while (find_within(parent, caption) == nullptr && parent->parentWidget() != nullptr) {
        parent = parent->parentWidget();
    }
    QWidget* button = find_within(parent, caption);
    wait_until([&] { return button != nullptr && button->isEnabled(); }, [&] { return caption + " to be usable"; });
    QTest::mouseClick(button, Qt::LeftButton);
}

void WindowDriver::click_row(const QString& table, int place, Qt::KeyboardModifiers modifiers) const {
    auto& view = get<QTableView>(table);
    wait_until([&] { return place >= 0 && place < view.model()->rowCount(); }, [&] { return "a row of " + table; });
    view.scrollTo(view.model()->index(place, 0));
    QTest::mouseClick(view.viewport(), Qt::LeftButton, modifiers,
                      view.visualRect(view.model()->index(place, 0)).center());
}

void WindowDriver::choose(const QString& name, const QString& item) const {
    QWidget* control = require(name);
    if (auto* box = qobject_cast<QComboBox*>(control); box != nullptr && box->findText(item) >= 0) {
        while (box->currentText() != item) {
            QTest::keyClick(box, box->findText(item) > box->currentIndex() ? Qt::Key_Down : Qt::Key_Up);
        }
        return;
    }
    auto* bar = qobject_cast<QTabBar*>(control);
    for (int index = 0; bar != nullptr && index < bar->count(); ++index) {
        if (bar->tabText(index).startsWith(item)) {
            QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(index).center());
            return;
        }
    }
    const auto* button = qobject_cast<QPushButton*>(control);
    QAction* action = button != nullptr && button->menu() != nullptr ? find_action(*button->menu(), item) : nullptr;
    if (action == nullptr) {
        throw std::runtime_error((name + " does not offer " + item).toStdString());
    }
    action->trigger();
}

void WindowDriver::press(const QKeySequence& keys) const {
    window_->activateWindow();
    wait_until([&] { return window_->isActiveWindow(); }, [] { return "the window to become active"; });
    QTest::keySequence(window_->focusWidget() != nullptr ? window_->focusWidget() : window_.get(), keys);
}

void WindowDriver::with_path(const QString& path, const std::function<void()>& action) {
    QTimer watcher;
    QObject::connect(&watcher, &QTimer::timeout, [&] {
        if (const auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget())) {
            watcher.stop();
            auto* name = dialog->findChild<QLineEdit*>("fileNameEdit");
            name->setText(path);
            QTest::keyClick(name, Qt::Key_Return);
        }
    });
    watcher.start(10);
    action();
}

void WindowDriver::wait_until(const std::function<bool()>& condition, const std::function<QString()>& describe) {
    // Only a guard against hanging. Unoptimised, the paper's sweep takes about a minute.
    constexpr int patience_ms = 240'000;
    if (!QTest::qWaitFor(condition, patience_ms)) {
        throw std::runtime_error("waited in vain for " + describe().toStdString());
    }
}

void WindowDriver::wait_for(const QString& name, const QString& part) const {
    wait_until([&] { return text(name).contains(part); }, [&] { return part + " in " + name + ": " + text(name); });
}

} // namespace sporadic::test
