#pragma once

#include "cli/command.h"
#include "formats/subject.h"

namespace sporadic::cli {

std::vector<Option> operator+(std::vector<Option> first, const std::vector<Option>& second);

/// --k, --D and --field.
std::vector<Option> field_options();
NumberField field_from(const Arguments& arguments);

/// --family NAME or FILE, or --k --D --t --r --q.
std::vector<Option> family_options();

struct ChosenFamily {
    /// Its claims have been verified.
    Entry entry;
    /// The seed, when the name or the file gave a curve.
    std::optional<Integer> seed = {};
};

ChosenFamily family_from(const Arguments& arguments);

} // namespace sporadic::cli
