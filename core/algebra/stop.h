#pragma once

#include "sporadic/errors.h"

#include <stop_token>

namespace sporadic {

inline void throw_if_stopped(const std::stop_token& stop) {
    if (stop.stop_requested()) {
        throw Cancelled();
    }
}

} // namespace sporadic
