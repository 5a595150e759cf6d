#include "zeta/search/candidates.hpp"

#include "arith/valuation.hpp"

namespace topzeta::engine {
namespace {

// The orders of one basis are all bad at the same primes, and there are very many. A race takes fewer routes.
constexpr std::size_t most_routes_passed_over = 100;

// The routes whose basis is right at the prime. The given basis has the best chance, and comes second.
RouteSource routes_at_prime(const Problem& problem) {
    return [&problem, chosen = problem.kind->routes(problem, false),
            given = problem.kind->routes(problem, true)().value(), has_had_given = false,
            calls = std::size_t{0}, passed_over = std::size_t{0}]() mutable -> std::optional<Route> {
        for (; passed_over < most_routes_passed_over; ++passed_over) {
            if (calls++ == 1 && !std::exchange(has_had_given, true)) return given;
            std::optional<Route> route = chosen();
            if (!route) break;
            if (route->basis && !holds_at(route->basis->bad_primes, problem.prime)) continue;
            if (!same_route(*route, given) || !std::exchange(has_had_given, true)) return route;
        }
        return std::nullopt;
    };
}

}  // namespace

std::optional<Route> Candidates::at(std::size_t number, Method method) {
    if (!source_) {
        source_ = problem_.prime.is_zero() || keep_basis_ ? problem_.kind->routes(problem_, keep_basis_)
                                                          : routes_at_prime(problem_);
    }
    while (!is_exhausted_ && found_.size() <= number) {
        std::optional<Route> next = source_();
        is_exhausted_ = !next;
        if (next) found_.push_back(std::move(*next));
    }
    if (number >= found_.size()) return std::nullopt;
    Route route = found_[number];
    route.method = method;
    route.other_order = route.other_order && method == Method::automatic;
    return route;
}

}  // namespace topzeta::engine
