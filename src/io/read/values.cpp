// The values of expressions. A short expression can have a huge value, so the size of each product is
// bounded before it is formed, and charged as work: the budget of the reader then bounds memory too.
#include "algebra/catalog/catalog.hpp"
#include "base/control.hpp"
#include "base/suggestion.hpp"
#include "io/read/limits.hpp"
#include "io/read/scope.hpp"

namespace topzeta::engine {
namespace {

std::uint64_t bits_of(const Rational& x) { return x.numerator().bit_length() + x.denominator().bit_length(); }

std::uint64_t largest_coefficient_bytes(const LaurentPolynomial& f) {
    std::uint64_t largest = 0;
    for (const Number& c : f.coefficients()) {
        std::uint64_t bits = bits_of(c.rational());
        if (!c.is_rational()) {
            for (const Rational& x : c.coordinates()) bits += bits_of(x) + 8 * sizeof(Rational);
        }
        largest = std::max(largest, bits / 8);
    }
    return largest;
}

std::uint64_t term_bytes(std::size_t variables) { return sizeof(Number) + variables * sizeof(Exponent); }

LaurentPolynomial bounded_product(const LaurentPolynomial& f, const LaurentPolynomial& g, Place place) {
    const std::uint64_t coefficient = largest_coefficient_bytes(f) + largest_coefficient_bytes(g);
    if (coefficient > max_digits) {  // a byte holds 2.4 digits: room for a numerator and a denominator
        refuse(place, "this number exceeds the limit of " + std::to_string(max_digits) + " digits");
    }
    const std::uint64_t bytes = f.size() * g.size() * (term_bytes(f.variables()) + coefficient);
    if (bytes > max_product_bytes) {
        refuse(place, "multiplied out, this exceeds the limit of " +
                          std::to_string(max_product_bytes >> 20U) + " MB");
    }
    spend(bytes);
    LaurentPolynomial product = f * g;
    for (std::size_t i = 0; i < product.size(); ++i) {
        if (std::ranges::any_of(product.exponents(i),
                                [](Exponent e) { return std::abs(e) > max_exponent; })) {
            refuse(place, "an exponent exceeds the limit of " + std::to_string(max_exponent));
        }
    }
    return product;
}

LaurentPolynomial reciprocal_of(const LaurentPolynomial& f, Place place) {
    if (f.is_zero()) refuse(place, "division by zero");
    if (!f.is_term()) refuse(place, "only a number or a monomial can be inverted, not a sum");
    return LaurentPolynomial::term(monomial_quotient(Monomial(f.variables()), f.exponents(0)),
                                   f.coefficient(0).inverse());
}

}  // namespace

LaurentPolynomial Scope::polynomial(const Expression& expression) const {
    using Sort = Expression::Kind;
    const std::size_t n = names_.size();
    spend(term_bytes(n) / 2);
    switch (expression.kind) {
        case Sort::number:
            return LaurentPolynomial::constant(n, Integer::parse(expression.text).value());
        case Sort::name:
            if (expression.text == generator_) return LaurentPolynomial::constant(n, root_);
            return LaurentPolynomial::variable(n, index_of(expression));
        case Sort::negative:
            return -polynomial(expression.parts[0]);
        case Sort::reciprocal:
            return reciprocal_of(polynomial(expression.parts[0]), expression.place);
        case Sort::power:
            return power(expression);
        case Sort::sum: {
            PolynomialBuilder sum(n);
            for (const Expression& part : expression.parts) {
                const LaurentPolynomial f = polynomial(part);
                for (std::size_t i = 0; i < f.size(); ++i) sum.add(f.exponents(i), f.coefficient(i));
            }
            return sum.build();
        }
        case Sort::product: {
            LaurentPolynomial product = polynomial(expression.parts[0]);
            for (const Expression& part : std::span(expression.parts).subspan(1)) {
                product = bounded_product(product, polynomial(part), part.place);
            }
            return product;
        }
        case Sort::call:
            refuse(expression.place,
                   "the function " + in_quotes(expression.text) + " cannot be run; write out its value");
        default:
            refuse(expression.place,
                   n == 0 ? "expected a number" : "expected a number or a name, not a bracket or a list");
    }
}

LaurentPolynomial Scope::power(const Expression& expression) const {
    const std::int64_t exponent =
        integer_value(expression.parts[1], -max_exponent, max_exponent, "an exponent");
    LaurentPolynomial base = polynomial(expression.parts[0]);
    if (exponent < 0) base = reciprocal_of(base, expression.place);
    LaurentPolynomial result = LaurentPolynomial::constant(names_.size(), 1);
    for (std::int64_t rest = std::abs(exponent); rest != 0; rest /= 2) {
        if (rest % 2 == 1) result = bounded_product(result, base, expression.place);
        if (rest > 1) base = bounded_product(base, base, expression.place);
    }
    return result;
}

Number Scope::number(const Expression& expression) const {
    if (expression.is(Expression::Kind::number)) return Integer::parse(expression.text).value();
    const LaurentPolynomial f = polynomial(expression);
    if (!f.is_constant()) refuse(expression.place, "expected a number");
    return f.is_zero() ? Number() : f.coefficient(0);
}

Matrix<Number> Scope::square_matrix(const Expression& expression) const {
    const std::string what = "a square matrix as a list of rows, such as [[0,1],[0,0]]";
    const std::vector<Expression>& rows = items_of(expression, what);
    if (rows.empty()) refuse(expression.place, "expected " + what);
    if (rows.size() > max_rank)
        refuse(expression.place, "the rows exceed the limit of " + std::to_string(max_rank));
    Matrix<Number> matrix(rows.size(), rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const std::size_t length = items_of(rows[i], what).size();
        if (length != rows.size()) {
            refuse(rows[i].place, "the matrix must be square: it has " + std::to_string(rows.size()) +
                                      " rows, but this row has length " + std::to_string(length));
        }
        for (std::size_t j = 0; j < length; ++j) matrix(i, j) = number(rows[i].parts[j]);
    }
    return matrix;
}

std::optional<std::vector<Number>> Scope::linear_combination(const Expression& expression) const {
    const LaurentPolynomial f = polynomial(expression);
    std::vector<Number> coefficients(names_.size());
    for (std::size_t i = 0; i < f.size(); ++i) {
        const MonomialView exponents = f.exponents(i);
        const auto one = std::ranges::find(exponents, 1);
        if (one == exponents.end() || std::ranges::count(exponents, 0) + 1 != std::ssize(exponents))
            return std::nullopt;
        coefficients[static_cast<std::size_t>(one - exponents.begin())] = f.coefficient(i);
    }
    return coefficients;
}

Integer integer_value(const Expression& expression, const std::string& what) {
    std::vector<const Expression*> names;
    collect_names(expression, names);
    if (!names.empty())
        refuse(names[0]->place, what + " must be an integer, not " + in_quotes(names[0]->text));
    const Rational value = Scope().number(expression).rational();
    if (!value.is_integer()) refuse(expression.place, what + " must be an integer");
    return value.numerator();
}

std::int64_t integer_value(const Expression& expression, std::int64_t least, std::int64_t most,
                           const std::string& what) {
    const Integer value = integer_value(expression, what);
    if (value < least || value > most) {
        refuse(expression.place, what + " must lie between the limits " + std::to_string(least) + " and " +
                                     std::to_string(most) + ", but is " + in_quotes(value.to_string()));
    }
    return value.small();
}

std::size_t count_value(const Expression& expression, std::size_t most, const std::string& what) {
    return static_cast<std::size_t>(integer_value(expression, 1, static_cast<std::int64_t>(most), what));
}

}  // namespace topzeta::engine
