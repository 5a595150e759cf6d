#include "zeta/search/candidates.hpp"

namespace topzeta::engine {

std::optional<Route> Candidates::at(std::size_t number, Method method) {
    if (!source_) source_ = problem_.kind->routes(problem_, keep_basis_);
    while (!is_exhausted_ && found_.size() <= number) {
        std::optional<Route> next = source_();
        is_exhausted_ = !next;
        if (next) found_.push_back(std::move(*next));
    }
    if (number >= found_.size() * (method == Method::automatic ? 2 : 1)) return std::nullopt;
    Route route = found_[number % found_.size()];
    route.method = method;
    route.reverse_ties = number >= found_.size();
    return route;
}

}  // namespace topzeta::engine
