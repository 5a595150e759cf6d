// Scripts of GAP, Magma, Maple and Sage. They are not run: assignments are substituted, the calls that define
// an algebra or a group are read, and anything else that could matter is refused.
#pragma once

#include "io/read/product_table.hpp"
#include "io/read/readers.hpp"

namespace topzeta::engine {

struct ScriptCommand {
    std::string_view target;        // the variable that is assigned, if any
    std::vector<Expression> names;  // of L<x,y,z> := and L.<x,y,z> =
    Expression value;
};

// A call that neither defines nor changes anything, such as Dimension(L).
bool is_query(const Expression& call);

// A call that computes with an algebra and so declares it to be the subject, such as
// topological_zeta_function(L).
bool is_request(const Expression& call);

// The calls that matter, in their order. If there is none, the lists that the script states. Never empty.
std::vector<ScriptCommand> parse_script(const Tokens& tokens);

// Each reads a script whose first command is its constructor.
Input read_gap_table(std::span<const ScriptCommand> script);
Input read_gap_collector(std::span<const ScriptCommand> script);
Input read_magma_algebra(const ScriptCommand& command);
Input read_sage_algebra(const ScriptCommand& command);
Input read_magma_group(const ScriptCommand& command);
Input read_gap_quotient(std::span<const ScriptCommand> script);  // of a free group
Input read_maple_algebra(const Expression& call);
Input read_zeta_algebra(const Expression& call, Purpose purpose);

// The T of AlgebraByStructureConstants(Rationals, T) and its like, once the other arguments are checked.
const Expression& table_argument(const Expression& call, std::size_t rank);

Input read_printed_gap_table(const Expression& list);

// Zeta's d x d x d table; or matrices, as operators or as generators of a group.
Input read_bare_list(const Expression& list, Purpose purpose);

// The d entries of a vector.
std::vector<Number> coordinates_of(const Expression& list, std::size_t rank);

// The arguments of a call, which must be from `least` to `most`. `usage` shows a right call.
const std::vector<Expression>& arguments_of(const Expression& call, std::size_t least, std::size_t most,
                                            const std::string& usage);

// Refuses a ring of coefficients that is not known to have characteristic zero. A mere name passes.
void require_characteristic_zero(const Expression& ring);

// Refuses an argument that is not the variable which the constructor has assigned.
void require_object(const Expression& argument, const ScriptCommand& constructor);

[[noreturn]] void refuse_command(const Expression& call);

}  // namespace topzeta::engine
