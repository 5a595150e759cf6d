// Names and fields. The values of expressions are in values.cpp.
#include "io/read/scope.hpp"

#include "algebra/catalog/catalog.hpp"
#include "base/control.hpp"
#include "base/suggestion.hpp"
#include "io/read/limits.hpp"
#include "poly/factor.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {

void Scope::declare_field(const Expression& polynomial) {
    std::vector<const Expression*> names;
    collect_names(polynomial, names);
    Scope line;
    for (const Expression* name : names) {
        if (!line.names_.empty() && !line.knows(name->text)) {
            refuse(name->place, "a field is given by a polynomial in one name; use a primitive element");
        }
        if (line.names_.empty()) line.declare(name->text, name->place);
    }
    const LaurentPolynomial f = line.polynomial(polynomial);
    if (f.is_constant() || f.monomial_content()[0] < 0) {
        refuse(polynomial.place, "a field is given by an irreducible polynomial, as in 'field a^2 + 1'");
    }
    const auto degree = static_cast<std::size_t>(f.degree(0));
    if (degree > max_field_degree) {
        refuse(polynomial.place,
               "the degree of the field exceeds the limit of " + std::to_string(max_field_degree));
    }
    generator_ = line.names_[0];
    std::vector<Rational> monic(degree + 1);
    for (std::size_t i = 0; i < f.size(); ++i) {
        monic[static_cast<std::size_t>(f.exponents(i)[0])] = (f.coefficient(i) / f.coefficient(0)).rational();
    }
    if (degree == 1) {
        root_ = -monic[0];
        return;
    }
    const LaurentPolynomial divisor =
        monic[0].is_zero() ? LaurentPolynomial::variable(1, 0) : factor(f).factors.at(0).polynomial;
    if (divisor.degree(0) < f.degree(0)) {
        refuse(polynomial.place,
               "this polynomial is reducible, so it defines no field; take a factor, such as " +
                   in_quotes(to_string(divisor, line.names_)));
    }
    field_ = std::make_shared<const NumberField>(NumberField{std::move(monic), generator_});
    root_ = Number::generator(field_);
}

void Scope::declare(std::string_view name, Place place) {
    if (name == generator_)
        refuse(place, in_quotes(name) + " is the generator of the field; rename one of the two");
    if (knows(name)) refuse(place, "the name " + in_quotes(name) + " is declared twice");
    if (names_.size() == max_rank) refuse(place, "the names exceed the limit of " + std::to_string(max_rank));
    indices_.emplace(name, names_.size());
    names_.emplace_back(name);
}

bool Scope::is_variable(const Expression& expression) const {
    return expression.is(Expression::Kind::name) && indices_.contains(expression.text);
}

std::size_t Scope::index_of(const Expression& variable) const {
    const bool is_name = variable.is(Expression::Kind::name) || variable.is(Expression::Kind::string);
    if (const auto found = indices_.find(variable.text); is_name && found != indices_.end())
        return found->second;
    if (names_.empty()) {
        refuse(variable.place, "expected a rational number, but found " + in_quotes(variable.text) +
                                   "; give each parameter a value");
    }
    const std::string known = names_.size() <= 8 ? joined(names_) : names_[0] + ", .., " + names_.back();
    if (!is_name) refuse(variable.place, "expected one of the names " + known);
    // Among e1, .., e5 nothing is more like e6 than anything else.
    const auto stem = [](std::string_view name) {
        return name.substr(0, name.find_last_not_of("0123456789") + 1);
    };
    const std::string suggestion =
        stem(variable.text) == stem(names_.back()) ? "" : did_you_mean(variable.text, names_);
    refuse(variable.place, "unknown name " + in_quotes(variable.text) + ": the names are " + known +
                               (suggestion.empty() ? "; use one of them, or declare it" : suggestion));
}

std::vector<std::string_view> Scope::pieces_of(std::string_view name) const {
    spend(4 * name.size() * name.size());
    // ways[i] counts the ways to write name[i..], up to two, and length[i] is the first piece of one of them.
    std::vector<unsigned> ways(name.size() + 1);
    std::vector<std::size_t> length(name.size());
    ways.back() = 1;
    for (std::size_t i = name.size(); i-- > 0;) {
        for (std::size_t n = 1; i + n <= name.size(); ++n) {
            if (ways[i + n] == 0 || !knows(name.substr(i, n))) continue;
            ways[i] = std::min(2U, ways[i] + ways[i + n]);
            length[i] = n;
        }
    }
    std::vector<std::string_view> pieces;
    for (std::size_t i = 0; ways[0] == 1 && i < name.size(); i += length[i])
        pieces.push_back(name.substr(i, length[i]));
    return pieces;
}

void Scope::separate_names(Expression& expression) const {
    using Sort = Expression::Kind;
    // In (xy)^2 the power starts at the parenthesis, and the exponent belongs to the whole product.
    const bool is_power = expression.is(Sort::power) && expression.parts[0].is(Sort::name) &&
                          expression.place.line == expression.parts[0].place.line &&
                          expression.place.column == expression.parts[0].place.column;
    for (std::size_t i = is_power ? 1 : 0; i < expression.parts.size(); ++i)
        separate_names(expression.parts[i]);
    const Expression& name = is_power ? expression.parts[0] : expression;
    if (!name.is(Sort::name) || knows(name.text)) return;
    Expression product{Sort::product, name.place, {}, {}};
    for (const std::string_view piece : pieces_of(name.text))
        product.parts.push_back({Sort::name, name.place, piece, {}});
    if (product.parts.empty()) return;
    if (is_power) {  // xy^2 is x y^2
        expression.parts[0] = product.parts.back();
        product.parts.back() = std::move(expression);
    }
    expression = std::move(product);
}

std::string joined(std::span<const std::string> words, std::string_view separator) {
    std::string text;
    for (const std::string& word : words) text.append(&word == words.data() ? "" : separator).append(word);
    return text;
}

}  // namespace topzeta::engine
