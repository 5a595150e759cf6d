// Identities, central series and direct sums of algebras.
#pragma once

#include <array>
#include <optional>

#include "algebra/algebra.hpp"

namespace topzeta::engine {

bool is_anticommutative(const Algebra& algebra);

// The first i < j < k with (e_i e_j) e_k + (e_j e_k) e_i + (e_k e_i) e_j != 0.
std::optional<std::array<std::size_t, 3>> jacobi_violation(const Algebra& algebra);

bool is_lie(const Algebra& algebra);
bool is_commutative(const Algebra& algebra);
bool is_associative(const Algebra& algebra);

// The elements that commute with all others, in reduced echelon form.
Matrix<Number> centre(const Algebra& algebra);

// V, V S, V S S, .. for the whole space V of the given dimension and the set S of operators, as long as the
// terms shrink. Each term is a basis in reduced echelon form; the last is empty if the series reaches zero.
std::vector<Matrix<Number>> descending_series(std::size_t dimension,
                                              const std::vector<Matrix<Number>>& operators);

// The descending series under the multiplications from both sides, over the field of the algebra.
std::vector<Matrix<Number>> lower_central_series(const Algebra& algebra);

// The centre, the elements that are central modulo the centre, and so on, as long as the terms grow. Here
// "central" means that the products with every element vanish, from both sides.
std::vector<Matrix<Number>> upper_central_series(const Algebra& algebra);

// Whether all long enough products vanish: of elements, and of operators.
bool is_nilpotent(const Algebra& algebra);
bool has_nilpotent_operators(const Algebra& algebra);

// On the basis e1, e2, .., that of `a` first. Each operator acts on its own summand and kills the other. The
// sum has one block if both summands have, and otherwise the blocks of both. The fields must agree, or be Q.
Algebra direct_sum(const Algebra& a, const Algebra& b);

}  // namespace topzeta::engine
