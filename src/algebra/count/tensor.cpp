#include "algebra/count/tensor.hpp"

#include "arith/linear_algebra.hpp"
#include "arith/normal_forms.hpp"
#include "base/control.hpp"
#include "base/random.hpp"

namespace topzeta::engine::counting {
namespace {

std::size_t rank_at(const Tensor& tensor, std::span<const Integer> point) {
    spend(tensor.layers.entries().size());
    Matrix<Integer> value(tensor.rows, tensor.columns);
    for (std::size_t k = 0; k < point.size(); ++k) {
        if (!point[k].is_zero()) add_row_multiple(value.entries(), point[k], tensor.layers.row(k));
    }
    return rank(value);
}

// Whether the rank is at most `bound` wherever the coordinates from `next` on are natural and add up to
// `sum`.
bool is_bounded_on_simplex(const Tensor& tensor, std::size_t bound, std::vector<Integer>& point,
                           std::size_t next, std::size_t sum) {
    if (next + 1 == point.size()) {
        point[next] = sum;
        return rank_at(tensor, point) <= bound;
    }
    for (std::size_t value = 0; value <= sum; ++value) {
        point[next] = value;
        if (!is_bounded_on_simplex(tensor, bound, point, next + 1, sum - value)) return false;
    }
    return true;
}

}  // namespace

Matrix<Integer> without_denominators(const Matrix<Number>& rationals, const Integer& prime) {
    Integer multiple = 1;
    for (const Number& c : rationals.entries()) {
        if (c.rational().is_integer()) continue;
        if ((c.rational().denominator() % prime).is_zero()) {
            throw InputError("the prime " + prime.to_string() +
                             " divides the denominator of the coefficient " + c.to_string() +
                             "; choose another prime, or rescale");
        }
        multiple = lcm(multiple, c.rational().denominator());
    }
    spend(rationals.entries().size());
    Matrix<Integer> result(rationals.rows(), rationals.columns());
    std::ranges::transform(rationals.entries(), result.entries().begin(),
                           [&](const Number& c) { return (c.rational() * multiple).numerator(); });
    return result;
}

Tensor rotated(const Tensor& tensor) {
    spend(tensor.layers.entries().size());
    const std::size_t m = tensor.variables();
    Tensor result{tensor.columns, m, {tensor.rows, tensor.columns * m}};
    std::ranges::copy(transpose(tensor.layers).entries(), result.layers.entries().begin());
    return result;
}

Tensor with_independent_layers(Tensor tensor) {
    tensor.layers = lattice_basis(std::move(tensor.layers));
    return tensor;
}

Tensor with_independent_lines(const Tensor& tensor) {
    return rotated(with_independent_layers(rotated(with_independent_layers(rotated(tensor)))));
}

// A form of degree n is zero if it vanishes at all the natural points whose coordinates add up to n. So those
// for n = r + 1 show whether all minors of that size are zero. The random point only suggests r.
std::size_t rank_bound(const Tensor& tensor, const Integer& effort) {
    constexpr std::int64_t coordinate_bound = 1000;  // few such points lie on a given hypersurface
    Random random(tensor.variables());
    std::vector<Integer> point(tensor.variables());
    for (Integer& c : point) c = random.between(-coordinate_bound, coordinate_bound);
    const std::size_t largest = std::min(tensor.rows, tensor.columns);
    for (std::size_t r = rank_at(tensor, point); r < largest; ++r) {
        Integer points = 1;
        for (std::size_t k = 1; k < point.size(); ++k) points = points * (r + 1 + k) / k;
        if (points > effort) break;
        if (point.empty() || is_bounded_on_simplex(tensor, r, point, 0, r + 1)) return r;
    }
    return largest;
}

}  // namespace topzeta::engine::counting
