#include "formats/files.h"
#include "support/programs.h"
#include "support/suite.h"

#include <QDir>
#include <QRegularExpression>

namespace sporadic::test {

class DocsTest : public QObject {
    Q_OBJECT

    static QStringList matches_in(const QString& text, const QString& pattern) {
        QStringList found;
        for (auto matches = QRegularExpression(pattern).globalMatch(text); matches.hasNext();) {
            found << matches.next().captured(1);
        }
        return found;
    }

    static QStringList pages() {
        QStringList paths{source_path("README.md")};
        for (const QFileInfo& page : QDir(source_path("docs")).entryInfoList({"*.md"})) {
            paths << page.filePath();
        }
        return paths;
    }

private Q_SLOTS:
    // In a `console` block, each `$` line must succeed and print the lines that follow it.
    void the_commands_shown_run_and_print_what_is_shown() {
        int commands = 0;
        for (const QString& page : pages()) {
            const Scratch scratch;
            QFile::link(source_path("packaging"), scratch.path("packaging"));
            for (const QString& block : matches_in(read_text_file(page), "(?s)```console(\n.*?)```")) {
                for (const QString& step : block.split("\n$ ", Qt::SkipEmptyParts)) {
                    QStringList lines = step.split('\n', Qt::SkipEmptyParts);
                    const Ran ran = scratch.shell(lines.takeFirst());
                    QVERIFY2(ran.status == 0, qUtf8Printable(step + '\n' + ran.err));
                    for (const QString& line : std::as_const(lines)) {
                        VERIFY_CONTAINS(ran.out + ran.err, line.trimmed().remove("…"));
                    }
                    ++commands;
                }
            }
        }
        QVERIFY(commands > 15);
    }

    void links_lead_somewhere() {
        for (const QString& page : pages()) {
            for (const QString& target : matches_in(read_text_file(page), R"(\]\((?!https?:)([^)#]+))")) {
                QVERIFY2(QFileInfo(page).dir().exists(target), qUtf8Printable(page + ": " + target));
            }
        }
    }

    void every_flag_is_documented() {
        const Scratch scratch;
        const QString manual = read_text_file(source_path("docs/command-line.md"));
        const QString man_page = read_text_file(source_path("packaging/linux/sporadic-cli.1")).remove('\\');
        const QStringList commands = matches_in(scratch.cli("--help").out.section("Subcommands", 1), R"(\n  (\w+))");
        QCOMPARE(commands.size(), 9);
        for (const QString& command : commands) {
            for (const QString& flag : matches_in(scratch.cli(command + " --help").out, R"(\n  (--[\w-]+))")) {
                VERIFY_CONTAINS(manual, flag);
                VERIFY_CONTAINS(man_page, flag);
            }
        }
    }

    void completion_offers_commands_flags_and_names() {
        const auto offered = [](const QString& words) {
            return Scratch()
                .shell(QString("source '%1'; COMP_WORDS=(sporadic-cli %2); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
                               "_sporadic_cli; echo \"${COMPREPLY[*]}\"")
                           .arg(source_path("packaging/linux/sporadic-cli.bash"), words))
                .out.trimmed();
        };
        QCOMPARE(offered("sw"), "sweep");
        QCOMPARE(offered("curve --pa"), "--pairing");
        QCOMPARE(offered("check --family MNT"), "MNT3 MNT4 MNT6");
    }

    void the_table_of_models_is_what_its_command_gives() {
        const QString page = read_text_file(source_path("docs/k8-models.md"));
        const QString printed = Scratch().shell(matches_in(page, "```sh\n(.*)\n").value(0)).out;
        QStringList expected;
        for (const QString& line : matches_in(printed, "(?m)^u = (.*)")) {
            expected << text_of(parse_polynomial(line.section("   ", 0, 0).toStdString())) +
                            (line.contains("Table 1") ? " yes" : " no");
        }
        QStringList listed;
        for (const QString& row : matches_in(page, R"((?m)^\| (\d*x³.*))")) {
            listed << text_of(parse_polynomial(row.section(" | ", 0, 0).toStdString())) + ' ' +
                          row.section(" | ", 2, 2);
        }
        QCOMPARE(expected.size(), 31);
        QCOMPARE(listed, expected);
    }
};

const bool docs_registered = register_suite<DocsTest>("docs_test");

} // namespace sporadic::test

#include "docs_test.moc"
