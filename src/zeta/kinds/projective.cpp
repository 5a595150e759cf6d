#include "zeta/kinds/projective.hpp"

#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

bool is_alternating(const Matrix<LaurentPolynomial>& m) {
    for (std::size_t i = 0; i < m.rows() && m.rows() == m.columns(); ++i) {
        for (std::size_t j = 0; j <= i; ++j) {
            if (m(i, j) != -m(j, i)) return false;
        }
    }
    return m.rows() == m.columns();
}

Kernel kernel_in_chart(const KernelPower& power, std::size_t chart, State& state, PolynomialCache& cache) {
    const Matrix<LaurentPolynomial>& m = power.matrix;
    const bool in_pairs = is_alternating(m);
    ensure(in_pairs || power.half_slopes % 2 == 0, "half a power of a kernel size");
    Kernel kernel{{m.rows(), m.columns()},
                  std::vector<LinearForm>(m.rows(), coordinate_form(1, 0)),
                  std::vector<LinearForm>(m.columns()),
                  in_pairs ? power.half_slopes : power.half_slopes / 2,
                  in_pairs ? 2 * power.constant : power.constant,
                  in_pairs};
    for (std::size_t k = 0; k < m.entries().size(); ++k) {
        const LaurentPolynomial& f = m.entries()[k];
        if (f.is_zero()) continue;
        for (const Number& c : f.coefficients()) state.require_integral(c);
        kernel.entries.entries()[k] =
            cache.factored(substitute(f, chart, LaurentPolynomial::constant(f.variables(), 1)));
    }
    return kernel;
}

}  // namespace

std::vector<Task::Integral> projective_charts(const ProjectiveSum& sum, bool topological,
                                              PolynomialCaches& caches) {
    PolynomialCache& cache = caches.over(sum.field);
    const std::size_t n = sum.names.size();
    const auto names = std::make_shared<const std::vector<std::string>>(sum.names);
    std::vector<Task::Integral> charts;
    for (std::size_t chart = n; chart-- > 0;) {
        State state;
        state.field = sum.field;
        state.topological = topological;
        state.names = names;
        state.coordinates = {{nullptr, true}};
        state.coordinate_of_variable.assign(n, State::none);
        state.cone = HalfOpenCone(1);
        state.weight = {{sum.constant}, {{sum.slope}}};
        state.require(coordinate_form(1, 0), true);
        for (std::size_t k = 0; k < n; ++k) {
            if (k != chart)
                state.require(state.value(cache.factored(LaurentPolynomial::variable(n, k))), k > chart);
        }
        for (const KernelPower& power : sum.kernels)
            state.kernels.push_back(kernel_in_chart(power, chart, state, cache));
        charts.emplace_back(std::move(state));
    }
    return charts;
}

}  // namespace topzeta::engine
