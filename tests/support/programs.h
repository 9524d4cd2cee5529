#pragma once

#include <QJsonObject>
#include <QTemporaryDir>

namespace sporadic::test {

/// A path within the source tree.
QString source_path(const QString& relative);
/// The path of one of the programs that were built.
QString built_program(const QString& name);
bool is_installed(const QString& program);

struct Ran {
    /// −1 for a crash, or a program that could not be started.
    int status = -1;
    QString out;
    QString err;

    QJsonObject json() const;
    /// The status and both streams, for comparing and for failure messages.
    QString all() const { return QString("exit %1\n%2%3").arg(status).arg(out, err); }
};

/// A temporary folder in which programs run, with those that were built on the PATH.
class Scratch {
public:
    QString path(const QString& name) const { return folder_.filePath(name); }
    /// Returns the path.
    QString write(const QString& name, const QByteArray& content) const;
    QByteArray read(const QString& name) const;

    Ran run(const QString& program, const QStringList& arguments, const QByteArray& input = {}) const;
    /// `sporadic-cli` with arguments split as a shell would.
    Ran cli(const QString& arguments) const { return shell("sporadic-cli " + arguments); }
    Ran shell(const QString& command) const { return run("bash", {"-eo", "pipefail", "-c", command}); }
    /// A script for PARI/GP, with tests/interop/reference.gp loaded.
    Ran gp(const QString& script) const;

private:
    QTemporaryDir folder_;
};

} // namespace sporadic::test
