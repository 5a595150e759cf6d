#include "io/read/expression.hpp"

#include "base/suggestion.hpp"
#include "io/read/limits.hpp"

namespace topzeta::engine {
namespace {

constexpr std::size_t max_members = 4;  // in x.f().g(): each deepens the tree

class ExpressionParser {
public:
    ExpressionParser(TokenCursor& in, Syntax syntax)
        : in_(in), script_(syntax == Syntax::script), words_(syntax == Syntax::words) {}

    Expression sum() {
        Expression result{Sort::sum, in_.peek().place, {}, {}};
        result.parts.push_back(product());
        while (in_.peek().is_any({"+", "-"})) {
            const Token& sign = in_.next();
            result.parts.push_back(sign.is("+") ? product() : wrap(Sort::negative, sign.place, product()));
        }
        return unwrap(std::move(result));
    }

private:
    using Sort = Expression::Kind;

    static Expression wrap(Sort kind, Place place, Expression part) {
        Expression result{kind, place, {}, {}};
        result.parts.push_back(std::move(part));
        return result;
    }
    static Expression unwrap(Expression whole) {
        return whole.parts.size() == 1 ? std::move(whole.parts[0]) : std::move(whole);
    }

    Expression product() {
        Expression result = wrap(Sort::product, in_.peek().place, {});
        result.parts[0] = factor();
        while (true) {
            const Place place = in_.peek().place;
            if (in_.accept("/")) {
                result.parts.push_back(wrap(Sort::reciprocal, place, factor()));
            } else if (in_.accept("*")) {
                result.parts.push_back(factor());
            } else if (continues_product(result.parts)) {
                result.text = " ";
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
                             (in_.peek().is("[") && (after_coefficient || words_));
        if (follows && factors.back().is(Sort::reciprocal)) {
            const Expression* numerator = &factors[factors.size() - 2];
            if (numerator->is(Sort::negative)) numerator = numerator->parts.data();
            if (!numerator->is(Sort::number) || !factors.back().parts[0].is(Sort::number)) {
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
        Expression result = in_.accept("-")   ? wrap(Sort::negative, place, factor())
                            : in_.accept("+") ? factor()
                                              : power();
        --depth_;
        return result;
    }

    Expression power() {
        const Place place = in_.peek().place;
        Expression base = atom();
        if (script_) take_members(base);
        if (!in_.accept("^")) return base;
        Expression result = wrap(Sort::power, place, std::move(base));
        result.parts.push_back(factor());
        return result;
    }

    void take_members(Expression& owner) {
        for (std::size_t length = 0; in_.peek().is(".") && !in_.peek(1).ends_statement(); ++length) {
            const Token& dot = in_.next();
            if (length == max_members) refuse(dot.place, "this chain of members exceeds the limit");
            const Place place = owner.place;
            owner = wrap(Sort::call, place, std::move(owner));
            owner.text = dot.text;
            if (in_.at(Token::Kind::number)) {
                owner.parts.push_back(atom());
                continue;
            }
            owner.text = in_.expect(Token::Kind::name, "the name of a method").text;
            if (in_.accept("(")) owner = sequence(std::move(owner), ")");
        }
    }

    // In a script, an item of a list may be a relation.
    Expression item() {
        Expression first = sum();
        if (!script_ || !in_.peek().is("=")) return first;
        const Place place = first.place;
        Expression sides = wrap(Sort::equation, place, std::move(first));
        while (in_.accept("=")) sides.parts.push_back(sum());
        return sides;
    }

    Expression atom() {
        if (script_ && in_.peek().is("Zeta") && in_.peek(1).is(".")) {
            in_.next();
            in_.next();
        }
        const Token& token = in_.peek();
        if (in_.at(Token::Kind::number)) return {Sort::number, token.place, in_.next().text, {}};
        if (in_.at(Token::Kind::string) && script_) return {Sort::string, token.place, in_.next().text, {}};
        if (in_.at(Token::Kind::name)) {
            in_.next();
            if (script_ && in_.accept("(")) return sequence({Sort::call, token.place, token.text, {}}, ")");
            if (script_ && in_.accept("<")) return constructor(token);
            return {Sort::name, token.place, token.text, {}};
        }
        if (in_.accept("[")) return sequence({Sort::list, token.place, {}, {}}, "]");
        if (in_.accept("(")) return parenthesised(token.place);
        if (script_ && in_.accept("<")) return sequence({Sort::tuple, token.place, {}, {}}, ">");
        if (script_ && in_.accept("{")) return sequence({Sort::dictionary, token.place, {}, {}}, "}");
        if (token.is("|") && !script_)
            refuse(token.place, "a presentation is written <x, y, z | [x,y] = z>, with angle brackets");
        if (token.is("..."))
            refuse(token.place, "dots cannot be filled in here; write out each term and relation");
        in_.expected("a number, a name or a bracket");
    }

    // In Python, (1,) is a tuple.
    Expression parenthesised(Place place) {
        Expression tuple = sequence({Sort::tuple, place, {}, {}}, ")");
        return script_ && in_.previous(2).is(",") ? std::move(tuple) : unwrap(std::move(tuple));
    }

    // The parameters after a colon only tell Magma how to store or check the result.
    Expression constructor(const Token& name) {
        Expression result{Sort::constructor, name.place, name.text, {}};
        Expression& head = result.parts.emplace_back(Expression{Sort::tuple, name.place, {}, {}});
        do {
            in_.skip_breaks();
            head.parts.push_back(sum());
            in_.skip_breaks();
        } while (in_.accept(","));
        if (!in_.accept("|")) in_.expected("the '|' of Magma's " + in_quotes(name.text));
        for (in_.skip_breaks(); !in_.peek().is_any({">", ":"}); in_.skip_breaks()) {
            result.parts.push_back(item());
            in_.skip_breaks();
            if (!in_.peek().is_any({">", ":"}) && !in_.accept(",")) in_.expected("',' or '>'");
        }
        while (in_.skip_breaks({":", ","}) && !in_.peek().is(">")) {
            if (!in_.accept("Check") && !in_.accept("Rep")) in_.expected("Magma's parameter Check or Rep");
            in_.expect(":=");
            sum();
        }
        in_.expect(">");
        return result;
    }

    Expression sequence(Expression whole, std::string_view closer) {
        for (in_.skip_breaks(); !in_.accept(closer); in_.skip_breaks()) {
            if (whole.is(Sort::call) && in_.at(Token::Kind::name) && in_.peek(1).is("=")) {
                const Token& name = in_.next();
                in_.next();
                whole.parts.push_back(wrap(Sort::option, name.place, sum()));
                whole.parts.back().text = name.text;
            } else {
                whole.parts.push_back(item());
            }
            if (script_ && whole.is(Sort::list) && whole.parts.size() == 1 && in_.accept("|")) {
                whole.parts.clear();  // the universe of a Magma sequence
                continue;
            }
            if (whole.is(Sort::dictionary)) {
                in_.expect(":");
                whole.parts.push_back(sum());
            } else if (script_ && whole.is(Sort::list) && whole.parts.size() == 1 && in_.accept("..")) {
                whole.kind = Sort::range;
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
    bool words_;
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
