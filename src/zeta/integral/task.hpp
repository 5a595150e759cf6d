// A task of stage I: an integral, in the form of either method. Tasks are plain values and independent.
#pragma once

#include <variant>

#include "euler/torus_geometry.hpp"
#include "zeta/integral/hand_over.hpp"
#include "zeta/resolve/resolution_cache.hpp"

namespace topzeta::engine {

struct Task;

// A sum of integrals that have nothing else in common, as the charts of a projective space.
struct Cases {
    std::vector<Task> parts;
};

struct Task {
    using Integral = std::variant<State, ToricTask, Cases>;

    Integral integral;
    bool topological = true;
    unsigned resumptions = 0;  // how often elimination may still take over from the paper's steps
    unsigned retries = 0;      // how often a branch may still back up and take another than its first choice
    unsigned reduction_depth = 0;  // section 7.3; kept here while the integral is a State
    unsigned depth = 0;            // the steps above it
    bool by_the_paper = false;     // a State is handed over as soon as it can be
    unsigned newton_maps = 0;      // above it, in more than two variables
};

// What one thread needs for stage I. The geometry may be shared with other threads.
struct Workspace {
    TorusGeometry& geometry;
    PolynomialCaches polynomials = {};
    ResolutionCache resolutions = {};
};

}  // namespace topzeta::engine
