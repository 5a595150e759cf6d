#include "euler/khovanskii.hpp"

#include "euler/regularity.hpp"
#include "polyhedra/mixed_volume.hpp"
#include "polyhedra/normal_fan.hpp"

namespace topzeta::engine {
namespace {

// The directions in `cone` give the forms in `initial` for the first equations. Splits it for the next.
bool is_nondegenerate_in(const TorusVariety& variety, const HalfOpenCone& cone, const TorusVariety& initial) {
    if (initial.equations.size() == variety.equations.size()) {
        return is_plainly_regular(initial) || has_regular_equations(initial, nullptr);
    }
    const LaurentPolynomial& f = variety.equations[initial.equations.size()];
    for (const NormalCone& part : normal_fan(cone, f)) {
        if (part.terms.size() == 1) continue;  // a term has no zeros
        TorusVariety longer = initial;
        longer.equations.push_back(
            f.select_terms([&](std::size_t t) { return std::ranges::binary_search(part.terms, t); }));
        if (!is_nondegenerate_in(variety, part.cone, longer)) return false;
    }
    return true;
}

}  // namespace

bool is_nondegenerate(const TorusVariety& variety) {
    return is_nondegenerate_in(variety, HalfOpenCone(variety.variables), {variety.variables, {}});
}

Integer khovanskii_characteristic(const TorusVariety& variety) {
    std::vector<Polytope> polytopes;
    polytopes.reserve(variety.equations.size());
    for (const LaurentPolynomial& f : variety.equations) polytopes.push_back(newton_polytope(f));
    Integer sum;
    for (const auto& [copies, volume] : mixed_volumes(polytopes)) sum += volume;
    return (variety.variables + polytopes.size()) % 2 == 0 ? sum : -sum;
}

}  // namespace topzeta::engine
