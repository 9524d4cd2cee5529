#include "support/suite.h"

#include <map>

namespace sporadic::test {

namespace {

std::map<QString, SuiteMaker>& suites() {
    static std::map<QString, SuiteMaker> registered;
    return registered;
}

} // namespace

bool add_suite(const char* name, SuiteMaker maker) {
    return suites().emplace(name, std::move(maker)).second;
}

int run_suites(QStringList arguments) {
    if (arguments.size() > 1) {
        const auto found = suites().find(arguments.takeAt(1));
        if (found == suites().end()) {
            qWarning("There is no such suite.");
            return 2;
        }
        return QTest::qExec(found->second().get(), arguments) == 0 ? 0 : 1;
    }
    int failures = 0;
    for (const auto& [name, maker] : suites()) {
        failures += QTest::qExec(maker().get(), arguments);
    }
    return failures == 0 ? 0 : 1;
}

Integer Dice::of_bits(long bits) {
    Integer value = 1;
    for (long bit = 1; bit < bits; ++bit) {
        value = 2 * value + between(0, 1);
    }
    return value;
}

FieldElement Dice::omega(const NumberField& field, long bound) {
    std::vector<Rational> coefficients(field.degree());
    std::ranges::generate(coefficients, [&] { return between(-bound, bound); });
    return field.element(coefficients);
}

Family known_family(const std::string& name) {
    struct Written {
        int k;
        std::optional<long> D;
        const char* t;
        const char* r;
        const char* q;
    };
    static const std::map<std::string, Written> families{
        {"TN8",
         {8, 1, "-82x^3-108x^2-54x-8", "82x^4+108x^3+54x^2+12x+1",
          "379906x^6+799008x^5+705346x^4+333614x^3+88945x^2+12636x+745"}},
        {"BN", {12, 3, "6x^2+1", "36x^4+36x^3+18x^2+6x+1", "36x^4+36x^3+24x^2+6x+1"}},
        {"BLS12", {12, 3, "x+1", "x^4-x^2+1", "(x-1)^2(x^4-x^2+1)/3+x"}},
        {"BLS9", {9, 3, "x+1", "x^6+x^3+1", "(x-1)^2(x^6+x^3+1)/3+x"}},
        {"KSS16",
         {16, 1, "(2x^5+41x+35)/35", "x^8+48x^4+625", "(x^10+2x^9+5x^8+48x^6+152x^5+240x^4+625x^2+2398x+3125)/980"}},
        {"KSS18",
         {18, 3, "(x^4+16x+7)/7", "x^6+37x^3+343", "(x^8+5x^7+7x^6+37x^5+188x^4+259x^3+343x^2+1763x+2401)/21"}},
        {"MNT6", {6, {}, "2x+1", "4x^2-2x+1", "4x^2+1"}},
        {"Freeman", {10, {}, "10x^2+5x+3", "25x^4+25x^3+15x^2+5x+1", "25x^4+25x^3+25x^2+10x+3"}}};
    const Written& written = families.at(name);
    return {written.k, written.D, parse_polynomial(written.t), parse_polynomial(written.r),
            parse_polynomial(written.q)};
}

} // namespace sporadic::test
