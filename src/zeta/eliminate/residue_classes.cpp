#include "zeta/eliminate/residue_classes.hpp"

#include <numeric>

#include "arith/prime_field.hpp"
#include "arith/valuation.hpp"
#include "base/control.hpp"
#include "poly/operations.hpp"
#include "zeta/eliminate/change_variables.hpp"

namespace topzeta::engine {
namespace {

// Looking at so many residues takes some ten milliseconds, and so does making so many states.
constexpr std::int64_t most_residues_searched = 1 << 20;
constexpr std::size_t most_residue_classes = 250;

// The valuation of a primitive monomial, on the whole cone.
struct Tie {
    Monomial monomial;
    Rational valuation;

    // A valuation that is no integer ends the branch at once. Otherwise the coarsest ball goes first, so that
    // no variable waits for ever.
    auto cost() const {
        return std::tuple(valuation.is_integer(), std::ssize(monomial) - std::ranges::count(monomial, 0),
                          abs(valuation));
    }
};

std::optional<Tie> cheapest_tie(const State& state) {
    std::optional<Tie> best;
    for (const Factored& prime : state.prime_polynomials()) {
        const LaurentPolynomial& f = prime->expanded;
        const std::vector<std::size_t> least = state.least_terms_of(f);
        for (std::size_t i = 0; i < least.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                Monomial monomial = monomial_quotient(f.exponents(least[j]), f.exponents(least[i]));
                const Exponent power =
                    std::accumulate(monomial.begin(), monomial.end(), 0, std::gcd<Exponent, Exponent>);
                for (Exponent& e : monomial) e /= power;
                const Number ratio = f.coefficient(least[i]) / f.coefficient(least[j]);
                Tie tie{std::move(monomial), {valuation(ratio.rational(), state.prefactor.prime), power}};
                if (!best || tie.cost() < best->cost()) best = std::move(tie);
            }
        }
    }
    return best;
}

// Euclid's algorithm on the exponents, by changes y = y' x^k, until the monomial is a variable or its
// inverse.
std::size_t make_it_a_variable(State& state, Monomial& monomial, PolynomialCache& cache) {
    const std::size_t n = monomial.size();
    for (;;) {
        std::size_t y = n;
        for (std::size_t x = 0; x < n; ++x) {
            if (monomial[x] != 0 && (y == n || std::abs(monomial[x]) < std::abs(monomial[y]))) y = x;
        }
        Monomial factor(n);
        for (std::size_t x = 0; x < n; ++x) factor[x] = x == y ? 0 : -monomial[x] / monomial[y];
        if (factor == Monomial(n)) return y;
        Monomial image = factor;
        image[y] = 1;
        const auto substitution = [&](const LaurentPolynomial& f) {
            return substitute(f, y, LaurentPolynomial::term(image));
        };
        state = with_changed_variables(state, substitution, factor, cache);
        for (std::size_t x = 0; x < n; ++x) monomial[x] += factor[x] * monomial[y];
    }
}

// Marks the residues a at which the least terms of g(a * scale) cancel, for g in x alone.
void mark_zeros(const LaurentPolynomial& g, std::size_t x, const Number& scale, const PrimeField& field,
                std::vector<std::uint8_t>& is_marked) {
    std::vector<Rational> terms;
    std::int64_t least = INT64_MAX;
    for (std::size_t i = 0; i < g.size(); ++i) {
        terms.push_back((g.coefficient(i) * pow(scale, g.exponents(i)[x])).rational());
        least = std::min(least, valuation(terms.back(), field.prime()));
    }
    std::vector<std::uint64_t> residues;
    residues.reserve(terms.size());
    for (const Rational& term : terms)
        residues.push_back(field.reduce(term * pow(Number(field.prime()), -least).rational()).value());
    for (std::uint64_t a = 1; a < field.prime(); ++a) {
        spend(2 * g.size());
        std::uint64_t sum = 0;
        for (std::size_t i = 0; i < g.size(); ++i) {
            const auto exponent = static_cast<std::uint64_t>(g.exponents(i)[x]);
            sum = field.add(sum, field.multiply(residues[i], field.power(a, exponent)));
        }
        if (sum == 0) is_marked[a] = 1;
    }
}

struct ResidueClass {
    std::uint64_t residue;
    int copies;
};

// If x occurs only in polynomials in x alone, one class stands for all on which none of them cancels.
std::vector<ResidueClass> distinct_classes(const State& state, std::size_t x, const Number& scale) {
    const PrimeField field(static_cast<std::uint64_t>(state.prefactor.prime.small()));
    std::vector<std::uint8_t> is_special(field.prime());
    for (const Factored& g : state.prime_polynomials()) {
        if (g->degrees[x] == 0) continue;
        if (g->occurring.size() == 1) {
            mark_zeros(g->expanded, x, scale, field, is_special);
        } else {
            std::ranges::fill(is_special, 1);
        }
    }
    std::vector<ResidueClass> classes;
    ResidueClass others{0, 0};
    for (std::uint64_t a = 1; a < field.prime(); ++a) {
        if (is_special[a] != 0) {
            classes.push_back({a, 1});
        } else {
            others = {a, others.copies + 1};
        }
    }
    if (others.copies > 0) classes.push_back(others);
    return classes;
}

}  // namespace

bool has_residue_classes(const State& state) {
    return state.knows_constants() && state.residue_splits > 0 &&
           state.prefactor.prime <= most_residues_searched && cheapest_tie(state).has_value();
}

std::vector<State> split_into_residue_classes(State state, PolynomialCache& cache) {
    Tie tie = cheapest_tie(state).value();
    if (!tie.valuation.is_integer()) return {};
    const std::size_t n = tie.monomial.size();
    const std::size_t x = make_it_a_variable(state, tie.monomial, cache);
    const std::int64_t k = tie.valuation.numerator().small() * tie.monomial[x];
    const Integer prime = state.prefactor.prime;
    const Number scale = pow(Number(prime), k);
    const std::vector<ResidueClass> classes = distinct_classes(state, x, scale);
    if (classes.size() > most_residue_classes) {
        throw GaveUp("a nonlinear piece has bad reduction at " + prime.to_string() +
                     ", and too many residue classes to visit them all");
    }
    --state.residue_splits;
    const LaurentPolynomial variable = LaurentPolynomial::variable(n, x);
    std::vector<State> children;
    for (const auto& [residue, copies] : classes) {
        // Residues of small absolute value make rational zeros such as -1 the centres of their balls.
        const Integer a = Integer(residue) * 2 > prime ? Integer(residue) - prime : Integer(residue);
        const LaurentPolynomial image = variable + LaurentPolynomial::constant(n, scale * a);
        const auto substitution = [&](const LaurentPolynomial& f) { return substitute(f, x, image); };
        State child = with_changed_variables(state, substitution, Monomial(n), cache);
        child.require(child.valuation_of_term(variable, 0) - child.valuation_of_constant(scale * prime),
                      false);
        child.prefactor.multiply(copies);
        children.push_back(std::move(child));
    }
    return children;
}

}  // namespace topzeta::engine
