#pragma once

#include "family/explore.h"

namespace sporadic::gui {

/// Replaces the model and notes of `result` by those with every factor. The work is done by a child sporadic-cli,
/// because FLINT's factoring cannot be interrupted and a process can be killed.
void factor_in_child(const ExploreRequest& request, Exploration& result, const std::stop_token& stop);

} // namespace sporadic::gui
