// Varieties over F_p by brute force.
#pragma once

#include <algorithm>

#include "arith/prime_field.hpp"
#include "euler/point_count.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {

// F_p, with the residue of the generator of a number field.
struct ResidueField {
    PrimeField field;
    Integer generator = 0;

    std::uint64_t value(const LaurentPolynomial& f, const std::vector<std::uint64_t>& point) const {
        std::uint64_t sum = 0;
        for (std::size_t t = 0; t < f.size(); ++t) {
            std::uint64_t term = field.reduce(embed(f.coefficient(t), generator).rational()).value();
            for (std::size_t k = 0; k < point.size(); ++k) {
                const Exponent e = f.exponents(t)[k];
                term = field.multiply(term,
                                      field.power(e < 0 ? field.inverse(point[k]) : point[k], std::abs(e)));
            }
            sum = field.add(sum, term);
        }
        return sum;
    }

    std::vector<std::vector<std::uint64_t>> points(const TorusVariety& variety) const {
        std::vector<std::vector<std::uint64_t>> found;
        std::vector<std::uint64_t> point(variety.variables, 1);
        for (;;) {
            const auto vanishes = [&](const LaurentPolynomial& f) { return value(f, point) == 0; };
            if (std::ranges::all_of(variety.equations, vanishes)) found.push_back(point);
            std::size_t k = 0;
            for (; k < point.size() && ++point[k] == field.prime(); ++k) point[k] = 1;
            if (k == point.size()) return found;
        }
    }

    Number value(const PointCount& count) const {
        const std::vector<Number> q{field.prime()};
        Number sum = evaluate(count.uniform, q);
        for (const auto& [name, coefficient] : count.named)
            sum += evaluate(coefficient, q) * points(name).size();
        return sum;
    }
};

}  // namespace topzeta::engine
