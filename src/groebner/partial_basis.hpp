// The state that Buchberger's algorithm and F4 share: monic polynomials and their critical pairs.
#pragma once

#include <algorithm>

#include "groebner/coefficients.hpp"
#include "groebner/critical_pairs.hpp"

namespace topzeta::engine {

// Terms in descending order of the ring. No coefficient is zero.
template <class Coefficients>
struct OrderedPolynomial {
    std::vector<MonomialId> monomials;
    std::vector<typename Coefficients::Element> coefficients;

    std::size_t size() const { return monomials.size(); }
    MonomialId leading() const { return monomials[0]; }
};

template <class Coefficients>
void make_monic(std::vector<typename Coefficients::Element>& coefficients, const Coefficients& field) {
    const auto inverse = field.inverse(coefficients[0]);
    for (auto& c : coefficients) c = field.multiply(c, inverse);
}

template <class Coefficients>
struct PartialBasis {
    using Polynomial = OrderedPolynomial<Coefficients>;

    PartialBasis(const PolynomialRing& ring, Coefficients coefficients)
        : field(coefficients), monomials(ring), pairs(monomials) {}
    PartialBasis(const PartialBasis&) = delete;
    PartialBasis& operator=(const PartialBasis&) = delete;

    Polynomial ordered(const LaurentPolynomial& f) {
        std::vector<std::pair<MonomialId, std::size_t>> terms;
        for (std::size_t i = 0; i < f.size(); ++i) terms.emplace_back(monomials.insert(f.exponents(i)), i);
        std::ranges::sort(terms,
                          [&](const auto& a, const auto& b) { return monomials.less(b.first, a.first); });
        Polynomial result;
        for (const auto& [monomial, i] : terms) {
            auto c = field.from_number(f.coefficient(i));
            if (field.is_zero(c)) continue;
            result.monomials.push_back(monomial);
            result.coefficients.push_back(std::move(c));
        }
        return result;
    }

    std::int64_t total_degree(const Polynomial& f) const {
        std::int64_t degree = 0;
        for (const MonomialId m : f.monomials) degree = std::max(degree, monomials.degree(m));
        return degree;
    }

    // f is monic, and no element reduces its leading term.
    void insert(Polynomial f, std::int64_t sugar) {
        pairs.insert(f.leading(), sugar);
        elements.push_back(std::move(f));
    }

    GroebnerBasis exported(std::vector<Polynomial> reduced) const {
        std::ranges::sort(reduced, [&](const Polynomial& f, const Polynomial& g) {
            return monomials.less(f.leading(), g.leading());
        });
        GroebnerBasis basis;
        for (const Polynomial& f : reduced) {
            const MonomialView leading = monomials.exponents(f.leading());
            PolynomialBuilder builder(leading.size());
            for (std::size_t i = 0; i < f.size(); ++i) {
                builder.add(monomials.exponents(f.monomials[i]), f.coefficients[i]);
            }
            basis.polynomials.push_back(builder.build());
            basis.leading_monomials.emplace_back(leading.begin(), leading.end());
        }
        return basis;
    }

    Coefficients field;
    MonomialTable monomials;
    CriticalPairs pairs;
    std::vector<Polynomial> elements;
};

}  // namespace topzeta::engine
