#pragma once

// The installed interface. It needs no FLINT, GMP or Qt header: numbers and polynomials cross it as text,
// in any form the parser reads on the way in, and as PARI/GP reads them on the way out.

#include "sporadic/errors.h"

#include <optional>
#include <stop_token>
#include <string>
#include <vector>

namespace sporadic::api {

/// "major.minor.patch".
std::string version();

struct Family {
    int k = 8;
    std::optional<long> D; ///< absent: read off 4q − t², or the family is sparse
    std::string t;
    std::string r;
    std::string q;
};

enum class Verdict { Family, Rejected, Undecided };

struct Judgement {
    Family family;
    Verdict verdict = Verdict::Undecided;
    std::string reason;
    bool prime_pairs = false;
};

struct Candidate {
    int m = 1;
    std::string rho;
    Judgement judgement;
};

struct Model {
    std::string u;
    std::vector<Candidate> candidates;
};

struct Seed {
    std::string x;
    std::string q;
    std::string r;
    std::string r_cofactor; ///< r(x) = r_cofactor·r
};

/// y² = x³ + ax + b over F_q, of order r·cofactor, with the generator (g1_x, g1_y) of order r.
struct Curve {
    std::string q;
    std::string r;
    std::string cofactor;
    std::string a;
    std::string b;
    std::string g1_x;
    std::string g1_y;
};

// Each function throws InputError for bad input and Cancelled when stopped. All are safe to call from any thread.

/// The default integral model of ω in Q(ζₖ, √−D), or nothing when no u has u(ω) = ζₖ.
std::optional<Model> default_model(const std::string& omega, int k = 8, long D = 1, const std::stop_token& stop = {});

/// The paper's Definition 3.
Judgement check(const Family& family, const std::stop_token& stop = {});

/// The first `count` seeds from `from` to `to` inclusive, ascending.
std::vector<Seed> seeds(const Family& family, const std::string& from, const std::string& to, long count,
                        const std::stop_token& stop = {});

/// The checked curve of a seed. A seed that gives none is an InputError that says why.
Curve curve(const Family& family, const std::string& seed, const std::stop_token& stop = {});

} // namespace sporadic::api
