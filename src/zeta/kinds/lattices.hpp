// The first states of elimination, for the subalgebras of an algebra. docs/elimination.md proves each start.
//
// A lattice has a basis matrix diag(pi^w_1, .., pi^w_d) * U, with U unitriangular, rows U_i and entries y_ij.
// In these terms the integral of section 2 no longer involves the units on the diagonal:
//
//     cone        w_i >= 0  and  v(y_ij) + w_i >= 0,
//     weight      the sum of (s + d - 2i + 1) w_i, with d and i counted within the block,
//     products    v(((U_m * U_n) U^-1)_k) >= w_k - w_m - w_n,
//     operators   v((U_m M U^-1)_k) >= w_k - w_m.
//
// An entry y_ij that occurs in no condition never enters the cone: its ball, of measure q^w_i, goes into the
// weight. The state stands for (1 - 1/q)^d times the local zeta function.
#pragma once

#include "algebra/basis/layer_symmetry.hpp"
#include "zeta/integral/state.hpp"

namespace topzeta::engine {

// Four ways to shorten this. The first three name some elements of the basis, and need an algebra with one
// block.
struct LatticeStart {
    // They occur in no image, and there is no product. Only the lattice in the span of the others is summed
    // over, and two kernel sizes count its extensions. That leaves out the zeta function of a free module on
    // these elements, and as many factors 1 - 1/q.
    std::vector<std::size_t> top = {};

    // They are central. The lattice in their span is given by its elementary divisors, with a state for each
    // order of the elements.
    std::vector<std::size_t> centre = {};

    // The lattice in this layer is given by its elementary divisors too. There is a state for each orbit of
    // the automorphisms on its orders, without the entries that transvections can clear. It is for a
    // topological function, and does not go with the two above.
    Layer layer = {};

    // The bounds on the y_ij that the operators imply are left out, and the rows are eliminated from the top.
    // That takes some constants of the operators for units, so it is for a topological function.
    bool by_rows = false;
};

// All the elements that may serve. Of the central ones, those that occur in no image would gain nothing.
LatticeStart widest_start(const Algebra& algebra);

std::vector<State> lattice_states(const Algebra& algebra, const LatticeStart& start, bool topological,
                                  PolynomialCaches& caches);

}  // namespace topzeta::engine
