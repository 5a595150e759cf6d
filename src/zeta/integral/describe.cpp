#include "zeta/integral/describe.hpp"

#include <algorithm>

#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

std::string field_statement(const NumberField& field) {
    PolynomialBuilder polynomial(1);
    for (std::size_t k = 0; k <= field.degree(); ++k)
        polynomial.add(Monomial{static_cast<Exponent>(k)}, field.minimal_polynomial[k]);
    return "field " + to_string(polynomial.build(), std::span(&field.generator, 1)) + '\n';
}

bool lies_in_orthant(const HalfOpenCone& cone) {
    for (std::size_t k = 0; k < cone.ambient_dimension() && !cone.is_empty(); ++k) {
        if (!cone.is_nonnegative(coordinate_form(cone.ambient_dimension(), k))) return false;
    }
    return true;
}

}  // namespace

std::vector<std::string> variable_names(const ToricDatum& datum, std::span<const std::string> names) {
    std::vector<std::string> all(names.begin(), names.end());
    while (all.size() < datum.variables()) {
        std::string name = 'X' + std::to_string(all.size() + 1);
        while (std::ranges::find(all, name) != all.end()) name += '_';
        all.push_back(std::move(name));
    }
    all.resize(datum.variables());
    return all;
}

std::string describe(const ToricDatum& datum, std::span<const std::string> names) {
    const std::vector<std::string> variables = variable_names(datum, names);
    std::string text = datum.field ? field_statement(*datum.field) + "variables" : "variables";
    for (const std::string& name : variables) text += ' ' + name;
    text += lies_in_orthant(datum.cone) ? "\n" : "  # valuations may be negative\n";
    for (const std::string& constraint : describe(datum.cone, variables))
        text += "valuations " + constraint + '\n';
    for (const auto& [f, strict] : datum.conditions)
        text += "condition " + to_string(f, variables) + (strict ? "  # of positive valuation\n" : "\n");
    return text;
}

}  // namespace topzeta::engine
