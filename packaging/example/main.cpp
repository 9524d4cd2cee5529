// From ω to the first curve of each of its families.

#include <sporadic/sporadic.h>

#include <iostream>

int main() try {
    namespace api = sporadic::api;
    const api::Model model = api::default_model("0,9,-3,1").value();
    std::cout << "u = " << model.u << '\n';
    for (const api::Candidate& candidate : model.candidates) {
        if (!candidate.judgement.prime_pairs) {
            continue;
        }
        for (const api::Seed& seed : api::seeds(candidate.judgement.family, "100", "10000", 1)) {
            const api::Curve curve = api::curve(candidate.judgement.family, seed.x);
            std::cout << "m = " << candidate.m << ", x = " << seed.x << ": a = " << curve.a << ", r = " << curve.r
                      << '\n';
        }
    }
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
