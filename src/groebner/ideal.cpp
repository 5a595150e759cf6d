#include "groebner/ideal.hpp"

#include <algorithm>
#include <numeric>

#include "arith/prime_field.hpp"
#include "base/control.hpp"
#include "base/error.hpp"
#include "groebner/random_primes.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

// Suspect primes below this bound are examined one by one. Users ask about small primes.
constexpr std::uint64_t examined_primes_bound = 1000;

// The work granted to exact arithmetic before random primes decide (roughly 10 ms, enough for all but a few
// systems), and then again for the sake of the bad primes alone (roughly 2 s).
constexpr std::uint64_t exact_decision_budget = 1'000'000;
constexpr std::uint64_t bad_primes_budget = 200'000'000;

// f in `variables` variables, with each index moved by `offset`.
LaurentPolynomial with_offset(const LaurentPolynomial& f, std::size_t variables, std::ptrdiff_t offset) {
    std::vector<std::size_t> target(f.variables());
    std::iota(target.begin(), target.end(), static_cast<std::size_t>(offset));
    return rename_variables(f, variables, target);
}

// The trick of Rabinowitsch: the generators and t f - 1, for a new first variable t.
std::vector<LaurentPolynomial> with_inverse_of(const LaurentPolynomial& f,
                                               std::span<const LaurentPolynomial> generators) {
    const std::size_t n = f.variables() + 1;
    std::vector<LaurentPolynomial> result;
    for (const LaurentPolynomial& g : generators) result.push_back(with_offset(g, n, 1));
    result.push_back(LaurentPolynomial::variable(n, 0) * with_offset(f, n, 1) -
                     LaurentPolynomial::constant(n, 1));
    return result;
}

// Most primes that a computation inverts on its way to 1 are innocent: modulo them another way leads to 1.
Integer without_innocent_primes(Integer suspects, std::span<const LaurentPolynomial> generators) {
    BadPrimes denominators;
    for (const LaurentPolynomial& g : generators) {
        if (g.field()) return suspects;
        for (const Number& c : g.coefficients()) denominators.require_integral(c);
    }
    for (std::uint64_t p = 2; p < examined_primes_bound && !suspects.is_one(); ++p) {
        if (suspects.residue(p) != 0 || denominators.product().residue(p) == 0 || !is_prime(p)) continue;
        if (!f4(generators, {generators[0].variables(), p}).is_unit_ideal()) continue;
        while (suspects.residue(p) == 0) suspects /= p;
    }
    return suspects;
}

bool generates_one_exactly(std::span<const LaurentPolynomial> system, BadPrimes* bad_primes) {
    BadPrimes suspects;
    if (!f4(system, {system[0].variables()}, bad_primes ? &suspects : nullptr).is_unit_ideal()) return false;
    if (bad_primes) bad_primes->require_unit(without_innocent_primes(suspects.product(), system));
    return true;
}

// Nothing unless there are enough random primes, and they agree.
std::optional<bool> generates_one_modulo_primes(std::span<const LaurentPolynomial> system) {
    const std::size_t n = system[0].variables() + 1;
    std::vector<LaurentPolynomial> integral;
    Field field;
    for (const LaurentPolynomial& f : system) {
        integral.push_back(over_integers(f, n));
        if (!field) field = f.field();
    }
    integral.push_back(field_equation(field, n));
    std::optional<bool> verdict;
    for (const std::uint64_t p : enough_random_primes(unlucky_primes_bound(integral))) {
        const bool generates_one = f4(integral, {n, p}).is_unit_ideal();
        if (verdict == !generates_one) return std::nullopt;
        verdict = generates_one;
    }
    return verdict;
}

// Counts the multiples of m, by variables from `first` on, that no leading monomial divides.
std::uint64_t count_standard_monomials(const std::vector<Monomial>& leading, Monomial m, std::size_t first) {
    const auto divides_m = [&](const Monomial& a) { return std::ranges::equal(a, m, std::less_equal<>()); };
    std::uint64_t count = 0;
    for (; std::ranges::none_of(leading, divides_m); ++m[first]) {
        spend(5 + leading.size());
        if (first == m.size()) return 1;
        count += count_standard_monomials(leading, m, first + 1);
    }
    return count;
}

}  // namespace

GroebnerBasis saturate(std::span<const LaurentPolynomial> generators, const LaurentPolynomial& f,
                       BadPrimes* bad_primes) {
    const std::size_t n = f.variables();
    const GroebnerBasis basis = f4(with_inverse_of(f, generators), {n + 1, 0, 1}, bad_primes);
    GroebnerBasis result;
    for (std::size_t i = 0; i < basis.polynomials.size(); ++i) {
        const Monomial& leading = basis.leading_monomials[i];
        if (leading[0] != 0) continue;
        result.polynomials.push_back(with_offset(basis.polynomials[i], n, -1));
        result.leading_monomials.emplace_back(leading.begin() + 1, leading.end());
    }
    return result;
}

bool is_in_radical(const LaurentPolynomial& f, std::span<const LaurentPolynomial> generators,
                   BadPrimes* bad_primes) {
    const std::vector<LaurentPolynomial> system = with_inverse_of(f, generators);
    const auto exactly = [&] { return generates_one_exactly(system, bad_primes); };
    if (const std::optional<bool> verdict = within_budget(exact_decision_budget, exactly)) return *verdict;
    const std::optional<bool> verdict = generates_one_modulo_primes(system);
    if (!verdict) return exactly();
    if (*verdict && bad_primes && !within_budget(bad_primes_budget, exactly)) bad_primes->lose_track();
    return *verdict;
}

LaurentPolynomial minimal_polynomial_modulo(const LaurentPolynomial& f,
                                            std::span<const LaurentPolynomial> generators,
                                            BadPrimes* bad_primes) {
    const std::size_t n = f.variables();
    std::vector<LaurentPolynomial> graph{LaurentPolynomial::variable(n + 1, n) - with_offset(f, n + 1, 0)};
    for (const LaurentPolynomial& g : generators) graph.push_back(with_offset(g, n + 1, 0));
    const LaurentPolynomial least = f4(graph, {n + 1, 0, n}, bad_primes).polynomials[0];
    for (std::size_t k = 0; k < n; ++k) ensure(!least.involves(k), "an ideal has infinitely many zeros");
    return with_offset(least, 1, -static_cast<std::ptrdiff_t>(n));
}

std::optional<std::uint64_t> quotient_dimension(const GroebnerBasis& basis, std::size_t variables) {
    for (std::size_t k = 0; k < variables; ++k) {
        const auto is_power = [&](const Monomial& m) { return std::reduce(m.begin(), m.end()) == m[k]; };
        if (std::ranges::none_of(basis.leading_monomials, is_power)) return std::nullopt;
    }
    return count_standard_monomials(basis.leading_monomials, Monomial(variables), 0);
}

}  // namespace topzeta::engine
