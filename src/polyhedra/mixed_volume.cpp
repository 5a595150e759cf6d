#include "polyhedra/mixed_volume.hpp"

#include "polyhedra/triangulation.hpp"

namespace topzeta::engine {
namespace {

// The cone on the Cayley polytope, as the dual of its dual; nothing if it is not of full dimension.
std::optional<HalfOpenCone> cayley_cone(std::span<const Polytope> polytopes) {
    const std::size_t n = polytopes[0].ambient_dimension();
    HalfOpenCone dual(n + polytopes.size());
    for (std::size_t i = 0; i < polytopes.size(); ++i) {
        ensure(polytopes[i].ambient_dimension() == n, "polytopes in different spaces");
        for (std::size_t v = 0; v < polytopes[i].vertices().rows(); ++v) {
            LinearForm point = coordinate_form(dual.ambient_dimension(), n + i);
            add_multiple(point, 1, polytopes[i].vertices().row(v));
            dual.add_inequality(point);
        }
    }
    if (dual.lines().rows() > 0) return std::nullopt;
    HalfOpenCone cone(dual.ambient_dimension());
    for (std::size_t i = 0; i < dual.rays().rows(); ++i) cone.add_inequality(dual.rays().row(i));
    return cone;
}

}  // namespace

std::map<std::vector<std::size_t>, Integer> mixed_volumes(std::span<const Polytope> polytopes) {
    ensure(!polytopes.empty(), "a mixed volume needs a polytope");
    std::map<std::vector<std::size_t>, Integer> volumes;
    const std::optional<HalfOpenCone> cone = cayley_cone(polytopes);
    if (!cone) return volumes;
    std::vector<std::size_t> owner;
    for (std::size_t ray = 0; ray < cone->rays().rows(); ++ray) {
        const FormView label = cone->rays().row(ray).last(polytopes.size());
        owner.push_back(static_cast<std::size_t>(std::ranges::find(label, Integer(1)) - label.begin()));
    }
    triangulate(*cone, [&](const SimplicialCone& simplex) {
        std::vector<std::size_t> copies(polytopes.size());
        for (const std::size_t ray : simplex.rays) ++copies[owner[ray]];
        for (std::size_t& k : copies) --k;
        volumes[copies] += simplex.multiplicity;
    });
    return volumes;
}

Integer mixed_volume(std::span<const Polytope> polytopes) {
    ensure(!polytopes.empty() && polytopes.size() == polytopes[0].ambient_dimension(),
           "a mixed volume needs as many polytopes as dimensions");
    return mixed_volumes(polytopes)[std::vector<std::size_t>(polytopes.size(), 1)];
}

}  // namespace topzeta::engine
