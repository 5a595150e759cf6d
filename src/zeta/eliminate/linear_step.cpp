#include "zeta/eliminate/linear_step.hpp"

#include "zeta/eliminate/block.hpp"
#include "zeta/eliminate/root_tree.hpp"
#include "zeta/eliminate/variable_order.hpp"

namespace topzeta::engine {
namespace {

// The points x with v(x - root) >= radius, or > if the condition is strict.
struct Ball {
    Condition condition;
    LinearForm leading;  // the valuation of the leading coefficient
    LinearForm radius;
};

struct Centre {
    Factored atom;
    LinearForm leading;
    LinearForm depth;  // v(x - root)
};

class LinearStep {
public:
    LinearStep(State state, const Roles& roles, PolynomialCache& cache)
        : state_(std::move(state)), x_(roles.variable), cache_(cache), centres_(roles.centres) {
        state_.current = x_;
        variable_ = state_.coordinates[state_.coordinate_of_variable[x_]].polynomial;
        for (const std::size_t i : roles.tangled) {
            const Condition& condition = state_.conditions[i];
            state_.require(state_.value(condition.polynomial) - condition.bound, condition.strict);
        }
        for (std::size_t k = roles.tangled.size(); k-- > 0;) {
            state_.conditions.erase(state_.conditions.begin() +
                                    static_cast<std::ptrdiff_t>(roles.tangled[k]));
        }
        if (roles.own_balls.empty()) return;
        // The bounds of x leave the cone, so that the rules can treat all balls alike.
        state_.conditions.insert(state_.conditions.begin(), roles.own_balls.begin(), roles.own_balls.end());
        state_.drop_free(state_.coordinate_of_variable[x_]);
    }

    std::vector<State> apply(LinearRule rule) && {
        if (state_.cone.is_empty()) {
            emit(std::move(state_));
            return std::move(children_);
        }
        switch (rule) {
            case LinearRule::smallest_ball:
            case LinearRule::measure_ball:
                smallest_ball(take_balls());
                break;
            case LinearRule::ball_and_centre:
                ball_and_centre(take_balls().at(0));
                break;
            default:
                return integrate_over_tree(std::move(state_), x_, centres_, cache_);
        }
        return std::move(children_);
    }

private:
    std::vector<Ball> take_balls() {
        std::vector<Ball> balls;
        for (Condition& condition : std::exchange(state_.conditions, {})) {
            if (condition.polynomial->degrees[x_] == 0) {
                state_.conditions.push_back(std::move(condition));
                continue;
            }
            LinearForm leading = state_.value(cache_.leading_coefficient(condition.polynomial, x_));
            LinearForm radius = condition.bound - leading;
            balls.push_back({std::move(condition), std::move(leading), std::move(radius)});
        }
        return balls;
    }

    Centre centre(const Factored& atom) {
        LinearForm leading = state_.value(cache_.leading_coefficient(atom, x_));
        LinearForm depth = state_.value(atom) - leading;
        return {atom, std::move(leading), std::move(depth)};
    }

    // x remains a variable, even if the rule has used up its coordinate.
    void emit(State child) {
        child.value(variable_);
        add_child(children_, std::move(child));
    }

    bool may_hold(const LinearForm& form, bool strict) const {
        return !state_.cone.implies(-form, !strict && !(state_.topological && state_.involves_index(form)));
    }

    // Two balls are nested or disjoint. So the smallest lies in all the others if its root does.
    void smallest_ball(const std::vector<Ball>& balls) {
        for (std::size_t i = 0; i < balls.size(); ++i) {
            std::vector<Inequality> is_smallest;
            for (std::size_t j = 0; j < balls.size(); ++j) {
                if (j != i)
                    is_smallest.push_back({balls[i].radius - balls[j].radius,
                                           loses_tie(balls[i].condition, i, balls[j].condition, j)});
            }
            if (!std::ranges::all_of(is_smallest,
                                     [&](const Inequality& a) { return may_hold(a.form, a.strict); }))
                continue;
            State child = i + 1 < balls.size() ? state_ : std::move(state_);
            for (const Inequality& inequality : is_smallest)
                child.require(inequality.form, inequality.strict);
            if (child.cone.is_empty()) continue;
            for (std::size_t j = 0; j < balls.size(); ++j) {
                if (j == i) continue;
                const Condition& larger = balls[j].condition;
                child.conditions.push_back(
                    {cache_.resultant(balls[i].condition.polynomial, larger.polynomial, x_),
                     larger.bound + balls[i].leading, larger.strict});
            }
            if (centres_.empty()) {
                measure_ball(balls[i], std::move(child));
            } else {
                child.conditions.push_back(balls[i].condition);
                emit(std::move(child));
            }
        }
    }

    void measure_ball(const Ball& ball, State child) {
        add_multiple(child.weight.constant, 1, ball.radius);
        child.prefactor.power -= ball.condition.strict ? 1 : 0;
        child.drop_variable(x_);
        children_.push_back(std::move(child));
    }

    // A centre inside the ball may serve as its root. To one outside, all points of the ball are equally
    // near.
    void ball_and_centre(const Ball& ball) {
        const auto& [polynomial, bound, strict] = ball.condition;
        const Centre g = centre(centres_[cheapest_partner(state_, polynomial, centres_, x_, cache_)]);
        const Factored resultant = cache_.resultant(polynomial, g.atom, x_);
        const LinearForm inside_from = bound + g.leading;

        if (may_hold(g.depth - ball.radius, strict)) {
            State inside = state_;
            inside.require(g.depth - ball.radius, strict);
            inside.conditions.push_back({resultant, inside_from, strict});
            emit(std::move(inside));
        }
        if (resultant->size() == 0 || !may_hold(ball.radius - g.depth, !strict)) return;
        const LinearForm distance = state_.value(resultant);
        state_.conditions.push_back(ball.condition);
        state_.require(inside_from - distance, !strict);
        state_.substitute(state_.find_atom(g.atom), distance - ball.leading);
        emit(std::move(state_));
    }

    State state_;
    std::size_t x_;
    PolynomialCache& cache_;
    const std::vector<Factored>& centres_;
    Factored variable_;
    std::vector<State> children_;
};

}  // namespace

LinearRule rule_for(const Roles& roles) {
    const std::size_t balls = roles.balls.size() + roles.own_balls.size();
    if (!roles.companions.empty()) return LinearRule::block;
    if (balls > 1) return LinearRule::smallest_ball;
    if (balls == 1) return roles.centres.empty() ? LinearRule::measure_ball : LinearRule::ball_and_centre;
    ensure(!roles.centres.empty(), "a variable is unbounded");
    return roles.centres.size() > 1 ? LinearRule::several_centres : LinearRule::measure_centre;
}

std::vector<State> linear_step(State state, const Roles& roles, PolynomialCache& cache) {
    const LinearRule rule = rule_for(roles);
    if (rule == LinearRule::block) return integrate_block(std::move(state), roles, cache);
    return LinearStep(std::move(state), roles, cache).apply(rule);
}

}  // namespace topzeta::engine
