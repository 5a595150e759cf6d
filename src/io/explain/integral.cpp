#include "io/explain/integral.hpp"

#include "io/read/scope.hpp"
#include "io/report/wording.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

std::vector<std::string> names_of_s(const Weight& weight) {
    std::vector<std::string> names;
    for (std::size_t j = 1; j <= weight.slopes.size(); ++j)
        names.push_back(weight.slopes.size() == 1 ? "s" : 's' + std::to_string(j));
    return names;
}

std::string size_of_cone(const HalfOpenCone& cone) {
    if (cone.is_empty()) return "empty";
    return "dimension " + std::to_string(cone.dimension()) + ", " + counted(cone.rays().rows(), "ray") +
           (cone.lines().rows() == 0 ? "" : ", " + counted(cone.lines().rows(), "line"));
}

// "K^(s + 2) for the rows with the bounds w1, w1 and the columns with 0, 0:", and then the rows.
Fact kernel_fact(const Kernel& kernel, const IntegralView& view) {
    const auto bounds = [&](const std::vector<LinearForm>& forms) {
        std::vector<std::string> texts;
        texts.reserve(forms.size());
        for (const LinearForm& form : forms) texts.push_back(to_string(form, view.coordinates));
        return joined(texts);
    };
    const LaurentPolynomial exponent =
        LaurentPolynomial::variable(1, 0) * kernel.slope + LaurentPolynomial::constant(1, kernel.constant);
    Fact fact{"kernel", {}, Fact::Form::prose};
    for (std::size_t i = 0; i < kernel.entries.rows(); ++i) {
        std::vector<std::string> row;
        for (const Factored& entry : kernel.entries.row(i))
            row.push_back(entry ? to_string(entry->expanded, view.variables) : "0");
        fact.items.push_back('[' + joined(row) + ']');
    }
    fact.items.push_back("bounds of the rows: " + bounds(kernel.row_bounds));
    fact.items.push_back("bounds of the columns: " + bounds(kernel.column_bounds));
    fact.items.push_back(std::string("exponent of its measure") +
                         (kernel.is_alternating ? "'s square root: " : ": ") +
                         to_string(exponent, std::vector<std::string>{"s"}));
    return fact;
}

const Integer& prime_of(const Task& task) {
    const auto* state = std::get_if<State>(&task.integral);
    return (state != nullptr ? state->prefactor : std::get<ToricTask>(task.integral).prefactor).prime;
}

}  // namespace

IntegralView::IntegralView(const Task& task) {
    if (const auto* state = std::get_if<State>(&task.integral)) {
        cone = &state->cone;
        weight = &state->weight;
        multiplicity = state->prefactor.multiplicity;
        power_of_q = state->prefactor.power;
        field = state->field;
        variables = *state->names;
        coordinates = coordinate_names(*state);
        for (const Condition& condition : state->conditions)
            conditions.push_back({&condition.polynomial->expanded, condition.bound, condition.strict});
        meanings = coordinates;
        for (std::size_t c = 0; c < coordinates.size(); ++c) {
            if (const Factored& polynomial = state->coordinates[c].polynomial)
                meanings[c] = "v(" + to_string(polynomial->expanded, variables) + ')';
        }
        return;
    }
    const auto& toric = std::get<ToricTask>(task.integral);
    cone = &toric.integral.datum.cone;
    weight = &toric.integral.weight;
    multiplicity = toric.prefactor.multiplicity;
    field = toric.integral.datum.field;
    variables = toric.integral.names;
    while (variables.size() < cone->ambient_dimension())
        variables.push_back('X' + std::to_string(variables.size() + 1));
    power_of_q = toric.prefactor.power + static_cast<int>(toric.integral.datum.straightenings);
    for (const std::string& name : variables) coordinates.push_back("v(" + name + ')');
    meanings = coordinates;
    for (const ToricCondition& condition : toric.integral.datum.conditions)
        conditions.push_back({&condition.polynomial, {}, condition.strict});
}

std::string requirement_text(const IntegralView::Requirement& requirement,
                             std::span<const std::string> variables,
                             std::span<const std::string> coordinates) {
    return "v(" + to_string(*requirement.polynomial, variables) + (requirement.strict ? ") > " : ") >= ") +
           to_string(requirement.bound, coordinates);
}

std::vector<Fact> integral_facts(const Task& task) {
    if (const auto* cases = std::get_if<Cases>(&task.integral))
        return {{"integrals", {std::to_string(cases->parts.size())}}};
    const IntegralView view(task);
    std::vector<Fact> facts;
    if (view.field) facts.push_back({"field", {minimal_polynomial_text(*view.field) + " = 0"}});
    facts.push_back({"coordinates", view.coordinates});
    Fact indices{"indices", {}};
    for (std::size_t c = 0; c < view.coordinates.size(); ++c) {
        if (view.meanings[c] != view.coordinates[c])
            indices.items.push_back(view.coordinates[c] + " = " + view.meanings[c]);
    }
    facts.push_back(std::move(indices));
    facts.push_back({"cone", describe(*view.cone, view.coordinates)});
    facts.push_back({"size", {size_of_cone(*view.cone)}, Fact::Form::prose});
    Fact conditions{"conditions", {}, Fact::Form::numbered};
    for (const IntegralView::Requirement& condition : view.conditions)
        conditions.items.push_back(requirement_text(condition, view.variables, view.coordinates));
    facts.push_back(std::move(conditions));
    if (const auto* state = std::get_if<State>(&task.integral)) {
        for (const Kernel& kernel : state->kernels) facts.push_back(kernel_fact(kernel, view));
    }
    facts.push_back({"weight", {weight_text(weight_proper(*view.weight, task), view.coordinates)}});
    if (!prime_of(task).is_zero()) {
        facts.push_back({"v(" + prime_of(task).to_string() + ')',
                         {to_string(view.weight->slopes.back(), view.coordinates) + " = 1"}});
    }
    const LaurentPolynomial factor =
        LaurentPolynomial::variable(1, 0, task.topological ? 0 : view.power_of_q) * view.multiplicity;
    if (factor != LaurentPolynomial::constant(1, 1))
        facts.push_back({"factor", {to_string(factor, std::vector<std::string>{"q"})}});
    std::erase_if(facts, [](const Fact& fact) { return fact.items.empty(); });
    return facts;
}

Weight weight_proper(Weight weight, const Task& task) {
    if (!prime_of(task).is_zero()) weight.slopes.pop_back();
    return weight;
}

std::string weight_text(const Weight& weight, std::span<const std::string> coordinates) {
    const std::vector<std::string> s = names_of_s(weight);
    std::vector<std::string> terms;
    for (std::size_t j = 0; j < s.size(); ++j) {
        if (!is_zero(weight.slopes[j]))
            terms.push_back('(' + to_string(weight.slopes[j], coordinates) + ")*" + s[j]);
    }
    std::string constant = to_string(weight.constant, coordinates);
    if (terms.empty()) return constant;
    if (is_zero(weight.constant)) return joined(terms, " + ");
    return joined(terms, " + ") + (constant.starts_with('-') ? " - " + constant.substr(1) : " + " + constant);
}

std::vector<std::string> weights_on_rays(const HalfOpenCone& cone, const Weight& weight) {
    const std::size_t m = weight.slopes.size();
    std::vector<std::string> values;
    for (std::size_t r = 0; r < cone.rays().rows(); ++r) {
        const LinearForm ray = cone.rays().vector(r);
        std::vector<std::string> entries;
        for (const Integer& entry : ray) entries.push_back(entry.to_string());
        LaurentPolynomial c = LaurentPolynomial::constant(m, dot(weight.constant, ray));
        for (std::size_t j = 0; j < m; ++j)
            c += LaurentPolynomial::variable(m, j) * dot(weight.slopes[j], ray);
        values.push_back("c(" + joined(entries, ",") + ") = " + to_string(c, names_of_s(weight)));
    }
    return values;
}

}  // namespace topzeta::engine
