#pragma once

#include <stdexcept>

namespace sporadic {

/// The input is malformed or has no meaning. The message names the cause.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The input is well formed but past a documented limit.
class LimitError : public InputError {
public:
    using InputError::InputError;
};

/// A stop was requested before the answer was ready.
class Cancelled : public std::runtime_error {
public:
    Cancelled() : std::runtime_error("stopped") {}
};

} // namespace sporadic
