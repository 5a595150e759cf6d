// The order in which the face descent takes rays for apexes. Any order is right, but a bad one reaches
// several times as many faces.
#pragma once

#include "polyhedra/half_open_cone.hpp"
#include "polyhedra/incidence.hpp"

namespace topzeta::engine {

RayList apex_order(const HalfOpenCone& cone);

}  // namespace topzeta::engine
