#include "algebra/primes.h"
#include "curve/curve.h"
#include "search/seed_search.h"
#include "sporadic/errors.h"
#include "support/suite.h"

namespace sporadic::test {

namespace {

using Numbers = QStringList;

Numbers xs_of(const std::vector<Seed>& seeds, const std::function<bool(const Seed&)>& keep = {}) {
    Numbers xs;
    for (const Seed& seed : seeds) {
        if (!keep || keep(seed)) {
            xs << text_of(seed.x);
        }
    }
    return xs;
}

// The x at which q(x) is prime and r(x) is a prime times one of the cofactors.
Numbers brute_force(const Family& family, const Interval& range, const Interval& cofactors) {
    Numbers xs;
    for (Integer x = range.low; x <= range.high; x += 1) {
        const auto q = family.q.integer_value(x);
        if (!q || !family.t.integer_value(x) || !is_probable_prime(*q)) {
            continue;
        }
        const Integer r = family.r(x).numerator();
        for (Integer c = cofactors.low; c <= cofactors.high; c += 1) {
            if (c.divides(r) && is_probable_prime(r / c)) {
                xs << text_of(x);
                break;
            }
        }
    }
    return xs;
}

} // namespace

class SeedsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void ranges_equal_brute_force() {
        for (const auto& [name, forced] :
             {std::pair("TN8", 1), {"BN", 1}, {"BLS12", 1}, {"BLS9", 3}, {"KSS16", 61250}}) {
            const Family family = known_family(name);
            const Interval range{-60'000, 60'000};
            const Numbers expected = brute_force(family, range, {forced, forced});
            QVERIFY2(!expected.empty(), name);
            QCOMPARE(xs_of(SeedSearch(family, {range}).find()), expected);
        }
    }

    void no_seed_is_lost_at_a_word_boundary() {
        const Family family = known_family("BN");
        for (const char* centre : {"2^63", "-2^63", "2^64", "2^128"}) {
            const Interval range{parse_integer(centre) - 20'000, parse_integer(centre) + 20'000};
            const Numbers expected = brute_force(family, range, {1, 1});
            QVERIFY2(!expected.empty(), centre);
            QCOMPARE(xs_of(SeedSearch(family, {range}).find()), expected);
        }
    }

    void cofactors_equal_brute_force() {
        for (const char* name : {"TN8", "BN", "KSS18"}) {
            const Interval range{-8000, 8000};
            const auto seeds = SeedSearch(known_family(name), {.where = range, .max_cofactor = 400}).find();
            QCOMPARE(xs_of(seeds), brute_force(known_family(name), range, {1, 400}));
            for (const Seed& seed : seeds) {
                QCOMPARE(Rational(seed.r * seed.r_cofactor), known_family(name).r(seed.x));
            }
        }
    }

    void conditions_select_from_the_plain_search() {
        const Family family = known_family("BLS12");
        const Interval range{-400'000, 400'000};
        const std::vector<Seed> all = SeedSearch(family, {range}).find();
        const auto large_prime = [](const Integer& n, const Seed& s) { return n >= s.r && is_probable_prime(n); };
        const std::vector<std::pair<SeedQuery, std::function<bool(const Seed&)>>> cases{
            {{.where = range, .max_weight = 4}, [](const Seed& s) { return naf_weight(s.x) <= 4; }},
            {{.where = range, .max_weight = 5, .weight_kind = WeightKind::Hamming},
             [](const Seed& s) { return hamming_weight(s.x) <= 5; }},
            {{.where = range, .two_adicity = 9}, [](const Seed& s) { return (s.r - 1) % 512 == 0; }},
            {{.where = range, .q_is_3_mod_4 = true}, [](const Seed& s) { return s.q % 4 == 3; }},
            {{.where = range, .gt_secure = true},
             [&](const Seed& s) { return large_prime((pow(s.q, 4) - s.q * s.q + 1) / s.r, s); }},
            {{.where = range, .g2_secure = true}, [&](const Seed& s) {
                 const Polynomial cofactor = parse_polynomial("(x^8 - 4x^7 + 5x^6 - 4x^4 + 6x^3 - 4x^2 - 4x + 13)/9");
                 return large_prime(cofactor(s.x).numerator(), s);
             }}};
        for (const auto& [query, holds] : cases) {
            QVERIFY(!xs_of(all, holds).empty());
            QCOMPARE(xs_of(SeedSearch(family, query).find()), xs_of(all, holds));
        }
    }

    void a_bit_size_covers_both_signs() {
        const Family family = known_family("BN");
        const std::vector<Seed> all = SeedSearch(family, {Interval{-40'000, 40'000}}).find();
        for (const auto of : {BitSize::Of::R, BitSize::Of::Q}) {
            Numbers found = xs_of(SeedSearch(family, {BitSize{of, 62}}).find());
            Numbers expected =
                xs_of(all, [&](const Seed& s) { return (of == BitSize::Of::R ? s.r : s.q).bits() == 62; });
            found.sort();
            expected.sort();
            QVERIFY(!expected.filter("-").empty());
            QCOMPARE(found, expected);
        }
    }

    void finds_published_light_seeds() {
        const auto seeds =
            SeedSearch(known_family("BN"), {.where = BitSize{BitSize::Of::R, 254}, .max_weight = 3}).find();
        QVERIFY(xs_of(seeds).contains(text_of(parse_integer("-2^62 - 2^55 - 1"))));
    }

    void sparse_families_go_through_the_pell_equation() {
        const Family mnt = known_family("MNT6");
        const Interval range{-2000, 2000};
        Numbers expected = brute_force(mnt, range, {1, 1});
        expected.removeIf([&](const QString& x) {
            return !small_squarefree_part((4 * mnt.q - mnt.t * mnt.t)(x.toLong()).numerator(), 50'000);
        });
        QCOMPARE(xs_of(SeedSearch(mnt, {.where = range, .discriminants = Interval{1, 50'000}}).find()), expected);

        // Freeman's 149-bit curve.
        const Family freeman = known_family("Freeman");
        const auto seeds = SeedSearch(freeman, {.where = BitSize{BitSize::Of::Q, 149},
                                                .discriminants = Interval{1'666'000, 1'667'000}})
                               .find();
        QCOMPARE(seeds.at(0).q, parse_integer("503189899097385532598615948567975432740967203"));
        QVERIFY(generate_curve(freeman, seeds[0].x).D == 1'666'603);
    }

    void threads_and_shards_change_nothing() {
        const SeedSearch search(known_family("TN8"), {.where = BitSize{BitSize::Of::R, 128}, .count = 400});
        const Numbers expected = xs_of(search.find({1}));
        QCOMPARE(expected.size(), 400);
        QCOMPARE(xs_of(search.find({5})), expected);
        std::vector<Seed> joined;
        for (const std::uint64_t index : {3, 1, 2}) {
            std::ranges::copy(search.find({2, {index, 3}}), std::back_inserter(joined));
        }
        search.arrange(joined);
        QCOMPARE(xs_of(joined), expected);
    }

    void the_estimate_is_near_the_count() {
        for (const char* name : {"TN8", "BN", "BLS12", "KSS18"}) {
            const SeedSearch search(known_family(name), {Interval{10'000'000, 14'000'000}});
            const double expected = search.estimate().value().expected;
            const auto count = static_cast<double>(search.find().size());
            QVERIFY2(expected > 30 && std::abs(count - expected) < 4 * std::sqrt(expected) + 0.03 * expected,
                     qPrintable(QString("%1: %2 for %3").arg(name).arg(count).arg(expected)));
        }
    }

    void says_when_there_is_nothing_to_find() {
        const SeedSearch search(known_family("KSS16"), {.where = BitSize{BitSize::Of::R, 256}, .max_cofactor = 1});
        VERIFY_CONTAINS(search.obstacle().c_str(), "61250");
        QVERIFY(search.find().empty());
        VERIFY_CONTAINS(SeedSearch(known_family("TN8"), {Interval{1, 50}}).forecast(1).c_str(),
                        "Probably no seed here");
        VERIFY_REFUSED(LimitError, SeedSearch(known_family("BN"), {BitSize{BitSize::Of::R, 100'000}}), "4096");
    }

    void an_endless_search_stops() {
        const std::stop_source source;
        const auto stop_at_once = [&](const std::vector<Seed>&, const Progress&) {
            source.request_stop();
            return true;
        };
        QVERIFY_THROWS_EXCEPTION(
            Cancelled,
            SeedSearch(known_family("BN"), {BitSize()}).run(stop_at_once, {.threads = 3, .stop = source.get_token()}));
    }
};

const bool seeds_registered = register_suite<SeedsTest>("seeds_test");

} // namespace sporadic::test

#include "seeds_test.moc"
