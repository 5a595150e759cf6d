#include "euler/quadrics.hpp"

#include "arith/matrix.hpp"
#include "base/control.hpp"
#include "euler/named_varieties.hpp"

namespace topzeta::engine {
namespace {

// The work doubles with each variable. Quadrics in more have a linear variable in practice.
constexpr std::size_t most_quadric_variables = 10;

// The symmetric matrix of 2 f, made homogeneous by a last variable, with 1/x_k for x_k at each bit k of
// `inverted`. Nothing if the degree exceeds 2.
std::optional<Matrix<Number>> quadratic_form(const LaurentPolynomial& f, unsigned inverted) {
    const std::size_t n = f.variables();
    Matrix<Number> form(n + 1, n + 1);
    for (std::size_t t = 0; t < f.size(); ++t) {
        spend(n * f.size());
        std::vector<std::size_t> factors;
        for (std::size_t k = 0; k < n; ++k) {
            const Exponent e =
                (inverted >> k & 1U) != 0 ? f.degree(k) - f.exponents(t)[k] : f.exponents(t)[k];
            if (factors.size() + static_cast<std::size_t>(e) > 2) return std::nullopt;
            factors.insert(factors.end(), e, k);
        }
        factors.resize(2, n);
        form(factors[0], factors[1]) += f.coefficient(t);
        form(factors[1], factors[0]) += f.coefficient(t);
    }
    return form;
}

struct FormInvariants {
    std::size_t rank = 0;
    Number determinant = 1;  // of the nondegenerate part, up to squares
};

// Completes squares in the form restricted to the coordinates in `rest`.
FormInvariants diagonalise(Matrix<Number> form, std::vector<std::size_t> rest, BadPrimes& bad_primes) {
    FormInvariants invariants;
    while (!rest.empty()) {
        spend(10 * rest.size() * rest.size());
        const std::size_t i = rest.back();
        const auto partner = std::ranges::find_if(rest, [&](std::size_t j) { return !form(i, j).is_zero(); });
        if (partner != rest.end() && form(i, i).is_zero()) {
            // One of e_i + e_j and e_i - e_j is not isotropic.
            const std::size_t j = *partner;
            const int sign = (2 * form(i, j) + form(j, j)).is_zero() ? -1 : 1;
            for (const std::size_t k : rest) form(i, k) += sign * form(j, k);
            for (const std::size_t k : rest) form(k, i) += sign * form(k, j);
        }
        rest.pop_back();
        if (form(i, i).is_zero()) continue;
        bad_primes.require_unit(form(i, i));
        ++invariants.rank;
        invariants.determinant *= form(i, i);
        for (const std::size_t j : rest) {
            for (const std::size_t k : rest) form(j, k) -= form(j, i) * form(i, k) / form(i, i);
        }
    }
    return invariants;
}

// Adds sign * the factors * q^power, as a sum of tori: q = (q - 1) + 1.
void add_times_power(Decomposition& sum, int sign, const std::vector<TorusVariety>& factors,
                     std::size_t power) {
    int binomial = 1;
    for (std::size_t k = 0; k <= power; ++k) {
        sum.push_back({sign * binomial, factors});
        sum.back().factors.push_back({k, {}});
        binomial = binomial * static_cast<int>(power - k) / static_cast<int>(k + 1);
    }
}

// The sum over the coordinate subspaces of the projective space, in which the formula reads
// 1 + q + .. + q^(m - 2) + (N - 1) q^(m - 1 - r/2).
Decomposition count_of_form(const Matrix<Number>& form, BadPrimes& bad_primes) {
    bad_primes.require_unit(2);
    Decomposition sum;
    for (unsigned subset = 1; subset < 1U << form.rows(); ++subset) {
        std::vector<std::size_t> coordinates;
        for (std::size_t k = 0; k < form.rows(); ++k) {
            if ((subset >> k & 1U) != 0) coordinates.push_back(k);
        }
        const std::size_t m = coordinates.size();
        const int sign = (form.rows() - m) % 2 == 0 ? 1 : -1;
        for (std::size_t power = 0; power + 2 <= m; ++power) add_times_power(sum, sign, {}, power);
        const auto [rank, determinant] = diagonalise(form, coordinates, bad_primes);
        if (rank % 2 == 1) continue;
        add_times_power(sum, sign, {square_roots(rank % 4 == 0 ? determinant : -determinant)},
                        m - 1 - rank / 2);
        add_times_power(sum, -sign, {}, m - 1 - rank / 2);
    }
    return sum;
}

}  // namespace

std::optional<Decomposition> count_of_quadric(const TorusVariety& variety, BadPrimes& bad_primes) {
    const std::size_t n = variety.variables;
    if (variety.equations.size() != 1 || n < 2 || n > most_quadric_variables) return std::nullopt;
    for (unsigned inverted = 0; inverted < 1U << n; ++inverted) {
        if (const auto form = quadratic_form(variety.equations[0], inverted))
            return count_of_form(*form, bad_primes);
    }
    return std::nullopt;
}

}  // namespace topzeta::engine
