#include "family/explore.h"
#include "family/family_check.h"
#include "family/recognition.h"
#include "search/sweep.h"
#include "sporadic/errors.h"
#include "support/suite.h"

namespace sporadic::test {

namespace {

QStringList forms_of(const SweepBatch& batch) {
    QStringList forms;
    for (const SweepResult& result : batch.results) {
        forms << text_of(result.normal_form);
    }
    forms.sort();
    return forms;
}

std::vector<FieldElement> every_point(const NumberField& field, std::vector<CoefficientRange> ranges,
                                      long most_terms = 99) {
    ranges.resize(field.degree(), ranges.back());
    std::vector<std::vector<Rational>> points{{ranges.front().low}};
    for (const CoefficientRange& range : std::span(ranges).subspan(1)) {
        for (const std::vector<Rational>& start : std::exchange(points, {})) {
            const bool full =
                std::count_if(start.begin() + 1, start.end(), [](const Rational& a) { return a != 0; }) == most_terms;
            for (long value = full ? 0 : range.low; value <= (full ? 0 : range.high); ++value) {
                points.emplace_back(start).emplace_back(value);
            }
        }
    }
    std::vector<FieldElement> omegas;
    std::ranges::transform(points, std::back_inserter(omegas), [&](const auto& point) { return field.element(point); });
    return omegas;
}

// Every ω through the pipeline, with no class, character or degree shortcut.
QStringList plain_sweep(const NumberField& field, const std::vector<FieldElement>& omegas,
                        const SweepFilters& filters) {
    QStringList forms;
    for (const FieldElement& omega : omegas) {
        const OmegaSolution solution = solve_omega(field, omega);
        if (!solution.u || (field.k() == 8 && solution.u->degree() != 3)) {
            continue;
        }
        Construction construction(field, omega, solution, {});
        const ModelSpace space = construction.models({});
        const auto changes = space.models(filters.max_leading, 100'000);
        for (const Substitution& change : changes.value()) {
            Model model = construction.model(change);
            std::erase_if(model.candidates, [&](const Candidate& c) { return !filters.within_bounds(c.family); });
            const bool has_family = std::ranges::any_of(model.candidates, [&](const Candidate& c) {
                return filters.needs_family() && check_family(c.family).is_family();
            });
            if (has_family || !filters.needs_family()) {
                forms << text_of(canonical_model(model.u, field.k()));
            }
        }
    }
    forms.removeDuplicates();
    forms.sort();
    return forms;
}

} // namespace

class SweepTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void boxes_equal_the_plain_pipeline() {
        struct Case {
            NumberField field;
            std::vector<CoefficientRange> ranges;
            SweepFilters filters;
        };
        const SweepFilters small{.max_leading = 5000, .primary_only = true};
        // The second has no 0, and in the third (2, 2, 2) and (4, 2, 0) lie inside while their halves do not.
        const std::vector<Case> cases{{{8, 1}, {{-5, 5}}, small},
                                      {{8, 1}, {{2, 9}}, small},
                                      {{8, 1}, {{7, 7}, {2, 6}, {2, 4}, {-4, 2}}, small},
                                      {{8, 2}, {{-2, 1}}, {.primary_only = true}},
                                      {{12, 3}, {{-4, 4}}, small},
                                      {{10, 1}, {{0, 1}}, small},
                                      {{6, 3}, {{-3, 3}}, small},
                                      {{7, 7}, {{-1, 1}}, small},
                                      {{12, 3}, {{-3, 3}}, {.primary_only = true, .max_rho = Rational(5, 4)}}};
        for (const Case& box : cases) {
            const QStringList expected = plain_sweep(box.field, every_point(box.field, box.ranges), box.filters);
            QVERIFY(!expected.empty());
            QCOMPARE(forms_of(Sweep({box.field, OmegaBox{box.ranges}, box.filters}).collect()), expected);
        }
    }

    void sparse_sets_and_lists_equal_the_plain_pipeline() {
        const NumberField field(9, 3);
        const std::vector<FieldElement> omegas = every_point(field, {{0, 0}, {-3, 3}}, 2);
        for (const SweepFilters& filters :
             {SweepFilters{.max_leading = 100'000, .primary_only = true},
              SweepFilters{.max_leading = 2'000'000, .primary_only = true, .max_rho = Rational(4, 3)}}) {
            const QStringList expected = plain_sweep(field, omegas, filters);
            QVERIFY(!expected.empty());
            QCOMPARE(forms_of(Sweep({field, SparseOmegas{2, {-3, 3}}, filters}).collect()), expected);
            QCOMPARE(forms_of(Sweep({field, omegas, filters}).collect()), expected);
        }
    }

    void the_tables_of_characters_lose_nothing() {
        const NumberField field(8, 1);
        const auto space = OmegaSpace::make(field, OmegaBox{{{-20, 20}}});
        const LeadingFilter tabulated(field, 1023, true);
        const LeadingFilter direct(field, 1023, false);
        QVERIFY(tabulated.is_tabulated());
        std::size_t survivors = 0;
        for (std::uint64_t index = 0; index < space->size(); index += space->row_at(index).length) {
            const std::vector<std::uint64_t> expected = direct.survivors(space->row_at(index));
            QVERIFY(tabulated.survivors(space->row_at(index)) == expected);
            survivors += expected.size();
        }
        QVERIFY(survivors > 100 && survivors < space->size() / 10);
    }

    void the_largest_coefficients_do_not_overflow() {
        // 10⁸·(9, −3, 1) is family 82.
        const OmegaBox box{
            {{0, 0}, {899'999'999, 900'000'001}, {-300'000'001, -299'999'999}, {99'999'990, 100'000'010}}};
        QCOMPARE(forms_of(Sweep({{8, 1}, box, {.max_leading = 100}}).collect()),
                 QStringList("82*x^3 + 108*x^2 + 54*x + 9"));
        VERIFY_REFUSED(LimitError, Sweep({{8, 1}, OmegaBox{{{-1'000'000'000, 1'000'000'000}}}}), "limit");
    }

    void rediscovers_bn_and_kss() {
        const auto finds = [](const char* name, const OmegaSet& omegas) {
            const Family known = known_family(name);
            const SweepFilters filters{.smallest_only = true, .primary_only = true, .max_rho = known.rho()};
            return std::ranges::any_of(Sweep({{known.k, *known.D}, omegas, filters}).collect().results,
                                       [&](const SweepResult& result) {
                                           return std::ranges::any_of(result.model.candidates, [&](const Candidate& c) {
                                               return c.is_family() && find_substitution(known, c.family);
                                           });
                                       });
        };
        QVERIFY(finds("BN", OmegaBox{{{-1, 1}}}));
        QVERIFY(finds("KSS16", AlphaOmegas{2}));
        QVERIFY(finds("KSS18", SparseOmegas{2, {-3, 3}}));
    }

    void threads_and_resuming_change_nothing() {
        const Sweep sweep({{8, 1}, OmegaBox{{{-4, 4}}}, {.smallest_only = true, .primary_only = true}});
        const QStringList expected = forms_of(sweep.collect({1}));
        QCOMPARE(forms_of(sweep.collect({4})), expected);

        SweepBatch joined;
        std::set<Polynomial> seen;
        Progress reached;
        int runs = 0;
        for (; reached.fraction < 1; ++runs) {
            const auto take_a_few = [&](const SweepBatch& batch, const Progress& progress) {
                std::ranges::copy(batch.results, std::back_inserter(joined.results));
                reached = progress;
                return progress.tasks_done % 10 != 0;
            };
            sweep.run(take_a_few, seen, {.threads = 3, .tasks_done = reached.tasks_done});
        }
        QVERIFY(runs > 1);
        QCOMPARE(forms_of(joined), expected);
    }
};

const bool sweep_registered = register_suite<SweepTest>("sweep_test");

} // namespace sporadic::test

#include "sweep_test.moc"
