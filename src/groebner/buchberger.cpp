// Buchberger's algorithm: reduce one S-polynomial at a time, and add what remains to the basis.
#include <map>

#include "groebner/partial_basis.hpp"

namespace topzeta::engine {
namespace {

// A polynomial under reduction, with its sugar.
template <class Coefficients>
class Reduction {
public:
    using Polynomial = OrderedPolynomial<Coefficients>;
    using Element = typename Coefficients::Element;

    explicit Reduction(PartialBasis<Coefficients>& basis)
        : basis_(basis), terms_(Descending{&basis.monomials}) {}

    std::int64_t sugar() const { return sugar_; }

    void add(const Polynomial& f, std::int64_t sugar, MonomialId shift = MonomialTable::one) {
        subtract(f, sugar, shift, basis_.field.subtract(0, 1));
    }

    void subtract(const Polynomial& f, std::int64_t sugar, MonomialId shift, const Element& factor) {
        spend(10 * f.size());
        sugar_ = std::max(sugar_, sugar + basis_.monomials.degree(shift));
        const Coefficients& field = basis_.field;
        for (std::size_t i = 0; i < f.size(); ++i) {
            const auto term = terms_.try_emplace(basis_.monomials.product(shift, f.monomials[i])).first;
            term->second = field.subtract(term->second, field.multiply(factor, f.coefficients[i]));
            if (field.is_zero(term->second)) terms_.erase(term);
        }
    }

    // The remainder on division by the basis. A term with the monomial `spared` is not reduced.
    Polynomial remainder(std::optional<MonomialId> spared = std::nullopt) {
        Polynomial result;
        while (!terms_.empty()) {
            const auto [monomial, coefficient] = *terms_.begin();
            if (const auto reducer = basis_.pairs.reducer(monomial); reducer && monomial != spared) {
                const Polynomial& g = basis_.elements[*reducer];
                subtract(g, basis_.pairs.sugar(*reducer), basis_.monomials.quotient(monomial, g.leading()),
                         coefficient);
            } else {
                result.monomials.push_back(monomial);
                result.coefficients.push_back(coefficient);
                terms_.erase(terms_.begin());
            }
        }
        return result;
    }

private:
    struct Descending {
        const MonomialTable* monomials;
        bool operator()(MonomialId a, MonomialId b) const { return monomials->less(b, a); }
    };

    PartialBasis<Coefficients>& basis_;
    std::map<MonomialId, Element, Descending> terms_;
    std::int64_t sugar_ = 0;
};

template <class Coefficients>
Reduction<Coefficients> s_polynomial(PartialBasis<Coefficients>& basis, const CriticalPair& pair) {
    const auto& f = basis.elements[pair.first];
    const auto& g = basis.elements[pair.second];
    Reduction result(basis);
    result.add(f, basis.pairs.sugar(pair.first), basis.monomials.quotient(pair.lcm, f.leading()));
    result.subtract(g, basis.pairs.sugar(pair.second), basis.monomials.quotient(pair.lcm, g.leading()), 1);
    return result;
}

template <class Coefficients>
void insert_remainder(PartialBasis<Coefficients>& basis, Reduction<Coefficients> reduction) {
    auto remainder = reduction.remainder();
    if (remainder.size() == 0) return;
    make_monic(remainder.coefficients, basis.field);
    basis.insert(std::move(remainder), reduction.sugar());
}

template <class Coefficients>
GroebnerBasis run_buchberger(std::span<const LaurentPolynomial> generators, const PolynomialRing& ring,
                             Coefficients field) {
    PartialBasis basis(ring, field);
    for (const LaurentPolynomial& generator : generators) {
        const auto f = basis.ordered(generator);
        Reduction reduction(basis);
        reduction.add(f, basis.total_degree(f));
        insert_remainder(basis, std::move(reduction));
    }
    while (!basis.pairs.empty()) insert_remainder(basis, s_polynomial(basis, basis.pairs.take_first()));

    std::vector<OrderedPolynomial<Coefficients>> reduced;
    for (const std::size_t element : basis.pairs.minimal_elements()) {
        Reduction reduction(basis);
        reduction.add(basis.elements[element], 0);
        reduced.push_back(reduction.remainder(basis.elements[element].leading()));
    }
    return basis.exported(std::move(reduced));
}

}  // namespace

GroebnerBasis buchberger(std::span<const LaurentPolynomial> generators, const PolynomialRing& ring,
                         BadPrimes* bad_primes) {
    if (ring.characteristic == 0) return run_buchberger(generators, ring, ExactCoefficients(bad_primes));
    return run_buchberger(generators, ring, ModularCoefficients(ring.characteristic));
}

}  // namespace topzeta::engine
