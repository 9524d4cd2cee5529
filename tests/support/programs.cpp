#include "support/programs.h"

#include <QJsonDocument>
#include <QProcess>
#include <QStandardPaths>

#include <stdexcept>

namespace sporadic::test {

QString source_path(const QString& relative) {
    return SPORADIC_SOURCE_DIR "/" + relative;
}

QString built_program(const QString& name) {
    return SPORADIC_BIN_DIR "/" + name;
}

bool is_installed(const QString& program) {
    return !QStandardPaths::findExecutable(program).isEmpty();
}

QJsonObject Ran::json() const {
    return QJsonDocument::fromJson(out.toUtf8()).object();
}

QString Scratch::write(const QString& name, const QByteArray& content) const {
    QFile file(path(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size()) {
        throw std::runtime_error("cannot write " + file.fileName().toStdString());
    }
    return file.fileName();
}

QByteArray Scratch::read(const QString& name) const {
    QFile file(path(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

Ran Scratch::run(const QString& program, const QStringList& arguments, const QByteArray& input) const {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("PATH", built_program("") + ':' + environment.value("PATH"));
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder_.path());
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    const bool ended = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

Ran Scratch::gp(const QString& script) const {
    return run("gp", {"-q", "-f", "-s", "256M", source_path("tests/interop/reference.gp")}, (script + '\n').toUtf8());
}

} // namespace sporadic::test
