#include "zeta/toric/main_algorithm.hpp"

#include "zeta/evaluate/add_up.hpp"
#include "zeta/toric/balance.hpp"
#include "zeta/toric/evaluate.hpp"
#include "zeta/toric/reduce.hpp"
#include "zeta/toric/regularity.hpp"
#include "zeta/toric/simplify.hpp"

namespace topzeta::engine {

std::optional<RationalFunction> topological_zeta_function(const ToricDatum& initial, const Weight& beta) {
    TorusGeometry geometry;

    // Stage I. Invariant: at almost all primes, `unprocessed` and `regular` together partition `initial`.
    std::vector<ToricDatum> unprocessed = {initial};
    std::vector<ToricDatum> regular;
    while (!unprocessed.empty()) {
        const ToricDatum datum = simplify(std::move(unprocessed.back()));
        unprocessed.pop_back();
        if (datum.is_trivial()) continue;

        std::optional<std::vector<ToricDatum>> parts;
        if (!is_balanced(datum)) {
            parts = balance(datum);
        } else if (is_regular(datum, geometry)) {
            regular.push_back(datum);
            continue;
        } else {
            parts = reduce(datum, geometry);
        }
        if (!parts) return std::nullopt;
        unprocessed.insert(unprocessed.end(), parts->begin(), parts->end());
    }

    // Stage II.
    std::vector<TopologicalPiece> pieces;
    for (const ToricDatum& datum : regular)
        evaluate_topologically(datum, beta, geometry, [&](const auto& piece) { pieces.push_back(piece); });
    return add_up(pieces, beta.slopes.size());
}

}  // namespace topzeta::engine
