#include "polyhedra/normal_fan.hpp"

#include "base/control.hpp"

namespace topzeta::engine {

LinearForm term_difference(const LaurentPolynomial& f, std::size_t i, std::size_t j) {
    LinearForm difference(f.variables());
    for (std::size_t k = 0; k < f.variables(); ++k)
        difference[k] = std::int64_t{f.exponents(i)[k]} - f.exponents(j)[k];
    return difference;
}

std::vector<NormalCone> normal_cones_at(HalfOpenCone cone, const LaurentPolynomial& f, std::size_t first) {
    for (std::size_t i = 0; i < f.size() && !cone.is_empty(); ++i) {
        if (i != first) cone.add_inequality(term_difference(f, i, first), i < first);
    }
    std::vector<NormalCone> parts;
    if (cone.is_empty()) return parts;
    parts.push_back({std::move(cone), {first}});
    for (std::size_t i = first + 1; i < f.size(); ++i) {
        const LinearForm excess = term_difference(f, i, first);
        for (std::size_t k = parts.size(); k-- > 0;) {
            spend(10);
            if (parts[k].cone.is_zero(excess)) {
                parts[k].terms.push_back(i);
            } else if (!parts[k].cone.is_positive(excess)) {
                NormalCone tie = parts[k];
                tie.cone.add_equation(excess);
                tie.terms.push_back(i);
                parts[k].cone.add_inequality(excess, true);
                parts.push_back(std::move(tie));
            }
        }
    }
    return parts;
}

std::vector<NormalCone> normal_fan(const HalfOpenCone& cone, const LaurentPolynomial& f) {
    ensure(!f.is_zero(), "the zero polynomial has no Newton polytope");
    std::vector<NormalCone> fan;
    for (std::size_t first = 0; first < f.size(); ++first) {
        for (NormalCone& part : normal_cones_at(cone, f, first)) fan.push_back(std::move(part));
    }
    return fan;
}

}  // namespace topzeta::engine
