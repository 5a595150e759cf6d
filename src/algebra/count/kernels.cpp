#include "algebra/count/kernels.hpp"

#include "algebra/count/images.hpp"

namespace topzeta::engine {
namespace {

counting::Tensor checked_kernel_tensor(const PolynomialMatrix& matrix, const Integer& prime, unsigned up_to) {
    counting::check_modulus(matrix.field, prime, up_to);
    const auto entries = matrix.entries.entries();
    Matrix<Number> layers(matrix.names.size(), entries.size());
    for (std::size_t i = 0; i < entries.size(); ++i) {
        for (std::size_t term = 0; term < entries[i].size(); ++term) {
            const MonomialView exponents = entries[i].exponents(term);
            const auto one = std::ranges::find(exponents, 1);
            if (one == exponents.end() || std::ranges::count(exponents, 0) + 1 != std::ssize(exponents))
                throw InputError("kernels are counted for a matrix of linear forms only");
            layers(static_cast<std::size_t>(one - exponents.begin()), i) = entries[i].coefficient(term);
        }
    }
    counting::Tensor tensor = counting::cheapest_side(
        {matrix.entries.rows(), matrix.entries.columns(), counting::without_denominators(layers, prime)});
    counting::check_points(tensor.variables(), prime, up_to);
    return tensor;
}

}  // namespace

void check_kernels_countable(const PolynomialMatrix& matrix, const Integer& prime, unsigned up_to) {
    checked_kernel_tensor(matrix, prime, up_to);
}

std::vector<Rational> average_kernel_sizes(const PolynomialMatrix& matrix, const Integer& prime,
                                           unsigned up_to, ThreadPool& pool, Control& control) {
    std::vector<Rational> sizes = counting::mean_inverse_images(checked_kernel_tensor(matrix, prime, up_to),
                                                                prime, up_to, pool, control);
    for (unsigned n = 0; n <= up_to; ++n) sizes[n] *= pow(prime, n * matrix.entries.rows());
    return sizes;
}

}  // namespace topzeta::engine
