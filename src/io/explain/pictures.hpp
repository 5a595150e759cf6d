// Pictures of cones and Newton polytopes of dimension 1 to 3, whatever the space in which they lie.
//
// Each is drawn in some of the coordinates, enough to tell its points apart. Floating point serves the
// picture only.
#pragma once

#include "io/explain/markup.hpp"
#include "poly/laurent_polynomial.hpp"
#include "polyhedra/half_open_cone.hpp"

namespace topzeta::engine {

inline constexpr Pixel picture_size = {220, 170};

struct Picture {
    std::string shapes;             // SVG
    std::vector<std::size_t> axes;  // the coordinates that its labels show
};

// Faces that do not belong to the half-open cone are dashed or pale.
std::optional<Picture> cone_picture(const HalfOpenCone& cone);

std::optional<Picture> newton_picture(const LaurentPolynomial& f);

}  // namespace topzeta::engine
