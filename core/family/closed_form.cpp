#include "family/closed_form.h"

namespace sporadic {

ClosedForm::ClosedForm(const Polynomial& omega) {
    const Rational a0 = omega.coefficient(0);
    const Rational a1 = omega.coefficient(1);
    const Rational a2 = omega.coefficient(2);
    const Rational a3 = omega.coefficient(3);

    d = (pow(a1, 2) + pow(a3, 2)) * (pow(a1 - a3, 2) + 2 * pow(a2, 2)) * (pow(a1 + a3, 2) - 2 * pow(a2, 2));
    n[0] = -a2 * (5 * pow(a1, 4) * a3 - 5 * pow(a1, 3) * pow(a2, 2) + 5 * a1 * pow(a2 * a3, 2) - 2 * pow(a2, 4) * a3 +
                  3 * pow(a3, 5));
    n[1] = pow(a1, 5) - 4 * pow(a1, 3) * pow(a3, 2) + 9 * pow(a1 * a2, 2) * a3 +
           a1 * (2 * pow(a2, 4) + 3 * pow(a3, 4)) + 3 * pow(a2, 2) * pow(a3, 3);
    n[2] = pow(a1, 3) * a2 + 3 * a1 * a2 * pow(a3, 2) - 2 * pow(a2, 3) * a3;
    n[3] = pow(a3, 3) - pow(a1, 2) * a3 + 2 * a1 * pow(a2, 2);
    if (!d.is_zero()) {
        // The paper prints u₃ = −n₃/d; the system it solves gives +n₃/d.
        u = Polynomial::from_coefficients(std::array{-(n[3] * pow(a0, 3) + n[2] * pow(a0, 2) + n[1] * a0 - n[0]) / d,
                                                     (3 * n[3] * pow(a0, 2) + 2 * n[2] * a0 + n[1]) / d,
                                                     -(3 * n[3] * a0 + n[2]) / d, n[3] / d});
    }
}

} // namespace sporadic
