#include "family/explore.h"
#include "family/seed_classes.h"
#include "sporadic/errors.h"
#include "support/suite.h"

#include <set>

namespace sporadic::test {

namespace {

ExploreRequest request_for(const std::string& omega, const NumberField& field = {8, 1}) {
    return {field, parse_omega(omega, field)};
}

Model model_of_u(const std::string& u, const NumberField& field = {8, 1}) {
    return explore({field, parse_polynomial(u), std::nullopt}).models.at(0);
}

const Candidate& candidate_of(const Model& model, long degree, int m) {
    return model.candidates.at(
        std::ranges::find_if(model.candidates,
                             [&](const Candidate& c) { return c.m == m && c.family.r.degree() == degree; }) -
        model.candidates.begin());
}

// The gcd of q(x), or of q(x)·r(x), over the small x at which t and q are integers; 0 if there is none.
Integer sampled_divisor(const Family& family, bool with_r) {
    Integer divisor = 0;
    for (long x = -300; x <= 300 && divisor != 1; ++x) {
        if (const auto q = family.q.integer_value(x); q && family.t.integer_value(x)) {
            divisor = gcd(divisor, with_r ? *q * family.r(x).numerator() : *q);
        }
    }
    return divisor;
}

} // namespace

class PipelineTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void gives_the_family_of_theorem_82() {
        const Exploration result = explore(request_for("0,9,-3,1"));
        QCOMPARE(result.closed_form.value().d, Rational(551368));
        QCOMPARE(result.closed_form->n[3], Rational(82));
        const Model& model = result.models.at(0);
        QCOMPARE(model.u, parse_polynomial("82x^3 + 108x^2 + 54x + 9"));
        QCOMPARE(model.candidates.size(), 8UL);
        const Candidate& candidate = candidate_of(model, 4, 5);
        QVERIFY(candidate.family == known_family("TN8"));
        QVERIFY(candidate.assessment.value().prime_pairs);
        const SeedClasses classes(candidate.family, {});
        QCOMPARE(classes.describe(), std::string("x ≡ 14, 24 (mod 30)"));
        VERIFY_CONTAINS(classes.rules().at(1).describe().c_str(), "3 divides q for x ≡ 1 (mod 3)");
    }

    void the_closed_form_equals_the_general_solver() {
        Dice dice(5);
        const NumberField field(8, 1);
        for (int round = 0; round < 600; ++round) {
            const FieldElement omega{dice.omega(field, round % 2 == 0 ? 2 : 300).plain / dice.between(1, 9), 0};
            const auto u = ClosedForm(omega.plain).u;
            QVERIFY2(u == solve_omega(field, omega).u, to_text(omega).c_str());
            QVERIFY(!u || compose_mod(*u, omega.plain, Polynomial::cyclotomic(8)) == Polynomial::monomial(1));
        }
    }

    void explains_d_and_n3_being_zero() {
        for (const char* omega : {"0,0,0,0", "3,0,1,0", "0,1,0,1"}) {
            const Exploration result = explore(request_for(omega));
            QVERIFY(result.models.empty());
            VERIFY_CONTAINS(result.reason.c_str(), "d = 0");
        }
        const Exploration linear = explore(request_for("0,1,0,0"));
        QCOMPARE(linear.models.at(0).u.degree(), 1L);
        VERIFY_CONTAINS(linear.notes.at(0).c_str(), "n₃ = 0");
    }

    void one_omega_gives_two_rows_of_table_1() {
        std::set<Polynomial> found;
        for (const Model& model : explore_all_models(request_for("0,1,1,0")).models) {
            QCOMPARE(model.u.denominator(), Integer(1));
            found.insert(canonical_model(model.u, 8));
        }
        QVERIFY(found.contains(parse_polynomial("18x^3 + 15x^2 + 7x + 3")));
        QVERIFY(found.contains(parse_polynomial("144x^3 + 48x^2 + 11x - 1")));
    }

    void corrects_the_papers_table() {
        const Model dagger = model_of_u("450x^3 + 11x");
        QVERIFY(candidate_of(dagger, 8, 3).is_family() && candidate_of(dagger, 8, 7).is_family());
        const Family missed = candidate_of(model_of_u("18x^3 + 18x^2 + 2x - 1"), 4, 1).family;
        QCOMPARE(missed.q(3), Rational(1571029));
        QCOMPARE(missed.r(3), Rational(2689));
    }

    void verdicts_and_rescues_agree_with_sampling() {
        Dice dice(6);
        std::map<std::string, int> seen;
        for (int round = 0; round < 80; ++round) {
            ExploreRequest request{{8, 1 + round % 2}, dice.omega({8, 1}, 4)};
            for (const Model& model : explore(request).models) {
                for (std::size_t i = 0; i < model.candidates.size(); ++i) {
                    const Candidate& candidate = model.candidates[i];
                    const Assessment& assessment = candidate.assessment.value();
                    const Integer divisor = sampled_divisor(candidate.family, false);
                    const bool irreducible =
                        factor(candidate.family.q).at(0).polynomial.degree() == candidate.family.q.degree();
                    // Sampling proves a family, and can miss one only when a denominator is large.
                    if (divisor == 1 || candidate.family.q.denominator() <= 100) {
                        QVERIFY2(candidate.is_family() == (irreducible && divisor == 1), to_text(model.u).c_str());
                        QCOMPARE(assessment.prime_pairs,
                                 candidate.is_family() && sampled_divisor(candidate.family, true) == 1);
                        ++seen[to_string(assessment.verdict())];
                    }
                    if (assessment.rescue) {
                        request.extra = *assessment.rescue;
                        QVERIFY(explore(request).models.at(0).candidates.at(i).is_family());
                        ++seen["rescued"];
                    }
                }
            }
        }
        QVERIFY(seen["family"] > 20 && seen["rejected"] > 20 && seen["rescued"] > 20);
    }

    void factors_multiply_to_the_whole() {
        Dice dice(7);
        for (const int k : {3, 4, 5, 8, 9, 12, 16}) {
            const NumberField field(k, k % 4 == 0 ? 1 : 3);
            for (const Model& model : explore({field, dice.omega({k, k % 4 == 0 ? 1 : 3}, 2), std::nullopt}).models) {
                Polynomial rest = Polynomial::cyclotomic(k).compose(model.u);
                for (const Factor& part : model.factors) {
                    QVERIFY((rest % pow(part.r, part.multiplicity)).is_zero());
                    QCOMPARE(factor(part.r).size(), 1UL);
                    rest = rest / pow(part.r, part.multiplicity);
                }
                QCOMPARE(rest.degree(), model.unfactored_degree);
            }
        }
    }

    void u_alone_gives_bn_and_its_omega() {
        const NumberField field(12, 3);
        const Model model = model_of_u("6x^2", field);
        const auto bn = std::ranges::find(model.candidates, known_family("BN"), &Candidate::family);
        QVERIFY(bn != model.candidates.end());
        QVERIFY(solve_omega(field, model.factors[bn->factor].omega.value()).u == model.u);
    }

    void only_fields_with_the_root_give_candidates() {
        const Exploration without = explore(request_for("z", {22, 7}));
        QVERIFY(without.models.at(0).candidates.empty());
        VERIFY_CONTAINS(without.notes.at(0).c_str(), "does not contain √−7");
        const Model with = explore(request_for("z/2 + z*s/2", {22, 7})).models.at(0);
        QCOMPARE(candidate_of(with, 20, 1).family.rho(), Rational(6, 5));
    }

    void large_fields_say_what_is_not_factored() {
        ExploreRequest request = request_for("1,2,-1,0,2,1,-2,1,0,1,2,-1,1,0,2,1", {48, 3});
        request.factoring = Factoring::PrimaryOnly;
        const Exploration result = explore(request);
        QCOMPARE(result.models.at(0).unfactored_degree, 224L);
        VERIFY_CONTAINS(result.notes.back().c_str(), "not factored");
    }

    void a_hard_denominator_is_undecided() {
        // Two primes of 40 digits: q(x/n) is integral only on multiples of n, which cannot be found without them.
        const Integer n = parse_integer("(10^39 + 3)(10^40 + 121)");
        const Model model =
            explore({{8, 1}, parse_polynomial("82x^3 + 108x^2 + 54x + 9"), std::nullopt, {Rational(1, n), 0}})
                .models.at(0);
        const Assessment& assessment = candidate_of(model, 4, 5).assessment.value();
        QCOMPARE(assessment.verdict(), Verdict::Undecided);
        VERIFY_CONTAINS(assessment.reason().c_str(), "could not be factored");
    }

    void publishes_the_primary_factor_first() {
        std::vector<std::pair<std::size_t, bool>> stages;
        explore(request_for("0,9,-3,1"), {}, [&](const Exploration& stage) {
            stages.emplace_back(stage.models[0].candidates.size(),
                                stage.models[0].candidates[0].assessment.has_value());
        });
        QVERIFY((stages == decltype(stages){{4, false}, {4, true}, {8, true}}));
    }

    void stops_and_refuses() {
        const std::stop_source source;
        source.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, explore(request_for("0,9,-3,1"), source.get_token()));
        VERIFY_REFUSED(LimitError, explore(request_for("0,1,1," + std::string(10'000, '7'))), "500 digits");
    }
};

const bool pipeline_registered = register_suite<PipelineTest>("pipeline_test");

} // namespace sporadic::test

#include "pipeline_test.moc"
