// Euler characteristics (section 6.6): decompose the variety, and give what remains to the formula of
// Bernstein, Khovanskii and Kushnirenko if it is non-degenerate, else to the general method.
#pragma once

#include "euler/variety_cache.hpp"

namespace topzeta::engine {

struct Characteristic {
    // From the most special to the most general.
    enum class Method { empty, torus_factor, decomposition, khovanskii, critical_points };

    Integer value;
    Method method = Method::empty;
};

Characteristic compute_characteristic(const TorusVariety& variety, const Field& field,
                                      VarietyCache<Characteristic>& cache);

}  // namespace topzeta::engine
