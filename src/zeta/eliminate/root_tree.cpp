#include "zeta/eliminate/root_tree.hpp"

#include "zeta/eliminate/pencil.hpp"

namespace topzeta::engine {
namespace {

// One term of the formula, while its minima are being resolved.
struct Summand {
    State state;
    std::size_t centre;  // j
    LinearForm depth;    // u, or h_j
};

class RootTree {
public:
    RootTree(std::size_t x, const std::vector<Factored>& centres, PolynomialCache& cache)
        : x_(x), centres_(centres), cache_(cache) {}

    std::vector<State> integrate(State state) && {
        for (std::size_t j = centres_.size(); j-- > 1;) {
            add_way_to(j, state);
            for (std::size_t nearest = 0; nearest < j; ++nearest) subtract_fork(j, nearest, state);
        }
        add_way_to(0, std::move(state));
        return std::move(children_);
    }

private:
    LinearForm leading(State& state, std::size_t i) {
        return state.value(cache_.leading_coefficient(centres_[i], x_));
    }

    LinearForm distance(State& state, std::size_t i, std::size_t j) {
        const LinearForm resultant =
            state.value(cache_.resultant(centres_[std::min(i, j)], centres_[std::max(i, j)], x_));
        const LinearForm of_i = leading(state, i);
        return resultant - of_i - leading(state, j);
    }

    // Sets v(x - c_i), which uses up the coordinate of that centre.
    void fix_depth(Summand& term, std::size_t i, const LinearForm& depth) {
        LinearForm valuation = depth + leading(term.state, i);
        const std::size_t coordinate = term.state.find_atom(centres_[i]);
        term.state.substitute(coordinate, std::move(valuation));
        if (coordinate < term.depth.size())
            term.depth.erase(term.depth.begin() + static_cast<std::ptrdiff_t>(coordinate));
    }

    // The first term: the depth u becomes an index.
    void add_way_to(std::size_t j, State state) {
        const std::size_t coordinate = state.find_atom(centres_[j]);
        LinearForm depth = coordinate_form(coordinate + 1, coordinate) - leading(state, j);
        state.make_index(coordinate);
        Summand term{std::move(state), j, std::move(depth)};
        for (std::size_t i = 0; i < j && !term.state.cone.is_empty(); ++i) {
            fix_depth(term, i, distance(term.state, i, j));
            term.state.require(term.depth - distance(term.state, i, j), true);
        }
        resolve_minima(std::move(term), j + 1);
    }

    // The second term, where h_j is attained first at the centre `nearest`.
    void subtract_fork(std::size_t j, std::size_t nearest, State state) {
        LinearForm depth = distance(state, nearest, j);
        Summand term{std::move(state), j, depth};
        term.state.prefactor.multiply(-1);
        term.state.prefactor.power -= 1;
        fix_depth(term, j, depth);
        for (std::size_t i = 0; i < j && !term.state.cone.is_empty(); ++i) {
            fix_depth(term, i, distance(term.state, i, j));
            if (i != nearest) term.state.require(term.depth - distance(term.state, i, j), i < nearest);
        }
        resolve_minima(std::move(term), j + 1);
    }

    // Splits by min(depth, d_ij), for this centre i and those after it.
    void resolve_minima(Summand term, std::size_t i) {
        if (term.state.cone.is_empty()) return add_child(children_, std::move(term.state));
        if (i == centres_.size()) {
            add_multiple(term.state.weight.constant, 1, term.depth);
            term.state.drop_variable(x_);
            return children_.push_back(std::move(term.state));
        }
        // The distances often form a pencil, which decides many of the minima at once.
        distance(term.state, i, term.centre);
        if (auto parts = split_by_pencil(term.state, 2)) {
            for (State& part : *parts) resolve_minima({std::move(part), term.centre, term.depth}, i);
            return;
        }
        Summand before_fork = term;
        fix_depth(before_fork, i, term.depth);
        before_fork.state.require(distance(before_fork.state, i, term.centre) - before_fork.depth, true);
        resolve_minima(std::move(before_fork), i + 1);

        fix_depth(term, i, distance(term.state, i, term.centre));
        term.state.require(term.depth - distance(term.state, i, term.centre), false);
        resolve_minima(std::move(term), i + 1);
    }

    std::size_t x_;
    const std::vector<Factored>& centres_;
    PolynomialCache& cache_;
    std::vector<State> children_;
};

}  // namespace

std::vector<State> integrate_over_tree(State state, std::size_t x, const std::vector<Factored>& centres,
                                       PolynomialCache& cache) {
    return RootTree(x, centres, cache).integrate(std::move(state));
}

}  // namespace topzeta::engine
