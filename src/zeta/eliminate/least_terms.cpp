#include "zeta/eliminate/least_terms.hpp"

namespace topzeta::engine {
namespace {

// With n terms there are up to n (n + 1) / 2 parts. That is worth more where the alternative is to hand over.
constexpr std::size_t longest_atom = 8;
constexpr std::size_t longest_nonlinear_prime = 30;

// The part where term i is the first of the least, and term j the second; or where i is alone, if j = i.
std::optional<State> part_where_least(const State& state, std::size_t atom,
                                      const std::vector<LinearForm>& terms, std::size_t i, std::size_t j) {
    const auto may_tie = [&](std::size_t k) { return j != i && k >= j; };
    for (std::size_t k = 0; k < terms.size(); ++k) {
        if (k != i && state.cone.implies(terms[i] - terms[k], may_tie(k))) return std::nullopt;
    }
    State part = state;
    part.cone.add_equation(terms[j] - terms[i]);
    if (atom != State::none) {
        const LinearForm excess = coordinate_form(atom + 1, atom) - terms[i];
        j == i ? part.cone.add_equation(excess) : part.require(excess, false);
    }
    for (std::size_t k = 0; k < terms.size(); ++k) {
        if (k != i) part.require(terms[k] - terms[i], !may_tie(k));
    }
    return part;
}

std::optional<std::vector<State>> split_by_terms_of(const State& state, const Factored& f) {
    if (state.least_terms_of(f->expanded).size() >= 2) return std::nullopt;
    std::vector<LinearForm> terms;
    terms.reserve(f->size());
    for (std::size_t i = 0; i < f->size(); ++i) terms.push_back(state.valuation_of_term(f->expanded, i));
    std::vector<State> parts;
    for (std::size_t i = 0; i < terms.size(); ++i) {
        for (std::size_t j = i; j < terms.size(); ++j) {
            auto part = part_where_least(state, state.find_atom(f), terms, i, j);
            if (part && !part->cone.is_empty()) parts.push_back(std::move(*part));
        }
    }
    if (parts.size() == 1 && parts[0].cone.dimension() == state.cone.dimension()) return std::nullopt;
    return parts;
}

template <class Predicate>
std::optional<std::vector<State>> split_by_shortest(const State& state, Predicate&& is_wanted) {
    if (state.minds_constants()) return std::nullopt;
    std::vector<Factored> primes = state.prime_polynomials();
    for (; !primes.empty(); primes.pop_back()) {
        const Factored& f = primes.back();
        if (f->size() < 2 || state.involves_current(f) || !is_wanted(f)) continue;
        if (auto parts = split_by_terms_of(state, f)) return parts;
    }
    return std::nullopt;
}

}  // namespace

std::optional<std::vector<State>> split_by_terms_of_atom(const State& state) {
    return split_by_shortest(state, [&](const Factored& f) {
        return f->size() <= longest_atom && state.find_atom(f) != State::none;
    });
}

std::optional<std::vector<State>> split_by_terms_of_nonlinear_prime(const State& state) {
    return split_by_shortest(state, [&](const Factored& f) {
        // Hensel's lemma needs the linear polynomials out of the way too.
        return f->size() <= longest_nonlinear_prime &&
               (std::ranges::max(f->degrees) > 1 || state.knows_constants());
    });
}

}  // namespace topzeta::engine
