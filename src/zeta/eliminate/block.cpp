#include "zeta/eliminate/block.hpp"

#include <set>

#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

std::vector<std::size_t> members_of(const Roles& roles) {
    std::vector<std::size_t> members{roles.variable};
    members.insert(members.end(), roles.companions.begin(), roles.companions.end());
    return members;
}

// With P_j the polynomial of row j: determinant * P_j = rest + the sum of entries[i] * P_(pivots[i]).
// The rest is free of the variables that have a pivot.
struct Tableau {
    struct Row {
        std::size_t number;
        std::vector<Factored> entries;
        Factored rest;
    };

    std::vector<std::size_t> pivots;
    Factored determinant;
    std::vector<Row> others;
};

class BlockStep {
public:
    // The variables have no coordinates, and their own bounds are among the conditions. The measure of their
    // solutions is raised to the power slope s + constant.
    BlockStep(State state, std::vector<std::size_t> variables, int slope, int constant,
              PolynomialCache& cache)
        : state_(std::move(state)),
          variables_(std::move(variables)),
          slope_(slope),
          constant_(constant),
          cache_(cache) {
        for (Condition& condition : std::exchange(state_.conditions, {})) {
            const auto occurs = [&](std::size_t x) { return condition.polynomial->degrees[x] > 0; };
            (std::ranges::any_of(variables_, occurs) ? rows_ : bystanders_).push_back(std::move(condition));
        }
        for (std::size_t c = 0; c < state_.coordinates.size(); ++c) {
            const auto has_it = [&](const Condition& row) { return mentions(row.bound, c); };
            const bool is_in_a_bound =
                std::ranges::any_of(rows_, has_it) || std::ranges::any_of(bystanders_, has_it);
            is_free_.push_back(state_.is_atom(c) && state_.is_free(c) && !is_in_a_bound ? 1 : 0);
        }
    }

    std::vector<State> integrate() && {
        const std::size_t n = state_.coordinate_of_variable.size();
        std::vector<Tableau> level{{{}, cache_.factored(LaurentPolynomial::constant(n, 1)), {}}};
        for (std::size_t j = 0; j < rows_.size(); ++j)
            level[0].others.push_back({j, {}, rows_[j].polynomial});
        for (const std::size_t x : variables_) level = extend(level, x);
        std::vector<State> children;
        children.reserve(level.size());
        for (const Tableau& tableau : level) children.push_back(child_of(tableau));
        return children;
    }

private:
    // The best pivot rows for some variables contain the best ones for all but the last.
    std::vector<Tableau> extend(const std::vector<Tableau>& level, std::size_t x) {
        std::vector<Tableau> next;
        std::set<std::vector<std::size_t>> seen;
        for (const Tableau& tableau : level) {
            for (const Tableau::Row& row : tableau.others) {
                if (row.rest->degrees[x] == 0) continue;
                std::vector<std::size_t> set = tableau.pivots;
                set.push_back(row.number);
                std::ranges::sort(set);
                if (!seen.insert(std::move(set)).second) continue;
                Tableau larger = with_pivot(tableau, row, x);
                if (may_be_best(larger)) next.push_back(std::move(larger));
            }
        }
        return next;
    }

    // A step of fraction-free elimination: every entry is a minor.
    Tableau with_pivot(const Tableau& tableau, const Tableau::Row& pivot, std::size_t x) {
        const Factored a = cache_.leading_coefficient(pivot.rest, x);
        Tableau larger{tableau.pivots, a, {}};
        larger.pivots.push_back(pivot.number);
        for (const Tableau::Row& row : tableau.others) {
            if (row.number == pivot.number) continue;
            const Factored c = cache_.leading_coefficient(row.rest, x);
            const auto minor = [&](const Factored& of_row, const Factored& of_pivot) {
                if (c->size() == 0 && (of_row->size() == 0 || same(a, tableau.determinant))) return of_row;
                const LaurentPolynomial cross =
                    a->expanded * of_row->expanded - c->expanded * of_pivot->expanded;
                return cache_.factored(divide_exactly(cross, tableau.determinant->expanded).value());
            };
            Tableau::Row reduced{row.number, {}, minor(row.rest, pivot.rest)};
            for (std::size_t i = 0; i < row.entries.size(); ++i)
                reduced.entries.push_back(minor(row.entries[i], pivot.entries[i]));
            reduced.entries.push_back(c);
            larger.others.push_back(std::move(reduced));
        }
        return larger;
    }

    // That no exchange of a pivot row for another row gives a smaller set of solutions.
    std::vector<Condition> exchange_conditions(const Tableau& tableau, const LinearForm& determinant) const {
        std::vector<Condition> conditions;
        for (const auto& [j, entries, rest] : tableau.others) {
            for (std::size_t k = 0; k < entries.size(); ++k) {
                const std::size_t i = tableau.pivots[k];
                if (entries[k]->size() > 0)
                    conditions.push_back({entries[k], rows_[j].bound - rows_[i].bound + determinant,
                                          loses_tie(rows_[i], i, rows_[j], j)});
            }
        }
        return conditions;
    }

    // Uses only the exchange conditions that are inequalities. A lower bound on a free atom rules nothing
    // out.
    bool may_be_best(const Tableau& tableau) {
        State trial = state_;
        const LinearForm determinant = trial.value(tableau.determinant);
        std::vector<Inequality> inequalities;
        for (const auto& [entry, bound, strict] : exchange_conditions(tableau, determinant)) {
            bool is_bound = true;
            for_each_prime(entry, [&](const Factored& prime, unsigned /*multiplicity*/) {
                const std::size_t atom = trial.find_atom(prime);
                is_bound = is_bound && atom != State::none &&
                           (mentions(determinant, atom) || is_free_.at(atom) == 0);
            });
            if (!is_bound) continue;
            LinearForm form = trial.value(entry) - bound;
            const bool is_strict = strict || (trial.topological && trial.involves_index(form));
            inequalities.push_back({std::move(form), is_strict});
        }
        state_.prefactor.bad_primes.merge(trial.prefactor.bad_primes);
        const auto is_refuted = [&](const Inequality& a) { return trial.cone.implies(-a.form, !a.strict); };
        if (std::ranges::any_of(inequalities, is_refuted)) return false;
        for (const Inequality& inequality : inequalities) trial.cone.add(inequality);
        return !trial.cone.is_empty();
    }

    State child_of(const Tableau& tableau) const {
        State child = state_;
        const LinearForm determinant = child.value(tableau.determinant);
        std::vector<Condition> exchanges = exchange_conditions(tableau, determinant);
        // A block can have thousands of children, and spare room in each would set the peak of memory.
        child.conditions.reserve(bystanders_.size() + tableau.others.size() + exchanges.size());
        child.conditions.assign(bystanders_.begin(), bystanders_.end());
        for (const auto& [j, entries, rest] : tableau.others)
            child.conditions.push_back({rest, rows_[j].bound + determinant, rows_[j].strict});
        std::ranges::move(exchanges, std::back_inserter(child.conditions));
        LinearForm radius = -determinant;
        for (const std::size_t i : tableau.pivots) {
            add_multiple(radius, 1, rows_[i].bound);
            child.prefactor.power -= rows_[i].strict ? 1 : 0;
        }
        add_multiple(child.weight.constant, constant_, radius);
        if (slope_ != 0) add_multiple(child.weight.slopes.at(0), slope_, radius);
        return child;
    }

    State state_;  // without the variables, and without any conditions
    std::vector<std::size_t> variables_;
    int slope_;
    int constant_;
    PolynomialCache& cache_;
    std::vector<Condition> rows_;
    std::vector<Condition> bystanders_;  // the conditions that are no rows
    std::vector<std::uint8_t> is_free_;  // by coordinate
};

}  // namespace

bool can_join_block(const State& state, const Roles& roles, const Roles& candidate, PolynomialCache& cache) {
    const std::vector<std::size_t> members = members_of(roles);
    const auto is_private = [](const Roles& member) {
        return member.balls.size() + member.own_balls.size() == 2;
    };
    if (state.minds_constants() && !(is_private(roles) && is_private(candidate))) return false;
    if (!has_only_balls(roles) || !has_only_balls(candidate) ||
        std::ranges::count(members, candidate.variable) > 0)
        return false;
    bool is_linked = false;
    for (const std::size_t x : members) {
        for (const std::size_t i : candidate.balls) {
            const Factored& f = state.conditions[i].polynomial;
            if (f->degrees[x] == 0) continue;
            if (cache.leading_coefficient(f, candidate.variable)->degrees[x] > 0) return false;
            is_linked = true;
        }
        const auto moves_with_x = [&](const Condition& own) {
            return mentions(own.bound, state.coordinate_of_variable[x]);
        };
        if (std::ranges::any_of(candidate.own_balls, moves_with_x)) return false;
    }
    return is_linked;
}

std::vector<State> integrate_block(State state, const Roles& roles, PolynomialCache& cache) {
    std::vector<std::size_t> variables = members_of(roles);
    for (const std::size_t x : variables) {
        const std::size_t coordinate = state.coordinate_of_variable[x];
        for (Condition& bound : state.bounds_of(coordinate)) state.conditions.push_back(std::move(bound));
        state.drop_free(coordinate);
    }
    return BlockStep(std::move(state), std::move(variables), 0, 1, cache).integrate();
}

// With x_i scaled by the bound of its row, the matrix is no longer scaled.
std::vector<State> integrate_last_kernel_as_block(State state, PolynomialCache& cache) {
    const Kernel kernel = std::move(state.kernels.back());
    state.kernels.pop_back();
    const std::size_t n = state.coordinate_of_variable.size();
    std::vector<std::size_t> variables;
    for (std::size_t x = 0; x < n && variables.size() < kernel.entries.rows(); ++x) {
        if (state.coordinate_of_variable[x] == State::none) variables.push_back(x);
    }
    ensure(variables.size() == kernel.entries.rows(), "a kernel has no variables to spare");
    std::vector<LaurentPolynomial> sums(kernel.entries.columns(), LaurentPolynomial(n));
    for (std::size_t i = 0; i < variables.size(); ++i) {
        const LaurentPolynomial x = LaurentPolynomial::variable(n, variables[i]);
        state.conditions.push_back({cache.factored(x), -kernel.row_bounds[i], false});
        add_multiple(state.weight.constant, kernel.constant, kernel.row_bounds[i]);
        add_multiple(state.weight.slopes.at(0), kernel.slope, kernel.row_bounds[i]);
        for (std::size_t j = 0; j < sums.size(); ++j) {
            if (kernel.entries(i, j)) sums[j] += x * kernel.entries(i, j)->expanded;
        }
    }
    for (std::size_t j = 0; j < sums.size(); ++j)
        state.conditions.push_back({cache.factored(sums[j]), kernel.column_bounds[j], false});
    return BlockStep(std::move(state), std::move(variables), kernel.slope, kernel.constant, cache)
        .integrate();
}

}  // namespace topzeta::engine
