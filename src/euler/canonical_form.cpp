#include "euler/canonical_form.hpp"

#include <numeric>
#include <set>

#include "arith/linear_algebra.hpp"
#include "base/control.hpp"
#include "base/random.hpp"
#include "euler/exponent_lattice.hpp"
#include "poly/operations.hpp"
#include "polyhedra/linear_form.hpp"

namespace topzeta::engine {
namespace {

// Two rounds carry what distinguishes an equation to the variables of its neighbours.
constexpr int colouring_rounds = 2;

// With more variables, the short bases are too many to try.
constexpr std::size_t most_variables_for_search = 3;

// Subtracts from each exponent the mean over its equation, and clears the denominator.
Matrix<Integer> centred(const TorusVariety& variety, Matrix<Integer> rows) {
    for (std::size_t k = 0; k < rows.rows(); ++k) {
        std::size_t start = 0;
        for (const LaurentPolynomial& f : variety.equations) {
            const std::span<Integer> exponents = rows.row(k).subspan(start, f.size());
            const Integer sum = std::accumulate(exponents.begin(), exponents.end(), Integer());
            for (Integer& e : exponents) e = f.size() * e - sum;
            start += f.size();
        }
    }
    return rows;
}

// Hashes of the variables that do not depend on the order of variables, equations or terms, nor on replacing
// a variable by its inverse: colour refinement on the table of exponents.
std::vector<std::uint64_t> variable_colours(const TorusVariety& variety, const Matrix<Integer>& deviations) {
    std::vector<std::uint64_t> variables(deviations.rows());
    std::vector<std::uint64_t> terms;
    for (const LaurentPolynomial& f : variety.equations) {
        for (const Number& c : f.coefficients()) terms.push_back((c * c).hash());
    }
    const auto edge = [&](std::uint64_t colour, std::size_t k, std::size_t t) {
        return scramble(colour + abs(deviations(k, t)).hash());
    };
    for (int round = 0; round < colouring_rounds; ++round) {
        spend(variables.size() * terms.size());
        for (std::size_t t = 0; t < terms.size(); ++t) {
            for (std::size_t k = 0; k < variables.size(); ++k) terms[t] += edge(variables[k], k, t);
        }
        for (std::size_t k = 0; k < variables.size(); ++k) {
            for (std::size_t t = 0; t < terms.size(); ++t) variables[k] += edge(scramble(terms[t]), k, t);
        }
    }
    return variables;
}

// Of x and 1/x, the better variable is the one that fewer terms contain: its exponents skew to the right.
bool skews_left(FormView deviations) {
    Integer moment;
    for (const Integer& e : deviations) moment += e * e * e;
    return moment.sign() < 0;
}

TorusVariety with_normal_equations(TorusVariety variety, BadPrimes& bad_primes) {
    for (LaurentPolynomial& f : variety.equations) {
        if (f.is_zero()) continue;
        if (const Number content = scalar_content(f); !content.is_one()) {
            bad_primes.require_unit(content);
            f = std::move(f) * content.inverse();
        }
        for (const Number& c : f.coefficients()) bad_primes.require_integral(c);
    }
    std::ranges::sort(variety.equations);
    return variety;
}

// The sums of rows with coefficients -1, 0 and 1 that are no longer than the longest row, as coefficients.
std::vector<LinearForm> short_combinations(const TorusVariety& variety, const Matrix<Integer>& rows) {
    Integer longest;
    std::vector<LinearForm> combinations(1);
    for (std::size_t k = 0; k < rows.rows(); ++k) {
        longest = std::max(longest, exponent_product(variety, rows.row(k), rows.row(k)));
        for (const LinearForm& start : std::exchange(combinations, {})) {
            for (const int c : {-1, 0, 1}) combinations.emplace_back(start).emplace_back(c);
        }
    }
    std::erase_if(combinations, [&](const LinearForm& combination) {
        const LinearForm row = row_times(FormView(combination), rows);
        return is_zero(row) || exponent_product(variety, row, row) > longest;
    });
    return combinations;
}

// Adds the presentations for all unimodular matrices that continue `change` with rows from `choices`.
void collect_presentations(const TorusVariety& variety, const std::vector<LinearForm>& choices,
                           const Matrix<Integer>& change, std::set<TorusVariety>& presentations) {
    if (change.rows() < variety.variables) {
        for (const LinearForm& choice : choices) {
            Matrix<Integer> longer = change;
            longer.append_row(choice);
            collect_presentations(variety, choices, longer, presentations);
        }
    } else if (abs(determinant(change)).is_one()) {
        presentations.insert(with_exponent_rows(variety, change * exponent_rows(variety)));
    }
}

// Replaces x_k by -x_k for each bit k of `signs`.
TorusVariety with_signs(TorusVariety variety, unsigned signs) {
    for (std::size_t k = 0; k < variety.variables; ++k) {
        if ((signs >> k & 1U) == 0) continue;
        for (LaurentPolynomial& f : variety.equations) {
            f -= f.select_terms([&](std::size_t t) { return f.exponents(t)[k] % 2 != 0; }) * Number(2);
        }
    }
    return variety;
}

}  // namespace

TorusVariety canonical_form(const TorusVariety& variety, BadPrimes& bad_primes) {
    Matrix<Integer> rows = short_exponent_basis(variety);
    const Matrix<Integer> deviations = centred(variety, rows);
    const std::vector<std::uint64_t> colours = variable_colours(variety, deviations);
    std::vector<std::size_t> order(rows.rows());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::size_t k) { return std::pair(colours[k], k); });
    Matrix<Integer> sorted(0, rows.columns());
    sorted.reserve_rows(rows.rows());
    for (const std::size_t k : order) {
        if (skews_left(deviations.row(k))) {
            for (Integer& e : rows.row(k)) e = -e;
        }
        sorted.append_row(rows.row(k));
    }
    return with_normal_equations(with_exponent_rows(variety, sorted), bad_primes);
}

TorusVariety least_presentation(const TorusVariety& variety, BadPrimes& bad_primes) {
    if (variety.variables > most_variables_for_search) return variety;
    std::set<TorusVariety> presentations;
    collect_presentations(variety, short_combinations(variety, exponent_rows(variety)),
                          Matrix<Integer>(0, variety.variables), presentations);
    std::optional<std::pair<TorusVariety, BadPrimes>> best;
    for (const TorusVariety& presentation : presentations) {
        for (unsigned signs = 0; signs < 1U << variety.variables; ++signs) {
            BadPrimes primes;
            TorusVariety candidate = with_normal_equations(with_signs(presentation, signs), primes);
            // In the order of polynomials, low degrees come last.
            if (!best || candidate > best->first) best.emplace(std::move(candidate), primes);
        }
    }
    ensure(best.has_value(), "a lattice has no basis");
    bad_primes.merge(best->second);
    return best->first;
}

}  // namespace topzeta::engine
