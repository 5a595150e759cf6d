#include "euler/simplification.hpp"

#include <algorithm>
#include <numeric>

#include "base/control.hpp"
#include "base/random.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

// Hashes that are linear in the exponents: equal quotients of monomials have equal differences.
std::vector<std::uint64_t> monomial_hashes(const LaurentPolynomial& f) {
    std::vector<std::uint64_t> hashes(f.size());
    for (std::size_t t = 0; t < f.size(); ++t) {
        for (std::size_t k = 0; k < f.variables(); ++k) {
            hashes[t] += scramble(k + 1) * static_cast<std::uint64_t>(f.exponents(t)[k]);
        }
    }
    return hashes;
}

// f minus a multiple of g can be shorter than f only if more than half of that multiple meets terms of f.
std::optional<LaurentPolynomial> shortened_by(const LaurentPolynomial& f, const LaurentPolynomial& g,
                                              BadPrimes& bad_primes) {
    if (2 * f.size() <= g.size()) return std::nullopt;
    spend(10 + 5 * f.size() * g.size());
    const std::vector<std::uint64_t> in_f = monomial_hashes(f);
    const std::vector<std::uint64_t> in_g = monomial_hashes(g);
    std::vector<std::tuple<std::uint64_t, std::size_t, std::size_t>> shifts;
    for (std::size_t s = 0; s < f.size(); ++s) {
        for (std::size_t t = 0; t < g.size(); ++t) shifts.emplace_back(in_f[s] - in_g[t], s, t);
    }
    std::ranges::sort(shifts);
    for (std::size_t begin = 0, end = 0; begin < shifts.size(); begin = end) {
        while (end < shifts.size() && std::get<0>(shifts[end]) == std::get<0>(shifts[begin])) ++end;
        for (std::size_t i = begin; i < end && 2 * (end - begin) > g.size(); ++i) {
            const auto [hash, s, t] = shifts[i];
            const Number ratio = f.coefficient(s) / g.coefficient(t);
            LaurentPolynomial rest =
                f - g.times_term(monomial_quotient(f.exponents(s), g.exponents(t)), ratio);
            if (rest.size() >= f.size()) continue;
            bad_primes.require_integral(ratio);
            return rest;
        }
    }
    return std::nullopt;
}

// For each variable, a label that it shares exactly with the variables linked to it.
std::vector<std::size_t> variable_classes(const TorusVariety& variety) {
    std::vector<std::size_t> labels(variety.variables);
    std::iota(labels.begin(), labels.end(), 0);
    for (const LaurentPolynomial& f : variety.equations) {
        std::optional<std::size_t> label;
        for (std::size_t k = 0; k < variety.variables; ++k) {
            if (!f.involves(k)) continue;
            const std::size_t old = labels[k];
            if (!label) label = old;
            std::ranges::replace(labels, old, *label);
        }
    }
    return labels;
}

}  // namespace

std::optional<TorusVariety> with_shorter_equation(const TorusVariety& variety, BadPrimes& bad_primes) {
    for (std::size_t j = 0; j < variety.equations.size(); ++j) {
        for (std::size_t i = variety.equations.size(); i-- > 0;) {
            if (i == j) continue;
            if (auto rest = shortened_by(variety.equations[i], variety.equations[j], bad_primes)) {
                TorusVariety result = variety;
                result.equations[i] = std::move(*rest);
                return result;
            }
        }
    }
    return std::nullopt;
}

std::vector<TorusVariety> independent_systems(const TorusVariety& variety) {
    const std::vector<std::size_t> labels = variable_classes(variety);
    std::vector<TorusVariety> systems(variety.variables);
    std::vector<std::size_t> place;
    place.reserve(labels.size());
    for (const std::size_t label : labels) place.push_back(systems[label].variables++);
    for (const LaurentPolynomial& f : variety.equations) {
        std::size_t k = 0;
        while (!f.involves(k)) ++k;
        TorusVariety& system = systems[labels[k]];
        system.equations.push_back(rename_variables(f, system.variables, place));
    }
    std::erase_if(systems, [](const TorusVariety& system) { return system.variables == 0; });
    return systems;
}

}  // namespace topzeta::engine
