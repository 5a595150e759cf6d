#include "euler/torus_factors.hpp"

#include "arith/normal_forms.hpp"
#include "euler/exponent_lattice.hpp"

namespace topzeta::engine {

std::size_t newton_dimension(const TorusVariety& variety) {
    return lattice_basis(exponent_rows(variety)).rows();
}

// The paper takes the basis that a Smith normal form gives. A short one keeps the degrees low.
TorusVariety without_torus_factor(const TorusVariety& variety) {
    return with_exponent_rows(variety, short_exponent_basis(variety));
}

}  // namespace topzeta::engine
