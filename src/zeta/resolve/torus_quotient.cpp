#include "zeta/resolve/torus_quotient.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "arith/normal_forms.hpp"
#include "base/control.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

using ExponentStep = std::vector<std::int64_t>;

Exponent as_exponent(const Integer& n) { return checked_exponent(n.is_small() ? n.small() : INT64_MAX); }

std::vector<std::size_t> variables_of_curves(const std::vector<Factored>& primes) {
    std::vector<std::size_t> variables;
    for (std::size_t x = 0; !primes.empty() && x < primes[0]->degrees.size(); ++x) {
        if (std::ranges::any_of(primes,
                                [&](const Factored& f) { return f->size() > 1 && f->degrees[x] > 0; }))
            variables.push_back(x);
    }
    return variables;
}

// A basis of the rational span of the quotients of terms; nothing if that has dimension 3 or more. Nearly
// every state gets only this far, so it is done in machine words.
std::optional<std::vector<ExponentStep>> spanning_steps(const std::vector<Factored>& primes,
                                                        std::span<const std::size_t> variables) {
    std::vector<ExponentStep> basis;
    ExponentStep step(variables.size());
    for (const Factored& prime : primes) {
        const LaurentPolynomial& f = prime->expanded;
        for (std::size_t i = 1; i < f.size(); ++i) {
            spend(1 + variables.size() / 2);
            for (std::size_t k = 0; k < step.size(); ++k)
                step[k] = f.exponents(i)[variables[k]] - f.exponents(0)[variables[k]];
            for (const ExponentStep& earlier : basis) {
                const auto pivot = static_cast<std::size_t>(
                    std::ranges::find_if(earlier, [](std::int64_t e) { return e != 0; }) - earlier.begin());
                const std::int64_t factor = step[pivot];
                for (std::size_t k = 0; k < step.size(); ++k)
                    step[k] = checked_exponent(step[k] * earlier[pivot] - factor * earlier[k]);
            }
            std::int64_t length = 0;
            for (const std::int64_t e : step) length = std::gcd(length, e);
            if (length == 0) continue;
            if (basis.size() == 2) return std::nullopt;
            for (std::int64_t& e : basis.emplace_back(step)) e /= length;
        }
    }
    return basis;
}

LinearForm exponents_after(const Matrix<Integer>& change, MonomialView monomial,
                           std::span<const std::size_t> variables) {
    LinearForm exponents(change.rows());
    for (std::size_t k = 0; k < variables.size(); ++k) {
        for (std::size_t j = 0; j < change.rows() && monomial[variables[k]] != 0; ++j)
            exponents[j] += change(j, k) * monomial[variables[k]];
    }
    return exponents;
}

// Gauss's reduction of the first two rows, so that the curves have low degrees.
void shorten_plane_coordinates(TorusQuotient& quotient) {
    Matrix<Integer>& change = quotient.valuations;
    std::array<LinearForm, 2> rows;
    for (const Factored& prime : quotient.primes) {
        const LinearForm first = exponents_after(change, prime->expanded.exponents(0), quotient.variables);
        for (std::size_t i = 1; i < prime->size(); ++i) {
            const LinearForm other =
                exponents_after(change, prime->expanded.exponents(i), quotient.variables);
            for (std::size_t j = 0; j < 2; ++j) rows[j].push_back(other[j] - first[j]);
        }
    }
    for (std::size_t j = 0, idle = 0; idle < 2; j = 1 - j) {
        const Integer length = dot(rows[1 - j], rows[1 - j]);
        const Integer twice = 2 * dot(rows[0], rows[1]);
        const Integer multiple = abs(twice) <= length ? 0 : floor_divide(twice + length, 2 * length);
        idle = multiple.is_zero() ? idle + 1 : 0;
        add_multiple(rows[j], -multiple, rows[1 - j]);
        for (std::size_t k = 0; k < change.columns(); ++k) change(j, k) -= multiple * change(1 - j, k);
    }
}

void add_curve(TorusQuotient& quotient, const LaurentPolynomial& f, std::size_t rank) {
    PolynomialBuilder builder(rank);
    LinearForm monomial;
    for (std::size_t i = 0; i < f.size(); ++i) {
        monomial = exponents_after(quotient.valuations, f.exponents(i), quotient.variables);
        Monomial in_t;
        for (std::size_t j = 0; j < rank; ++j) in_t.push_back(as_exponent(monomial[j]));
        builder.add(in_t, f.coefficient(i));
    }
    const LaurentPolynomial curve = builder.build();
    const Monomial content = curve.monomial_content();
    std::ranges::copy(content, monomial.begin());
    quotient.curves.push_back(curve.times_term(monomial_quotient(Monomial(rank), content)));
    quotient.monomials.push_back(std::move(monomial));
}

}  // namespace

Monomial TorusQuotient::monomial_t(std::size_t j) const {
    const Matrix<Integer> inverse = hermite_form(valuations).transformation;
    Monomial monomial(primes[0]->degrees.size());
    for (std::size_t k = 0; k < variables.size(); ++k) monomial[variables[k]] = as_exponent(inverse(k, j));
    return monomial;
}

LaurentPolynomial TorusQuotient::in_new_variables(const LaurentPolynomial& f) const {
    PolynomialBuilder result(f.variables());
    for (std::size_t i = 0; i < f.size(); ++i) {
        Monomial monomial(f.exponents(i).begin(), f.exponents(i).end());
        const LinearForm exponents = exponents_after(valuations, monomial, variables);
        for (std::size_t j = 0; j < variables.size(); ++j) monomial[variables[j]] = as_exponent(exponents[j]);
        result.add(monomial, f.coefficient(i));
    }
    return result.build();
}

// The measure dx / |x| is the same in both sets of variables.
Monomial TorusQuotient::jacobian() const {
    Monomial product(primes[0]->degrees.size());
    for (const std::size_t x : variables) product[x] = 1;
    return monomial_quotient(in_new_variables(LaurentPolynomial::term(product)).exponents(0), product);
}

bool lies_on_plane_curves(const std::vector<Factored>& primes) {
    const std::vector<std::size_t> variables = variables_of_curves(primes);
    return !variables.empty() && spanning_steps(primes, variables);
}

std::optional<TorusQuotient> plane_quotient(std::vector<Factored> primes) {
    TorusQuotient quotient;
    quotient.primes = std::move(primes);
    std::erase_if(quotient.primes, [](const Factored& prime) { return prime->size() == 1; });
    if (quotient.primes.empty()) return std::nullopt;
    quotient.variables = variables_of_curves(quotient.primes);
    const auto steps = spanning_steps(quotient.primes, quotient.variables);
    if (!steps) return std::nullopt;

    // States with the same primes in another order share their resolution.
    std::ranges::sort(quotient.primes,
                      [](const Factored& f, const Factored& g) { return f->expanded < g->expanded; });
    const std::size_t n = quotient.variables.size();
    const std::size_t rank = steps->size();
    quotient.valuations = Matrix<Integer>::identity(n);
    if (rank < n) {
        Matrix<Integer> columns(n, rank);
        for (std::size_t k = 0; k < n; ++k) {
            for (std::size_t j = 0; j < rank; ++j) columns(k, j) = (*steps)[j][k];
        }
        quotient.valuations = hermite_form(columns).transformation;
        if (rank == 2) shorten_plane_coordinates(quotient);
    }
    for (const Factored& prime : quotient.primes) add_curve(quotient, prime->expanded, rank);
    return quotient;
}

}  // namespace topzeta::engine
