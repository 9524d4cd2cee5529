#pragma once

#include "family/family.h"

#include <string>

namespace sporadic {

struct NamedFamily {
    std::string name;
    Family family;
};

/// The x → ax + b that turns `known` into `candidate`, with r up to a constant factor.
std::optional<Substitution> find_substitution(const Family& known, const Family& candidate);

/// How a candidate stands to a catalogue.
struct Recognition {
    /// The first entry that it equals under some substitution; empty when there is none.
    std::string name;
    Substitution substitution;
    /// "BN, with x → −x", or "not in the catalogue" and how ρ compares.
    std::string description;
};

Recognition recognise(const Family& candidate, std::span<const NamedFamily> catalogue);

} // namespace sporadic
