#include "io/read/expression.hpp"

#include "io/read/limits.hpp"

namespace topzeta::engine {
namespace {

class ExpressionParser {
public:
    ExpressionParser(TokenCursor& in, Syntax syntax) : in_(in), script_(syntax == Syntax::script) {}

    Expression sum() {
        Expression result{Kind::sum, in_.peek().place, {}, {}};
        result.parts.push_back(product());
        while (in_.peek().is_any({"+", "-"})) {
            const Token& sign = in_.next();
            result.parts.push_back(sign.is("+") ? product() : wrap(Kind::negative, sign.place, product()));
        }
        return unwrap(std::move(result));
    }

private:
    using Kind = Expression::Kind;

    static Expression wrap(Kind kind, Place place, Expression part) {
        Expression result{kind, place, {}, {}};
        result.parts.push_back(std::move(part));
        return result;
    }
    static Expression unwrap(Expression whole) {
        return whole.parts.size() == 1 ? std::move(whole.parts[0]) : std::move(whole);
    }

    Expression product() {
        Expression result = wrap(Kind::product, in_.peek().place, {});
        result.parts[0] = factor();
        while (true) {
            const Place place = in_.peek().place;
            if (in_.accept("/")) {
                result.parts.push_back(wrap(Kind::reciprocal, place, factor()));
            } else if (in_.accept("*") || continues_product(result.parts)) {
                result.parts.push_back(factor());
            } else {
                return unwrap(std::move(result));
            }
        }
    }

    // Whether a factor follows without a sign. In "[a,b] = 0 [a,c] = d" the bracket starts a new relation.
    bool continues_product(const std::vector<Expression>& factors) const {
        if (script_) return false;
        const Token& before = in_.previous();
        const bool after_coefficient =
            before.is(")") || (before.kind == Token::Kind::number && before.text != "0");
        const bool follows = (in_.at(Token::Kind::name) && !in_.peek().is("and")) || in_.peek().is("(") ||
                             (in_.peek().is("[") && after_coefficient);
        if (follows && factors.back().is(Kind::reciprocal)) {
            const Expression* numerator = &factors[factors.size() - 2];
            if (numerator->is(Kind::negative)) numerator = numerator->parts.data();
            if (!numerator->is(Kind::number) || !factors.back().parts[0].is(Kind::number)) {
                refuse(in_.peek().place,
                       "it is unclear whether this belongs to the denominator; write * or parentheses");
            }
        }
        return follows;
    }

    // Every recursion passes through here. Signs and powers nest without brackets.
    Expression factor() {
        const Place place = in_.peek().place;
        if (++depth_ > 2 * max_nesting) {
            refuse(place, "the expression is nested beyond the limit of " + std::to_string(max_nesting));
        }
        Expression result = in_.accept("-")   ? wrap(Kind::negative, place, factor())
                            : in_.accept("+") ? factor()
                                              : power();
        --depth_;
        return result;
    }

    Expression power() {
        const Place place = in_.peek().place;
        Expression base = atom();
        if (!in_.accept("^")) return base;
        Expression result = wrap(Kind::power, place, std::move(base));
        result.parts.push_back(factor());
        return result;
    }

    Expression atom() {
        const Token& token = in_.peek();
        if (in_.at(Token::Kind::number)) return {Kind::number, token.place, in_.next().text, {}};
        if (in_.at(Token::Kind::string) && script_) return {Kind::string, token.place, in_.next().text, {}};
        if (in_.at(Token::Kind::name)) {
            in_.next();
            if (script_ && in_.accept("(")) return sequence({Kind::call, token.place, token.text, {}}, ")");
            if (script_ && in_.accept("<")) return constructor(token);
            return {Kind::name, token.place, token.text, {}};
        }
        if (in_.accept("[")) return sequence({Kind::list, token.place, {}, {}}, "]");
        if (in_.accept("(")) return parenthesised(token.place);
        if (script_ && in_.accept("<")) return sequence({Kind::tuple, token.place, {}, {}}, ">");
        if (script_ && in_.accept("{")) return sequence({Kind::dictionary, token.place, {}, {}}, "}");
        if (token.is("..."))
            refuse(token.place, "dots cannot be filled in here; write out each term and relation");
        in_.expected("a number, a name or a bracket");
    }

    // In Python, (1,) is a tuple.
    Expression parenthesised(Place place) {
        Expression tuple = sequence({Kind::tuple, place, {}, {}}, ")");
        return script_ && in_.previous(2).is(",") ? std::move(tuple) : unwrap(std::move(tuple));
    }

    // Parameters after a colon only tell Magma how to store or check the result.
    Expression constructor(const Token& name) {
        Expression result{Kind::constructor, name.place, name.text, {}};
        for (const char* separator : {",", "|"}) {
            in_.skip_breaks();
            result.parts.push_back(sum());
            in_.skip_breaks();
            in_.expect(separator);
        }
        for (in_.skip_breaks(); !in_.peek().is_any({">", ":"}); in_.skip_breaks()) {
            result.parts.push_back(sum());
            in_.skip_breaks();
            if (!in_.peek().is_any({">", ":"}) && !in_.accept(",")) in_.expected("',' or '>'");
        }
        while (in_.skip_breaks({":", ","}) && !in_.peek().is(">")) {
            in_.expect(Token::Kind::name, "a parameter");
            in_.expect(":=");
            sum();
        }
        in_.expect(">");
        return result;
    }

    Expression sequence(Expression whole, std::string_view closer) {
        for (in_.skip_breaks(); !in_.accept(closer); in_.skip_breaks()) {
            if (whole.is(Kind::call) && in_.at(Token::Kind::name) && in_.peek(1).is("=")) {
                const Token& name = in_.next();
                in_.next();
                whole.parts.push_back(wrap(Kind::option, name.place, sum()));
                whole.parts.back().text = name.text;
            } else {
                whole.parts.push_back(sum());
            }
            if (script_ && whole.is(Kind::list) && whole.parts.size() == 1 && in_.accept("|")) {
                whole.parts.clear();  // the universe of a Magma sequence
                continue;
            }
            if (whole.is(Kind::dictionary)) {
                in_.expect(":");
                whole.parts.push_back(sum());
            } else if (script_ && whole.is(Kind::list) && whole.parts.size() == 1 && in_.accept("..")) {
                whole.kind = Kind::range;
                whole.parts.push_back(sum());
                in_.expect(closer);
                break;
            }
            if (!in_.peek().is(closer) && !in_.accept(","))
                in_.expected("',' or '" + std::string(closer) + "'");
        }
        return whole;
    }

    TokenCursor& in_;
    bool script_;
    std::size_t depth_ = 0;
};

}  // namespace

Expression parse_expression(TokenCursor& in, Syntax syntax) { return ExpressionParser(in, syntax).sum(); }

const std::vector<Expression>& items_of(const Expression& list, const std::string& what) {
    if (!list.is(Expression::Kind::list) && !list.is(Expression::Kind::tuple))
        refuse(list.place, "expected " + what);
    return list.parts;
}

const std::vector<Expression>& items_of(const Expression& list, std::size_t count, const std::string& what) {
    if (items_of(list, what).size() != count) {
        refuse(list.place, "expected " + what + " with " + std::to_string(count) + " entries, but found " +
                               std::to_string(list.parts.size()));
    }
    return list.parts;
}

void collect_names(const Expression& expression, std::vector<const Expression*>& names) {
    if (expression.is(Expression::Kind::name)) names.push_back(&expression);
    for (const Expression& part : expression.parts) collect_names(part, names);
}

}  // namespace topzeta::engine
