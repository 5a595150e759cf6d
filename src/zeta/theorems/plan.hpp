// A reduction under way. The answer is a product, to which each theorem that applies adds factors. A factor
// may depend on how the prime splits in some fields, and on the answers of smaller problems.
#pragma once

#include "poly/univariate.hpp"
#include "zeta/search/reduction.hpp"

namespace topzeta::engine::theorems {

struct Situation {
    bool local;
    const SplittingType& degrees;  // by the numbers of the fields; all 1 for a topological function
    const std::vector<RationalFunction>& parts;
    ThreadPool& pool;
};

struct Plan {
    static constexpr std::size_t rationals = 0;

    // Returns the number of the field of a monic irreducible polynomial. Its discriminant becomes a unit.
    std::size_t add_field(const Univariate& polynomial);

    // Returns the number of the part. A factor must be affine in a part, unless that has a field.
    std::size_t add_part(const Kind& kind, Algebra algebra, std::vector<std::int64_t> parameters = {});

    // The factor is the function of a part, over the primes of a field.
    void multiply_by_part(const Kind& kind, Algebra algebra, std::size_t field = rationals);

    // Takes on the bad primes of a theorem, unless they include the prime of the problem.
    bool accept(const BadPrimes& primes);

    // Once for each statement.
    void cite(std::string title, std::string statement);

    bool local = false;
    Integer prime = {};  // of the problem. The factors are for all q, and the driver puts it in
    std::vector<LaurentPolynomial> fields = {LaurentPolynomial::variable(1, 0)};
    std::vector<std::function<RationalFunction(const Situation&)>> factors = {};
    std::vector<Problem> parts = {};
    std::vector<Theorem> theorems = {};
    BadPrimes bad_primes = {};
    bool has_form = false;  // of an algebra that may be simpler over a larger field than over Q
};

// "Q", or "Q[x]/(x^2 + 1)"
std::string field_text(const Plan& plan, std::size_t field);

Reduction as_reduction(Plan plan);

}  // namespace topzeta::engine::theorems
