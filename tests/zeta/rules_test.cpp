// Each move of elimination against the paper's method: the values of the parts add up to that of the state.
#include <gtest/gtest.h>

#include "base/random.hpp"
#include "poly/operations.hpp"
#include "zeta/eliminate/binomials.hpp"
#include "zeta/eliminate/block.hpp"
#include "zeta/eliminate/constant_roots.hpp"
#include "zeta/eliminate/least_terms.hpp"
#include "zeta/eliminate/linear_step.hpp"
#include "zeta/eliminate/pencil.hpp"
#include "zeta/eliminate/rescale.hpp"
#include "zeta/eliminate/shear.hpp"
#include "zeta/eliminate/simplify_state.hpp"
#include "zeta/eliminate/syzygies.hpp"
#include "zeta/search/solver.hpp"

namespace topzeta::engine {
namespace {

// The variables are x, y, z, and a and b, whose valuations serve as bounds.
class Rules : public testing::Test {
protected:
    static constexpr std::size_t n = 5;

    static LaurentPolynomial constant(const Number& c) { return LaurentPolynomial::constant(n, c); }

    Number coefficient() { return std::array{1, -1, 2, -2}[random_.below(4)]; }

    LinearForm bound() { return {0, 0, 0, random_.between(0, 2), random_.between(0, 1)}; }

    // All variables are integral, and the weight is s (v(a) + v(b)).
    State plain_state(bool topological = true) {
        const ToricIntegral integral{{HalfOpenCone::orthant(n), {}, nullptr},
                                     {LinearForm(n), {{0, 0, 0, 1, 1}}},
                                     {"x", "y", "z", "a", "b"}};
        return as_state({integral, {}}, topological, caches_);
    }

    void add_condition(State& state, const LaurentPolynomial& f, LinearForm at_least, bool strict = false) {
        state.conditions.push_back({cache().factored(f), std::move(at_least), strict});
    }

    // It is bounded from above, so that it stays an atom, and weighs on the integral.
    void add_atom(State& state, const LaurentPolynomial& f) {
        const LinearForm valuation = state.value(cache().factored(f));
        state.require(coordinate_form(n, 3 + random_.below(2)) - valuation, false);
        add_multiple(state.weight.constant, 1, valuation);
    }

    // By the paper's steps alone; nothing if they give up or take long.
    std::optional<LocalZeta> value_of(const std::vector<State>& states) {
        Solver solver(control_, pool_, moduli_, 1);
        try {
            return within_budget(3'000'000, [&] {
                Tally total(1);
                for (const State& state : states)
                    total.add(solver.solve({as_toric_task(state), state.topological}), moduli_);
                if (!states.empty() && !states[0].topological) return total.local.finish(pool_, 0);
                return LocalZeta{total.topological.value(1, moduli_).value(), {}};
            });
        } catch (const GaveUp&) {
            return std::nullopt;
        }
    }

    void compare(const State& state, const std::optional<std::vector<State>>& parts) {
        if (!parts) return;
        const auto whole = value_of({state});
        const auto sum = whole ? value_of(*parts) : std::nullopt;
        if (!sum) return;
        ++compared_;
        EXPECT_TRUE(*whole == *sum) << "comparison " << compared_;
    }

    PolynomialCache& cache() { return caches_.over(nullptr); }

    const LaurentPolynomial x_ = LaurentPolynomial::variable(n, 0);
    const LaurentPolynomial y_ = LaurentPolynomial::variable(n, 1);
    const LaurentPolynomial z_ = LaurentPolynomial::variable(n, 2);
    Random random_{7};
    int compared_ = 0;

private:
    Control control_;
    Attachment attachment_{control_};
    ThreadPool pool_{control_, 1};
    Moduli moduli_{2};
    PolynomialCaches caches_;
};

// The third polynomial is nearly a combination of the other two. Whether it may lose that depends on the
// bounds.
TEST_F(Rules, Syzygies) {
    int kept = 0;
    for (int round = 0; round < 60; ++round) {
        const LaurentPolynomial f = x_ + y_ * coefficient();
        const LaurentPolynomial g = y_ + z_ * coefficient();
        LaurentPolynomial h = f * Rational(3, 2) + g * coefficient();
        h += std::array{constant(0), z_, x_ * z_}[random_.below(3)];
        State state = plain_state();
        for (const LaurentPolynomial& known : {f, g})
            add_condition(state, known, bound(), random_.below(2) == 0);
        if (round % 2 == 0) {
            add_atom(state, h);
        } else {
            add_condition(state, h, bound(), random_.below(2) == 0);
        }
        if (State changed = state; shorten_by_syzygies(changed, cache())) {
            compare(state, std::vector{changed});
        } else {
            ++kept;
        }
    }
    EXPECT_GE(compared_, 15);
    EXPECT_GE(kept, 5);
}

// The atom is (x + y)^2 + (y + z)^2. So its valuation is at least 2 v(a), and more if the bounds are strict.
TEST_F(Rules, ASyzygyWithProductsShowsThatAStateIsEmpty) {
    for (const bool strict : {false, true}) {
        State state = plain_state();
        const LinearForm of_a = coordinate_form(n, 3);
        for (const LaurentPolynomial& f : {x_ + y_, y_ + z_}) add_condition(state, f, of_a, strict);
        const LinearForm atom = state.value(cache().factored(pow(x_ + y_, 2) + pow(y_ + z_, 2)));
        state.cone.add_equation(atom - of_a - of_a);
        EXPECT_EQ(shorten_by_syzygies(state, cache()) && state.cone.is_empty(), strict);
    }
}

TEST_F(Rules, InequalitiesThatWaitStayConditions) {
    State state = plain_state();
    add_condition(state, x_, bound());
    add_condition(state, x_ * y_, LinearForm{0, 0, 1, 1}, true);
    add_condition(state, x_ + y_ + z_, coordinate_form(n, 4));
    State stopped = state;
    ASSERT_TRUE(simplify_state(stopped, cache(), 0));
    EXPECT_TRUE(has_waiting_inequality(stopped));
    compare(state, std::vector{stopped});
    EXPECT_EQ(compared_, 1);
}

TEST_F(Rules, ABlockWithOpenAndClosedBalls) {
    for (int round = 0; round < 16; ++round) {
        State state = plain_state(round % 2 == 0);
        for (int row = 0; row < (state.topological ? 2 : 1); ++row) {
            const auto entry = [&] {
                return pow(z_, static_cast<unsigned>(random_.below(2))) * coefficient();
            };
            const LaurentPolynomial in_x = entry() * x_;
            const LaurentPolynomial in_y = entry() * y_;
            const LaurentPolynomial rest = z_ * random_.between(0, 1);
            const bool strict = random_.below(2) == 0;
            add_condition(state, in_x + in_y + rest, bound(), strict);
        }
        Roles roles = roles_of(state, 0).value();
        const Roles other = roles_of(state, 1).value();
        ASSERT_TRUE(can_join_block(state, roles, other, cache()));
        roles.companions = {1};
        compare(state, integrate_block(state, roles, cache()));
    }
    EXPECT_GE(compared_, 12);
}

TEST_F(Rules, NoBlockWhereItsVariablesMultiply) {
    State state = plain_state();
    add_condition(state, x_ * y_ + z_, coordinate_form(n, 3));
    EXPECT_FALSE(can_join_block(state, roles_of(state, 0).value(), roles_of(state, 1).value(), cache()));
    EXPECT_TRUE(can_join_block(state, roles_of(state, 0).value(), roles_of(state, 2).value(), cache()));
}

TEST_F(Rules, BallsWhoseRadiiDependOnACentre) {
    for (int round = 0; round < 16; ++round) {
        State state = plain_state(round % 4 < 2);
        state.drop_free(0);
        const LinearForm centre = state.value(cache().factored(x_ - y_));
        state.require(centre, false);
        state.value(cache().factored(x_));
        const auto radius = [&] { return LinearForm{0, 0, random_.between(0, 2), 1}; };
        add_condition(state, x_ - z_, radius() - centre, round % 8 < 4);
        if (round % 2 == 0) add_condition(state, x_ + constant(1), radius() + centre);
        const Roles roles = roles_of(state, 0).value();
        ASSERT_TRUE(roles.tangled.empty());
        ASSERT_EQ(rule_for(roles), round % 2 == 0 ? LinearRule::smallest_ball : LinearRule::ball_and_centre);
        compare(state, linear_step(state, roles, cache()));
    }
    EXPECT_GE(compared_, 12);
}

TEST_F(Rules, ConstantRootsOfAnyDegree) {
    const std::vector<LaurentPolynomial> primes = {x_ - constant(1), x_ * x_ + constant(1),
                                                   pow(x_, 3) - constant(2)};
    for (std::size_t round = 0; round < 9; ++round) {
        State state = plain_state();
        add_atom(state, primes[round % 3]);
        add_condition(state, primes[round / 3] * x_ * (y_ + z_), bound());
        ASSERT_TRUE(has_constant_roots(state, 0));
        ASSERT_FALSE(has_constant_roots(state, 1));
        compare(state, integrate_over_constant_roots(state, 0, cache()));
    }
    EXPECT_GE(compared_, 6);
}

TEST_F(Rules, APencilOfBinaryForms) {
    const std::vector<LaurentPolynomial> forms = {x_ - y_, x_ + y_ * 2, x_ * x_ + y_ * y_, x_ * 3 - y_};
    for (std::size_t round = 0; round < 4; ++round) {
        State state = plain_state();
        for (std::size_t i = 0; i < forms.size(); ++i) {
            if (i != round) add_atom(state, forms[i]);
        }
        EXPECT_FALSE(split_by_pencil(state, 4));
        const auto parts = split_by_pencil(state, 3);
        ASSERT_TRUE(parts);
        for (const State& part : *parts) EXPECT_FALSE(split_by_pencil(part, 1));
        compare(state, parts);
    }
    EXPECT_GE(compared_, 3);
}

TEST_F(Rules, TheLeastTermsOfAnAtomOrACondition) {
    for (int round = 0; round < 8; ++round) {
        State state = plain_state();
        const LaurentPolynomial f = x_ * x_ + y_ * z_ * coefficient() + (round % 4 < 2 ? y_ : pow(z_, 3));
        round % 2 == 0 ? add_atom(state, f) : add_condition(state, f, coordinate_form(n, 3));
        const auto split = round % 2 == 0 ? split_by_terms_of_atom : split_by_terms_of_nonlinear_prime;
        const auto parts = split(state);
        ASSERT_TRUE(parts);
        for (const State& part : *parts) EXPECT_FALSE(split(part));
        compare(state, parts);
    }
    EXPECT_GE(compared_, 6);
}

// The conic is linear along the lines through its point (1, 0).
TEST_F(Rules, AShearMovesAPointOfAConicToACorner) {
    State state = plain_state();
    add_condition(state, x_ * x_ + y_ * y_ + x_ * y_ - constant(1), coordinate_form(n, 3));
    add_condition(state, x_ - constant(1), coordinate_form(n, 4));
    ASSERT_TRUE(simplify_state(state, cache()));
    ASSERT_FALSE(roles_of(state, 0) || roles_of(state, 1) || rescale_variables(state, cache()));
    const std::optional<State> sheared = shear_and_rescale(state, cache());
    ASSERT_TRUE(sheared);
    EXPECT_TRUE(roles_of(*sheared, sheared->current));
    compare(state, {{*sheared}});
    EXPECT_EQ(compared_, 1);
}

// The conditions are 2 v(f) + v(x) >= v(a) and v(f) >= v(b), on a smooth curve.
TEST_F(Rules, ABinomialInManyConditionsBecomesAVariable) {
    for (int round = 0; round < 16; ++round) {
        State state = plain_state();
        const LaurentPolynomial binomial = x_ * coefficient() + (round % 2 == 0 ? y_ : y_ * z_);
        add_condition(state, binomial, coordinate_form(n, 3));
        add_condition(state, binomial, coordinate_form(n, 4), round % 4 < 2);
        add_condition(state, binomial * z_ + (round % 8 < 4 ? y_ : constant(0)), bound());
        if (round >= 8) add_atom(state, round % 3 == 0 ? x_ : binomial);
        if (!simplify_state(state, cache())) continue;
        const std::optional<State> changed = with_binomial_as_variable(state, cache());
        if (!changed) continue;
        compare(state, std::vector{*changed});
    }
    EXPECT_GE(compared_, 8);
}

TEST_F(Rules, NoShearThatLengthensTheState) {
    State state = plain_state();
    add_condition(state, x_ + y_, coordinate_form(n, 3));
    add_condition(state, pow(x_, 3) * pow(y_, 3) + z_ * z_, coordinate_form(n, 4));
    ASSERT_TRUE(simplify_state(state, cache()));
    EXPECT_FALSE(with_binomial_as_variable(state, cache()));
}

TEST_F(Rules, ARepeatedPrimeIsHandedOverOnce) {
    const LaurentPolynomial f = x_ * x_ + pow(y_, 3) + constant(1);
    State state = plain_state();
    add_condition(state, f * f * x_, coordinate_form(n, 3));
    add_condition(state, f, coordinate_form(n, 4));
    EXPECT_EQ(as_toric_task(state).integral.datum.conditions.size(), 1U);

    State valued = plain_state();
    const LinearForm of_f = valued.value(cache().factored(f));
    valued.require(of_f + of_f + coordinate_form(n, 0) - coordinate_form(n, 3), false);
    valued.require(of_f - coordinate_form(n, 4), false);
    compare(state, {{valued}});
    EXPECT_EQ(compared_, 1);
}

}  // namespace
}  // namespace topzeta::engine
