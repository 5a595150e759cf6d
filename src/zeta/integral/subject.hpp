// What a zeta function can be attached to.
#pragma once

#include <variant>

#include "algebra/algebra.hpp"
#include "algebra/polynomial_matrix.hpp"
#include "zeta/integral/toric_datum.hpp"

namespace topzeta::engine {

using Subject = std::variant<Algebra, ToricIntegral, PolynomialMatrix>;

}  // namespace topzeta::engine
