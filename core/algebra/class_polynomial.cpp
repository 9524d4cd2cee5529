#include "algebra/class_polynomial.h"

#include "algebra/number_field.h"
#include "algebra/scoped.h"
#include "sporadic/errors.h"

#include <flint/fmpz_poly.h>

#include SPORADIC_ACB_MODULAR_HEADER

namespace sporadic {

long class_number(long D) {
    // Counts the reduced forms (a, b, c); with a fundamental discriminant all are primitive.
    const long size = quadratic_conductor(D);
    long forms = 0;
    for (long b = size % 2; 3 * b * b <= size; b += 2) {
        const long product = (b * b + size) / 4;
        for (long a = std::max(b, 1L); a * a <= product; ++a) {
            if (product % a == 0) {
                forms += b == 0 || a == b || a * a == product ? 1 : 2;
            }
        }
    }
    return forms;
}

Polynomial hilbert_class_polynomial(long D) {
    if (D > max_cm_discriminant) {
        throw LimitError("curves can be built for D up to the limit of " + std::to_string(max_cm_discriminant));
    }
    require_discriminant(D);
    if (const long h = class_number(D); h > max_class_number) {
        throw LimitError("D = " + std::to_string(D) + " has class number " + std::to_string(h) +
                         ", past the limit of " + std::to_string(max_class_number));
    }
    Scoped<fmpz_poly_struct, fmpz_poly_clear> integral(fmpz_poly_init);
    acb_modular_hilbert_class_poly(integral, -quadratic_conductor(D));
    Polynomial result;
    fmpq_poly_set_fmpz_poly(result.raw(), integral);
    return result;
}

} // namespace sporadic
