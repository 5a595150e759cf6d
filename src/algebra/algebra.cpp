#include "algebra/algebra.hpp"

#include "arith/linear_algebra.hpp"
#include "base/control.hpp"

namespace topzeta::engine {

Algebra::Algebra(std::size_t rank) : products(rank * rank, rank), blocks{rank} {
    for (std::size_t i = 1; i <= rank; ++i) names.push_back('e' + std::to_string(i));
}

std::vector<Number> multiply(const Algebra& algebra, std::span<const Number> x, std::span<const Number> y) {
    const std::size_t d = algebra.rank();
    std::vector<Number> result(d);
    for (std::size_t i = 0; i < d; ++i) {
        if (x[i].is_zero()) continue;
        for (std::size_t j = 0; j < d; ++j) {
            if (y[j].is_zero()) continue;
            spend(d);
            const auto product = algebra.product(i, j);
            for (std::size_t k = 0; k < d; ++k) {
                if (!product[k].is_zero()) result[k] += x[i] * y[j] * product[k];
            }
        }
    }
    return result;
}

Algebra change_basis(const Algebra& algebra, const Matrix<Number>& change) {
    const std::size_t d = algebra.rank();
    const auto back = inverse(change);
    ensure(change.rows() == d && back.has_value(), "a change of basis must be invertible");
    Algebra result = algebra;
    for (Matrix<Number>& action : result.operators) action = change * action * *back;
    if (is_zero(algebra.products)) return result;
    // One factor at a time takes d^4 operations, where both at once take d^5. Each pass exchanges the two.
    result.products = algebra.products * *back;
    for (int pass = 0; pass < 2; ++pass) {
        Matrix<Number> next(d * d, d);
        for (std::size_t i = 0; i < d; ++i) {
            for (std::size_t a = 0; a < d; ++a) {
                for (std::size_t j = 0; j < d && !change(i, a).is_zero(); ++j) {
                    add_row_multiple(next.row(j * d + i), change(i, a), result.product(a, j));
                }
            }
        }
        result.products = std::move(next);
    }
    return result;
}

std::vector<std::size_t> block_numbers(const Algebra& algebra) {
    std::vector<std::size_t> numbers;
    for (std::size_t b = 0; b < algebra.blocks.size(); ++b)
        numbers.insert(numbers.end(), algebra.blocks[b], b);
    return numbers;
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
            // In a commutative or anticommutative algebra the two sides give the same conditions.
            const Matrix<Number> negative = Number(-1) * action;
            const auto same = [&](const Matrix<Number>& known) {
                return known == action || known == negative;
            };
            if (!is_zero(action) && std::ranges::none_of(problem.operators, same))
                problem.operators.push_back(action);
        }
    };
    if (kind == Subobjects::ideals || kind == Subobjects::left_ideals) add_multiplications(true);
    if (kind == Subobjects::ideals || kind == Subobjects::right_ideals) add_multiplications(false);
    return problem;
}

}  // namespace topzeta::engine
