// Integrals over a cone without listing its simplices.
//
// Let I(F) be the integral of exp(-c(w)) over a pointed cone F, for a linear c and the lattice measure of the
// span of F. For any ray v of F, the pyramids over the facets G that miss v fill F, so
//
//     I(F) = 1 / c(v) * (sum over those G of height_G(v) * I(G)),        I({0}) = 1,
//
// where height_G is the primitive inner normal of G. Unfolded, this is the sum over a pulling triangulation
// in section 6.5. Here a face that several pyramids share is visited once.
#pragma once

#include "polyhedra/half_open_cone.hpp"

namespace topzeta::engine {

// The faces of one dimension that the recursion reaches.
struct DescentLayer {
    struct Face {
        std::uint32_t apex;  // the ray v
        std::uint32_t end;   // of its bases; they begin where those of the face before it end
    };
    struct Base {
        std::uint32_t face;   // G, in the layer below
        std::uint32_t owner;  // F, in this layer
        Integer height;
    };

    std::span<const Base> bases_of(std::size_t face) const {
        const std::size_t begin = face == 0 ? 0 : faces[face - 1].end;
        return {bases.data() + begin, faces[face].end - begin};
    }

    std::vector<Face> faces;
    std::vector<Base> bases;
};

// Layer k holds faces of dimension k + 1, so the last holds the cone itself, and the first refers to {0}.
using Descent = std::vector<DescentLayer>;

// For the closure of a cone that is not empty and contains no line. The apex of a face is its first ray in
// one order of all rays, so the simplices of different pyramids meet in common faces.
Descent descend(const HalfOpenCone& cone);

// I(cone) in any ring, given 1, (height, x) -> height * x and (x, ray) -> x / c(ray).
template <class Value, class Scale, class Divide>
Value evaluate_descent(const Descent& descent, const Value& one, Scale&& scale, Divide&& divide) {
    std::vector<Value> below{one};
    for (const DescentLayer& layer : descent) {
        std::vector<Value> values;
        for (std::size_t face = 0; face < layer.faces.size(); ++face) {
            const auto bases = layer.bases_of(face);
            Value sum = scale(bases[0].height, below[bases[0].face]);
            for (const auto& base : bases.subspan(1)) sum = sum + scale(base.height, below[base.face]);
            values.push_back(divide(sum, layer.faces[face].apex));
        }
        below = std::move(values);
    }
    return below[0];
}

}  // namespace topzeta::engine
