#include "io/read/script.hpp"

#include "base/control.hpp"
#include "base/suggestion.hpp"
#include "io/read/limits.hpp"

namespace topzeta::engine {
namespace {

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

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

    // The calls in their order. If there is none, the one list that the script states.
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

// Group(m1, m2), Group([m1, m2]), LieAlgebra(Rationals, [m1, m2]) and their like.
Input read_matrix_call(const Expression& call) {
    const auto nonempty = [](const Expression& list) -> const std::vector<Expression>& {
        if (items_of(list, "a list of matrices").empty()) refuse(list.place, "expected at least one matrix");
        return list.parts;
    };
    if (call.text == "Group") {
        const Expression& first = arguments_of(call, 1, max_tokens, "Group(m1, m2)")[0];
        const Expression& entry = nonempty(nonempty(first)[0])[0];
        return matrix_group_input(call.parts.size() == 1 && entry.is(Expression::Kind::list) ? first.parts
                                                                                             : call.parts);
    }
    const std::vector<Expression>& arguments =
        arguments_of(call, 2, 3, std::string(call.text) + "(Rationals, [m1, m2])");
    require_characteristic_zero(arguments[0]);
    if (arguments.size() == 3 && arguments[2].text != "basis")
        refuse(arguments[2].place, "expected \"basis\", or nothing");
    const Closure closure = arguments.size() == 3           ? Closure::spanned
                            : call.text == "AlgebraWithOne" ? Closure::generated_with_one
                                                            : Closure::generated;
    return matrix_algebra_input(
        nonempty(arguments[1]), Scope(),
        call.text == "LieAlgebra" ? MatrixProduct::commutator : MatrixProduct::associative, closure);
}

Input read_single_command(const ScriptCommand& command) {
    using Kind = Expression::Kind;
    const Expression& value = command.value;
    if (value.is(Kind::constructor)) return read_magma_algebra(command);
    if (value.is(Kind::list)) {
        const bool ends_with_zero =
            !value.parts.empty() && !value.parts.back().is(Kind::list) && !value.parts.back().is(Kind::tuple);
        return ends_with_zero ? read_printed_gap_table(value) : read_nested_list(value);
    }
    if (value.text.ends_with("ByStructureConstants") && is_constructor(value.text)) {
        require_characteristic_zero(
            arguments_of(value, 2, max_tokens, "AlgebraByStructureConstants(Rationals, T)")[0]);
        return read_printed_gap_table(value.parts[1]);
    }
    const bool has_matrices = value.parts.size() > 1 && value.parts[1].is(Kind::list) &&
                              !value.parts[1].parts.empty() && !value.parts[1].parts[0].is(Kind::string);
    if (value.text == "LieAlgebra" && !has_matrices) return read_sage_algebra(command);
    if (value.text == "Algebra" && !has_matrices) return read_zeta_algebra(value);
    if (!is_one_of(value.text, {"Group", "LieAlgebra", "Algebra", "AlgebraWithOne"})) refuse_command(value);
    return read_matrix_call(value);
}

}  // namespace

bool is_constructor(std::string_view name) {
    return is_one_of(
        name, {"EmptySCTable", "SetEntrySCTable", "AlgebraByStructureConstants",
               "LieAlgebraByStructureConstants", "FromTheLeftCollector", "SetConjugate", "SetCommutator",
               "LieAlgebra", "Algebra", "AssociativeAlgebra", "AlgebraWithOne", "Group"});
}

Input read_script(const Tokens& tokens) {
    const std::vector<ScriptCommand> script = ScriptParser(tokens).run();
    const Expression& first = script[0].value;
    if (first.text == "EmptySCTable") return read_gap_table(script);
    if (first.text == "FromTheLeftCollector") return read_gap_collector(script);
    Input input = read_single_command(script[0]);
    if (script.size() > 1) refuse_command(script[1].value);
    return input;
}

const std::vector<Expression>& arguments_of(const Expression& call, std::size_t least, std::size_t most,
                                            const std::string& usage) {
    if (call.parts.size() < least || call.parts.size() > most)
        refuse(call.place, "wrong number of arguments; write " + usage);
    return call.parts;
}

void require_characteristic_zero(const Expression& ring) {
    if (ring.is(Expression::Kind::name) || (ring.is(Expression::Kind::call) && is_rational_ring(ring)))
        return;
    refuse(ring.place,
           "expected the rationals or the integers: the characteristic must be 0, and a number field needs "
           "the statement 'field' of the native format");
}

void refuse_command(const Expression& call) {
    if (call.text == "SetEntrySCTable")
        refuse(call.place, "the table is missing; start with T := EmptySCTable(3, 0, \"antisymmetric\");");
    if (call.text == "SetConjugate" || call.text == "SetCommutator")
        refuse(call.place, "the collector is missing; start with c := FromTheLeftCollector(3);");
    if (call.is(Expression::Kind::list) || is_constructor(call.text))
        refuse(call.place, "this is a second definition; paste one algebra or group");
    if (is_one_of(call.text, {"GF", "FiniteField", "GaloisField", "Integers", "Zmod", "ZmodnZ"}))
        require_characteristic_zero(call);
    const std::vector<std::string> known = {"EmptySCTable", "SetEntrySCTable", "FromTheLeftCollector",
                                            "SetConjugate", "SetCommutator",   "LieAlgebra"};
    const std::string suggestion = did_you_mean(call.text, known);
    refuse(call.place, "the function " + in_quotes(call.text) + " cannot be run" +
                           (suggestion.empty() ? "; paste only the definition" : suggestion));
}

}  // namespace topzeta::engine
