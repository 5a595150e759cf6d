// What is asked, and the routes by which it can be computed.
#pragma once

#include "algebra/basis/candidates.hpp"
#include "zeta/integral/task.hpp"

namespace topzeta::engine {

struct CountingProblem {
    Algebra algebra;
    Subobjects kind = Subobjects::subalgebras;
};

struct Problem {
    std::variant<CountingProblem, ToricIntegral> subject;
    bool local = false;

    std::size_t weights() const;  // the number of variables s_j
    std::size_t rank() const;     // 0 for a toric integral
};

enum class Method { automatic, paper };

// All routes lead to the same function.
struct Route {
    Method method = Method::automatic;
    std::optional<Basis> basis;  // for a counting problem
    bool reverse_ties = false;   // elimination takes equally promising variables in the opposite order
};

// The problem on the basis in which it is given.
Basis given_basis(const CountingProblem& problem);

// The root of the tree. It stands for (1 - 1/q)^rank times the local zeta function.
Task root_task(const Problem& problem, const Route& route, Workspace& workspace);

}  // namespace topzeta::engine
