// What may stand before a matrix: its field, its variables, and Sage's ways to declare them.
#pragma once

#include "io/read/forms/reading.hpp"
#include "io/read/scope.hpp"

namespace topzeta::engine::forms {

struct Preamble {
    Scope coefficients;                  // knows no variable
    std::vector<std::string> variables;  // if there are none, every name that occurs is one
    std::vector<std::string> rings = {"QQ", "ZZ", "SR"};
};

Preamble parse_preamble(TokenCursor& in);

}  // namespace topzeta::engine::forms
