#include "formats/claims.h"
#include "formats/export.h"
#include "formats/files.h"
#include "formats/import.h"
#include "formats/omega_list.h"

#include <cstdint>

// Any bytes are imported, recomputed and exported, or are refused with an InputError or a FalseClaim.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace sporadic;
    const QByteArray bytes = QByteArray::fromStdString(std::string(data, data + size));
    try {
        read_omega_list(decode_text(bytes), {8, 1});
    } catch (const InputError&) {
        // Refusing is a right answer.
    }
    try {
        const std::vector<Subject> subjects = recompute_all(import_text(decode_text(bytes)).entries);
        export_formats().at(size % export_formats().size()).render(subjects);
    } catch (const InputError&) {
        return 0;
    } catch (const FalseClaim&) {
        return 0;
    }
    return 0;
}
