#pragma once

#include "algebra/flint_compat.h"

namespace sporadic {

/// A temporary FLINT object, initialised with `init(object, arguments...)` and cleared on leaving the scope.
template <class Struct, void (*Clear)(Struct*)> class Scoped {
public:
    template <class Init, class... Arguments> explicit Scoped(Init init, Arguments... arguments) {
        init(&value_, arguments...);
    }
    ~Scoped() { Clear(&value_); }
    Scoped(const Scoped&) = delete;
    Scoped& operator=(const Scoped&) = delete;

    operator Struct*() { return &value_; }
    Struct* operator->() { return &value_; }
    Struct* raw() { return &value_; }

private:
    Struct value_;
};

} // namespace sporadic
