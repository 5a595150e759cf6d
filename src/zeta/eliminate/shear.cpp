#include "zeta/eliminate/shear.hpp"

#include "poly/operations.hpp"
#include "zeta/eliminate/rescale.hpp"

namespace topzeta::engine {
namespace {

// Three shears reach any point of a surface in space.
constexpr std::size_t most_shears = 3;
constexpr std::size_t beam_width = 4;

struct Attempt {
    std::vector<Shear> shears;
    std::vector<LaurentPolynomial> primes;  // of the state, after the shears
    std::size_t terms = 0;
};

// Those that remove a term from a polynomial in which x stands alone.
std::vector<Shear> shears_suggested_by(const std::vector<LaurentPolynomial>& primes) {
    std::vector<Shear> shears;
    for (const LaurentPolynomial& f : primes) {
        for (std::size_t x = 0; x < f.variables(); ++x) {
            if (f.degree(x) != 1) continue;
            const LaurentPolynomial leading = coefficient_of(f, x, 1);
            if (!leading.is_constant()) continue;
            for (std::size_t i = 0; i < f.size(); ++i) {
                if (f.exponents(i)[x] > 0) continue;
                const LaurentPolynomial term = f.select_terms([&](std::size_t k) { return k == i; });
                Shear shear{x, LaurentPolynomial::variable(f.variables(), x) -
                                   term * (Number(1) / leading.coefficient(0))};
                if (std::ranges::count(shears, shear) == 0) shears.push_back(std::move(shear));
            }
        }
    }
    return shears;
}

Attempt followed_by(const Attempt& attempt, const Shear& shear) {
    Attempt longer{attempt.shears, {}};
    longer.shears.push_back(shear);
    for (const LaurentPolynomial& f : attempt.primes) {
        longer.primes.push_back(substitute(f, shear.x, shear.image));
        longer.terms += longer.primes.back().size();
    }
    return longer;
}

}  // namespace

State sheared(State state, const Shear& shear, PolynomialCache& cache) {
    const auto image_of = [&](const Factored& f) {
        return cache.factored(substitute(f->expanded, shear.x, shear.image));
    };
    const Factored variable = state.coordinates[state.coordinate_of_variable[shear.x]].polynomial;
    for (Condition& condition : state.conditions) condition.polynomial = image_of(condition.polynomial);
    state.current = state.coordinate_of_variable[shear.x] = State::none;
    std::vector<std::pair<std::size_t, Factored>> scaled;  // the images that are atoms times no unit
    for (std::size_t c = state.coordinates.size(); c-- > 0;) {
        Factored& atom = state.coordinates[c].polynomial;
        if (!state.is_atom(c) || atom->degrees[shear.x] == 0) continue;
        const Factored image = image_of(atom);
        if (!is_zero(state.valuation_of_constant(image->unit))) scaled.emplace_back(c, image);
        for_each_prime(image, [&](const Factored& prime, unsigned /*multiplicity*/) { atom = prime; });
        if (atom->variable == shear.x) state.coordinate_of_variable[shear.x] = c;
    }
    for (const auto& [c, image] : scaled) {
        state.make_index(c);
        state.substitute(c, state.value(image));
    }
    state.value(variable);
    return state;
}

// A beam search that prefers few terms, since a multiple point at a corner makes terms vanish.
std::optional<State> shear_and_rescale(const State& state, PolynomialCache& cache) {
    if (state.minds_constants()) return std::nullopt;
    std::vector<Attempt> beam(1);
    beam[0].primes = expansions_of(state.prime_polynomials());
    for (std::size_t depth = 0; depth < most_shears; ++depth) {
        std::vector<Attempt> next;
        for (const Attempt& attempt : beam) {
            for (const Shear& shear : shears_suggested_by(attempt.primes))
                next.push_back(followed_by(attempt, shear));
        }
        std::ranges::stable_sort(next, {}, &Attempt::terms);
        for (const Attempt& attempt : next) {
            if (!can_rescale(attempt.primes)) continue;
            State changed = state;
            for (const Shear& shear : attempt.shears) changed = sheared(std::move(changed), shear, cache);
            if (auto rescaled = rescale_variables(changed, cache)) return rescaled;
        }
        next.resize(std::min(next.size(), beam_width));
        beam = std::move(next);
    }
    return std::nullopt;
}

}  // namespace topzeta::engine
