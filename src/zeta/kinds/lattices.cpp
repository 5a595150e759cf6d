#include "zeta/kinds/lattices.hpp"

#include "base/control.hpp"

namespace topzeta::engine {
namespace {

using PolynomialRow = std::vector<LaurentPolynomial>;

// The positions (i, j) of the variables y_ij.
std::vector<std::pair<std::size_t, std::size_t>> free_entries(const Algebra& algebra) {
    std::vector<std::pair<std::size_t, std::size_t>> entries;
    std::size_t end = 0;
    for (const std::size_t size : algebra.blocks) {
        end += size;
        for (std::size_t i = end - size; i < end; ++i) {
            for (std::size_t j = i + 1; j < end; ++j) entries.emplace_back(i, j);
        }
    }
    return entries;
}

// sum += x * y * row
void add_product_times(PolynomialRow& sum, const LaurentPolynomial& x, const LaurentPolynomial& y,
                       std::span<const Number> row) {
    if (x.is_zero() || y.is_zero()) return;
    spend(row.size() / 8 + 1);
    for (std::size_t k = 0; k < row.size(); ++k) {
        if (!row[k].is_zero()) sum[k] += x * y * row[k];
    }
}

// Requires that pi^scale * vector lies in the lattice.
void require_membership(State& state, PolynomialRow vector, const LinearForm& scale,
                        const std::vector<PolynomialRow>& u, PolynomialCache& cache) {
    for (std::size_t k = 0; k < vector.size(); ++k) {
        if (vector[k].is_zero()) continue;
        for (std::size_t j = k + 1; j < vector.size(); ++j) vector[j] -= vector[k] * u[k][j];
        state.conditions.push_back(
            {cache.factored(vector[k]), coordinate_form(vector.size(), k) - scale, false});
    }
}

// Then U_n * U_m gives the same conditions as U_m * U_n.
bool commutes_up_to_sign(const Algebra& algebra) {
    const auto with_sign = [&](int sign) {
        for (std::size_t i = 0; i < algebra.rank(); ++i) {
            for (std::size_t j = 0; j <= i; ++j) {
                const auto opposite = [&](const Number& a, const Number& b) { return a == b * sign; };
                if (!std::ranges::equal(algebra.product(i, j), algebra.product(j, i), opposite)) return false;
            }
        }
        return true;
    };
    return with_sign(1) || with_sign(-1);
}

void add_closure_conditions(State& state, const Algebra& algebra, const std::vector<PolynomialRow>& u,
                            PolynomialCache& cache) {
    const std::size_t d = algebra.rank();
    const bool symmetric = commutes_up_to_sign(algebra);
    for (std::size_t m = 0; m < d; ++m) {
        const PolynomialRow zero(d, LaurentPolynomial(u[m][m].variables()));
        for (std::size_t n = symmetric ? m : 0; n < d; ++n) {
            PolynomialRow product = zero;
            for (std::size_t i = m; i < d; ++i) {
                for (std::size_t j = n; j < d; ++j)
                    add_product_times(product, u[m][i], u[n][j], algebra.product(i, j));
            }
            require_membership(state, std::move(product), coordinate_form(d, m) + coordinate_form(d, n), u,
                               cache);
        }
        for (const Matrix<Number>& action : algebra.operators) {
            PolynomialRow image = zero;
            for (std::size_t i = m; i < d; ++i) add_product_times(image, u[m][i], u[m][m], action.row(i));
            require_membership(state, std::move(image), coordinate_form(d, m), u, cache);
        }
    }
}

}  // namespace

State initial_state(const Algebra& algebra, bool topological, PolynomialCaches& caches) {
    PolynomialCache& cache = caches.over(algebra.field);
    const std::size_t d = algebra.rank();
    const auto entries = free_entries(algebra);
    const std::size_t n = entries.size();

    State state;
    state.field = algebra.field;
    state.topological = topological;
    state.coordinates.assign(d, {nullptr, true});
    state.cone = HalfOpenCone(d + n);
    state.weight.slopes = {LinearForm(d, 1)};
    for (const std::size_t size : algebra.blocks) {
        for (std::size_t i = 1; i <= size; ++i) state.weight.constant.push_back(Integer(size + 1) - 2 * i);
    }
    std::vector<PolynomialRow> u(d, PolynomialRow(d, LaurentPolynomial(n)));
    for (std::size_t i = 0; i < d; ++i) {
        u[i][i] = LaurentPolynomial::constant(n, 1);
        state.require(coordinate_form(d, i), false);
    }
    std::vector<std::string> names;
    for (std::size_t k = 0; k < n; ++k) {
        const auto [i, j] = entries[k];
        u[i][j] = LaurentPolynomial::variable(n, k);
        names.push_back('y' + std::to_string(i + 1) + (d < 10 ? "" : "_") + std::to_string(j + 1));
        state.coordinates.push_back({cache.factored(u[i][j]), false});
        state.coordinate_of_variable.push_back(d + k);
        state.require(coordinate_form(d + k + 1, d + k) + coordinate_form(d, i), false);
    }
    state.names = std::make_shared<const std::vector<std::string>>(std::move(names));
    add_closure_conditions(state, algebra, u, cache);
    return state;
}

}  // namespace topzeta::engine
