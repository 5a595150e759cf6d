// Problems in one call.
#pragma once

#include "algebra/catalog/catalog.hpp"
#include "zeta/kinds/subobjects.hpp"
#include "zeta/kinds/toric.hpp"

namespace topzeta::engine {

inline Problem counting_problem(Algebra algebra, Subobjects kind = Subobjects::subalgebras,
                                bool local = false) {
    return {&subobjects_kind(kind), std::move(algebra), local};
}

inline Problem named_problem(const char* name, Subobjects kind = Subobjects::subalgebras,
                             bool local = false) {
    return counting_problem(catalog_algebra(name).algebra, kind, local);
}

inline Problem toric_problem(ToricIntegral integral, bool local = false) {
    return {&toric_kind(), std::move(integral), local};
}

}  // namespace topzeta::engine
