#pragma once

// Every difference between FLINT 2.9 (with Arb beside it) and FLINT 3 is confined to this header.

// FLINT 3 declares its GMP conversions only when gmp.h comes first.
#include <gmp.h>

#include <flint/flint.h>

#if __FLINT_RELEASE >= 30000
#define SPORADIC_ACB_MODULAR_HEADER <flint/acb_modular.h>
#else
#define SPORADIC_ACB_MODULAR_HEADER <acb_modular.h>
#endif

namespace sporadic {

/// FLINT's generator from its fixed seed, so that randomised algorithms repeat exactly.
class RandomState {
public:
#if __FLINT_RELEASE >= 30200
    RandomState() {
        flint_rand_init(state_);
    }
    ~RandomState() {
        flint_rand_clear(state_);
    }
#else
    RandomState() {
        flint_randinit(state_);
    }
    ~RandomState() {
        flint_randclear(state_);
    }
#endif
    RandomState(const RandomState&) = delete;
    RandomState& operator=(const RandomState&) = delete;

    auto* raw() {
        return &state_[0];
    }

private:
    flint_rand_t state_;
};

/// Frees FLINT's per-thread caches when the calling thread ends. Call it first in every new thread.
inline void release_flint_at_thread_exit() {
    struct Guard {
        ~Guard() { flint_cleanup(); }
    };
    thread_local const Guard guard;
}

} // namespace sporadic
