#include "io/read/native_text.hpp"

#include <set>

#include "algebra/structure.hpp"
#include "io/read/statements.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

bool reads_as_name(const std::string& name) {
    if (is_keyword(name) || name == "and") return false;
    try {
        const Tokens tokens = without_markup(tokenize(std::u32string(name.begin(), name.end())), false);
        return tokens.size() == 2 && tokens[0].kind == Token::Kind::name && tokens[0].text == name;
    } catch (const InputError&) {
        return false;
    }
}

std::vector<std::string> numbered_names(char stem, std::size_t count) {
    std::vector<std::string> names;
    for (std::size_t i = 1; i <= count; ++i) names.push_back(stem + std::to_string(i));
    return names;
}

std::string field_statement(const NumberField& field) {
    PolynomialBuilder polynomial(1);
    for (std::size_t i = 0; i <= field.degree(); ++i)
        polynomial.add(Monomial{static_cast<Exponent>(i)}, field.minimal_polynomial[i]);
    return "field " + to_string(polynomial.build(), std::span(&field.generator, 1)) + '\n';
}

std::string product_statements(const Algebra& algebra, const std::vector<std::string>& names) {
    const bool brackets = is_anticommutative(algebra);
    const bool commutative = !brackets && is_commutative(algebra);
    std::string text = commutative ? "commutative\n" : "";
    for (std::size_t i = 0; i < algebra.rank(); ++i) {
        for (std::size_t j = brackets || commutative ? i : 0; j < algebra.rank(); ++j) {
            if (std::ranges::all_of(algebra.product(i, j), &Number::is_zero)) continue;
            text += brackets ? '[' + names[i] + ',' + names[j] + ']' : names[i] + '*' + names[j];
            text += " = " + combination_text(algebra.product(i, j), names) + '\n';
        }
    }
    return text;
}

std::string operator_statement(const Matrix<Number>& matrix) {
    std::vector<std::string> rows;
    for (std::size_t i = 0; i < matrix.rows(); ++i) {
        std::vector<std::string> entries;
        for (const Number& entry : matrix.row(i)) entries.push_back(entry.to_string());
        rows.push_back('[' + joined(entries, ",") + ']');
    }
    return "operator [" + joined(rows, ",") + "]\n";
}

}  // namespace

std::vector<std::string> readable_names(const Algebra& algebra) {
    const std::string generator = algebra.field ? algebra.field->generator : "";
    const std::set<std::string> distinct(algebra.names.begin(), algebra.names.end());
    if (distinct.size() == algebra.rank() && !distinct.contains(generator) &&
        std::ranges::all_of(distinct, reads_as_name)) {
        return algebra.names;
    }
    return numbered_names(generator.starts_with('e') ? 'x' : 'e', algebra.rank());
}

std::string combination_text(std::span<const Number> coefficients, std::span<const std::string> names) {
    std::string text;
    for (std::size_t k = 0; k < coefficients.size(); ++k) {
        const Number& c = coefficients[k];
        if (c.is_zero()) continue;
        const bool negative = c.is_rational() && c.rational().sign() < 0;
        text += text.empty() ? (negative ? "-" : "") : (negative ? " - " : " + ");
        const Number size = negative ? -c : c;
        if (!size.is_one())
            text += size.is_rational() ? size.to_string() + '*' : '(' + size.to_string() + ")*";
        text += names[k];
    }
    return text.empty() ? "0" : text;
}

std::string native_text(const Algebra& algebra) {
    const std::vector<std::string> names = readable_names(algebra);
    std::string text = names == numbered_names('e', names.size()) ? "rank " + std::to_string(names.size())
                                                                  : "basis " + joined(names, " ");
    text += '\n';
    if (algebra.field) text += field_statement(*algebra.field);
    if (algebra.blocks.size() > 1) {
        text += "blocks";
        for (const std::size_t size : algebra.blocks) text += ' ' + std::to_string(size);
        text += '\n';
    }
    text += product_statements(algebra, names);
    for (const Matrix<Number>& matrix : algebra.operators) text += operator_statement(matrix);
    return text;
}

std::string native_text(const ToricIntegral& integral) {
    std::string text = "variables " + joined(integral.names, " ") + '\n';
    if (integral.datum.field) text += field_statement(*integral.datum.field);
    for (const std::string& constraint : describe(integral.datum.cone, integral.names))
        text += "valuations " + constraint + '\n';
    for (const auto& condition : integral.datum.conditions)
        text += "condition " + to_string(condition.polynomial, integral.names) + '\n';
    for (const LinearForm& slope : integral.weight.slopes)
        text += "weight " + to_string(slope, integral.names) + '\n';
    return text;
}

}  // namespace topzeta::engine
