#include "algebra/tokens.h"
#include "support/suite.h"

namespace sporadic::test {

class ParserTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void reads_what_people_paste() {
        const Polynomial x = Polynomial::monomial(1);
        const Polynomial expected = (82 * pow(x, 3) - 108 * x * x + 9) / 4;
        for (const char* text :
             {"(82*x^3 - 108*x^2 + 9)/4", "(82x^3-108x^2+9)/4", "(82*x**3 - 108*x**2 + 9)/4;", "(82x³ − 108x² + 9)/4",
              "(82·x³\u00a0−\u2009108×x² + 9)/4", "$\\frac{82x^{3} - 108x^{2} + 9}{4}$",
              "u(x) = 20.5x^3 - 27x^2 + 2.25", "q := 41/2*T^3 - 27*T^2 + 9/4;",
              "\\frac{1}{4}\\left(82 s^3 - 108 s^2 + 9\\right)", "x^2(20.5x - 27) + 9/4"}) {
            QVERIFY2(parse_polynomial(text) == expected, text);
        }
    }

    void reads_seeds() {
        QCOMPARE(parse_integer("-0xd201000000010000"), -Integer(15132376222941642752ULL));
        QCOMPARE(parse_integer("-2^63-2^62+2^16"), -Integer(13835058055282098176ULL));
        QCOMPARE(parse_integer("+5"), Integer(5));
        QCOMPARE(parse_integer("-2^2"), Integer(-4));
        QCOMPARE(parse_integer("2^3^2"), Integer(512));
        QCOMPARE(parse_rational("0.1"), Rational(1, 10));
        QCOMPARE(parse_rational("6/-4"), Rational(-3, 2));
    }

    void reads_omega() {
        const NumberField field(8, 1);
        const FieldElement expected{parse_polynomial("x^3 - 3x^2 + 9x"), 0};
        for (const char* text : {"0,9,-3,1", "9z - 3z^2 + z^3", "9ζ − 3ζ² + ζ³", "9*zeta - 3*zeta^2 - zeta^7",
                                 "$9\\zeta_8 - 3\\zeta_8^2 + \\zeta_8^3$", "9z - 3s + z^3"}) {
            QVERIFY2(parse_omega(text, field) == expected, text);
        }
        QCOMPARE(parse_omega("z/2 + z*s/2", {22, 7}).root, parse_polynomial("x/2"));
        VERIFY_REFUSED(InputError, parse_omega("1,2,3,4,5", field), "4 coefficients");
    }

    void gives_the_position_of_an_error() {
        for (const auto& [text, position] : std::vector<std::pair<const char*, int>>{
                 {"x +", 4}, {"x² + ?", 6}, {"x + y", 5}, {"1/0", 2}, {"1 2", 3}, {"(x + 1", 7}, {"", 1}}) {
            const std::string source = text;
            VERIFY_REFUSED(ParseError, parse_polynomial(source), QString("position %1)").arg(position));
        }
        VERIFY_REFUSED(ParseError, parse_integer("1/2"), "integer");
    }

    void refuses_what_is_past_a_limit() {
        for (const std::string& text :
             {std::string("x^999999999"), std::string("9^9^9^9"),
              std::string(50'000, '(') + "1" + std::string(50'000, ')'), std::string(3'000'000, '1'),
              std::string("(x+1)^500*(x+1)^500"), std::string("(2^60000*x+1)^500")}) {
            VERIFY_REFUSED(InputError, parse_polynomial(text), "limit");
        }
    }

    void reads_back_every_notation() {
        Dice dice(1);
        for (int round = 0; round < 300; ++round) {
            std::vector<Rational> coefficients(dice.between(1, 14));
            std::ranges::generate(coefficients, [&] {
                return Rational(dice.between(-1, 1) * dice.of_bits(dice.between(1, 90)), dice.between(1, 4));
            });
            const Polynomial f = Polynomial::from_coefficients(coefficients);
            for (const Notation notation : {Notation::Code, Notation::Unicode, Notation::Latex}) {
                QCOMPARE(parse_polynomial(to_text(f, notation)), f);
            }
            const Integer n = f.numerators().empty() ? 0 : f.numerators().front();
            QCOMPARE(parse_integer(to_power_sum(n)), n);
        }
    }

    void random_text_is_read_back_or_refused() {
        const std::vector<std::string> pieces{"x", "2", "0", "(", ")",  "^", "/", "-",  "+", "*",    "³", "\\frac",
                                              "{", "}", ".", " ", "0x", "$", "=", "99", ",", "\xff", "√"};
        Dice dice(2);
        int accepted = 0;
        for (int round = 0; round < 20'000; ++round) {
            std::string text;
            for (long length = dice.between(1, 8); length > 0; --length) {
                text += pieces[dice.between(0, std::ssize(pieces) - 1)];
            }
            Polynomial f;
            if (message_of<InputError>([&] { f = parse_polynomial(text); }) == "nothing was thrown") {
                QCOMPARE(parse_polynomial(to_text(f), ParseLimits::trusted()), f);
                ++accepted;
            }
        }
        QVERIFY(accepted > 500);
    }
};

const bool parser_registered = register_suite<ParserTest>("parser_test");

} // namespace sporadic::test

#include "parser_test.moc"
