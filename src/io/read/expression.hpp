// Syntax trees. One grammar serves all forms, and each reader gives the trees its own meaning.
#pragma once

#include "io/read/token.hpp"

namespace topzeta::engine {

struct Expression {
    enum class Kind : std::uint8_t {
        number,
        name,
        string,
        negative,    // one part
        reciprocal,  // one part; a factor of a product
        sum,
        product,      // the text is a space if some factor has no sign before it
        power,        // base and exponent
        list,         // [a, b]: also a bracket or a commutator
        tuple,        // (a, b), or Magma's <a, b>
        range,        // [a .. b]
        dictionary,   // keys and values in turn
        call,         // the text is the name of the function; x.f(y) is f(x, y), and x.1 is .(x, 1)
        constructor,  // Magma's Name<a, b | c, ..>: the tuple (a, b), then c, ..
        option,       // name=value among the arguments of a call; one part
        equation      // the sides of a relation in a script
    };

    Kind kind = Kind::number;
    Place place;
    std::string_view text;  // points into a token, which must outlive the tree
    std::vector<Expression> parts;

    bool is(Kind other) const { return kind == other; }
};

enum class Syntax {
    mathematics,  // 2x and x y are products
    words,        // so is x[y,z], as in a group
    script        // f(x) is a call; there are strings, dictionaries, ranges and <tuples>
};

// Reads as many tokens as belong to one expression.
Expression parse_expression(TokenCursor& in, Syntax syntax);

// The parts of a list or a tuple. `what` completes "expected ..".
const std::vector<Expression>& items_of(const Expression& list, const std::string& what);
const std::vector<Expression>& items_of(const Expression& list, std::size_t count, const std::string& what);

// Appends the names in the tree, in the order of the text and with repetitions.
void collect_names(const Expression& expression, std::vector<const Expression*>& names);

}  // namespace topzeta::engine
