// The group that a nilpotent Lie algebra over Q defines on itself, by the Baker-Campbell-Hausdorff formula.
#pragma once

#include <optional>

#include "algebra/algebra.hpp"

namespace topzeta::engine {

using LieElement = std::vector<Number>;

LieElement lie_bracket(const Algebra& lie, std::span<const Number> x, std::span<const Number> y);

// log(exp(x)^n), for any rational n.
LieElement group_power(LieElement x, const Number& n);

// log(exp(x) exp(y)). The two must lie in a nilpotent subalgebra.
LieElement group_product(const Algebra& lie, const LieElement& x, const LieElement& y);

// N - N^2/2 + N^3/3 - .. for the matrix 1 + N; nothing if N is not nilpotent.
std::optional<Matrix<Number>> unipotent_logarithm(const Matrix<Number>& matrix);

}  // namespace topzeta::engine
