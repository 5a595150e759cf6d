// Scripts that state relations: Magma's groups, GAP's quotients of free groups, and Maple's LieAlgebraData.
// They become the statements of the native format.
#include "io/read/limits.hpp"
#include "io/read/script.hpp"

namespace topzeta::engine {
namespace {

Statement declaration_of(const char* keyword, const Expression& names, const std::string& what) {
    for (const Expression& name : items_of(names, what)) {
        if (!name.is(Expression::Kind::name) && !name.is(Expression::Kind::string))
            refuse(name.place, "expected " + what);
    }
    if (names.parts.empty()) refuse(names.place, "expected " + what);
    return {keyword, names.place, names.parts, {}};
}

Statement relation_of(const Expression& relation) {
    return {"",
            relation.place,
            relation.is(Expression::Kind::equation) ? relation.parts : std::vector{relation},
            {}};
}

// Id(G) and One(F) become 1, Comm(a,b) becomes [a,b], and F.2 the name of that generator.
void translate_word(Expression& word, const std::vector<Expression>& generators, const ScriptCommand& owner) {
    using Sort = Expression::Kind;
    if (word.is(Sort::call) && is_one_of(word.text, {"Id", "One", "Identity"})) {
        word = {Sort::number, word.place, "1", {}};
    } else if (word.is(Sort::call) && word.text == "." && word.parts.size() == 2) {
        require_object(word.parts[0], owner);
        const std::size_t index = count_value(word.parts[1], generators.size(), "a generator") - 1;
        word = {Sort::name, word.place, generators[index].text, {}};
    } else if (word.is(Sort::call) && word.text == "Comm" && word.parts.size() == 2) {
        word.kind = Sort::list;
        word.text = {};
    }
    for (Expression& part : word.parts) translate_word(part, generators, owner);
}

Input read_group_relations(Statements& statements, const ScriptCommand& owner,
                           std::span<const Expression> relations, UnstatedPairs unstated) {
    for (const Expression& relation : relations) {
        statements.list.push_back(relation_of(relation));
        for (Expression& side : statements.list.back().parts)
            translate_word(side, statements.list[0].parts, owner);
    }
    return read_group_presentation(statements, unstated);
}

}  // namespace

Input read_magma_group(const ScriptCommand& command) {
    const Expression& constructor = command.value;
    Statements statements;
    statements.list.push_back(
        declaration_of("group", constructor.parts[0], "the generators of Magma's group"));
    return read_group_relations(
        statements, command, std::span(constructor.parts).subspan(1),
        constructor.text == "PolycyclicGroup" ? UnstatedPairs::commute : UnstatedPairs::are_free);
}

Input read_gap_quotient(std::span<const ScriptCommand> script) {
    using Sort = Expression::Kind;
    const Expression& call = script[0].value;
    const Expression& first = arguments_of(call, 1, max_tokens, "FreeGroup(\"a\", \"b\", \"c\")")[0];
    Statements statements;
    Expression names{Sort::list,
                     call.place,
                     {},
                     first.is(Sort::list) && call.parts.size() == 1 ? first.parts : call.parts};
    if (first.is(Sort::number) && call.parts.size() == 1) {
        names.parts = script[0].names;
        const std::size_t count = count_value(first, max_rank, "the number of generators");
        for (std::size_t i = names.parts.size() + 1; i <= count; ++i)
            names.parts.push_back({Sort::name,
                                   first.place,
                                   statements.implied_names.emplace_back('f' + std::to_string(i)),
                                   {}});
    }
    statements.list.push_back(declaration_of("group", names, "the names of the generators"));
    if (script.size() == 1)
        refuse(call.place, "a free group is not nilpotent; add its relators, as in G := F/[Comm(F.1,F.2)];");
    const Expression& quotient = script[1].value;
    if (!quotient.is(Sort::product)) refuse_command(quotient);
    if (script.size() > 2) refuse_command(script[2].value);
    require_object(quotient.parts[0], script[0]);
    return read_group_relations(statements, script[0], quotient.parts[1].parts[0].parts,
                                UnstatedPairs::are_free);
}

Input read_maple_algebra(const Expression& call) {
    const std::string usage = "Maple's LieAlgebraData([[x1,x2] = x3], [x1,x2,x3], Alg)";
    const std::vector<Expression>& arguments = arguments_of(call, 2, 3, usage);
    if (!arguments[0].is(Expression::Kind::list) || !arguments[1].is(Expression::Kind::list) ||
        (arguments.size() == 3 && !arguments[2].parts.empty()))
        refuse(call.place, "expected the brackets, the basis and a name, as in " + usage);
    Statements statements;
    statements.list.push_back(declaration_of("basis", arguments[1], "the basis, as in " + usage));
    for (const Expression& relation : arguments[0].parts) {
        if (!relation.is(Expression::Kind::equation) || !relation.parts[0].is(Expression::Kind::list))
            refuse(relation.place, "expected a bracket and its value, as in " + usage);
        statements.list.push_back(relation_of(relation));
    }
    return read_ring(statements);
}

}  // namespace topzeta::engine
