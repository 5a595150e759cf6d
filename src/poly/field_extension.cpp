#include "poly/field_extension.hpp"

#include "base/error.hpp"
#include "poly/operations.hpp"
#include "poly/trager.hpp"

namespace topzeta::engine {
namespace {

Field field_of_root(const Univariate& irreducible) {
    NumberField field;
    for (const Number& c : univariates.monic(irreducible)) field.minimal_polynomial.push_back(c.rational());
    return std::make_shared<const NumberField>(std::move(field));
}

Univariate in_generator(const std::vector<Rational>& coordinates) {
    return {coordinates.begin(), coordinates.end()};
}

}  // namespace

// For a root b of f and the generator a of the base, c = b + k a is primitive once the norm of f(x - k a) is
// squarefree. Then a is the only common root y of its minimal polynomial and of f(c - k y), with y for a in
// the coefficients (Trager 1976).
FieldExtension adjoin_root(const Field& base, const LaurentPolynomial& f) {
    std::size_t variable = 0;
    const LaurentPolynomial normal = normalised(f);
    while (variable < f.variables() && !normal.involves(variable)) ++variable;
    ensure(variable < f.variables() && normal.degree(variable) >= 2, "no root to adjoin");
    const Univariate g = specialise(normal, variable, std::vector<Number>(f.variables()));
    if (!base) {
        const Field field = field_of_root(g);
        return {field, 0, Number::generator(field)};
    }
    const SquarefreeNorm norm = squarefree_norm(g, base);
    const Field field = field_of_root(norm.norm);
    const Number primitive = Number::generator(field);
    const Univariate root = univariates.subtract({primitive}, in_generator(norm.shift.coordinates()));
    Univariate relation;  // -f(c - k y)
    for (std::size_t i = g.size(); i-- > 0;)
        relation =
            univariates.subtract(univariates.multiply(relation, root), in_generator(g[i].coordinates()));
    const Univariate common = univariates.gcd(relation, in_generator(base->minimal_polynomial));
    ensure(common.size() == 2, "an element is not primitive");
    return {field, -common[0], univariates.evaluate(root, -common[0])};
}

}  // namespace topzeta::engine
