#include "zeta/toric/relation.hpp"

#include <map>
#include <set>

#include "base/control.hpp"

namespace topzeta::engine {
namespace {

// Bounds a search that fails. The relations that occur in practice need a few dozen multiples.
constexpr std::size_t max_multiples = 400;

// sum = h_1 g_1 + .. + h_r g_r.
struct PartialRelation {
    LaurentPolynomial sum;
    Relation multipliers;
};

PartialRelation multiple_of_form(std::span<const InitialForm> forms, std::size_t i, MonomialView monomial) {
    PartialRelation result{forms[i].polynomial.times_term(monomial),
                           Relation(forms.size(), LaurentPolynomial(monomial.size()))};
    result.multipliers[i] = LaurentPolynomial::term(monomial);
    return result;
}

Monomial monomial_at(const LaurentPolynomial& f, std::size_t i) {
    return {f.exponents(i).begin(), f.exponents(i).end()};
}

// Combinations with distinct leading monomials.
class CombinationEchelon {
public:
    void reduce(PartialRelation& row) const {
        while (!row.sum.is_zero()) {
            const auto found = rows_.find(monomial_at(row.sum, 0));
            if (found == rows_.end()) return;
            const PartialRelation& pivot = found->second;
            const Number factor = row.sum.coefficient(0) / pivot.sum.coefficient(0);
            row.sum -= pivot.sum * factor;
            for (std::size_t i = 0; i < row.multipliers.size(); ++i) {
                if (!pivot.multipliers[i].is_zero()) row.multipliers[i] -= pivot.multipliers[i] * factor;
            }
        }
    }

    void insert(PartialRelation row) {
        reduce(row);
        if (row.sum.is_zero()) return;
        Monomial leading = monomial_at(row.sum, 0);
        rows_.emplace(std::move(leading), std::move(row));
    }

private:
    std::map<Monomial, PartialRelation> rows_;
};

}  // namespace

std::optional<Relation> find_relation(std::span<const InitialForm> forms, std::size_t target,
                                      std::span<const std::size_t> sources, unsigned rounds) {
    PartialRelation rest = multiple_of_form(forms, target, Monomial(forms[target].polynomial.variables()));
    CombinationEchelon echelon;
    std::set<std::pair<std::size_t, Monomial>> collected;
    std::set<Monomial> reached;
    for (std::size_t k = 0; k < rest.sum.size(); ++k) reached.insert(monomial_at(rest.sum, k));

    for (unsigned round = 0; round < rounds; ++round) {
        const std::set<Monomial> to_cancel = reached;
        for (const std::size_t i : sources) {
            const LaurentPolynomial& g = forms[i].polynomial;
            for (const Monomial& monomial : to_cancel) {
                for (std::size_t j = 0; j < g.size(); ++j) {
                    spend(30);
                    const Monomial shift = monomial_quotient(monomial, g.exponents(j));
                    if (!collected.emplace(i, shift).second) continue;
                    if (collected.size() > max_multiples) return std::nullopt;
                    PartialRelation multiple = multiple_of_form(forms, i, shift);
                    for (std::size_t k = 0; k < g.size(); ++k) reached.insert(monomial_at(multiple.sum, k));
                    echelon.insert(std::move(multiple));
                    echelon.reduce(rest);
                    if (rest.sum.is_zero()) return std::move(rest.multipliers);
                }
            }
        }
    }
    return std::nullopt;
}

}  // namespace topzeta::engine
