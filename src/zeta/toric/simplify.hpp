// Simplify (section 7.2): the rules of section 7.1 that shorten a datum without splitting it.
//
//   W1, S0   a term that satisfies its condition on the whole cone goes, and so does an empty condition;
//   S3, W2   a condition whose initial form is one term becomes an inequality of the cone;
//   S2       a condition that is an integral multiple of another goes.
//
// Beyond the paper, S2 also subtracts a term times one condition from another where that leaves fewer terms.
// A balanced datum may thereby cease to be so, which is harmless: the number of terms falls.
#pragma once

#include "arith/bad_primes.hpp"
#include "zeta/integral/toric_datum.hpp"

namespace topzeta::engine {

// A simple datum with the same points; its cone may be empty. The conditions keep their order.
ToricDatum simplify(ToricDatum datum, BadPrimes* bad_primes = nullptr);

}  // namespace topzeta::engine
