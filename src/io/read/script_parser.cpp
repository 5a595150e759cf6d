// From the tokens of a script to its commands, with the variables replaced by their values.
#include "base/control.hpp"
#include "base/suggestion.hpp"
#include "io/read/limits.hpp"
#include "io/read/script.hpp"

namespace topzeta::engine {
namespace {

bool is_rational_ring(const Expression& call) {
    return call.parts.empty() && is_one_of(call.text, {"Rationals", "RationalField", "Integers",
                                                       "IntegerRing", "RealField", "ComplexField"});
}

// Calls that neither define nor change anything.
bool is_harmless(const Expression& call) {
    return is_one_of(call.text, {"LoadPackage", "Print", "print", "Display", "View", "Dimension",
                                 "TestJacobi", "IsConfluent", "UpdatePolycyclicCollector",
                                 "PrintPcpPresentation", "HirschLength", "IsNilpotent", "IsNilpotentGroup"});
}

class ScriptParser {
public:
    explicit ScriptParser(const Tokens& tokens) : in_(tokens) {}

    std::vector<ScriptCommand> run() && {
        std::vector<ScriptCommand> calls;
        std::vector<ScriptCommand> lists;
        for (in_.skip_breaks({";"}); !in_.at_end();) {
            ScriptCommand command = next_command();
            if (!in_.skip_breaks({";"}) && !in_.at_end()) in_.expected("the end of the command");
            const Expression& value = command.value;
            const bool is_call =
                (value.is(Kind::call) && !is_rational_ring(value)) || value.is(Kind::constructor);
            if (!command.target.empty()) assign(command, is_call);
            if (is_call && !is_harmless(value)) {
                calls.push_back(std::move(command));
            } else if (value.is(Kind::list)) {
                lists.push_back(std::move(command));
            }
        }
        if (calls.empty() && lists.empty()) in_.expected("the definition of an algebra or a group");
        return calls.empty() ? std::move(lists) : std::move(calls);
    }

private:
    using Kind = Expression::Kind;

    ScriptCommand next_command() {
        ScriptCommand command;
        if (in_.peek().is_any({"for", "while", "repeat", "if", "def", "function"})) {
            refuse(in_.peek().place, in_.peek().description() +
                                         " cannot be run; run the script yourself, and paste the table or "
                                         "presentation that it prints");
        }
        if (in_.peek().is("import") && in_.peek(1).is("Zeta")) in_.next();
        in_.accept("return");
        const bool has_names = in_.peek(1).is("<") || (in_.peek(1).is(".") && in_.peek(2).is("<"));
        if (in_.at(Token::Kind::name) && !is_constructor(in_.peek().text) &&
            (has_names || in_.peek(1).is_any({":=", "="}))) {
            command.target = in_.next().text;
            if (has_names) command.names = generator_names();
            if (!in_.accept(":=") && !in_.accept(">=")) in_.expect("=");
        }
        if (in_.peek().is("Zeta") && in_.peek(1).is(".")) {
            in_.next();
            in_.next();
        }
        command.value = parse_expression(in_, Syntax::script);
        substitute(command.value, 0);
        return command;
    }

    std::vector<Expression> generator_names() {
        in_.accept(".");
        in_.expect("<");
        std::vector<Expression> names;
        do {
            const Token& name = in_.expect(Token::Kind::name, "a name");
            names.push_back({Kind::name, name.place, name.text, {}});
        } while (in_.accept(","));
        if (!in_.peek().is(">=")) in_.expect(">");
        return names;
    }

    // A variable that holds an object stays a name, so that later calls can be checked to refer to it.
    void assign(const ScriptCommand& command, bool is_object) {
        if (std::ranges::find(objects_, command.target) != objects_.end()) {
            refuse(command.value.place,
                   in_quotes(command.target) + " is assigned a second time; paste one definition");
        }
        values_.erase(command.target);
        spend(objects_.size());
        if (is_object) objects_.push_back(command.target);
        if (!is_object) values_.emplace(command.target, command.value);
    }

    // Assignments can double a tree or deepen it, so every copy is charged and measured.
    static void account_for(const Expression& copy, std::size_t depth) {
        spend(2 * sizeof(Expression));
        if (depth > 4 * max_nesting)
            refuse(copy.place, "the variables are nested beyond the limit of " + std::to_string(max_nesting));
        for (const Expression& part : copy.parts) account_for(part, depth + 1);
    }

    void substitute(Expression& expression, std::size_t depth) const {
        if (const auto found = values_.find(expression.text);
            expression.is(Kind::name) && found != values_.end()) {
            account_for(found->second, depth);
            expression = found->second;
            return;
        }
        for (Expression& part : expression.parts) substitute(part, depth + 1);
        // Sage's matrix(QQ, [[..]]) and vector([..]) are their lists.
        if (expression.is(Kind::call) && is_one_of(expression.text, {"matrix", "Matrix", "vector"})) {
            const std::vector<Expression>& arguments =
                arguments_of(expression, 1, 2, "matrix([[0,1],[0,0]])");
            if (arguments.size() == 2) require_characteristic_zero(arguments[0]);
            expression = Expression(std::move(expression.parts.back()));
        }
    }

    TokenCursor in_;
    std::map<std::string_view, Expression> values_;
    std::vector<std::string_view> objects_;
};

}  // namespace

std::vector<ScriptCommand> parse_script(const Tokens& tokens) { return ScriptParser(tokens).run(); }

void require_characteristic_zero(const Expression& ring) {
    if (ring.is(Expression::Kind::name) || (ring.is(Expression::Kind::call) && is_rational_ring(ring)))
        return;
    refuse(ring.place,
           "expected the rationals or the integers: the characteristic must be 0, and a number field needs "
           "the statement 'field' of the native format");
}

}  // namespace topzeta::engine
