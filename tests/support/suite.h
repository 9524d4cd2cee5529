#pragma once

#include "algebra/notation.h"
#include "algebra/parser.h"
#include "family/family.h"

#include <QTest>

#include <random>

namespace sporadic {

// Qt Test finds these when a comparison fails.
inline char* toString(const Polynomial& f) {
    return qstrdup(to_text(f).c_str());
}
inline char* toString(const Rational& value) {
    return toString(Polynomial(value));
}
inline char* toString(const Integer& value) {
    return toString(Polynomial(value));
}

namespace test {

using SuiteMaker = std::function<std::unique_ptr<QObject>()>;
bool add_suite(const char* name, SuiteMaker maker);

/// Makes a test class runnable under the name of its file.
template <class Suite> bool register_suite(const char* name) {
    return add_suite(name, [] { return std::make_unique<Suite>(); });
}

/// Runs the suite that the first argument names, or all of them. The other arguments go to Qt Test.
int run_suites(QStringList arguments);

/// The message of the Error that `action` throws, or "nothing was thrown".
template <class Error, class Action> QString message_of(Action action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return "nothing was thrown";
}

inline QString text_of(const Polynomial& f) {
    return QString::fromStdString(to_text(f));
}

/// A seeded source of test inputs.
class Dice {
public:
    explicit Dice(unsigned seed) : engine_(seed) {}

    long between(long low, long high) { return low + static_cast<long>(engine_() % (high - low + 1)); }
    /// Of exactly that many bits.
    Integer of_bits(long bits);
    FieldElement omega(const NumberField& field, long bound);

private:
    std::mt19937_64 engine_;
};

/// Published families, written out here so that the core's tests need no catalogue.
Family known_family(const std::string& name);

} // namespace test
} // namespace sporadic

/// Checks that a text holds another, and prints the text if it does not.
#define VERIFY_CONTAINS(text, part)                                                                                    \
    do {                                                                                                               \
        const QString& whole_text = (text);                                                                            \
        QVERIFY2(whole_text.contains(part), qUtf8Printable(QString(part) + " is not in: " + whole_text.left(3000)));   \
    } while (false)

#define VERIFY_REFUSED(Error, expression, part)                                                                        \
    VERIFY_CONTAINS(sporadic::test::message_of<Error>([&] { static_cast<void>(expression); }), part)
