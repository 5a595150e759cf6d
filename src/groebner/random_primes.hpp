// Answering a question about a system in characteristic 0 modulo random primes, where no coefficient swells.
//
// Take s polynomials over Z in m variables, with coefficients of at most h bits, and let D be the product of
// their m + 1 largest degrees. By the arithmetic forms of Bézout's theorem and of the Nullstellensatz (Krick,
// Pardo and Sombra 2001; D'Andrea, Krick and Sombra 2013), all but
//
//     U = D (m + 1) (h + 16 log2(m + s + 3))
//
// of the primes of 62 bits are lucky: modulo them the system has a solution exactly if it has one over C, and
// its isolated complex solutions are integral. See docs/euler.md.
#pragma once

#include "poly/laurent_polynomial.hpp"

namespace topzeta::engine {

// 2^-160 for one answer leaves 2^-100 for the 2^60 answers that no computation will reach.
constexpr std::int64_t confidence_bits = 160;

// A multiple of f with coprime integer coefficients, in more variables, of which the last stands for the
// generator of the field. With field_equation(), such polynomials describe all conjugates of a system at
// once.
LaurentPolynomial over_integers(const LaurentPolynomial& f, std::size_t variables);

// The minimal polynomial of the generator over Z, in the last variable. The generator of Q is 0.
LaurentPolynomial field_equation(const Field& field, std::size_t variables);

// The number U, for a system over Z that is not empty.
Integer unlucky_primes_bound(std::span<const LaurentPolynomial> system);

// Independent random primes, so many that all are unlucky with probability below 2^-confidence_bits. None if
// the bound is too weak for that.
std::vector<std::uint64_t> enough_random_primes(const Integer& unlucky);

}  // namespace topzeta::engine
