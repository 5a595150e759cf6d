// One reader for each form. read_input() chooses among them.
#pragma once

#include "algebra/catalog/matrix_algebra.hpp"
#include "algebra/group/presentation.hpp"
#include "io/read/input.hpp"
#include "io/read/statements.hpp"

namespace topzeta::engine {

// The forms that are lists of statements.
Input read_ring(Statements& statements);
Input read_toric_datum(Statements& statements);
bool is_group_presentation(const Statements& statements);
Input read_group_presentation(Statements& statements);
bool is_given_by_matrices(const Statements& statements);
Input read_matrices(const Statements& statements);

// Salamon's notation.
bool is_salamon_tuple(std::span<const Token> tokens);
Input read_salamon_tuple(std::span<const Token> tokens);

// GAP, Magma, Sage and Zeta.
bool is_constructor(std::string_view name);
Input read_script(const Tokens& tokens);

// The steps that several forms share.

Input group_input(const Presentation& presentation);
Input matrix_group_input(std::span<const Expression> generators);

enum class Closure { spanned, generated, generated_with_one };
Input matrix_algebra_input(std::span<const Expression> matrices, const Scope& scope, MatrixProduct product,
                           Closure closure);

void add_operator(Algebra& algebra, const Expression& matrix, const Scope& scope);
void set_blocks(Algebra& algebra, std::span<const Expression> sizes, Place place);

}  // namespace topzeta::engine
