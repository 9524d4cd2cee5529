#include "search/quantities.h"

#include "algebra/notation.h"

#include <array>
#include <cmath>

namespace sporadic {

std::string count_text(double count) {
    if (!(count >= 1e-3)) {
        return count > 0 ? "under 0.001" : "0";
    }
    auto exponent = static_cast<long>(std::floor(std::log10(count)));
    long leading = std::lround(count / std::pow(10.0, static_cast<double>(exponent - 1)));
    if (leading == 100) {
        leading = 10;
        ++exponent;
    }
    std::string text = std::to_string(leading);
    if (exponent < 0) {
        return "0." + std::string(-exponent - 1, '0') + text;
    }
    if (exponent == 0 || exponent >= 9) {
        return (leading % 10 == 0 ? text.substr(0, 1) : text.insert(1, ".")) +
               (exponent == 0 ? "" : "·10" + superscript(exponent));
    }
    text.append(exponent - 1, '0');
    for (long place = std::ssize(text) - 3; place > 0; place -= 3) {
        text.insert(place, ",");
    }
    return text;
}

std::string duration_text(double seconds) {
    struct Unit {
        double seconds;
        const char* name;
    };
    constexpr std::array<Unit, 5> units{
        {{31'557'600, "years"}, {86'400, "days"}, {3600, "hours"}, {60, "minutes"}, {1, "seconds"}}};
    for (const Unit& unit : units) {
        if (seconds >= 1.5 * unit.seconds) {
            return "about " + count_text(std::round(seconds / unit.seconds)) + " " + unit.name;
        }
    }
    return seconds < 1 ? "under a second" : "about a second";
}

} // namespace sporadic
