// What is asked, the routes by which it can be computed, and what comes back.
#pragma once

#include "algebra/basis/candidates.hpp"
#include "zeta/integral/subject.hpp"
#include "zeta/integral/task.hpp"
#include "zeta/search/tally.hpp"

namespace topzeta::engine {

class Kind;
struct Deduction;

struct Problem {
    const Kind* kind = nullptr;
    Subject subject;
    bool local = false;
    Integer prime = {};  // if not 0, the local function is wanted over Z_prime alone, and so free of q
    std::vector<std::int64_t> parameters = {};  // of a kind that serves as a part of reductions

    std::size_t weights() const;  // the number of variables s_j
    std::size_t rank() const;     // of an algebra, and otherwise 0
    Field field() const;
};

enum class Method { automatic, paper };

// All routes lead to the same function.
struct Route {
    Method method = Method::automatic;
    std::optional<Basis> basis = {};  // of an algebra
    std::string start = {};           // which integral the kind begins with, where it has several
    bool other_order = false;  // elimination prefers the first variables, and shears only once few are left
    bool by_theorems = false;  // the reduction of the kind, which leaves nothing to integrate
    bool is_favoured = false;  // in the race, as its start usually wins
};

bool same_basis(const Route& a, const Route& b);
bool same_route(const Route& a, const Route& b);

struct Answer {
    // A topological function is in s_1, .., s_m and has no named part.
    LocalZeta zeta;
    BadPrimes bad_primes;  // for a local function
    Route route;
    Statistics statistics;
    std::shared_ptr<const Deduction> deduction = {};  // if the route is by theorems
};

// Over which rings the tree of a problem with a prime must be right.
enum class BaseRings { prime_only, all_extensions };

// The root of the tree: the first integral of the route, or the Cases of several.
Task root_task(const Problem& problem, const Route& route, PolynomialCaches& caches,
               BaseRings rings = BaseRings::prime_only);

// The two halves of the kind's formula. They also put the prime of the problem for q, if it has one.
LocalZeta with_factor(const Problem& problem, const Route& route, LocalZeta sum);
LocalZeta with_offset(const Problem& problem, const Route& route, LocalZeta share);

// What the sum over a subtree adds to the answer; nothing if the moduli were too few to recover it.
std::optional<LocalZeta> share_of(const Problem& problem, const Route& route, const Tally& tally,
                                  const Moduli& moduli, ThreadPool& pool);

// The answer from the sum over the whole tree, likewise.
std::optional<Answer> conclude(const Problem& problem, const Route& route, const Tally& tally,
                               const Moduli& moduli, ThreadPool& pool);

}  // namespace topzeta::engine
