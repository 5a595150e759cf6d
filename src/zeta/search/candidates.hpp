// The routes of a problem, each found once and only when it is wanted.
#pragma once

#include "zeta/search/kind.hpp"

namespace topzeta::engine {

class Candidates {
public:
    Candidates(const Problem& problem, bool keep_basis) : problem_(problem), keep_basis_(keep_basis) {}

    // The best guess is number 0.
    std::optional<Route> at(std::size_t number, Method method);

private:
    const Problem& problem_;
    bool keep_basis_;
    RouteSource source_;
    std::vector<Route> found_;
    bool is_exhausted_ = false;
};

}  // namespace topzeta::engine
