#include "poly/newton_polygon.hpp"

#include <algorithm>
#include <numeric>

#include "base/control.hpp"

namespace topzeta::engine {
namespace {

PlaneWeight normal_of_step(MonomialView from, MonomialView to) {
    return {std::int64_t{from[1]} - to[1], std::int64_t{to[0]} - from[0]};
}

// The terms are sorted, so one pass in each direction gives half of the boundary (Andrew 1979).
void add_half_of_boundary(const LaurentPolynomial& f, bool backwards, std::vector<PlaneWeight>& normals) {
    std::vector<MonomialView> chain;
    for (std::size_t i = 0; i < f.size(); ++i) {
        const MonomialView next = f.exponents(backwards ? f.size() - 1 - i : i);
        while (chain.size() > 1 && turn(normal_of_step(chain[chain.size() - 2], chain.back()),
                                        normal_of_step(chain.back(), next)) <= 0)
            chain.pop_back();
        chain.push_back(next);
    }
    for (std::size_t i = 1; i < chain.size(); ++i) {
        const auto [p, q] = normal_of_step(chain[i - 1], chain[i]);
        normals.push_back({p / std::gcd(p, q), q / std::gcd(p, q)});
    }
}

}  // namespace

std::int64_t PlaneWeight::least_of(const LaurentPolynomial& f) const {
    std::int64_t least = of(f.exponents(0));
    for (std::size_t i = 1; i < f.size(); ++i) least = std::min(least, of(f.exponents(i)));
    return least;
}

std::vector<PlaneWeight> edge_normals(std::span<const LaurentPolynomial> polynomials) {
    std::vector<PlaneWeight> normals;
    for (const LaurentPolynomial& f : polynomials) {
        spend(4 * f.size());
        for (const bool backwards : {false, true}) add_half_of_boundary(f, backwards, normals);
    }
    const auto is_below = [](PlaneWeight w) { return w.q < 0 || (w.q == 0 && w.p < 0); };
    std::ranges::sort(normals, [&](PlaneWeight a, PlaneWeight b) {
        return is_below(a) != is_below(b) ? is_below(b) : turn(a, b) > 0;
    });
    normals.erase(std::unique(normals.begin(), normals.end()), normals.end());
    return normals;
}

}  // namespace topzeta::engine
