#include "zeta/kinds/unipotent.hpp"

#include "algebra/basis/certificate.hpp"
#include "arith/linear_algebra.hpp"

namespace topzeta::engine {
namespace {

// The rows of the echelon form of all products take the places of their pivots.
Basis adapted_to_derived_algebra(Basis basis) {
    const EchelonForm derived = reduced_echelon_form(basis.algebra.products);
    if (derived.pivots.size() == derived_elements(basis.algebra).size()) return basis;
    Matrix<Number> step = Matrix<Number>::identity(basis.algebra.rank());
    for (std::size_t k = 0; k < derived.pivots.size(); ++k)
        std::ranges::copy(derived.rows.row(k), step.row(derived.pivots[k]).begin());
    Algebra rewritten = change_basis(basis.algebra, step);
    basis.bad_primes.merge(basis_search::certify(basis.algebra, step, rewritten));
    return {step * basis.change, std::move(rewritten), std::move(basis.bad_primes)};
}

}  // namespace

std::vector<std::size_t> derived_elements(const Algebra& ring) {
    std::vector<std::size_t> elements;
    for (std::size_t k = 0; k < ring.rank(); ++k) {
        bool occurs = false;
        for (std::size_t row = 0; row < ring.products.rows() && !occurs; ++row)
            occurs = !ring.products(row, k).is_zero();
        if (occurs) elements.push_back(k);
    }
    return elements;
}

BasisSource unipotent_bases(const Problem& problem, bool keep_basis) {
    const auto& ring = std::get<Algebra>(problem.subject);
    BasisSource sparse =
        keep_basis ? given_basis(ring) : candidate_bases(ring, Subobjects::subalgebras, !problem.local);
    return [sparse = std::move(sparse)]() -> std::optional<Basis> {
        std::optional<Basis> basis = sparse();
        if (!basis) return std::nullopt;
        return adapted_to_derived_algebra(std::move(*basis));
    };
}

}  // namespace topzeta::engine
