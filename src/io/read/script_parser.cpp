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

// The first part of the tree for which the test holds, outside queries.
template <class Test>
const Expression* find_part(const Expression& expression, const Test& test) {
    if (test(expression)) return &expression;
    for (const Expression& part : expression.parts) {
        if (const Expression* found = is_query(expression) ? nullptr : find_part(part, test)) return found;
    }
    return nullptr;
}

// Sage's matrix(QQ, [[..]]), matrix(2, 2, [..]) and vector([..]) as lists.
Expression list_of_call(Expression call) {
    arguments_of(call, 1, 4, "matrix([[0,1],[0,0]])");
    std::span<Expression> sizes = std::span(call.parts).first(call.parts.size() - 1);
    if (!sizes.empty() && !sizes[0].is(Expression::Kind::number)) {
        require_characteristic_zero(sizes[0]);
        sizes = sizes.subspan(1);
    }
    Expression list = std::move(call.parts.back());
    if (sizes.empty()) return list;
    const std::size_t n = count_value(sizes[0], max_rank, "the number of rows");
    if (sizes.size() > 2 || sizes.back().text != sizes[0].text || call.text == "vector")
        refuse(call.place, "expected a square matrix, such as matrix([[0,1],[0,0]])");
    const std::vector<Expression>& entries = items_of(list, "the entries of a matrix");
    if (!entries.empty() && !entries[0].parts.empty() && entries[0].is(Expression::Kind::list)) {
        items_of(list, n, "a matrix");
        return list;
    }
    items_of(list, n * n, "a matrix");
    Expression rows{Expression::Kind::list, list.place, {}, {}};
    for (auto row = entries.begin(); row != entries.end(); row += static_cast<std::ptrdiff_t>(n))
        rows.parts.push_back(
            {Expression::Kind::list, row->place, {}, {row, row + static_cast<std::ptrdiff_t>(n)}});
    return rows;
}

class ScriptParser {
public:
    explicit ScriptParser(const Tokens& tokens) : in_(tokens) {}

    std::vector<ScriptCommand> run() && {
        std::vector<ScriptCommand> calls;
        std::vector<ScriptCommand> lists;
        std::optional<Place> arithmetic_on_list;
        for (in_.skip_breaks({";"}); !in_.at_end();) {
            if (skip_import()) continue;
            ScriptCommand command = next_command();
            if (in_.peek().is(","))
                refuse_command(command.value.is(Sort::list)
                                   ? command.value
                                   : Expression{Sort::name, in_.peek().place, {}, {}});
            if (!in_.skip_breaks({";", ":"}) && !in_.at_end()) in_.expected("the end of the command");
            Expression& value = command.value;
            const Expression* shown = &value;  // in print(zeta(L).factor())
            while (is_query(*shown) && shown->parts.size() == 1) shown = shown->parts.data();
            if (is_request(*shown)) {
                take_request(*shown, calls, lists);
                continue;
            }
            const bool is_call = (value.is(Sort::call) && !is_rational_ring(value) && value.text != "." &&
                                  value.text != "Comm") ||
                                 value.is(Sort::constructor) || is_quotient_of_free_group(value, calls);
            if (is_query(value)) require_pure(value);
            if (!is_call) require_inert(value, !calls.empty() && calls.back().value.text == "FreeGroup");
            if (!command.target.empty()) assign(command, is_call);
            if (is_call && !is_query(value)) {
                calls.push_back(std::move(command));
            } else if (value.is(Sort::list)) {
                lists.push_back(std::move(command));
            } else if (find_part(value, [](const Expression& part) { return part.is(Sort::list); }) !=
                       nullptr) {
                arithmetic_on_list = value.place;
            }
        }
        if (calls.empty() && arithmetic_on_list)
            refuse(*arithmetic_on_list, "arithmetic on tables cannot be run; paste the table itself");
        if (calls.empty() && lists.empty()) in_.expected("the definition of an algebra or a group");
        return calls.empty() ? std::move(lists) : std::move(calls);
    }

private:
    using Sort = Expression::Kind;

    bool skip_import() {
        const bool is_package = in_.peek(1).is_any({"Zeta", "sage", "topzeta"});
        if (!in_.peek().is_any({"import", "from"}) || !is_package) return false;
        while (in_.at(Token::Kind::name) || in_.peek().is_any({".", ","})) {
            if (in_.peek().is("as") && !in_.peek(1).is("Zeta")) in_.expected("the end of the command");
            in_.next();
        }
        const bool has_star = in_.accept("*");  // no line break is left after a sign
        if (!in_.skip_breaks({";"}) && !has_star && !in_.at_end()) in_.expected("the end of the command");
        return true;
    }

    bool is_object(const Expression& expression) const {
        spend(1 + objects_.size());
        return expression.is(Sort::name) && (std::ranges::find(objects_, expression.text) != objects_.end() ||
                                             is_one_of(expression.text, {"last", "last2", "last3"}));
    }

    static bool is_quotient_of_free_group(const Expression& value, const std::vector<ScriptCommand>& calls) {
        return value.is(Sort::product) && value.parts.size() == 2 && value.parts[1].is(Sort::reciprocal) &&
               value.parts[1].parts[0].is(Sort::list) && !calls.empty() && calls[0].value.text == "FreeGroup";
    }

    // A value that is only stored or shown must not make another object from the subject, as L/LieCentre(L)
    // does.
    void require_inert(const Expression& value, bool has_words) const {
        const Expression* active = find_part(value, [&](const Expression& part) {
            if (part.is(Sort::call) && has_words && is_one_of(part.text, {".", "Comm"})) return false;
            if (is_object(part)) return &part != &value && !has_words;
            return part.is(Sort::constructor) ||
                   (part.is(Sort::call) && !is_query(part) && !is_rational_ring(part));
        });
        if (active == nullptr) return;
        if (value.is(Sort::list) && active->is(Sort::call)) refuse_command(*active);
        refuse(value.place,
               "this cannot be run, and may define another object, such as a quotient; run the script "
               "yourself, and "
               "paste the table or presentation of the result");
    }

    // The arguments of a query are not evaluated, so none may set anything, or print the table of another
    // object.
    static void require_pure(const Expression& expression, bool is_printed = false) {
        is_printed =
            is_printed || is_one_of(expression.text, {"StructureConstantsTable", "PrintPcpPresentation"});
        for (const Expression& part : expression.parts) {
            const bool changes =
                part.text.starts_with("Set") || is_one_of(part.text, {"Add", "Append", "Unbind", "Read"});
            if (part.is(Sort::call) && changes)
                refuse(part.place, "this cannot be run inside another call, and may change the definition");
            const bool shows_quotient = is_one_of(expression.text, {"Print", "print", "Display", "View"}) &&
                                        part.is(Sort::product) && part.parts[0].is(Sort::name) &&
                                        part.parts[1].is(Sort::reciprocal);
            if (shows_quotient || (is_printed && !part.parts.empty() &&
                                   !is_one_of(part.text, {"Basis", "CanonicalBasis", "Pcp"})))
                refuse(part.place,
                       "this cannot be run, and may be another object; paste only what it prints");
            require_pure(part, is_printed);
        }
    }

    // The argument is the subject so far, or defines it.
    void take_request(const Expression& call, std::vector<ScriptCommand>& calls,
                      const std::vector<ScriptCommand>& lists) const {
        Expression subject = arguments_of(call, 1, max_tokens, "topological_zeta_function(L, 'ideals')")[0];
        if (subject.is(Sort::name) && !calls.empty() && subject.text == calls.back().target) return;
        if (subject.is(Sort::list) && calls.empty() && !lists.empty()) return;
        if (subject.is(Sort::string)) subject = {Sort::call, subject.place, "lookup", {subject}};
        if (!subject.is(Sort::call))
            refuse(subject.place, "this cannot be run; pass the algebra that the script defines");
        calls.push_back({{}, {}, std::move(subject)});
    }

    ScriptCommand next_command() {
        ScriptCommand command;
        if (in_.peek().is_any({"for", "while", "repeat", "if", "def", "function"})) {
            refuse(in_.peek().place, in_.peek().description() +
                                         " cannot be run; run the script yourself, and paste the table or "
                                         "presentation that it prints");
        }
        in_.accept("return");
        const bool has_names = in_.peek(1).is("<") || (in_.peek(1).is(".") && in_.peek(2).is("<"));
        if (in_.at(Token::Kind::name) && !is_constructor(in_.peek().text) &&
            (has_names || in_.peek(1).is_any({":=", "="}))) {
            command.target = in_.next().text;
            if (has_names) command.names = generator_names();
            if (!in_.accept(":=") && !in_.accept(">=")) in_.expect("=");
        }
        command.value = parse_expression(in_, Syntax::script);
        if (in_.peek().is_any({":=", "=", "["}))
            refuse(command.value.place,
                   "this cannot be run, and may change the definition; paste the finished table");
        substitute(command.value, 0);
        return command;
    }

    std::vector<Expression> generator_names() {
        in_.accept(".");
        in_.expect("<");
        std::vector<Expression> names;
        do {
            const Token& name = in_.expect(Token::Kind::name, "a name");
            names.push_back({Sort::name, name.place, name.text, {}});
        } while (in_.accept(","));
        if (!in_.peek().is(">=")) in_.expect(">");
        return names;
    }

    // A variable that holds an object stays a name, so that later calls can be checked to refer to it.
    void assign(const ScriptCommand& command, bool holds_object) {
        if (std::ranges::find(objects_, command.target) != objects_.end()) {
            refuse(command.value.place,
                   in_quotes(command.target) + " is assigned a second time; paste one definition");
        }
        values_.erase(command.target);
        spend(objects_.size());
        if (holds_object) objects_.push_back(command.target);
        if (!holds_object) values_.emplace(command.target, command.value);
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
            expression.is(Sort::name) && found != values_.end()) {
            account_for(found->second, depth);
            expression = found->second;
            return;
        }
        for (Expression& part : expression.parts) substitute(part, depth + 1);
        if (!expression.is(Sort::call)) return;
        if (is_one_of(expression.text, {"matrix", "Matrix", "vector"})) {
            expression = list_of_call(std::move(expression));
        } else if (expression.text == "list" && expression.parts.size() == 1) {
            expression = Expression(std::move(expression.parts[0]));
        } else if (is_one_of(expression.text, {"One", "Zero"}) && expression.parts.size() == 1) {
            if (is_object(expression.parts[0])) return;
            require_characteristic_zero(expression.parts[0]);
            expression = {Sort::number, expression.place, expression.text == "One" ? "1" : "0", {}};
        }
    }

    TokenCursor in_;
    std::map<std::string_view, Expression> values_;
    std::vector<std::string_view> objects_;
};

}  // namespace

bool is_query(const Expression& call) {
    if (!call.is(Expression::Kind::call)) return false;
    const std::string_view name = call.text;
    const bool states_property =
        name.starts_with("SetIs") && call.parts.size() == 2 && call.parts[1].text == "true" &&
        is_one_of(name.substr(5), {"NilpotentGroup", "TorsionFree", "LieNilpotent", "Confluent"});
    const bool is_test =
        (name.starts_with("Is") && name.size() > 2 && name[2] < 'a') || name.starts_with("is_");
    return states_property || is_test ||
           is_one_of(name, {"LoadPackage",
                            "Print",
                            "print",
                            "Display",
                            "View",
                            "Dimension",
                            "TestJacobi",
                            "UpdatePolycyclicCollector",
                            "PrintPcpPresentation",
                            "HirschLength",
                            "HirschNumber",
                            "NilpotencyClass",
                            "NilpotencyClassOfGroup",
                            "Size",
                            "SetName",
                            "AssignGeneratorVariables",
                            "StructureConstantsTable",
                            "show",
                            "dimension",
                            "step",
                            "basis",
                            "gens",
                            "inject_variables",
                            "structure_coefficients",
                            "bracket",
                            "lower_central_series",
                            "LieLowerCentralSeries",
                            "Basis",
                            "factor",
                            "latex",
                            "with",
                            "DGsetup",
                            "Query",
                            "MultiplicationTable"});
}

bool is_request(const Expression& call) {
    return call.is(Expression::Kind::call) &&
           is_one_of(call.text, {"topological_zeta_function", "local_zeta_function"});
}

std::vector<ScriptCommand> parse_script(const Tokens& tokens) { return ScriptParser(tokens).run(); }

void require_object(const Expression& argument, const ScriptCommand& constructor) {
    if (argument.is(Expression::Kind::name) && argument.text == constructor.target) return;
    refuse(argument.place, "expected the variable that holds the result of " +
                               std::string(constructor.value.text) +
                               (constructor.target.empty() ? "" : ", " + in_quotes(constructor.target)));
}

void require_characteristic_zero(const Expression& ring) {
    const bool looks_finite =
        ring.text.starts_with("GF") || is_one_of(ring.text, {"Fp", "Fq", "F_p", "F_q"}) ||
        (ring.text.starts_with('F') && ring.text.size() > 1 && ring.text[1] > '1' && ring.text[1] <= '9');
    if ((ring.is(Expression::Kind::name) && !looks_finite) ||
        (ring.is(Expression::Kind::call) && is_rational_ring(ring)))
        return;
    refuse(ring.place,
           "expected the rationals or the integers: the characteristic must be 0, and a number field needs "
           "the statement 'field' of the native format");
}

}  // namespace topzeta::engine
