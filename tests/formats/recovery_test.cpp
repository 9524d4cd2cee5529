#include "formats/recovery.h"
#include "support/programs.h"
#include "support/samples.h"
#include "support/suite.h"

namespace sporadic::test {

class RecoveryTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void two_windows_keep_their_own_work() {
        const Scratch scratch;
        const auto work_on = [](const char* name) {
            return WorkInProgress{{catalogue_entry(*Catalogue::instance().family(name))}, {}, true, 0, {}};
        };
        {
            const Recovery first(scratch.path("recovery"));
            first.save(work_on("BN"));
            Recovery second(scratch.path("recovery"));
            QVERIFY(!second.adopt_abandoned());
            second.save(work_on("KSS16"));
        }
        Recovery third(scratch.path("recovery"));
        QCOMPARE(third.adopt_abandoned().value().entries.size(), 2UL);
        QVERIFY(!Recovery(scratch.path("recovery")).adopt_abandoned());
    }

    void an_unreadable_file_is_left_alone() {
        const Scratch scratch;
        const QByteArray newer = R"({"format": "sporadic", "version": 9})";
        scratch.write("newer.json", newer);
        QVERIFY(!Recovery(scratch.path("")).adopt_abandoned());
        QCOMPARE(scratch.read("newer.json"), newer);
    }
};

const bool recovery_registered = register_suite<RecoveryTest>("recovery_test");

} // namespace sporadic::test

#include "recovery_test.moc"
