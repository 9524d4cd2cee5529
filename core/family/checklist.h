#pragma once

#include <algorithm>
#include <string>
#include <vector>

namespace sporadic {

enum class Outcome { Passed, Failed, Undecided };

/// One condition, and what became of it.
struct Check {
    std::string name; ///< a fixed identifier for scripts
    Outcome outcome;
    std::string detail = {}; ///< a sentence for people, with the witness of a failure
};

using Checklist = std::vector<Check>;

inline Check make_check(std::string name, bool passed, std::string if_passed, std::string if_failed) {
    return {std::move(name), passed ? Outcome::Passed : Outcome::Failed, std::move(passed ? if_passed : if_failed)};
}

/// The first failed check, else the first undecided one, else null.
inline const Check* first_obstacle(const Checklist& checks) {
    auto found = std::ranges::find(checks, Outcome::Failed, &Check::outcome);
    if (found == checks.end()) {
        found = std::ranges::find(checks, Outcome::Undecided, &Check::outcome);
    }
    return found == checks.end() ? nullptr : &*found;
}

} // namespace sporadic
