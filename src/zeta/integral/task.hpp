// A task of stage I: an integral, in the form of either method. Tasks are plain values and independent.
#pragma once

#include <variant>

#include "euler/torus_geometry.hpp"
#include "zeta/integral/hand_over.hpp"

namespace topzeta::engine {

struct Task {
    std::variant<State, ToricTask> integral;
    bool topological = true;
    unsigned resumptions = 0;  // how often elimination may still take over from the paper's steps
    unsigned retries = 0;      // how often a branch may still back up and take another than its first choice
    unsigned reduction_depth = 0;  // section 7.3; kept here while the integral is a State
    unsigned depth = 0;            // the steps above it
};

// What one thread needs for stage I. The geometry may be shared with other threads.
struct Workspace {
    TorusGeometry& geometry;
    PolynomialCaches polynomials = {};
};

}  // namespace topzeta::engine
