// Stage II for the local zeta function: the sum of count(q) * generating function over the pieces (sections
// 5.4 and 5.5). docs/local-sum.md describes the method and its error bound.
#pragma once

#include <string_view>

#include "base/thread_pool.hpp"
#include "poly/rational_function.hpp"
#include "polyhedra/circuit.hpp"
#include "zeta/integral/piece.hpp"

namespace topzeta::engine {

// uniform + the sum of #V(F_q) * function over the named varieties V, whose functions are not zero.
// The variables are q, t_1, .., t_m with t_j = q^-s_j.
struct LocalZeta {
    RationalFunction uniform;
    std::vector<std::pair<TorusVariety, RationalFunction>> named;

    friend bool operator==(const LocalZeta&, const LocalZeta&) = default;
};

class LocalSum {
public:
    explicit LocalSum(std::size_t weights) : weights_(weights) {}

    // The cone must be pointed, and the weight must not vanish on any of its rays. A slope beyond the
    // weights is the valuation of a fixed prime, and only the points at which it is 1 count.
    void add(const LocalPiece& piece);
    void merge(LocalSum&& other);
    void multiply(const LaurentPolynomial& in_q);

    std::string save() const;
    static LocalSum load(std::string_view text);  // throws InputError if the text is damaged

    // The sum, divided by (1 - 1/q)^power.
    LocalZeta finish(ThreadPool& pool, unsigned power) const;

private:
    struct Summand {
        Circuit series;  // its last node
        PointCount count;
    };

    std::size_t weights_;
    std::vector<Summand> summands_;
};

}  // namespace topzeta::engine
