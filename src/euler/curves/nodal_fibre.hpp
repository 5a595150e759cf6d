// Proving modulo one prime that a special fibre holds nothing but nodes, and counting them. A rational curve
// of high degree has dozens of conjugate nodes, and arithmetic in their field would take minutes.
#pragma once

#include "euler/curves/projection.hpp"

namespace topzeta::engine::curves {

// For curves over Q: the number of complex nodes over one root, of the curves i and j at (i, j) with j <= i.
// They lie in the torus. Nothing if there may be other singular points.
std::optional<Matrix<unsigned>> count_nodes(std::span<const LaurentPolynomial> curves,
                                            const SpecialFibre& fibre);

}  // namespace topzeta::engine::curves
