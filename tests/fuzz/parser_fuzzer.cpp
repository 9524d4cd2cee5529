#include "algebra/notation.h"
#include "algebra/parser.h"
#include "sporadic/errors.h"

#include <cstdint>
#include <cstdlib>

// Any text is refused with an InputError, or is read as a value that survives being written and read again.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace sporadic;
    const std::string text(data, data + size);
    static const NumberField field(12, 7);
    std::optional<Polynomial> f;
    try {
        parse_omega(text, field);
    } catch (const InputError&) {
        // Refusing is a right answer.
    }
    try {
        f = parse_polynomial(text);
    } catch (const InputError&) {
        return 0;
    }
    constexpr long most_bits_rewritten = 1 << 16;
    if (f->total_bits() < most_bits_rewritten &&
        parse_polynomial(to_text(*f, Notation::Unicode), ParseLimits::trusted()) != *f) {
        std::abort();
    }
    return 0;
}
