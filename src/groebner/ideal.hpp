// Questions about ideals of polynomial rings over number fields, answered by Gröbner bases (Cox,
// Little and O'Shea, Ideals, Varieties, and Algorithms, chapters 3 to 5). Each answer also holds modulo the
// primes that are not added to `bad_primes`.
#pragma once

#include "groebner/groebner_basis.hpp"

namespace topzeta::engine {

// The basis of the ideal of all g for which some g f^k lies in the given ideal.
GroebnerBasis saturate(std::span<const LaurentPolynomial> generators, const LaurentPolynomial& f,
                       BadPrimes* bad_primes = nullptr);

// Whether f vanishes at every common zero of the generators. Only the answer "yes" bounds its bad primes.
// Where exact arithmetic is slow, this one answer comes from random_primes.hpp, and may lose track of them.
bool is_in_radical(const LaurentPolynomial& f, std::span<const LaurentPolynomial> generators,
                   BadPrimes* bad_primes = nullptr);

// The monic polynomial m of least degree, in one variable, with m(f) in the ideal, whose zeros are finite.
LaurentPolynomial minimal_polynomial_modulo(const LaurentPolynomial& f,
                                            std::span<const LaurentPolynomial> generators,
                                            BadPrimes* bad_primes = nullptr);

// The dimension of the quotient ring as a vector space, which is the number of zeros with multiplicities;
// nothing if it is infinite.
std::optional<std::uint64_t> quotient_dimension(const GroebnerBasis& basis, std::size_t variables);

}  // namespace topzeta::engine
