#include "support/programs.h"
#include "support/suite.h"

#include <QJsonArray>
#include <QProcess>

namespace sporadic::test {

class ClusterTest : public QObject {
    Q_OBJECT

    static void add_jobs() {
        QTest::addColumn<QString>("job");
        QTest::newRow("sweep") << "sweep --box -5..5 --smallest --format json";
        QTest::newRow("seeds") << "seeds --family TN8 --from 24000000000000000 --to 24000000060000000 --format json";
    }

private Q_SLOTS:
    void a_killed_run_resumes_data() { add_jobs(); }
    void a_killed_run_resumes() {
        QFETCH(QString, job);
        const Scratch scratch;
        const QString expected = scratch.cli(job).out;
        QProcess process;
        process.setStandardOutputFile(scratch.path("partial.json"));
        process.start(built_program("sporadic-cli"), job.split(' ') << "--threads=1"
                                                                    << "--checkpoint" << scratch.path("state"));
        QVERIFY(QTest::qWaitFor([&] { return scratch.read("state").count(" done ") >= 2; }, 60'000));
        process.kill();
        QVERIFY(process.waitForFinished() && process.exitStatus() == QProcess::CrashExit);
        const QByteArray state = scratch.read("state");

        const Ran resumed = scratch.cli(job + " --checkpoint state");
        VERIFY_CONTAINS(resumed.err, "Resuming");
        QVERIFY(resumed.out == expected);

        QByteArray altered = state;
        altered[altered.size() / 2] = static_cast<char>(altered[altered.size() / 2] ^ 1);
        for (const QByteArray& damaged : {state.left(state.lastIndexOf(" done ")), altered}) {
            scratch.write("state", damaged);
            const Ran repaired = scratch.cli(job + " --checkpoint state");
            VERIFY_CONTAINS(repaired.err, "torn");
            QVERIFY(repaired.out == expected);
        }

        scratch.write("state", state);
        VERIFY_CONTAINS(scratch.cli("sweep --box 0..2 --checkpoint state").all(), "another job");
        QCOMPARE(scratch.read("state"), state);
    }

    void merged_shards_equal_one_run_data() { add_jobs(); }
    void merged_shards_equal_one_run() {
        QFETCH(QString, job);
        const Scratch scratch;
        for (int index = 1; index <= 3; ++index) {
            QCOMPARE(scratch.cli(job + QString(" --shard %1/3 --output %1.json").arg(index)).status, 0);
        }
        const QJsonObject expected = scratch.cli(job).json();
        QVERIFY(expected["results"].toArray().size() + expected["seeds"].toArray().size() > 100);
        QVERIFY(scratch.cli("merge 3.json 1.json 2.json --format json").json() == expected);

        scratch.cli("sweep --box 0..2 --shard 2/3 --format json --output foreign.json");
        VERIFY_CONTAINS(scratch.cli("merge 1.json 3.json").all(), "shard 2/3 is missing");
        VERIFY_CONTAINS(scratch.cli("merge 1.json 1.json 2.json 3.json").all(), "twice");
        VERIFY_CONTAINS(scratch.cli("merge 1.json foreign.json 3.json").all(), "another job");
    }

    void the_parallel_recipe_equals_one_run() {
        if (!is_installed("parallel")) {
            QSKIP("GNU parallel is not installed");
        }
        const Scratch scratch;
        scratch.write("my list.txt", "0,9,-3,1\n0,1,1,0\n");
        for (const QString job : {"sweep --box -30..30 --max-lc 1023", "sweep --omegas 'my list.txt'"}) {
            const Ran ran =
                scratch.shell("rm -rf shards; '" + source_path("packaging/cluster/parallel.sh") + "' 4 shards " + job);
            QVERIFY2(ran.status == 0, qUtf8Printable(ran.err));
            QVERIFY(!ran.json().isEmpty() && ran.json() == scratch.cli(job + " --format json").json());
        }
    }
};

const bool cluster_registered = register_suite<ClusterTest>("cluster_test");

} // namespace sporadic::test

#include "cluster_test.moc"
