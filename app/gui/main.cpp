#include "formats/document.h"
#include "gui/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QSettings>
#include <QStandardPaths>

#include <csignal>

int main(int argc, char** argv) {
    using namespace sporadic::gui;
    // A file-size limit should be a write error, like a full disk.
    std::signal(SIGXFSZ, SIG_IGN);
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("sporadic");
    QApplication::setApplicationName("sporadic");
    QApplication::setApplicationVersion(sporadic::program_version());
    QApplication::setDesktopFileName("org.sporadic.Sporadic");
    QApplication::setWindowIcon(QIcon(":/sporadic.svg"));

    QCommandLineParser parser;
    parser.setApplicationDescription("Explorer for families of pairing-friendly elliptic curves.");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("file", "A collection, the results of a sweep, or a file to import.", "[file...]");
    parser.process(application);

    MainWindow window(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/sporadic/recovery");
    window.show();
    for (const QString& path : parser.positionalArguments()) {
        if (path == parser.positionalArguments().front()) {
            window.documents().open(path);
        } else {
            window.documents().import_path(path);
        }
    }
    const int status = QApplication::exec();
    QSettings().sync();
    // Closing has saved everything. A thread may be inside a FLINT call that cannot be interrupted, so the process
    // ends without waiting for it.
    std::_Exit(status);
}
