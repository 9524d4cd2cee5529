#include "algebra/class_polynomial.h"
#include "algebra/fermat.h"
#include "algebra/pell.h"
#include "algebra/polynomial_factors.h"
#include "algebra/primes.h"
#include "algebra/roots.h"
#include "sporadic/errors.h"
#include "support/suite.h"

namespace sporadic::test {

class AlgebraTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void zero_never_reaches_flint() {
        QVERIFY_THROWS_EXCEPTION(std::exception, Integer(1) / 0);
        QVERIFY_THROWS_EXCEPTION(std::exception, Integer(1) % 0);
        QVERIFY_THROWS_EXCEPTION(std::exception, Rational(1, 0));
        QVERIFY_THROWS_EXCEPTION(std::exception, Polynomial(1) % Polynomial());
        QVERIFY(factor(Polynomial()).empty());
        QVERIFY(squarefree_decomposition(Polynomial()).empty());
    }

    void factoring_accounts_for_the_whole_number() {
        // The first hangs FLINT 2.9's own factoring, and the second is RSA-100.
        const Integer rsa = parse_integer(
            "1522605027922533360535618378132637429718068114961380688657908494580122963258952897654000350692006139");
        for (const Integer& n : {parse_integer("126582278481012658227848101265822806309"), 12 * rsa}) {
            const IntegerFactors found = Factoriser().factor(n, Factoriser::Effort::Thorough, {});
            Integer rest = n;
            for (const Integer& p : found.primes) {
                QVERIFY(is_proved_prime(p) && remove_factor(rest, p) > 0);
            }
            QCOMPARE(rest, found.unfactored);
        }
        QCOMPARE(Factoriser().factor(12 * rsa, Factoriser::Effort::Quick, {}).unfactored, rsa);
    }

    void every_fermat_kernel_follows_the_definition() {
        Dice dice(3);
        std::vector<Integer> numbers{0, 1, 2, 3, 4, 341, 561};
        for (long bits = 8; bits < 1100; bits += bits < 840 ? 1 + bits / 40 : 61) {
            Integer n = 2 * dice.of_bits(bits - 1) + 1;
            numbers.insert(numbers.end(), {n, Integer::power_of_two(bits) - 1, Integer::power_of_two(bits) + 1});
            while (!is_probable_prime(n)) {
                n += 2;
            }
            numbers.push_back(n);
        }
        // The largest primes that each number of digits holds come nearest to overflowing.
        for (long digits = LaneBatch::min_digits; digits <= LaneBatch::max_digits; ++digits) {
            for (const long digit_bits : {29, 52}) {
                Integer n = Integer::power_of_two(digits * digit_bits - LaneBatch::spare_bits) - 1;
                while (!is_probable_prime(n)) {
                    n = n - 2;
                }
                numbers.push_back(n);
            }
        }
        std::vector<bool> expected;
        std::ranges::transform(numbers, std::back_inserter(expected), [](const Integer& n) {
            return n == 2 || (n > 1 && n.is_odd() && pow_mod(Integer(2), n - 1, n) == 1);
        });
        // A null kernel is the portable path. Copies of one number get the least number of digits that holds it.
        for (const LaneKernel* kernel : {static_cast<const LaneKernel*>(nullptr), avx2_kernel(), ifma_kernel()}) {
            QCOMPARE(fermat_test(numbers, kernel), expected);
            for (std::size_t i = 0; i < numbers.size(); ++i) {
                QVERIFY2(fermat_test(std::vector(9, numbers[i]), kernel) == std::vector<bool>(9, expected[i]),
                         numbers[i].to_string().c_str());
            }
        }
    }

    void value_ranges_equal_brute_force() {
        Dice dice(4);
        for (int round = 0; round < 100; ++round) {
            const Polynomial f = dice.omega({5, 1}, 30).plain + Polynomial::monomial(dice.between(4, 5));
            const Integer low = dice.between(-5000, 5000);
            const Integer high = low + dice.between(0, 100'000);
            const std::vector<Interval> found = integers_between(f, low, high);
            for (long x = -80; x <= 80; ++x) {
                const bool listed = std::ranges::any_of(found, [&](const Interval& part) { return part.contains(x); });
                QVERIFY2(listed == (low <= f(x) && f(x) <= high), to_text(f).c_str());
            }
        }
    }

    void pell_solutions_equal_brute_force() {
        constexpr long bound = 3000;
        for (const char* text : {"12x^2 - 4x + 3", "15x^2 + 10x + 3", "3x^2 + 4x + 4", "12x^2 + 12x - 5"}) {
            const Polynomial g = parse_polynomial(text);
            std::map<long, std::vector<Integer>> expected;
            for (long x = -bound; x <= bound; ++x) {
                const Integer value = g(x).numerator();
                if (const auto D = value > 0 ? small_squarefree_part(value, 500) : std::nullopt) {
                    expected[D->to_long()].emplace_back(x);
                }
            }
            QVERIFY(!expected.empty());
            const PellEquation equation(g);
            for (long D = 1; D <= 500; ++D) {
                if (small_squarefree_part(D, D) == D) {
                    QVERIFY2(equation.solutions(D, bound) == expected[D],
                             qPrintable(QString("%1, D = %2").arg(text).arg(D)));
                }
            }
        }
    }

    void class_polynomials_are_the_published_ones() {
        QCOMPARE(hilbert_class_polynomial(7), parse_polynomial("x + 3375"));
        QCOMPARE(hilbert_class_polynomial(2), parse_polynomial("x - 8000"));
        QCOMPARE(hilbert_class_polynomial(23), parse_polynomial("x^3 + 3491750x^2 - 5151296875x + 12771880859375"));
        QCOMPARE(class_number(163), 1L);
        VERIFY_REFUSED(LimitError, hilbert_class_polynomial(99'999'989), "limit");
    }

    void a_bad_discriminant_names_the_one_meant() {
        VERIFY_REFUSED(InputError, NumberField(8, 4), "D = 1");
        VERIFY_REFUSED(InputError, NumberField(12, -3), "D = 3");
        VERIFY_REFUSED(LimitError, NumberField(73, 1), "72");
        VERIFY_REFUSED(InputError, NumberField(8, 1, 12), "multiple");
        QCOMPARE(discriminants_inside(24), (std::vector<long>{1, 2, 3, 6}));
    }

    void the_root_squares_to_minus_d() {
        for (const int k : {3, 4, 7, 8, 15, 20, 22, 24, 40}) {
            for (const long D : {1, 2, 3, 5, 6, 7, 10, 11, 15}) {
                const NumberField field(k, D);
                QVERIFY(field.multiply(field.root(), field.root()) == (FieldElement{-D, 0}));
            }
        }
    }
};

const bool algebra_registered = register_suite<AlgebraTest>("algebra_test");

} // namespace sporadic::test

#include "algebra_test.moc"
