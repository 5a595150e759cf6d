#include "zeta/search/kind.hpp"

namespace topzeta::engine {

RouteSource Kind::routes(const Problem& /*problem*/, bool /*keep_basis*/) const {
    return listed_routes({Route()});
}

void Kind::check_countable(const Problem& /*problem*/, const Integer& /*prime*/, unsigned /*up_to*/) const {
    throw InputError("a " + std::string(traits_.name) + " datum has no subobjects to count");
}

std::vector<Rational> Kind::count(const Problem& problem, const Integer& prime, unsigned up_to,
                                  ThreadPool& /*pool*/, Control& /*control*/) const {
    check_countable(problem, prime, up_to);
    throw InternalError("a countable kind has no enumeration");
}

std::vector<Property> properties_of(const Problem& problem, const LocalZeta& zeta) {
    return problem.prime.is_zero() ? problem.kind->properties(problem, zeta) : std::vector<Property>();
}

RouteSource listed_routes(std::vector<Route> routes) {
    return [routes = std::move(routes), next = std::size_t{0}]() mutable {
        return next < routes.size() ? std::optional(std::move(routes[next++])) : std::nullopt;
    };
}

RouteSource routes_on(BasisSource bases, std::function<std::vector<Route>(const Basis&)> starts) {
    return [bases = std::move(bases), starts = std::move(starts), waiting = listed_routes({})]() mutable {
        std::optional<Route> route = waiting();
        for (std::optional<Basis> basis; !route && (basis = bases()); route = waiting())
            waiting = listed_routes(starts ? starts(*basis) : std::vector<Route>{{.basis = basis}});
        return route;
    };
}

}  // namespace topzeta::engine
