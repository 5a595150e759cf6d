// Operators whose products vanish, and whose image W is a product of number fields, as for the ideals of a
// Heisenberg ring over a ring of integers (after Schein and Voll 2015).
#include <numeric>

#include "algebra/basis/subspaces.hpp"
#include "algebra/split/fields.hpp"
#include "arith/linear_algebra.hpp"
#include "zeta/theorems/chains.hpp"
#include "zeta/theorems/functions.hpp"
#include "zeta/theorems/square_zero.hpp"
#include "zeta/theorems/theorems.hpp"

namespace topzeta::engine::theorems {
namespace {

// A factor of W, and the dimension over it of the operators that map into it.
struct ImageField {
    std::size_t field;
    std::size_t multiplicity;
};

bool is_product_of_fields(const Maps& algebra, std::size_t dimension) {
    const auto is_central = [&](const Matrix<Number>& a) {
        return std::ranges::all_of(algebra, [&](const Matrix<Number>& b) { return a * b == b * a; });
    };
    return algebra.size() == dimension && std::ranges::all_of(algebra, is_central) &&
           rank(trace_form(algebra)) == dimension;
}

// A column has the sizes of sets of alike primes, and then that of a column of the type of W modulo a
// lattice.
RationalFunction two_step_function(const std::vector<ImageField>& fields, std::size_t top, std::size_t image,
                                   const Situation& situation) {
    std::map<std::pair<std::size_t, std::size_t>, std::size_t> alike;  // by degree and multiplicity
    for (const auto& [field, multiplicity] : fields) {
        for (const unsigned degree : situation.degrees[field]) ++alike[{degree, multiplicity}];
    }
    Chains chains{{}, alike.size(), {}};
    std::vector<std::size_t> degrees;
    std::vector<std::size_t> costs;
    RationalFunction product = geometric_run(situation.local, 0, top);
    for (const auto& [prime, count] : alike) {
        chains.bounds.push_back(count);
        degrees.push_back(prime.first);
        costs.push_back(prime.first * prime.second);
        for (std::size_t i = 0; i < count; ++i)
            product = product * reciprocal_run(situation.local, 1, costs.back());
    }
    chains.bounds.push_back(image);
    const auto total = [](const std::vector<std::size_t>& sizes, const Column& column) {
        return std::inner_product(sizes.begin(), sizes.end(), column.begin(), std::size_t{0});
    };
    chains.weight = [&](const Column& column) -> std::optional<Monomial> {
        const std::size_t n = total(degrees, column);
        const std::size_t m = column.back();
        if (m > n) return std::nullopt;
        return Monomial{static_cast<Exponent>(m * (n - m + top)),
                        static_cast<Exponent>(m + total(costs, column))};
    };
    chains.link = [&](const Column& upper, const Column& lower) {
        return gaussian_binomial(total(degrees, upper) - lower.back(), upper.back() - lower.back());
    };
    return product * sum_over_chains(chains, 2 * image, situation);
}

}  // namespace

bool by_two_steps(Plan& plan, const Algebra& module) {
    BadPrimes bad_primes;
    const std::optional<Maps> maps = maps_into_image(module, bad_primes);
    if (!maps) return false;
    const std::size_t d = module.rank();
    const std::size_t c = maps->front().columns();

    Matrix<Number> values(0, d);  // the module must map onto all linear maps from the operators to W
    for (const Matrix<Number>& map : *maps) basis_search::append_rows(values, transpose(map));
    if (require_constant_rank(values, bad_primes) != maps->size()) return false;
    const Maps multipliers = multipliers_of(*maps);
    if (!is_product_of_fields(multipliers, c)) return false;
    const std::vector<FieldPart> parts = split_into_fields(multipliers);

    // Over Z_p, the multiplier must preserve W and the span of the operators. Returns the rank of its image
    // there.
    const auto require_multiplier = [&](const Matrix<Number>& multiplier) {
        Maps products;
        for (const Matrix<Number>& map : *maps) products.push_back(map * multiplier);
        const Matrix<Number> action = solve(entries_as_rows(*maps), entries_as_rows(products)).value();
        require_integral(multiplier, bad_primes);
        require_integral(action, bad_primes);
        return rank(action);
    };
    std::vector<ImageField> fields;
    std::string names;
    for (std::size_t k = 0; k < parts.size(); ++k) {
        const std::size_t n = parts[k].degree();
        require_multiplier(extended_by_zero(parts, k, parts[k].generator));
        fields.push_back({plan.add_field(parts[k].polynomial),
                          require_multiplier(extended_by_zero(parts, k, Matrix<Number>::identity(n))) / n});
        names += (k == 0 ? "" : " x ") + field_text(plan, fields.back().field);
    }
    plan.bad_primes.merge(bad_primes);
    plan.cite(
        "Two steps",
        "The operators kill their image W, which is free of rank 1 over " + names +
            ", and they are a module over that ring. So only the largest ideal inside a lattice of W decides "
            "which vectors they map into it, and Birkhoff's formula counts the lattices above each ideal.");
    plan.factors.emplace_back(
        [=](const Situation& situation) { return two_step_function(fields, d - c, c, situation); });
    return true;
}

}  // namespace topzeta::engine::theorems
