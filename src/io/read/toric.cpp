// Toric data (section 3.1) with the matrix beta of their integral (section 3.2).
#include "algebra/catalog/catalog.hpp"
#include "io/read/readers.hpp"

namespace topzeta::engine {
namespace {

std::vector<Number> valuation_side(const Expression& side, const Scope& scope) {
    const auto form = scope.linear_combination(side);
    if (!form || !std::ranges::all_of(*form, &Number::is_rational)) {
        refuse(side.place,
               "valuations are compared by linear forms over Q without a constant term, as in x + y > 2*z or "
               "x > 0");
    }
    return *form;
}

// A positive multiple of a - b.
LinearForm integral_difference(const std::vector<Number>& a, const std::vector<Number>& b) {
    Integer denominator = 1;
    for (std::size_t i = 0; i < a.size(); ++i)
        denominator = lcm(denominator, (a[i] - b[i]).rational().denominator());
    LinearForm form;
    for (std::size_t i = 0; i < a.size(); ++i)
        form.push_back(((a[i] - b[i]) * denominator).rational().numerator());
    return form;
}

void cut_cone(HalfOpenCone& cone, const Statement& chain, const Scope& scope) {
    for (std::size_t i = 0; i < chain.comparisons.size(); ++i) {
        const std::vector<Number> left = valuation_side(chain.parts[i], scope);
        const LinearForm form = integral_difference(left, valuation_side(chain.parts[i + 1], scope));
        const Token& comparison = *chain.comparisons[i];
        if (comparison.is("=")) {
            cone.add_equation(form);
        } else {
            cone.add_inequality(comparison.is_any({">", ">="}) ? form : -form, comparison.is_any({">", "<"}));
        }
    }
}

// x^2*y, or its valuation 2*x + y. Only x is of both kinds, and it has one meaning.
LinearForm weight_row(const Expression& expression, const Scope& scope) {
    const LaurentPolynomial f = scope.polynomial(expression);
    LinearForm row;
    if (f.is_term() && f.coefficient(0).is_one()) {
        row = form_of(f.exponents(0));
    } else if (const auto form = scope.linear_combination(expression)) {
        for (const Number& c : *form) {
            if (c.is_rational() && c.rational().is_integer()) row.push_back(c.rational().numerator());
        }
    }
    if (row.size() != f.variables() || std::ranges::any_of(row, [](const Integer& c) { return c < 0; })) {
        refuse(expression.place,
               "a weight is a monomial such as x^2*y, or its valuation 2*x + y, with integers >= 0");
    }
    return row;
}

}  // namespace

Input read_toric_datum(Statements& statements) {
    statements.allow_only({"variables", "valuations", "condition", "weight", "field"}, "a toric datum");
    const Scope scope = statements.scope("variables");
    ToricIntegral integral;
    integral.names = scope.names();
    integral.datum.field = scope.field();
    integral.datum.cone = HalfOpenCone::orthant(integral.names.size());
    integral.weight.constant.resize(integral.names.size());
    for (Statement& statement : statements.list) {
        for (Expression& part : statement.parts) scope.separate_names(part);
        if (statement.keyword == "valuations") cut_cone(integral.datum.cone, statement, scope);
        if (statement.keyword == "weight")
            integral.weight.slopes.push_back(weight_row(statement.parts[0], scope));
        if (integral.weight.slopes.size() > max_rank)
            refuse(statement.place, "the weights exceed the limit of " + std::to_string(max_rank));
        if (statement.keyword != "condition") continue;
        LaurentPolynomial condition = scope.polynomial(statement.parts[0]);
        if (!condition.is_zero()) integral.datum.conditions.push_back({std::move(condition), false});
    }
    if (integral.weight.slopes.empty()) {
        refuse(statements.find("variables")->place, "a toric datum needs a weight: add 'weight " +
                                                        integral.names[0] +
                                                        "', or 'weight 1' for the volume");
    }
    Input input;
    input.value = std::move(integral);
    return input;
}

}  // namespace topzeta::engine
