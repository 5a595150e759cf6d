#include "zeta/integral/state.hpp"

#include "arith/valuation.hpp"

namespace topzeta::engine {

bool State::is_variable(std::size_t coordinate) const {
    return is_atom(coordinate) && coordinates[coordinate].polynomial->variable != FactoredPolynomial::none;
}

std::size_t State::index_count() const {
    return static_cast<std::size_t>(std::ranges::count(coordinates, true, &Coordinate::is_index));
}

std::size_t State::variable_count() const {
    return coordinate_of_variable.size() -
           static_cast<std::size_t>(std::ranges::count(coordinate_of_variable, none));
}

bool State::is_leaf() const {
    return conditions.empty() && kernels.empty() && index_count() == coordinates.size();
}

std::size_t State::find_atom(const Factored& prime) const {
    if (prime->variable != FactoredPolynomial::none) return coordinate_of_variable[prime->variable];
    for (std::size_t c = 0; c < coordinates.size(); ++c) {
        if (is_atom(c) && same(coordinates[c].polynomial, prime)) return c;
    }
    return none;
}

bool State::involves_index(FormView form) const {
    for (std::size_t c = 0; c < form.size(); ++c) {
        if (coordinates[c].is_index && !form[c].is_zero()) return true;
    }
    return false;
}

LinearForm State::valuation_of_monomial(MonomialView monomial) const {
    LinearForm form(coordinates.size());
    for (std::size_t k = 0; k < monomial.size(); ++k) {
        if (monomial[k] != 0) form.at(coordinate_of_variable[k]) = monomial[k];
    }
    return form;
}

LinearForm State::valuation_of_constant(const Number& constant) const {
    LinearForm form;
    if (!knows_constants()) return form;
    if (const std::int64_t exponent = valuation(constant.rational(), prefactor.prime); exponent != 0)
        add_multiple(form, exponent, weight.slopes.back());
    return form;
}

LinearForm State::valuation_of_term(const LaurentPolynomial& f, std::size_t term) const {
    return valuation_of_monomial(f.exponents(term)) + valuation_of_constant(f.coefficient(term));
}

std::vector<std::size_t> State::least_terms_of(const LaurentPolynomial& f) const {
    std::vector<LinearForm> terms;
    terms.reserve(f.size());
    for (std::size_t i = 0; i < f.size(); ++i) terms.push_back(valuation_of_term(f, i));
    std::vector<std::size_t> least;
    for (std::size_t i = 0; i < f.size(); ++i) {
        if (std::ranges::all_of(terms,
                                [&](const LinearForm& b) { return cone.is_nonnegative(b - terms[i]); }))
            least.push_back(i);
    }
    return least;
}

std::vector<Factored> State::prime_polynomials() const {
    std::vector<Factored> primes;
    const auto add = [&](const Factored& prime, unsigned /*multiplicity*/) {
        if (std::ranges::none_of(primes, [&](const Factored& other) { return same(other, prime); }))
            primes.push_back(prime);
    };
    for (const Condition& condition : conditions) for_each_prime(condition.polynomial, add);
    for (const Coordinate& coordinate : coordinates) {
        if (!coordinate.is_index) add(coordinate.polynomial, 1);
    }
    std::ranges::stable_sort(primes, std::greater(), &FactoredPolynomial::size);
    return primes;
}

bool State::is_free(std::size_t coordinate) const {
    const auto has_it = [&](const LinearForm& form) { return mentions(form, coordinate); };
    const auto bounds_have_it = [&](const Kernel& kernel) {
        return std::ranges::any_of(kernel.row_bounds, has_it) ||
               std::ranges::any_of(kernel.column_bounds, has_it);
    };
    return !has_it(weight.constant) && std::ranges::none_of(kernels, bounds_have_it) &&
           std::ranges::none_of(weight.slopes, has_it) &&
           std::ranges::none_of(conditions, has_it, &Condition::bound) &&
           cone.is_bounded_only_below(coordinate);
}

std::vector<Condition> State::bounds_of(std::size_t free_coordinate) const {
    std::vector<Condition> bounds;
    for (std::size_t i = 0; i < cone.inequalities().rows(); ++i) {
        const FormView form = cone.inequalities().row(i);
        if (!mentions(form, free_coordinate)) continue;
        LinearForm bound = -LinearForm(form.begin(), form.end());
        bound[free_coordinate] = 0;
        const bool strict = cone.is_strict(i) && !(topological && involves_index(bound));
        bounds.push_back({coordinates[free_coordinate].polynomial, std::move(bound), strict});
    }
    return bounds;
}

LinearForm State::value(const Factored& f) {
    ensure(f->size() > 0, "the valuation of the zero polynomial");
    LinearForm form = value(f->unit);
    form.resize(coordinates.size());
    for_each_prime(f, [&](const Factored& prime, unsigned multiplicity) {
        std::size_t coordinate = find_atom(prime);
        if (coordinate == none) {
            coordinate = cone.append_coordinate();
            coordinates.push_back({prime, false});
            form.emplace_back();
            if (prime->variable != FactoredPolynomial::none)
                coordinate_of_variable[prime->variable] = coordinate;
        }
        form[coordinate] += multiplicity;
    });
    return form;
}

LinearForm State::value(const Number& constant) {
    if (!knows_constants()) require_unit(constant);
    return valuation_of_constant(constant);
}

// Topologically, a hyperplane that involves an index is negligible. Leaving it out lets the cone prove more.
void State::require(FormView form, bool strict) {
    cone.add_inequality(form, strict || (topological && involves_index(form)));
}

void State::require_unit(const Number& constant) {
    if (!topological) prefactor.bad_primes.require_unit(constant);
}

void State::require_integral(const Number& constant) {
    if (!topological) prefactor.bad_primes.require_integral(constant);
}

void State::make_index(std::size_t coordinate) {
    if (is_variable(coordinate)) coordinate_of_variable[coordinates[coordinate].polynomial->variable] = none;
    coordinates[coordinate].is_index = true;
}

void State::substitute(std::size_t coordinate, LinearForm form) {
    form.resize(coordinates.size());
    cone.substitute(coordinate, form);
    forget(coordinate, form);
}

void State::drop_free(std::size_t coordinate) {
    cone.remove_coordinate(coordinate);
    forget(coordinate, {});
}

void State::drop_variable(std::size_t variable) {
    if (coordinate_of_variable[variable] != none) drop_free(coordinate_of_variable[variable]);
}

void State::forget(std::size_t coordinate, FormView replacement) {
    const auto update = [&](LinearForm& form) {
        if (coordinate >= form.size()) return;
        if (!form[coordinate].is_zero()) add_multiple(form, Integer(form[coordinate]), replacement);
        form.erase(form.begin() + static_cast<std::ptrdiff_t>(coordinate));
    };
    update(weight.constant);
    for (LinearForm& slope : weight.slopes) update(slope);
    for (Condition& condition : conditions) update(condition.bound);
    for (Kernel& kernel : kernels) {
        std::ranges::for_each(kernel.row_bounds, update);
        std::ranges::for_each(kernel.column_bounds, update);
    }
    coordinates.erase(coordinates.begin() + static_cast<std::ptrdiff_t>(coordinate));
    for (std::size_t& c : coordinate_of_variable) {
        if (c != none && c >= coordinate) c = c == coordinate ? none : c - 1;
    }
}

}  // namespace topzeta::engine
