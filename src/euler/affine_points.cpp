#include "euler/affine_points.hpp"

#include <algorithm>

#include "base/control.hpp"
#include "euler/count_arithmetic.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

// Each variable is first free, and is then nonzero or gone.
struct AffinePart {
    std::vector<LaurentPolynomial> equations;
    std::vector<std::size_t> free;
    std::vector<std::size_t> nonzero = {};
};

class AffineCounter {
public:
    AffineCounter(const Field& field, TorusGeometry& geometry, BadPrimes& bad_primes)
        : field_(field), geometry_(geometry), bad_primes_(bad_primes) {}

    PointCount of(AffinePart part) {
        spend(100);
        std::erase_if(part.equations, [](const LaurentPolynomial& f) { return f.is_zero(); });
        const auto is_idle = [&](std::size_t x) { return occurrences(part, x) == 0; };
        const auto lines = static_cast<Exponent>(std::erase_if(part.free, is_idle));
        const std::size_t tori = std::erase_if(part.nonzero, is_idle);
        PointCount count;
        add_count(count, torus_count(tori).times_term(Monomial{lines}), of_busy(std::move(part)));
        return count;
    }

private:
    static std::ptrdiff_t occurrences(const AffinePart& part, std::size_t x) {
        return std::ranges::count_if(part.equations,
                                     [&](const LaurentPolynomial& f) { return f.involves(x); });
    }

    PointCount of_busy(AffinePart part) {
        for (const LaurentPolynomial& f : part.equations) {
            if (!f.is_term() || std::ranges::any_of(part.free, [&](std::size_t x) { return f.involves(x); }))
                continue;
            bad_primes_.require_unit(f.coefficient(0));
            return {};
        }
        if (part.free.empty()) return of_torus(part);
        for (const std::size_t x : part.free) {
            const auto f = std::ranges::find_if(part.equations,
                                                [&](const LaurentPolynomial& g) { return g.involves(x); });
            if (occurrences(part, x) == 1 && f->degree(x) == 1)
                return solve_for(x, static_cast<std::size_t>(f - part.equations.begin()), part);
        }
        const std::size_t x = part.free.back();
        part.free.pop_back();
        AffinePart vanishing = part;
        for (LaurentPolynomial& f : vanishing.equations) f = coefficient_of(f, x, 0);
        part.nonzero.push_back(x);
        PointCount count = of(std::move(vanishing));
        add_count(count, 1, of(std::move(part)));
        return count;
    }

    // a x + b has one root unless a = 0, and then q of them if b = 0. That spares most of the 2^n tori.
    PointCount solve_for(std::size_t x, std::size_t equation, AffinePart part) {
        const LaurentPolynomial f = std::exchange(part.equations[equation], LaurentPolynomial());
        std::erase(part.free, x);
        PointCount count = of(part);
        part.equations[equation] = coefficient_of(f, x, 1);
        add_count(count, -1, of(part));
        part.equations.push_back(coefficient_of(f, x, 0));
        add_count(count, LaurentPolynomial::variable(1, 0), of(std::move(part)));
        return count;
    }

    PointCount of_torus(const AffinePart& part) {
        if (part.equations.empty()) return {constant_count(1), {}};
        std::vector<std::size_t> place(part.equations[0].variables());
        for (std::size_t k = 0; k < part.nonzero.size(); ++k) place[part.nonzero[k]] = k;
        TorusVariety variety{part.nonzero.size(), {}};
        for (const LaurentPolynomial& f : part.equations)
            variety.equations.push_back(rename_variables(f, variety.variables, place));
        return geometry_.point_count(variety, field_, bad_primes_);
    }

    const Field& field_;
    TorusGeometry& geometry_;
    BadPrimes& bad_primes_;
};

}  // namespace

PointCount count_affine_points(std::vector<LaurentPolynomial> equations, std::size_t variables,
                               const Field& field, TorusGeometry& geometry, BadPrimes& bad_primes) {
    AffinePart whole{std::move(equations), {}};
    for (std::size_t x = 0; x < variables; ++x) whole.free.push_back(x);
    for (const LaurentPolynomial& f : whole.equations) {
        for (const Number& c : f.coefficients()) bad_primes.require_integral(c);
    }
    return AffineCounter(field, geometry, bad_primes).of(std::move(whole));
}

}  // namespace topzeta::engine
