#include "io/read/script.hpp"

#include "base/suggestion.hpp"
#include "io/read/limits.hpp"

namespace topzeta::engine {
namespace {

// Group(m1, m2), Group([m1, m2]), LieAlgebra(Rationals, [m1, m2]) and their like.
Input read_matrix_call(const Expression& call, Purpose purpose) {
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
        call.text == "LieAlgebra" ? MatrixProduct::commutator : MatrixProduct::associative, closure, purpose);
}

Input read_single_command(const ScriptCommand& command, Purpose purpose) {
    using Sort = Expression::Kind;
    const Expression& value = command.value;
    if (value.is(Sort::constructor)) {
        return is_one_of(value.text, {"Group", "FPGroup", "PolycyclicGroup"}) ? read_magma_group(command)
                                                                              : read_magma_algebra(command);
    }
    if (value.is(Sort::list)) {
        const bool ends_with_zero =
            !value.parts.empty() && !value.parts.back().is(Sort::list) && !value.parts.back().is(Sort::tuple);
        return ends_with_zero ? read_printed_gap_table(value) : read_bare_list(value, purpose);
    }
    if (value.text.ends_with("ByStructureConstants") && is_constructor(value.text)) {
        Input input = read_printed_gap_table(
            arguments_of(value, 2, max_tokens, "AlgebraByStructureConstants(Rationals, T)")[1]);
        table_argument(value, std::get<Algebra>(input.value).rank());
        return input;
    }
    if (value.text == "LieAlgebraData") return read_maple_algebra(value);
    if (value.text == "lookup") {
        const Expression& name = arguments_of(value, 1, 2, "lookup('L(4,3)')")[0];
        if (!name.is(Sort::string)) refuse(name.place, "expected a name in quotes");
        return read_name(std::string(name.text), name.place, purpose);
    }
    const bool has_matrices = value.parts.size() > 1 && value.parts[1].is(Sort::list) &&
                              !value.parts[1].parts.empty() && value.parts[1].parts[0].is(Sort::list);
    if (value.text == "LieAlgebra" && !has_matrices) return read_sage_algebra(command);
    if (value.text == "Algebra" && !has_matrices) return read_zeta_algebra(value, purpose);
    if (!is_one_of(value.text, {"Group", "LieAlgebra", "Algebra", "AlgebraWithOne"})) refuse_command(value);
    return read_matrix_call(value, purpose);
}

Input read_commands(std::span<const ScriptCommand> script, Purpose purpose) {
    if (script[0].value.text == "FreeGroup") return read_gap_quotient(script);
    if (script[0].value.text == "EmptySCTable") return read_gap_table(script);
    if (script[0].value.text == "FromTheLeftCollector") return read_gap_collector(script);
    Input input = read_single_command(script[0], purpose);
    if (script.size() > 1) refuse_command(script[1].value);
    return input;
}

}  // namespace

bool is_constructor(std::string_view name) {
    return is_one_of(name, {"EmptySCTable",
                            "SetEntrySCTable",
                            "AlgebraByStructureConstants",
                            "LieAlgebraByStructureConstants",
                            "FromTheLeftCollector",
                            "SetConjugate",
                            "SetCommutator",
                            "LieAlgebra",
                            "Algebra",
                            "AssociativeAlgebra",
                            "AlgebraWithOne",
                            "Group",
                            "AlgebraWithOneByStructureConstants",
                            "LieRingByStructureConstants",
                            "RingByStructureConstants",
                            "FreeGroup",
                            "FPGroup",
                            "PolycyclicGroup",
                            "LieAlgebraData",
                            "lookup",
                            "topological_zeta_function",
                            "local_zeta_function"});
}

Input read_script(const Tokens& tokens, Purpose purpose) {
    const std::vector<ScriptCommand> script = parse_script(tokens);
    Input input = read_commands(script, purpose);
    for (const ScriptCommand& command : script) {
        const Expression& call = command.value;
        if (call.text.find("Algebra") == std::string_view::npos || call.parts.empty()) continue;
        const Expression& ring =
            call.is(Expression::Kind::constructor) ? call.parts[0].parts[0] : call.parts[0];
        if (ring.is(Expression::Kind::name) && !is_one_of(ring.text, {"Rationals", "Integers", "QQ", "ZZ"})) {
            input.notes.push_back("the ring " + in_quotes(ring.text) +
                                  " is not defined here, and is taken to be the rationals.");
        }
    }
    return input;
}

const std::vector<Expression>& arguments_of(const Expression& call, std::size_t least, std::size_t most,
                                            const std::string& usage) {
    if (call.parts.size() < least || call.parts.size() > most)
        refuse(call.place, "wrong number of arguments; write " + usage);
    return call.parts;
}

void refuse_command(const Expression& call) {
    if (call.text == "SetEntrySCTable")
        refuse(call.place, "the table is missing; start with T := EmptySCTable(3, 0, \"antisymmetric\");");
    if (call.text == "SetConjugate" || call.text == "SetCommutator")
        refuse(call.place, "the collector is missing; start with c := FromTheLeftCollector(3);");
    if (call.is(Expression::Kind::list)) {
        refuse(call.place,
               "a second definition follows the first; paste one algebra, or write 'operator' or "
               "'generator' before each matrix");
    }
    if (is_constructor(call.text))
        refuse(call.place, "this is a second definition; paste one algebra or group");
    if (call.is(Expression::Kind::constructor))
        refuse(call.place, "Magma's " + in_quotes(call.text) + " cannot be run; paste only the definition");
    if (call.text.empty() || call.text == ".")
        refuse(call.place, "this cannot be run; paste only the definition");
    if (is_one_of(call.text, {"GF", "FiniteField", "GaloisField", "Integers", "Zmod", "ZmodnZ"}))
        require_characteristic_zero(call);
    const std::vector<std::string> known = {"EmptySCTable", "SetEntrySCTable", "FromTheLeftCollector",
                                            "SetConjugate", "SetCommutator",   "LieAlgebra"};
    const std::string suggestion = did_you_mean(call.text, known);
    refuse(call.place, "the function " + in_quotes(call.text) + " cannot be run" +
                           (suggestion.empty() ? "; paste only the definition" : suggestion));
}

}  // namespace topzeta::engine
