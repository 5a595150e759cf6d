#include "euler/curves/nodal_fibre.hpp"

#include <array>

#include "poly/operations.hpp"

namespace topzeta::engine::curves {
namespace {

// Primes in this range are small enough to search for a root, and large enough that accidents are rare.
constexpr std::uint64_t largest_search_prime = 6000;
constexpr std::uint64_t least_search_prime = 1000;
constexpr unsigned roots_tried = 3;

// A polynomial and its first two derivatives in x, on a fibre.
using Jet = std::array<ModularPolynomial, 3>;

// Nothing if a point of the curve escapes to infinity in this fibre.
std::optional<Jet> jet_of(LaurentPolynomial f, std::uint64_t x, const PrimeField& field) {
    Jet jet;
    const auto length = static_cast<std::size_t>(f.degree(1)) + 1;
    for (ModularPolynomial& row : jet) {
        row.resize(length);
        for (std::size_t t = 0; t < f.size(); ++t) {
            const auto c = field.reduce(f.coefficient(t).rational());
            if (!c) return std::nullopt;
            std::uint64_t& entry = row[static_cast<std::size_t>(f.exponents(t)[1])];
            entry = field.add(
                entry, field.multiply(*c, field.power(x, static_cast<std::uint64_t>(f.exponents(t)[0]))));
        }
        row = ModularRing::trimmed(std::move(row));
        f = derivative(f, 0);
    }
    return jet[0].size() == length ? std::optional(jet) : std::nullopt;
}

Jet product_of_jets(const Jet& f, const Jet& g, const ModularRing& ring) {
    const auto plus = [&](const ModularPolynomial& a, const ModularPolynomial& b) {
        return ring.subtract(a, ring.subtract({}, b));
    };
    const ModularPolynomial mixed = ring.multiply(f[1], g[1]);
    return {ring.multiply(f[0], g[0]), plus(ring.multiply(f[0], g[1]), ring.multiply(f[1], g[0])),
            plus(plus(ring.multiply(f[0], g[2]), ring.multiply(f[2], g[0])), plus(mixed, mixed))};
}

ModularPolynomial singular_points(const Jet& f, const ModularRing& ring) {
    return ring.gcd(ring.gcd(f[0], ring.derivative(f[0])), f[1]);
}

// Singular points reduce to singular points, and to distinct ones if these are nodes. The order of a
// discriminant is the number of nodes plus the degree of gcd(f, df/dy) in the fibre (Teissier 1973). Neither
// summand falls modulo p, so if their sum does not rise, they are the same.
std::optional<Matrix<unsigned>> nodes_modulo(std::span<const LaurentPolynomial> curves,
                                             Matrix<unsigned> orders, std::uint64_t x,
                                             const ModularRing& ring) {
    Jet all{ModularPolynomial{1}, {}, {}};
    for (std::size_t i = 0; i < curves.size(); ++i) {
        const std::optional<Jet> jet = jet_of(curves[i], x, ring.scalars());
        if (!jet) return std::nullopt;
        const ModularPolynomial& f = (*jet)[0];
        const std::size_t nodes = singular_points(*jet, ring).size() - 1;
        if (nodes > 0 && (f[0] == 0 || nodes + ring.gcd(f, ring.derivative(f)).size() - 1 != orders(i, i)))
            return std::nullopt;
        orders(i, i) = static_cast<unsigned>(nodes);
        all = product_of_jets(all, *jet, ring);
    }
    const ModularPolynomial singular = singular_points(all, ring);
    const ModularPolynomial mixed = ring.derivative(all[1]);
    const ModularPolynomial hessian = ring.subtract(
        ring.multiply(all[2], ring.derivative(ring.derivative(all[0]))), ring.multiply(mixed, mixed));
    if (singular[0] == 0 || ring.gcd(singular, hessian).size() > 1) return std::nullopt;
    return orders;
}

}  // namespace

std::optional<Matrix<unsigned>> count_nodes(std::span<const LaurentPolynomial> curves,
                                            const SpecialFibre& fibre) {
    unsigned tried = 0;
    for (std::uint64_t p = previous_prime(largest_search_prime);
         p > least_search_prime && tried < roots_tried; p = previous_prime(p)) {
        const ModularRing ring{PrimeField(p)};
        const std::optional<ModularPolynomial> reduced = reduce_modulo(fibre.polynomial, ring.scalars());
        std::uint64_t x = 1;
        while (reduced && x < p && ring.evaluate(*reduced, x) != 0) ++x;
        if (!reduced || x == p) continue;
        if (auto nodes = nodes_modulo(curves, fibre.orders, x, ring)) return nodes;
        ++tried;
    }
    return std::nullopt;
}

}  // namespace topzeta::engine::curves
