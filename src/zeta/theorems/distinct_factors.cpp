// A module that has distinct composition factors of dimension 1 over the algebraic numbers. Its lattices are
// sums of ideals, one in each of some number fields, whose exponents obey a partial order.
#include <numeric>

#include "algebra/basis/subspaces.hpp"
#include "algebra/split/fields.hpp"
#include "arith/linear_algebra.hpp"
#include "base/random.hpp"
#include "zeta/theorems/chains.hpp"
#include "zeta/theorems/theorems.hpp"

namespace topzeta::engine::theorems {
namespace {

// At rank 100, two of the eigenvalues of a random element agree by chance less than once in a hundred times.
constexpr std::int64_t range_of_generic_element = 1'000'000;

// The coordinates of each primary component of a generic element, and the ring on a basis of these.
struct Peirce {
    basis_search::Partition components;
    Maps basis;

    // What the ring does from one component to another.
    Maps corner(std::size_t from, std::size_t to) const {
        using basis_search::select_columns;
        Maps maps;
        for (const Matrix<Number>& map : basis)
            maps.push_back(
                transpose(select_columns(transpose(select_columns(map, components[to])), components[from])));
        return maps;
    }
};

std::optional<Peirce> peirce_decomposition(const Maps& basis) {
    const std::size_t d = basis[0].rows();
    Random random(d);
    Matrix<Number> element(d, d);
    for (const Matrix<Number>& map : basis)
        element = element + Number(random.between(-range_of_generic_element, range_of_generic_element)) * map;
    const Univariate f = minimal_polynomial(element);
    if (f.size() <= d || !univariates.is_squarefree(f)) return std::nullopt;
    Peirce peirce;
    Matrix<Number> change(0, d);
    for (const Matrix<Number>& rows : primary_components(element)) {
        auto& members = peirce.components.emplace_back(rows.rows());
        std::iota(members.begin(), members.end(), change.rows());
        basis_search::append_rows(change, rows);
    }
    if (peirce.components.size() == d) return std::nullopt;  // then the integral is a single cone
    const Matrix<Number> back = inverse(change).value();
    for (const Matrix<Number>& map : basis) peirce.basis.push_back(change * map * back);
    return peirce;
}

// A column has the sizes of the sets of primes of one component and one degree.
RationalFunction sum_over_exponents(const std::vector<std::size_t>& fields, const Matrix<int>& reaches,
                                    std::size_t rank, const Situation& situation) {
    std::map<std::pair<std::size_t, unsigned>, std::size_t> alike;
    for (std::size_t i = 0; i < fields.size(); ++i) {
        for (const unsigned degree : situation.degrees[fields[i]]) ++alike[{i, degree}];
    }
    Chains chains{{}, alike.size(), {}};
    std::vector<std::pair<std::size_t, unsigned>> primes;
    for (const auto& [prime, count] : alike) {
        primes.push_back(prime);
        chains.bounds.push_back(count);
    }
    chains.weight = [&](const Column& column) -> std::optional<Monomial> {
        std::size_t index = 0;
        for (std::size_t j = 0; j < column.size(); ++j) {
            index += column[j] * primes[j].second;
            for (std::size_t i = 0; i < column.size() && column[j] > 0; ++i) {
                if (reaches(primes[i].first, primes[j].first) != 0 && column[i] < chains.bounds[i])
                    return std::nullopt;
            }
        }
        return Monomial{0, static_cast<Exponent>(index)};
    };
    return sum_over_chains(chains, rank, situation);
}

}  // namespace

bool by_distinct_factors(Plan& plan, const OperatorRing& ring) {
    const std::size_t d = ring.basis[0].rows();
    BadPrimes bad_primes;
    if (require_constant_rank(trace_form(ring.basis), bad_primes) != d) return false;
    const std::optional<Peirce> peirce = peirce_decomposition(ring.basis);
    if (!peirce) return false;
    const std::size_t count = peirce->components.size();
    Matrix<int> reaches(count, count);
    for (std::size_t i = 0; i < count; ++i) {
        for (std::size_t j = 0; j < count; ++j) {
            const std::size_t dimension = rank(entries_as_rows(peirce->corner(i, j)));
            if (i != j && dimension == 0) continue;
            if (dimension != peirce->components[i].size() * (i == j ? 1 : peirce->components[j].size()))
                return false;
            reaches(i, j) = i == j ? 0 : 1;
        }
    }
    require_constant_rank(entries_as_rows(ring.basis), bad_primes);

    plan.bad_primes.merge(bad_primes);
    std::vector<std::size_t> fields;
    std::string names;
    for (std::size_t i = 0; i < count; ++i) {
        fields.push_back(plan.add_field(split_into_fields(peirce->corner(i, i)).at(0).polynomial));
        names += (i == 0 ? "" : ", ") + field_text(plan, fields.back());
    }
    plan.cite(
        "Distinct composition factors",
        "The composition factors are the fields " + names +
            ", and from one to another the operators give all linear maps or none. So a lattice is an ideal "
            "in each, and its exponents do not grow along these maps.");
    plan.factors.emplace_back(
        [=](const Situation& situation) { return sum_over_exponents(fields, reaches, d, situation); });
    return true;
}

}  // namespace topzeta::engine::theorems
