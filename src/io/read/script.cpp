#include "io/read/script.hpp"

#include "base/suggestion.hpp"
#include "io/read/limits.hpp"

namespace topzeta::engine {
namespace {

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

Input read_commands(std::span<const ScriptCommand> script) {
    if (script[0].value.text == "EmptySCTable") return read_gap_table(script);
    if (script[0].value.text == "FromTheLeftCollector") return read_gap_collector(script);
    Input input = read_single_command(script[0]);
    if (script.size() > 1) refuse_command(script[1].value);
    return input;
}

}  // namespace

bool is_constructor(std::string_view name) {
    return is_one_of(
        name, {"EmptySCTable", "SetEntrySCTable", "AlgebraByStructureConstants",
               "LieAlgebraByStructureConstants", "FromTheLeftCollector", "SetConjugate", "SetCommutator",
               "LieAlgebra", "Algebra", "AssociativeAlgebra", "AlgebraWithOne", "Group"});
}

Input read_script(const Tokens& tokens) {
    const std::vector<ScriptCommand> script = parse_script(tokens);
    Input input = read_commands(script);
    for (const ScriptCommand& command : script) {
        const Expression& call = command.value;
        if (call.text.find("Algebra") == std::string_view::npos || call.parts.empty()) continue;
        const Expression& ring = call.parts[0];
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
