// One reader for each form. read_input() chooses among them.
#pragma once

#include "algebra/catalog/matrix_algebra.hpp"
#include "algebra/group/presentation.hpp"
#include "io/read/input.hpp"
#include "io/read/statements.hpp"

namespace topzeta::engine {

// All that is no script: it hands on to the readers of statements and of Salamon's notation.
Input read_relations(Tokens tokens, Purpose purpose);

// The forms that are lists of statements.
Input read_ring(Statements& statements);
Input read_toric_datum(Statements& statements);
bool is_group_presentation(const Statements& statements);
bool may_be_group_presentation(const Statements& statements);  // if it makes no sense as a ring
enum class UnstatedPairs { commute, are_free };
Input read_group_presentation(Statements& statements, UnstatedPairs unstated = UnstatedPairs::commute);
bool is_given_by_matrices(const Statements& statements);
Input read_matrices(const Statements& statements, Purpose purpose);

// Salamon's notation.
bool is_salamon_tuple(std::span<const Token> tokens);
Input read_salamon_tuple(std::span<const Token> tokens);

// Its long form, de^3 = e^1 ∧ e^2. Nothing if the tokens are no such equations.
std::optional<Input> read_structure_equations(std::span<const Token> tokens);

// GAP, Magma, Maple, Sage and Zeta.
bool is_constructor(std::string_view name);
Input read_script(const Tokens& tokens, Purpose purpose);

// The steps that several forms share.

Input read_name(const std::string& name, Place place, Purpose purpose);
Input group_input(const Presentation& presentation);
Input matrix_group_input(std::span<const Expression> generators);

enum class Closure { spanned, generated, generated_with_one };
Input matrix_algebra_input(std::span<const Expression> matrices, const Scope& scope, MatrixProduct product,
                           Closure closure, Purpose purpose);

Scope basis_of(Statements& statements, std::vector<std::string>& notes);
void add_operator(Algebra& algebra, const Expression& matrix, const Scope& scope);
void set_blocks(Algebra& algebra, std::span<const Expression> sizes, Place place);

}  // namespace topzeta::engine
