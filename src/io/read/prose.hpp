// What papers put around their relations. Each pass rewrites the tokens as plain statements, and drops only
// what docs/input.md lists as unable to matter. What it does not understand stays, and the parser refuses it.
#pragma once

#include "io/read/token.hpp"

namespace topzeta::engine {

// "(7)" before or after a relation.
void drop_equation_numbers(Tokens& tokens);

// "all other brackets are zero", "the only nonzero products are".
void drop_remarks(Tokens& tokens);

// "λ = 2" is removed, and λ becomes (2).
void substitute_parameters(Tokens& tokens);

// What the text before a colon, or the name in "L = <..>", says about the algebra.
struct Heading {
    Place place;
    std::string name;
    std::vector<std::string> arguments;  // the letters in L(a,b)
    std::size_t dimension = 0;           // if it states or suggests one
    enum class Claim { suggests, states, is_de_graafs } claim = Claim::suggests;
    std::string doubt;  // a word that may hide a summand, or nothing
};

// Removes the headings. One that lists a basis becomes that statement, and "dim L = 4" becomes "rank 4".
Heading take_headings(Tokens& tokens);

// Refuses the names that stand for many, such as x_i.
void refuse_free_indices(std::span<const Token> tokens);

// For each token, the number of brackets around it. A bracket is outside itself.
std::vector<int> depths_of(std::span<const Token> tokens);

}  // namespace topzeta::engine
