#include "bench/measure.h"
#include "support/window_driver.h"

#include <QApplication>

int main(int argc, char** argv) {
    const QTemporaryDir home;
    sporadic::test::isolate_from_desktop(home.path());
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    return benchmark::RunSpecifiedBenchmarks() > 0 ? 0 : 1;
}
