// A route that is no integral: theorems give the answer in closed form, or in terms of smaller problems.
#pragma once

#include "zeta/search/problem.hpp"

namespace topzeta::engine {

// For each of some polynomials over Q, the degrees of its irreducible factors over F_q, ascending.
using SplittingType = std::vector<std::vector<unsigned>>;

// A local function that depends on how the prime splits in some number fields.
struct Splitting {
    std::vector<LaurentPolynomial> polynomials;  // in one variable; none if there is no such field
    std::vector<std::pair<SplittingType, RationalFunction>> cases;  // all that occur, and perhaps more
};

struct Theorem {
    std::string title;      // its heading in docs/structure.md
    std::string statement;  // what it says of this problem
};

struct Reduction {
    struct Value {
        LocalZeta zeta;
        Splitting splitting;   // the same function, if the theorems have it in this form
        BadPrimes bad_primes;  // besides those of the parts
    };

    std::vector<Theorem> theorems;
    std::vector<Problem> parts;

    // From the answers of the parts. Throws GaveUp if they are of no use.
    std::function<Value(const std::vector<Answer>&, ThreadPool&)> combine;
};

// What an answer keeps of its reduction.
struct Deduction {
    std::vector<Theorem> theorems;
    std::vector<Problem> parts;
    std::vector<Answer> answers;
    Splitting splitting;
};

// The answer, once those of the parts are known.
Answer deduce(const Reduction& reduction, std::vector<Answer> answers, ThreadPool& pool);

}  // namespace topzeta::engine
