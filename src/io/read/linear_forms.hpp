// The reader of matrices of linear forms, graphs and hypergraphs. docs/input-matrices.md describes the forms.
#pragma once

#include "io/read/input.hpp"

namespace topzeta::engine {

// The value is a PolynomialMatrix of linear forms, with at least one row; it may lack columns or variables.
// Throws InputError with the cause, the mend and the place.
Input read_linear_forms(std::string_view bytes, Purpose purpose = Purpose::unknown);

// Nested lists, a row to a line, after the declarations that read_linear_forms() needs to read them back.
std::string linear_forms_text(const PolynomialMatrix& matrix);

}  // namespace topzeta::engine
