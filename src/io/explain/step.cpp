#include "io/explain/step.hpp"

#include "io/explain/integral.hpp"
#include "io/read/scope.hpp"
#include "poly/operations.hpp"
#include "zeta/toric/initial_forms.hpp"

namespace topzeta::engine {
namespace {

// Beyond this, nobody checks a cone by hand.
constexpr std::size_t most_rays_listed = 8;

// The heading of the rule in docs/elimination.md, and what it does to the variable x.
std::pair<const char*, std::string> rule_wording(LinearRule rule, const std::string& x) {
    switch (rule) {
        case LinearRule::smallest_ball:
            return {"Rule 1: the smallest ball",
                    "Split by which ball of " + x +
                        " is the smallest. It lies in another if its root does, which is a "
                        "condition on a resultant. If " +
                        x + " has no centre, the measure of that ball takes its place."};
        case LinearRule::measure_ball:
            return {"Rule 2: one ball",
                    "Integrate out " + x + ": it ranges over one ball, whose radius joins the weight."};
        case LinearRule::ball_and_centre:
            return {"Rule 3: a ball and a centre",
                    "Split by whether a centre of " + x +
                        " lies in its ball. If so it replaces the root of the ball; if "
                        "not, its distance from " +
                        x + " is constant."};
        case LinearRule::several_centres:
            return {"Rule 4: several centres",
                    "Integrate out " + x +
                        " along the tree that its centres span: one part for each stretch of a branch, where "
                        "the depth becomes an index, less one for each fork."};
        case LinearRule::block:
            return {"Rule 6: a block",
                    "Integrate out " + x +
                        " with other variables in which the conditions are jointly linear. Split by which of "
                        "the conditions, one for each variable, leave the smallest set of solutions. The "
                        "others become conditions on minors."};
        case LinearRule::measure_centre:
            break;
    }
    return {"Rule 5: one centre",
            "Integrate out " + x + ": its depth at the one centre becomes an index, and joins the weight."};
}

Passage elimination_passage(const State& state, const Roles& roles) {
    const std::string& x = state.names->at(roles.variable);
    auto [heading, prose] = rule_wording(rule_for(roles), x);
    std::string heading_tail = ", for " + x;
    Fact balls{"balls", {}};
    Fact centres{"centres", {}};
    const std::vector<std::string> coordinates = coordinate_names(state);
    const auto add_ball = [&](const Condition& ball) {
        balls.items.push_back("v(" + to_string(ball.polynomial->expanded, *state.names) +
                              (ball.strict ? ") > " : ") >= ") + to_string(ball.bound, coordinates));
    };
    for (const Condition& ball : roles.own_balls) add_ball(ball);
    for (const std::size_t i : roles.balls) add_ball(state.conditions[i]);
    for (const Factored& centre : roles.centres)
        centres.items.push_back(to_string(centre->expanded, *state.names));
    for (const std::size_t companion : roles.companions) heading_tail += ", " + state.names->at(companion);
    return {heading + heading_tail, {balls, centres}, std::move(prose), elimination_heading(heading)};
}

Passage move_passage(const RecordedStep& step, const Move& move) {
    std::vector<std::string> numbers;
    for (const std::size_t culprit : step.culprits) numbers.push_back(std::to_string(culprit + 1));
    const std::string culprits = (numbers.size() == 1 ? "condition " : "conditions ") + joined(numbers);
    const std::string then = move.resume ? " Elimination takes the parts." : "";
    switch (move.kind) {
        case Move::Kind::cases:
            return {"The first integrals", {}, "Each is a part.", "docs/kinds.md"};
        case Move::Kind::pivot:
            if (std::get<State>(step.task.integral).kernels.back().is_block) {
                return {"Rule 8: a kernel as a block",
                        {},
                        "Split by which minor of the last kernel falls furthest short of its bounds. The "
                        "shortfall joins the weight, and the neighbouring minors give conditions.",
                        elimination_heading("Rule 8: kernel sizes")};
            }
            return {
                "Rule 8: a pivot",
                {},
                "Split by the entry of a kernel that falls furthest short of its bound, or by there being "
                "none. Its shortfall joins the weight, and the Schur complement takes the place of the "
                "matrix.",
                elimination_heading("Rule 8: kernel sizes")};
        case Move::Kind::eliminate:
            return elimination_passage(std::get<State>(step.task.integral), move.roles);
        case Move::Kind::constant_roots: {
            const std::string& x = std::get<State>(step.task.integral).names->at(move.roles.variable);
            return {"Rule 7: constant roots, for " + x,
                    {},
                    "Integrate out " + x +
                        ", which occurs only in polynomials in it alone: one part where it is large, one "
                        "near the "
                        "roots of each polynomial, and one for the rest.",
                    elimination_heading("Rule 7: constant roots")};
        }
        case Move::Kind::separate:
            return {"Separate",
                    {},
                    "Split the cone by the valuations that some polynomials can really have, given those of "
                    "their terms.",
                    elimination_heading("Separating")};
        case Move::Kind::halve:
            return {"Halve the cone",
                    {},
                    "The next step would pass its budget. Split by which of two balls is the smaller, or by "
                    "whether a term of a long polynomial can be dropped.",
                    elimination_heading("The budget of a step")};
        case Move::Kind::shear:
            return {"Shear",
                    {},
                    "A binomial takes the place of one of its variables, and keeps its name. That shortens "
                    "the conditions.",
                    elimination_heading("Shearing")};
        case Move::Kind::rescale:
            return {"Rescale the variables",
                    {},
                    "No variable is linear. Add terms to some if need be, and multiply some by powers of "
                    "one, which "
                    "then is. They keep their names.",
                    elimination_heading("Rescaling")};
        case Move::Kind::hensel:
            return {"Hensel's lemma",
                    {},
                    "A variable occurs in one polynomial, where a linear term is less than its other terms. "
                    "Change the variable so that this term takes in those.",
                    "docs/primes.md, \"Hensel's lemma\""};
        case Move::Kind::residue_classes:
            return {"Residue classes",
                    {},
                    "The least terms of a polynomial tie, so a monomial has a constant valuation. Make it a "
                    "variable, and move the origin into each of its residue classes. The variables keep "
                    "their names.",
                    "docs/primes.md, \"Residue classes\""};
        case Move::Kind::extend_field:
            return {"Extend the field",
                    {},
                    "No variable is linear. Adjoin a root, so that a polynomial falls into factors.",
                    elimination_heading("Extending the field")};
        case Move::Kind::newton_map:
            return {"Newton map",
                    {},
                    "No variable is linear, and the least terms of a polynomial are singular where a factor "
                    "vanishes. In the first part that factor is larger than its terms, and becomes a "
                    "variable. In the other it is not.",
                    "docs/resolution.md, \"Newton maps in more variables\""};
        case Move::Kind::hand_over:
            return {
                "Hand over",
                {},
                "Write the state as a toric datum, with a variable for each coordinate, for the paper's "
                "steps. The valuation of a new variable is the coordinate in the place that its name gives.",
                elimination_heading("Handing over")};
        case Move::Kind::balance:
            return {"Balance " + culprits,
                    {},
                    "Split the cone by the normal fan of the Newton polytope of " + culprits + '.' + then,
                    paper_section("5.2")};
        case Move::Kind::reduce:
            break;
    }
    if (step.adds_coordinate) {
        return {"Straighten " + culprits,
                {},
                "Change variables, so that a factor found in " + culprits +
                    " becomes a new variable times a monomial." + then,
                "not in the paper; src/zeta/toric/straighten.hpp"};
    }
    return {"Reduce " + culprits,
            {},
            "A relation among " + culprits +
                " or their initial forms stands in the way of regularity. Split by which "
                "can be cancelled against the others, and cancel it." +
                then,
            paper_section("7.3")};
}

Fact initial_forms_fact(const ToricDatum& datum, std::span<const std::string> variables) {
    Fact fact{"initial forms", {}};
    for (const InitialForm& form : binding_initial_forms(datum))
        fact.items.push_back("in" + std::to_string(form.condition + 1) + " = " +
                             to_string(form.polynomial, variables));
    return fact;
}

std::vector<Fact> piece_facts(const RecordedStep& step, const Branch& branch) {
    std::vector<Fact> facts;
    const auto add_cone = [&](const auto& piece) {
        const Weight weight = weight_proper(piece.weight, step.task);
        if (std::holds_alternative<ToricTask>(step.task.integral))
            facts.push_back({"with measure", {weight_text(weight, IntegralView(step.task).coordinates)}});
        if (piece.cone.rays().rows() <= most_rays_listed)
            facts.push_back({"on the rays", weights_on_rays(piece.cone, weight)});
    };
    for (const auto& [variety, value, method] : branch.characteristics) {
        facts.push_back({"variety U", variety_equations(variety)});
        facts.push_back(
            {"Euler char.",
             {value.to_string() + ", in a torus of dimension " + std::to_string(variety.variables) +
              "; method: " + std::string(method.name) + " [" + paper_section(method.section) + ']'},
             Fact::Form::prose});
    }
    for (const TopologicalPiece& piece : branch.topological_pieces) {
        add_cone(piece);
        facts.push_back({"coefficient", {piece.multiplicity.to_string()}});
    }
    const std::vector<std::string> q = {"q"};
    for (const LocalPiece& piece : branch.local_pieces) {
        add_cone(piece);
        facts.push_back({"coefficient", {to_string(piece.count.uniform, q)}});
        for (const auto& [variety, multiple] : piece.count.named) {
            facts.push_back({"plus", {to_string(multiple, q)}});
            facts.push_back({"for each zero of", variety_equations(variety)});
        }
    }
    return facts;
}

Passage end_passage(const RecordedStep& step, const Branch& branch) {
    const bool topological = step.task.topological;
    const std::string value =
        topological ? "The share is the coefficient times the integral of exp(-c) over "
                      "the cone, where c is the weight"
                    : "The share is the common factor of all shares times the coefficient times the sum of "
                      "q^-c over the lattice points of the cone, where c is the weight";
    const auto* state = std::get_if<State>(&step.task.integral);
    if (state != nullptr && !state->is_leaf()) {
        return {"Resolve the curves", piece_facts(step, branch),
                "Up to torus symmetry at most two variables are left. Each stratum of the resolution of "
                "their curves gives a cone, or nothing. Its coefficient is the Euler characteristic or the "
                "number of points of the stratum, and its weight includes the measure. " +
                    value + ", summed over the cones.",
                "docs/resolution.md, \"From strata to leaves\""};
    }
    if (state != nullptr)
        return {"Leaf", piece_facts(step, branch), "Only indices are left. " + value + '.',
                elimination_heading("Leaves")};
    std::string prose = value + " with the measure.";
    if (branch.topological_pieces.empty() && branch.local_pieces.empty()) {
        prose = !topological                     ? "They have no common zero."
                : branch.characteristics.empty() ? "The dimension of the cone is too small to add anything."
                                                 : "Their Euler characteristic is 0.";
    }
    return {"Regular", piece_facts(step, branch), "The initial forms, if any, meet transversally. " + prose,
            topological ? "sections 5.3, 6.5 and 6.7 of the paper" : "sections 5.3 and 5.5 of the paper"};
}

Passage nothing_passage(const Task& task) {
    return {"Nothing",
            {},
            task.topological ? "Simplifying shows that this part is empty, or too thin to add anything."
                             : "Simplifying shows that this part is empty.",
            std::holds_alternative<State>(task.integral) ? elimination_heading("Simplification")
                                                         : "sections 7.2 and 6.5 of the paper"};
}

}  // namespace

std::vector<std::string> variety_equations(const TorusVariety& variety) {
    std::vector<std::string> equations;
    for (const LaurentPolynomial& f : variety.equations) equations.push_back(to_string(f) + " = 0");
    return equations;
}

Passage step_passage(const RecordedStep& step, const Branch& branch) {
    Passage passage = step.move                      ? move_passage(step, *step.move)
                      : step.kind == Node::Kind::end ? end_passage(step, branch)
                                                     : nothing_passage(step.task);
    std::vector<Fact> facts = integral_facts(step.task);
    const auto* toric = std::get_if<ToricTask>(&step.task.integral);
    if (toric != nullptr && step.kind != Node::Kind::nothing)
        facts.push_back(initial_forms_fact(toric->integral.datum, IntegralView(step.task).variables));
    passage.facts.insert(passage.facts.begin(), facts.begin(), facts.end());
    std::erase_if(passage.facts, [](const Fact& fact) { return fact.items.empty(); });
    if (step.move && step.parts == 0) passage.prose += " No part is left.";
    if (step.abandoned_moves > 0)
        passage.prose += " This follows " + counted(step.abandoned_moves, "abandoned attempt") +
                         ", of which nothing counts.";
    return passage;
}

}  // namespace topzeta::engine
