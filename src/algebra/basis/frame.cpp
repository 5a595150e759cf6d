#include "algebra/basis/frame.hpp"

#include "arith/linear_algebra.hpp"

namespace topzeta::engine::basis_search {
namespace {

// Restores the invariants of a frame whose algebra has changed.
Frame settled(Frame frame) {
    Algebra& algebra = frame.algebra;
    frame.envelope = enveloping_algebra(algebra);
    if (algebra.operators.empty()) return frame;
    const Partition supports = diagonal_idempotents(frame.envelope, algebra.rank());
    if (supports.size() > algebra.blocks.size()) {
        std::vector<std::size_t> order;
        algebra.blocks.clear();
        for (const auto& support : supports) {
            order.insert(order.end(), support.begin(), support.end());
            algebra.blocks.push_back(support.size());
        }
        return moved(frame, permutation_matrix(order));
    }
    algebra.operators = sparse_generators(algebra, frame.envelope);
    return frame;
}

std::size_t rational_height(const Rational& x) {
    return x.is_zero() ? 0 : x.numerator().bit_length() + x.denominator().bit_length() - 2;
}

}  // namespace

Frame initial_frame(const Algebra& problem) {
    const Number generator = problem.field ? Number::generator(problem.field) : 0;
    return settled({Matrix<Number>::identity(problem.rank()), problem, {}, generator});
}

Frame moved(const Frame& frame, const Matrix<Number>& step) {
    if (step == Matrix<Number>::identity(step.rows())) return settled(frame);
    return settled({step * frame.change, change_basis(frame.algebra, step), {}, frame.generator_image});
}

Matrix<Number> permutation_matrix(const std::vector<std::size_t>& order) {
    Matrix<Number> result(order.size(), order.size());
    for (std::size_t i = 0; i < order.size(); ++i) result(i, order[i]) = 1;
    return result;
}

Matrix<Number> embedded(Matrix<Number> a, const Number& image) {
    for (Number& x : a.entries()) {
        if (!x.is_rational()) x = embed(x, image);
    }
    return a;
}

Algebra embedded(Algebra algebra, const Field& field, const Number& image) {
    algebra.field = field;
    algebra.products = embedded(std::move(algebra.products), image);
    for (Matrix<Number>& action : algebra.operators) action = embedded(std::move(action), image);
    return algebra;
}

Frame embedded(Frame frame, const Field& field, const Number& image) {
    frame.change = embedded(std::move(frame.change), image);
    frame.algebra = embedded(std::move(frame.algebra), field, image);
    if (!frame.generator_image.is_rational()) frame.generator_image = embed(frame.generator_image, image);
    return settled(std::move(frame));
}

std::vector<Constant> nonzero_constants(const Algebra& algebra) {
    const std::size_t d = algebra.rank();
    std::vector<Constant> constants;
    for (const auto& [index, value] : flatten(algebra.products)) {
        constants.push_back({index / d / d, index / d % d, index % d, value});
    }
    for (std::size_t m = 0; m < algebra.operators.size(); ++m) {
        for (const auto& [index, value] : flatten(algebra.operators[m]))
            constants.push_back({index / d, d + m, index % d, value});
    }
    return constants;
}

Matrix<Integer> scaling_exponents(const std::vector<Constant>& constants, std::size_t elements) {
    Matrix<Integer> exponents(constants.size(), elements);
    for (std::size_t c = 0; c < constants.size(); ++c) {
        exponents(c, constants[c].left) += 1;
        exponents(c, constants[c].right) += 1;
        exponents(c, constants[c].result) -= 1;
    }
    return exponents;
}

std::size_t height(const Number& x) {
    if (x.is_rational()) return rational_height(x.rational());
    std::size_t sum = 0;
    for (const Rational& c : x.coordinates()) sum += 1 + rational_height(c);
    return sum;
}

}  // namespace topzeta::engine::basis_search
