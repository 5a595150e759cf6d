// Operators whose products vanish, and whose image W is a product of number fields, as for the ideals of a
// Heisenberg ring over a ring of integers (after Schein and Voll 2015).
#include <numeric>

#include "algebra/basis/span.hpp"
#include "algebra/basis/subspaces.hpp"
#include "algebra/split/fields.hpp"
#include "arith/linear_algebra.hpp"
#include "arith/normal_forms.hpp"
#include "poly/operations.hpp"
#include "zeta/theorems/chains.hpp"
#include "zeta/theorems/functions.hpp"
#include "zeta/theorems/theorems.hpp"

namespace topzeta::engine::theorems {
namespace {

// A factor of W, and the dimension over it of the operators that map into it.
struct ImageField {
    std::size_t field;
    std::size_t multiplicity;
};

// A Z-basis of the span of the operators, as maps into a basis of W. Nothing unless they kill W.
std::optional<Maps> maps_into_image(const Maps& operators, BadPrimes& bad_primes) {
    Matrix<Number> images(0, operators[0].columns());
    for (const Matrix<Number>& map : operators)
        basis_search::append_rows(images, reduced_echelon_form(map).rows);
    const Matrix<Number> image = saturated_basis(reduced_echelon_form(images).rows);
    Maps maps;
    for (const Matrix<Number>& map : operators) {
        if (!is_zero(image * map)) return std::nullopt;
        maps.push_back(solve(image, map).value());
    }
    require_constant_rank(image, bad_primes);
    return rows_as_maps(to_numbers(lattice_basis(cleared_of_denominators(entries_as_rows(maps), bad_primes))),
                        image.rows());
}

// The endomorphisms of W that take the span of the maps into itself.
Maps multipliers_of(const Maps& maps) {
    using namespace basis_search;
    const std::size_t c = maps[0].columns();
    Span span;
    for (const Matrix<Number>& map : maps) span.insert(flatten(map));
    Span system;
    for (const Matrix<Number>& map : maps) {
        std::map<std::size_t, SparseRow> equations;
        for (std::size_t unknown = 0; unknown < c * c; ++unknown) {
            SparseRow product;
            for (std::size_t i = 0; i < map.rows(); ++i) {
                if (!map(i, unknown / c).is_zero())
                    product.push_back({i * c + unknown % c, map(i, unknown / c)});
            }
            for (const auto& [index, value] : span.remainder(product))
                equations[index].push_back({unknown, value});
        }
        for (const auto& [index, equation] : equations) system.insert(equation);
    }
    return rows_as_maps(saturated_basis(solution_matrix(system, c * c)), c);
}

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
        const RationalFunction series = geometric_run(situation.local, 0, 1, costs.back());
        const LaurentPolynomial reciprocal =
            series.denominator() * series.numerator().coefficient(0).inverse();
        product = product * RationalFunction(pow(reciprocal, static_cast<unsigned>(count)), {});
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
    if (module.blocks.size() != 1) return false;
    BadPrimes bad_primes;
    const Maps operators = traceless_operators(module, bad_primes);
    const std::optional<Maps> maps =
        operators.empty() ? std::nullopt : maps_into_image(operators, bad_primes);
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
