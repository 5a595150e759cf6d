// The numerator of a circuit in q and t, guessed from its values modulo a prime.
//
// It is a sum of rows, one for each power of t. Each row is a short run of powers of q at an unknown place,
// and the runs are shortest in the first and last rows. So the rows are settled from both ends, and each
// further value of q needs only as many values of t as there are rows left: the work is about one evaluation
// for each term of the answer.
#pragma once

#include "zeta/evaluate/local_poles.hpp"

namespace topzeta::engine {

// With residues for coefficients. May throw UnluckyChoice.
LaurentPolynomial interpolate_rows(ClearedCircuit& circuit, ThreadPool& pool);

}  // namespace topzeta::engine
