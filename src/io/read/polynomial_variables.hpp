// The variables of polynomials for which none are declared. A name counts as one only if nobody would take it
// for something else: a product, a power in Singular's short notation, a function or a number.
#pragma once

#include "io/read/scope.hpp"

namespace topzeta::engine {

// Declares them in alphabetical order, and rewrites products such as xy of names that also occur alone.
// `has_subscripts` says that the digits of names were typed as indices.
void infer_variables(std::span<Expression* const> polynomials, bool has_subscripts, Scope& scope);

}  // namespace topzeta::engine
