#include "io/read/polynomials.hpp"

#include <algorithm>

#include "base/control.hpp"
#include "base/suggestion.hpp"
#include "io/read/limits.hpp"
#include "io/read/polynomial_layout.hpp"
#include "io/read/polynomial_variables.hpp"
#include "io/read/source_text.hpp"

namespace topzeta::engine {
namespace {

// All minors of one size of a 6 by 6 matrix fit.
constexpr std::size_t max_polynomials = 1000;

struct Formulation {
    const Token* label = nullptr;   // the f of "f = .."
    std::vector<Expression> sides;  // one, or the two of an equation
};

struct PolynomialText {
    std::optional<Expression> field;
    std::vector<const Token*> variables;
    std::vector<Formulation> polynomials;
};

class PolynomialParser {
public:
    explicit PolynomialParser(const Tokens& tokens) : in_(tokens) {}

    PolynomialText run() && {
        for (in_.skip_breaks({";"}); !in_.at_end();) {
            statement();
            const bool has_comma = in_.peek(in_.at(Token::Kind::line_break) ? 1 : 0).is(",");
            if (has_comma) {
                in_.skip_breaks();
                in_.next();
            }
            const bool has_break = in_.skip_breaks({";"});
            if (in_.accept(".")) {
                in_.skip_breaks();
                if (!in_.at_end()) in_.expected("the end of the input after a full stop");
            }
            if (!has_break && !has_comma && !in_.at_end())
                in_.expected("an operator, a comma or the end of the polynomial");
            if (has_comma && in_.at_end()) in_.expected("a further polynomial after the comma");
        }
        return std::move(text_);
    }

private:
    Expression expression() { return parse_expression(in_, Syntax::mathematics); }

    void statement() {
        const Token& first = in_.peek();
        if (!first.is_any({"field", "variables"})) return polynomial();
        if (first.is("field") ? text_.field.has_value() : !text_.variables.empty())
            refuse(first.place, in_quotes(first.text) + " is already stated; keep one of the two");
        in_.next();
        if (!in_.accept(":") && !in_.accept("=")) in_.accept(":=");
        if (first.is("field")) {
            text_.field = expression();
            return;
        }
        do {
            text_.variables.push_back(&in_.expect(Token::Kind::name, "the name of a variable"));
        } while (in_.accept(",") || in_.at(Token::Kind::name));
        if (!in_.at(Token::Kind::line_break) && !in_.peek().is(";") && !in_.at_end())
            in_.expected("';' or a new line after the variables");
    }

    // "f(x, y) =" also declares the variables.
    const Token* label() {
        if (!in_.at(Token::Kind::name)) return nullptr;
        std::vector<const Token*> arguments;
        std::size_t length = 1;
        if (in_.peek(1).is("(")) {
            for (;
                 in_.peek(length + 1).kind == Token::Kind::name && (length == 1 || in_.peek(length).is(","));
                 length += 2)
                arguments.push_back(&in_.peek(length + 1));
            if (arguments.empty() || !in_.peek(length++).is(")")) return nullptr;
        }
        if (!in_.peek(length).is_any({"=", ":="})) return nullptr;
        const Token& name = in_.peek();
        const bool is_variable = std::ranges::count(text_.variables, name.text, &Token::text) > 0;
        const bool is_usual = std::string_view("fghpFGHPI").find(name.text[0]) != std::string_view::npos &&
                              name.text.find_first_not_of("0123456789", 1) == std::string::npos;
        if (is_variable || (arguments.empty() && in_.peek(length + 1).text == "0")) return nullptr;
        if (!is_usual && text_.variables.empty() && in_.peek(length).is("=")) {
            refuse(name.place, in_quotes(name.text) +
                                   " may be the name of the polynomial or a variable of an equation; leave "
                                   "the name out, or move all terms to one side");
        }
        if (text_.variables.empty()) text_.variables = arguments;
        if (!arguments.empty() &&
            !std::ranges::equal(arguments, text_.variables, {}, &Token::text, &Token::text))
            refuse(name.place, "these arguments are not the variables that were stated before");
        for (std::size_t i = 0; i <= length; ++i) in_.next();
        return &name;
    }

    void polynomial() {
        Formulation formulation{label(), {}};
        const bool has_angle_brackets = in_.accept("<");
        formulation.sides.push_back(expression());
        if (has_angle_brackets) {
            while (in_.accept(",")) formulation.sides.push_back(expression());
            in_.expect(">");
        } else if (formulation.sides[0].is(Expression::Kind::list) ||
                   formulation.sides[0].is(Expression::Kind::tuple)) {
            formulation.sides = std::vector(std::move(formulation.sides[0].parts));
        } else {
            if (in_.accept("=")) formulation.sides.push_back(expression());
            if (formulation.label != nullptr && formulation.sides.size() == 2 &&
                formulation.sides[1].text != "0")
                refuse(formulation.sides[1].place,
                       "this may be another form of the polynomial or the other side of an equation; keep "
                       "one '='");
            return add(std::move(formulation));
        }
        for (Expression& member : formulation.sides) {
            Formulation single{formulation.label, {}};
            single.sides.push_back(std::move(member));
            add(std::move(single));
        }
    }

    void add(Formulation formulation) {
        if (text_.polynomials.size() == max_polynomials)
            refuse(formulation.sides[0].place,
                   "the polynomials exceed the limit of " + std::to_string(max_polynomials));
        text_.polynomials.push_back(std::move(formulation));
    }

    TokenCursor in_;
    PolynomialText text_;
};

void refuse_division_by_variables(const Expression& expression, const Scope& scope) {
    for (const Expression& part : expression.parts) refuse_division_by_variables(part, scope);
    const bool divides =
        expression.is(Expression::Kind::reciprocal) ||
        (expression.is(Expression::Kind::power) && integer_value(expression.parts[1], "an exponent") < 0);
    if (divides && !scope.polynomial(expression.parts[0]).is_constant())
        refuse(expression.place, "a polynomial is divided only by numbers; clear the denominators");
}

Scope scope_of(PolynomialText& text, bool has_subscripts) {
    Scope scope;
    if (text.field) scope.declare_field(*text.field);
    for (const Token* name : text.variables) scope.declare(name->text, name->place);
    std::vector<Expression*> sides;
    for (Formulation& formulation : text.polynomials) {
        for (Expression& side : formulation.sides) sides.push_back(&side);
    }
    if (text.variables.empty()) infer_variables(sides, has_subscripts, scope);
    for (Expression* side : sides) scope.separate_names(*side);
    for (const auto& [label, ignored] : text.polynomials) {
        if (label == nullptr || !scope.knows(label->text)) continue;
        refuse(label->place, in_quotes(label->text) +
                                 " names a polynomial here and is a variable elsewhere; write out each "
                                 "polynomial without a name");
    }
    return scope;
}

Input polynomials_from(std::u32string_view characters) {
    const Tokens marked = tokenize(characters);
    const Tokens tokens = without_markup(marked, false);
    refuse_unclear_layout(tokens);
    PolynomialText text = PolynomialParser(tokens).run();
    if (text.polynomials.empty())
        refuse(tokens.back().place, "the input has no polynomial; state one, such as 'y^2 - x^3'");
    const Scope scope = scope_of(text, std::ranges::count(marked, Token::Kind::subscript, &Token::kind) > 0);
    if (scope.names().empty())
        refuse(text.polynomials[0].sides[0].place, "no variable occurs; declare them, as in 'variables x y'");

    PolynomialMatrix map{scope.field(), scope.names(), {1, text.polynomials.size()}};
    Input input;
    for (std::size_t j = 0; j < text.polynomials.size(); ++j) {
        const std::vector<Expression>& sides = text.polynomials[j].sides;
        for (const Expression& side : sides) refuse_division_by_variables(side, scope);
        map.entries(0, j) = scope.polynomial(sides[0]);
        if (sides.size() == 2) map.entries(0, j) -= scope.polynomial(sides[1]);
    }
    if (text.variables.empty() || text.polynomials.size() > 1) {
        const std::size_t count = text.polynomials.size();
        input.notes.push_back("read " +
                              (count == 1 ? "one polynomial" : std::to_string(count) + " polynomials") +
                              " in " + joined(scope.names()));
    }
    input.value = std::move(map);
    return input;
}

}  // namespace

Input read_polynomials(std::string_view bytes, Purpose /*purpose*/) {
    if (bytes.size() > max_input_bytes)
        throw InputError("the input exceeds the limit of " + std::to_string(max_input_bytes >> 20U) + " MB");
    std::optional<Input> input =
        within_budget(max_reading_work, [&] { return polynomials_from(decode(bytes)); });
    if (!input)
        throw InputError(
            "the input exceeds the limit on the work of reading it; use smaller numbers or powers");
    return std::move(*input);
}

}  // namespace topzeta::engine
