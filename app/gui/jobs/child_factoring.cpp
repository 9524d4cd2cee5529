#include "gui/jobs/child_factoring.h"

#include "algebra/notation.h"
#include "algebra/stop.h"
#include "formats/document.h"
#include "formats/family_json.h"

#include <QCoreApplication>
#include <QProcess>

#ifdef __linux__
#include <csignal>
#include <sys/prctl.h>
#endif

namespace sporadic::gui {

namespace {

QStringList arguments_for(const ExploreRequest& request, const Substitution& substitution) {
    const QJsonObject json = request_json(request);
    QStringList arguments{"family", "--as-entered", "--all-factors", "--format=json",
                          "--substitute=" + qstring(to_text(substitution.polynomial()))};
    for (const QString key : {"k", "D", "field", "omega", "u"}) {
        if (json.contains(key)) {
            arguments << "--" + key + '=' + json[key].toVariant().toString();
        }
    }
    return arguments;
}

} // namespace

void factor_in_child(const ExploreRequest& request, Exploration& result, const std::stop_token& stop) {
    QProcess child;
#ifdef __linux__
    child.setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGKILL); });
#endif
    child.start(QCoreApplication::applicationDirPath() + "/sporadic-cli",
                arguments_for(request, result.models.front().substitution));
    if (!child.waitForStarted()) {
        throw InputError("sporadic-cli could not be started: " + child.errorString().toStdString());
    }
    constexpr int poll_ms = 30;
    while (!child.waitForFinished(poll_ms) && child.state() != QProcess::NotRunning) {
        if (stop.stop_requested()) {
            child.kill();
        }
    }
    throw_if_stopped(stop);
    if (child.exitStatus() != QProcess::NormalExit || child.exitCode() != 0) {
        const QByteArray message = child.readAllStandardError().trimmed();
        throw InputError(message.isEmpty() ? "sporadic-cli ended without an answer" : message.toStdString());
    }
    const JsonReader answer(parse_json(child.readAllStandardOutput()));
    result.models = {read_model(answer.objects("models").at(0), request.field, ParseLimits::trusted())};
    result.notes.clear();
    for (const auto& note : answer.json()["notes"].toArray()) {
        result.notes.push_back(note.toString().toStdString());
    }
}

} // namespace sporadic::gui
