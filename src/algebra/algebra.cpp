#include "algebra/algebra.hpp"

namespace topzeta::engine {

Algebra::Algebra(std::size_t rank) : products(rank * rank, rank), blocks{rank} {
    for (std::size_t i = 1; i <= rank; ++i) names.push_back('e' + std::to_string(i));
}

Algebra as_subalgebra_problem(const Algebra& algebra, Subobjects kind) {
    Algebra problem = algebra;
    if (kind == Subobjects::subalgebras) return problem;
    const std::size_t d = algebra.rank();
    problem.products = Matrix<Number>(d * d, d);
    const auto add_multiplications = [&](bool from_left) {
        for (std::size_t a = 0; a < d; ++a) {
            Matrix<Number> action(0, d);
            for (std::size_t x = 0; x < d; ++x) {
                action.append_row(from_left ? algebra.product(a, x) : algebra.product(x, a));
            }
            if (!std::ranges::all_of(action.entries(), &Number::is_zero)) problem.operators.push_back(action);
        }
    };
    if (kind == Subobjects::ideals || kind == Subobjects::left_ideals) add_multiplications(true);
    if (kind == Subobjects::ideals || kind == Subobjects::right_ideals) add_multiplications(false);
    return problem;
}

}  // namespace topzeta::engine
