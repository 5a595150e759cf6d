// The names that expressions may use, and the values of expressions: numbers, polynomials and matrices.
#pragma once

#include <map>

#include "arith/matrix.hpp"
#include "io/read/expression.hpp"
#include "poly/laurent_polynomial.hpp"

namespace topzeta::engine {

class Scope {
public:
    // Takes the coefficients from Q(a), for a root a of the polynomial. Refuses a reducible one.
    void declare_field(const Expression& polynomial);

    // Adds a variable: a basis element, a generator of a group or a coordinate of a torus.
    void declare(std::string_view name, Place place);

    const Field& field() const { return field_; }
    const std::vector<std::string>& names() const { return names_; }
    bool knows(std::string_view name) const { return indices_.contains(name) || name == generator_; }
    bool is_variable(const Expression& expression) const;
    std::size_t index_of(const Expression& variable) const;

    // Rewrites each unknown name that is made of known ones in exactly one way as their product: xy, e1e2.
    void separate_names(Expression& expression) const;

    LaurentPolynomial polynomial(const Expression& expression) const;
    Number number(const Expression& expression) const;
    Matrix<Number> square_matrix(const Expression& expression) const;

    // The coefficients of a linear combination of the variables; nothing if it is another polynomial.
    std::optional<std::vector<Number>> linear_combination(const Expression& expression) const;

private:
    std::vector<std::string_view> pieces_of(std::string_view name) const;
    LaurentPolynomial power(const Expression& expression) const;

    Field field_;
    std::string generator_;
    Number root_;  // the value of the generator: a rational number if its polynomial has degree 1
    std::vector<std::string> names_;
    std::map<std::string, std::size_t, std::less<>> indices_;
};

// An expression without names that must be an integer, or one from `least` to `most`.
Integer integer_value(const Expression& expression, const std::string& what);
std::int64_t integer_value(const Expression& expression, std::int64_t least, std::int64_t most,
                           const std::string& what);

// An integer from 1 to `most`.
std::size_t count_value(const Expression& expression, std::size_t most, const std::string& what);

// "x, y, z"
std::string joined(std::span<const std::string> words, std::string_view separator = ", ");

}  // namespace topzeta::engine
