// A state of elimination: an integral over the remaining variables, summed over some integer indices.
// docs/elimination.md defines it and proves each rule.
//
// Each coordinate of the cone is an index, or the valuation of an irreducible polynomial, an atom. Every
// remaining variable is an atom. The state stands for
//
//     prefactor * (1 - 1/q)^(number of indices) * sum over the indices of the integral of q^-weight,
//
// over the points whose coordinates lie in the cone and that satisfy the conditions.
#pragma once

#include "zeta/integral/piece.hpp"
#include "zeta/integral/polynomial_cache.hpp"
#include "zeta/integral/prefactor.hpp"

namespace topzeta::engine {

struct Coordinate {
    Factored polynomial;  // an atom; for an index, the atom that it once was, if any
    bool is_index = false;
};

// v(polynomial) >= bound, or > if strict.
struct Condition {
    Factored polynomial;
    LinearForm bound;
    bool strict = false;
};

// A power of the measure of the kernel of a matrix. The bound of an entry is that of its row plus that of its
// column. Scale each entry by pi^-bound: the factor is q^-((slope s + constant) D), where D is the sum of the
// elementary divisors that are negative, without their signs. An alternating matrix has them in equal pairs,
// and D counts each pair once.
struct Kernel {
    Matrix<Factored> entries;  // null for 0
    std::vector<LinearForm> row_bounds;
    std::vector<LinearForm> column_bounds;
    int slope = 0;
    int constant = 0;
    bool is_alternating = false;
    bool is_block = false;  // it is split by rule 6, and not by pivots
};

struct State {
    static constexpr std::size_t none = SIZE_MAX;

    Field field;
    bool topological = true;  // whether parts may be left out that add nothing to the topological function
    std::shared_ptr<const std::vector<std::string>> names;  // of the variables of the polynomials
    std::vector<Coordinate> coordinates;
    std::vector<std::size_t> coordinate_of_variable;  // none once it is gone
    HalfOpenCone cone;
    Weight weight;
    std::vector<Condition> conditions;
    Prefactor prefactor;
    bool has_index_for_prime = false;  // v(prefactor.prime), which is the last slope: see fixed_prime.hpp
    unsigned residue_splits = 0;       // how often it may still be split into residue classes
    std::size_t current = none;        // the variable that is half eliminated
    bool other_order = false;          // the second of the two habits in choosing steps: see Route
    bool by_rows = false;              // the variables are best taken in about the order of their numbers
    std::vector<Kernel> kernels;       // further factors of the integrand

    // Questions. A linear form may be shorter than the list of coordinates.

    bool is_atom(std::size_t coordinate) const { return !coordinates[coordinate].is_index; }
    bool is_variable(std::size_t coordinate) const;
    bool is_leaf() const;  // only indices are left
    std::size_t index_count() const;
    std::size_t variable_count() const;  // of those that remain
    bool has_current() const { return current != none && coordinate_of_variable[current] != none; }
    std::size_t find_atom(const Factored& prime) const;
    bool involves_index(FormView form) const;
    LinearForm valuation_of_monomial(MonomialView monomial) const;
    bool involves_current(const Factored& f) const { return current != none && f->degrees[current] > 0; }

    // At a fixed prime, constants have valuations. Elsewhere these take them for units, and the caller must
    // record that.
    bool knows_constants() const { return has_index_for_prime && !field; }
    bool minds_constants() const { return !topological && !knows_constants(); }  // they bring bad primes
    LinearForm valuation_of_constant(const Number& constant) const;
    LinearForm valuation_of_term(const LaurentPolynomial& f, std::size_t term) const;
    std::vector<std::size_t> least_terms_of(const LaurentPolynomial& f) const;  // on the whole cone

    // The atoms and the prime factors of the conditions, each once, the longest first.
    std::vector<Factored> prime_polynomials() const;

    // A free atom is only bounded from below, by the cone, so that its bounds are conditions like any other.
    bool is_free(std::size_t coordinate) const;
    std::vector<Condition> bounds_of(std::size_t free_coordinate) const;

    // Changes that keep the coordinates in place.

    // Makes the prime factors of f != 0 atoms, and returns v(f) as a form in them.
    LinearForm value(const Factored& f);
    void require(FormView form, bool strict);
    LinearForm value(const Number& constant);  // knows its valuation, or else requires it to be a unit
    void require_unit(const Number& constant);
    void require_integral(const Number& constant);
    void make_index(std::size_t coordinate);

    // Changes that drop a coordinate. The later ones move up, so forms held outside the state go stale.

    void substitute(std::size_t coordinate, LinearForm form);
    void drop_free(std::size_t coordinate);    // with its bounds
    void drop_variable(std::size_t variable);  // one that is integrated out, if it still has a coordinate

private:
    void forget(std::size_t coordinate, FormView replacement);
};

// An empty child is left out, unless it must bring along its bad primes: at those it need not be empty.
inline void add_child(std::vector<State>& children, State child) {
    if (!child.cone.is_empty() || !child.topological) children.push_back(std::move(child));
}

// The coefficient of a coordinate in a form that may be too short to have one.
inline bool mentions(FormView form, std::size_t coordinate) {
    return coordinate < form.size() && !form[coordinate].is_zero();
}

}  // namespace topzeta::engine
