// Polycyclic presentations (Holt, Eick and O'Brien, Handbook of Computational Group Theory, chapter 8).
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "arith/integer.hpp"

namespace topzeta::engine {

struct Syllable {
    std::size_t generator = 0;
    Integer exponent;
};

// Freely reduced: no exponent is zero, and neighbours have different generators.
using GroupWord = std::vector<Syllable>;

void append(GroupWord& word, const GroupWord& tail);
GroupWord inverse(const GroupWord& word);
GroupWord conjugate(const GroupWord& x, const GroupWord& y);   // x^y = y^-1 x y
GroupWord commutator(const GroupWord& x, const GroupWord& y);  // [x,y] = x^-1 y^-1 x y

// left = right, where `left` involves two generators, as [b,a], b^a and b*a do, or is a power of one.
struct GroupRelation {
    GroupWord left, right;
    std::size_t line = 0, column = 0;  // for messages
};

// Two generators that share no left side commute.
struct Presentation {
    std::vector<std::string> names;
    std::vector<GroupRelation> relations;
};

// How a generator g extends the group N of the generators below it.
struct CyclicExtension {
    struct Conjugation {
        GroupWord element, image;  // in N, with element^g = image
    };

    std::size_t generator = 0;
    std::vector<Conjugation> conjugations;  // either the elements or the images generate N
    Integer order;                          // of g modulo N; 0 for infinity
    GroupWord power;                        // g^order
    std::size_t line = 0, column = 0;       // of the first relation that gave any of this
};

// The extensions from the top down: in the order of the generators, if the presentation is polycyclic in that
// order, and else in another. Throws InputError if there is none. Consistency is not tested.
std::vector<CyclicExtension> subnormal_series(const Presentation& presentation);

}  // namespace topzeta::engine
