#include "support/suite.h"
#include "support/window_driver.h"

#include <QApplication>

int main(int argc, char** argv) {
    const QTemporaryDir home;
    sporadic::test::isolate_from_desktop(home.path());
    const QApplication application(argc, argv);
    return sporadic::test::run_suites(QApplication::arguments());
}
