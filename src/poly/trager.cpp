#include "poly/trager.hpp"

#include "poly/zassenhaus.hpp"

namespace topzeta::engine {
namespace {

// Newton's interpolation through the norms of f(0), f(1), ..
Univariate polynomial_norm(const Univariate& f, const Field& field) {
    const auto field_degree = static_cast<std::int64_t>(degree(field));
    Univariate norm;
    Univariate nodes = {1};
    for (std::int64_t x = 0; x <= (std::ssize(f) - 1) * field_degree; ++x) {
        const Number value = univariates.evaluate(f, x);
        const Number wanted = value.is_rational() ? pow(value, field_degree) : Number(value.norm());
        const Number excess = (univariates.evaluate(norm, x) - wanted) / univariates.evaluate(nodes, x);
        norm = univariates.subtract(norm, univariates.multiply({excess}, nodes));
        nodes = univariates.multiply(nodes, {-x, 1});
    }
    return norm;
}

}  // namespace

SquarefreeNorm squarefree_norm(const Univariate& f, const Field& field) {
    for (std::int64_t k = 0;; k = k > 0 ? -k : 1 - k) {
        const Number shift = Number::generator(field) * k;
        Univariate norm = polynomial_norm(univariates.shifted(f, -shift), field);
        if (univariates.is_squarefree(norm)) return {shift, std::move(norm)};
    }
}

// Each irreducible factor of a squarefree norm is the norm of one irreducible factor.
std::vector<Univariate> factor_univariate(const Univariate& f, const Field& field) {
    if (f.size() == 2) return {univariates.monic(f)};
    if (!field) return factor_over_rationals(f);
    const SquarefreeNorm norm = squarefree_norm(f, field);
    std::vector<Univariate> factors = factor_over_rationals(norm.norm);
    for (Univariate& g : factors) g = univariates.gcd(univariates.shifted(g, norm.shift), f);
    return factors;
}

}  // namespace topzeta::engine
