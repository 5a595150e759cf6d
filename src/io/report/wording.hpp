// What a report says in words, beside its formula.
#pragma once

#include "io/report/report.hpp"

namespace topzeta::engine {

// "valid for all p", "valid for all p except 2, 3" or "valid for almost all p".
std::string validity_text(const BadPrimes& bad_primes);

// The same for a local function; or "the factor at p = 2, with t = 2^-s".
std::string validity_text(const Report& report);

// A count that is no known polynomial in q: a variable of a local function.
struct NamedCount {
    std::string name;  // "N1"
    std::vector<std::string> variables;
    std::vector<std::string> equations;  // polynomials that vanish
    std::string meaning;                 // "the number of roots of x^2 + 1 in F_q (modulo p, for q = p)"
};
std::vector<NamedCount> named_counts(const Report& report);

// The function at the primes of one splitting type.
struct TypeOfPrime {
    std::string condition;  // "x^3 - 2 has factors of degrees 1, 2"
    SplittingType degrees;
    std::string text;
    std::string latex;
};

// Empty unless theorems gave the answer in this form.
std::vector<TypeOfPrime> types_of_primes(const Report& report);
std::vector<std::string> splitting_polynomials(const Report& report);

// The headings in docs/structure.md of the theorems that gave the answer.
std::vector<std::string> theorem_titles(const Report& report);

// The basis on which the function was computed, in terms of the given one. Empty for a toric datum.
std::vector<std::string> basis_texts(const Report& report);

// "a^2 + 1"
std::string minimal_polynomial_text(const NumberField& field);

// The field in which that basis lies; null for Q.
Field basis_field(const Report& report);

// The route and the counters, as lines "name: value".
std::string statistics_text(const Report& report);

}  // namespace topzeta::engine
