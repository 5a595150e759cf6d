// Writes a matrix of linear forms so that it reads back.
#include "io/read/forms/entries.hpp"
#include "io/read/linear_forms.hpp"
#include "io/read/source_text.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

// Not so for every name that LaTeX can make: x'_1 is called x'1.
bool reads_as_itself(const std::string& name) {
    try {
        const Tokens tokens = without_markup(tokenize(decode(name)), false);
        return tokens.size() == 2 && tokens[0].is(name);
    } catch (const InputError&) {
        return false;
    }
}

std::vector<std::string> printable_names(const PolynomialMatrix& matrix) {
    std::vector<std::string> names = matrix.names;
    if (std::ranges::all_of(names, reads_as_itself)) return names;
    const char stem = matrix.field && matrix.field->generator.starts_with('y') ? 'x' : 'y';
    for (std::size_t i = 0; i < names.size(); ++i) names[i] = stem + std::to_string(i + 1);
    return names;
}

}  // namespace

std::string linear_forms_text(const PolynomialMatrix& matrix) {
    const std::vector<std::string> names = printable_names(matrix);
    std::string text;
    if (matrix.field) {
        LaurentPolynomial minimal(1);
        Exponent degree = 0;
        for (const Rational& c : matrix.field->minimal_polynomial)
            minimal += LaurentPolynomial::variable(1, 0, degree++) * c;
        text = "field " + to_string(minimal, {&matrix.field->generator, 1}) + '\n';
    }
    if (!std::ranges::all_of(names, forms::is_evident_variable))
        text += "variables " + joined(names, " ") + '\n';
    std::vector<std::string> rows;
    for (std::size_t i = 0; i < matrix.entries.rows(); ++i) {
        std::vector<std::string> entries;
        for (const LaurentPolynomial& f : matrix.entries.row(i)) entries.push_back(to_string(f, names));
        rows.push_back('[' + joined(entries) + ']');
    }
    return text + '[' + joined(rows, ",\n ") + "]\n";
}

}  // namespace topzeta::engine
