// The choice of basis. A zeta function does not depend on the basis, but the cost of computing it does, by
// factors of thousands (section 8.1 of the paper leaves the choice to the user). docs/basis.md has the
// method.
#pragma once

#include <functional>
#include <optional>

#include "algebra/algebra.hpp"
#include "arith/bad_primes.hpp"

namespace topzeta::engine {

struct Basis {
    Matrix<Number> change;  // its rows are the new basis in terms of the old, perhaps over a larger field
    Algebra algebra;        // on the new basis; its subalgebras are the subobjects asked for
    BadPrimes
        bad_primes;  // at every other prime the old and the new problem have the same local zeta function
};

// Each call gives a further basis, until there is none.
using BasisSource = std::function<std::optional<Basis>()>;

// Only the basis in which the algebra is given.
BasisSource given_basis(Algebra algebra);

// Different sparse bases, at least one, the best guess first. The sequence is deterministic. Extending the
// field preserves the topological zeta function only.
BasisSource candidate_bases(const Algebra& algebra, Subobjects kind, bool may_extend_field);

}  // namespace topzeta::engine
