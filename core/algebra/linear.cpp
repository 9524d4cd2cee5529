#include "algebra/linear.h"

#include "algebra/scoped.h"

#include <flint/fmpz_mat.h>

#include <algorithm>

namespace sporadic {

SpanSolution express_in_leading(std::span<const Polynomial> vectors, long basis_size) {
    const long columns = std::ssize(vectors);
    long rows = 1;
    for (const Polynomial& vector : vectors) {
        rows = std::max(rows, vector.degree() + 1);
    }
    Scoped<fmpz_mat_struct, fmpz_mat_clear> matrix(fmpz_mat_init, rows, columns);
    Scoped<fmpz_mat_struct, fmpz_mat_clear> reduced(fmpz_mat_init, rows, columns);
    for (long column = 0; column < columns; ++column) {
        for (long row = 0; row <= vectors[column].degree(); ++row) {
            fmpz_set(fmpz_mat_entry(matrix.raw(), row, column), vectors[column].raw()->coeffs + row);
        }
    }
    Integer denominator;
    fmpz_mat_rref(reduced, denominator.raw(), matrix);
    const auto entry = [&](long row, long column) {
        return Integer::copy_of(fmpz_mat_entry(reduced.raw(), row, column));
    };

    SpanSolution solution;
    long& rank = solution.independent;
    while (rank < std::min(basis_size, rows) && !entry(rank, rank).is_zero()) {
        ++rank;
    }
    for (long column = rank; column < columns; ++column) {
        bool in_span = true;
        for (long row = rank; row < rows; ++row) {
            in_span = in_span && entry(row, column).is_zero();
        }
        std::vector<Rational> scaled;
        for (long row = 0; in_span && row < rank; ++row) {
            scaled.emplace_back(entry(row, column) * vectors[row].denominator());
        }
        solution.coordinates.push_back(in_span ? std::optional(Polynomial::from_coefficients(scaled) /
                                                               (denominator * vectors[column].denominator()))
                                               : std::nullopt);
    }
    return solution;
}

} // namespace sporadic
