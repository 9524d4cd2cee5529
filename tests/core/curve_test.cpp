#include "curve/curve.h"
#include "sporadic/errors.h"
#include "sporadic/sporadic.h"
#include "support/suite.h"

namespace sporadic::test {

namespace {

GivenCurve given_of(const Curve& curve) {
    return {curve.q, curve.a, curve.b, curve.r, curve.cofactor};
}

Integer counted_points(const Curve& curve) {
    Integer count = 1;
    for (Integer x = 0; x < curve.q; x += 1) {
        count += 1 + kronecker((x * x + curve.a) * x + curve.b, curve.q);
    }
    return count;
}

} // namespace

class CurveTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void gives_the_papers_examples() {
        struct Example {
            const char* seed;
            const char* q;
            const char* r;
            const char* t;
            /// The paper's a is (q + 1)/2, or (q + 1)/3.
            int a_denominator;
            long r_bits;
        };
        const std::array<Example, 3> examples{
            {{"24000000000010394",
              "7260116720044466049517034647917893289912173137766027688115053206975815675478784229870364764019632259006"
              "9",
              "27205632000047130716160030618261401480840452517707677193482845476817",
              "-1133568000001472850432000637893917136092090964291460", 2, 225},
             {"6130400000000029634",
              "20165501539097468598089799012338448337497685268073419312994695960148519299615127959281952496431544631024"
              "161702159356789",
              "115816144321490890478327891899665854763905033269185946585920376349372307631217",
              "-18892102362242321974058216300844394415164291734047019380020", 2, 257},
             {"-72057594037930756",
              "53180779126375041342927679012516474003955785403827730100050941212371435046023372666628598916049952969199"
              "369",
              "2210715626706698491377041180063927762099958931722603805474805907424817",
              "30679842370853915498340394208162985076164429477994640", 3, 231}}};
        for (const Example& example : examples) {
            const Curve curve = generate_curve(known_family("TN8"), parse_integer(example.seed));
            QCOMPARE(curve.q, parse_integer(example.q));
            QCOMPARE(curve.r, parse_integer(example.r));
            QCOMPARE(curve.t(), parse_integer(example.t));
            QCOMPARE(curve.r.bits(), example.r_bits);
            QVERIFY(curve.b.is_zero() && first_obstacle(curve.checks) == nullptr);
            QVERIFY(first_obstacle(curve.pairing_friendliness()) == nullptr);
            GivenCurve papers = given_of(curve);
            papers.a = (curve.q + 1) / example.a_denominator;
            QVERIFY(first_obstacle(audit_curve(papers).checks) == nullptr);
        }
    }

    void seed_104_is_sound_but_too_small_for_definition_1() {
        const Curve curve = generate_curve(known_family("TN8"), 104, {true, true});
        QCOMPARE(curve.q, Integer(490506332802458249));
        QCOMPARE(curve.r, Integer(9714910817));
        QVERIFY(curve.primes_proved && curve.pairing.value().bilinear && curve.pairing->non_degenerate);
        const Checklist definition = curve.pairing_friendliness();
        QVERIFY(definition.at(0).outcome == Outcome::Passed && definition.at(1).outcome == Outcome::Failed);
    }

    void gives_the_standard_bls12_381() {
        const Curve curve = generate_curve(known_family("BLS12"), parse_integer("-0xd201000000010000"));
        QCOMPARE(curve.r, parse_integer("0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001"));
        QCOMPARE(curve.b, Integer(4));
        QCOMPARE(
            curve.g1.x,
            parse_integer(
                "0x17f1d3a73197d7942695638c4fa9ac0fc3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb"));
        const Twist& twist = curve.twist.value();
        QVERIFY(twist.degree == 6 && twist.type == Twist::Type::Multiplicative);
        QCOMPARE(twist.b, parse_polynomial("4i + 4"));
        QCOMPARE(
            twist.g2_x.coefficient(0),
            Rational(parse_integer(
                "0x024aa2b2f08f0a91260805272dc51051c6e47ad4fa403b02b4510b647ae3d1770bac0326a805bbefd48056c8c121bdb8")));
        const Glv& glv = curve.glv.value();
        QCOMPARE(pow(glv.beta, 3) % curve.q, Integer(1));
        for (const auto& [a, b] : glv.basis) {
            QVERIFY(curve.r.divides(a + b * glv.lambda) && abs(a).bits() <= 129 && abs(b).bits() <= 129);
        }
    }

    void tiny_curves_have_the_counted_order() {
        int built = 0;
        for (const char* name : {"BN", "BLS12", "MNT6", "Freeman", "BLS9"}) {
            const Family family = known_family(name);
            for (long x = -12; x <= 12; ++x) {
                Curve curve;
                if (family.q(x) < 100'000 && message_of<CurveRejected>([&] {
                                                 curve = generate_curve(family, x, {true, true});
                                             }) == "nothing was thrown") {
                    QCOMPARE(counted_points(curve), curve.order());
                    ++built;
                }
            }
        }
        QVERIFY(built >= 10);
    }

    void a_wrong_twist_fails() {
        for (const auto& [name, seed] : {std::pair("TN8", 104), {"BN", 1000001}}) {
            Curve curve;
            for (Integer x = seed; curve.q.is_zero(); x += 1) {
                message_of<CurveRejected>([&, family = name] { curve = generate_curve(known_family(family), x); });
            }
            // No smaller coefficient gives the order, and most of the next few do not either.
            int refused = 0;
            for (long c = 1; c <= 24; ++c) {
                GivenCurve other = given_of(curve);
                (curve.a.is_zero() ? other.b : other.a) = c;
                const bool sound = message_of<CurveRejected>([&] { audit_curve(other); }) == "nothing was thrown";
                QVERIFY(c > curve.a + curve.b || sound == (c == curve.a + curve.b));
                refused += sound ? 0 : 1;
            }
            QVERIFY(refused >= 12);
            Twist twist = curve.twist.value();
            QVERIFY(g2_has_order(twist, curve.q, curve.r, {}));
            twist.b = twist.b + 1;
            QVERIFY(!g2_has_order(twist, curve.q, curve.r, {}));
        }
    }

    void a_bad_seed_says_why() {
        VERIFY_REFUSED(CurveRejected, generate_curve(known_family("TN8"), 105), "q");
        VERIFY_REFUSED(CurveRejected, generate_curve(known_family("KSS16"), 26), "not an integer");
        VERIFY_REFUSED(LimitError, generate_curve(known_family("BN"), Integer::power_of_two(2000)), "4096");
    }

    void the_size_for_a_level_is_the_least() {
        for (const auto& [name, side] : {std::pair("BN", "the field"), {"KSS18", "Pollard's rho"}}) {
            const Family family = known_family(name);
            const SecurityPoint size = size_for_security(family, 1, 128);
            QVERIFY(size.security.bits() >= 128 && security_at_size(family, 1, size.r_bits - 1).security.bits() < 128);
            VERIFY_CONTAINS(describe_size(size, 128).c_str(), side);
        }
    }

    void the_installed_interface_goes_from_omega_to_a_curve() {
        const api::Family family = api::default_model("0,9,-3,1").value().candidates.at(2).judgement.family;
        QVERIFY(api::check(family).prime_pairs);
        QCOMPARE(api::seeds(family, "0", "200", 1).at(0).x, "104");
        QCOMPARE(api::curve(family, "104").r, "9714910817");
        QVERIFY(!api::default_model("1"));
        QVERIFY_THROWS_EXCEPTION(InputError, api::curve(family, "105"));
    }
};

const bool curve_registered = register_suite<CurveTest>("curve_test");

} // namespace sporadic::test

#include "curve_test.moc"
