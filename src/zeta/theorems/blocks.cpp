// A module is the sum of its blocks, and each block is a module over the field in the centre of its
// operators.
#include "algebra/basis/span.hpp"
#include "algebra/split/fields.hpp"
#include "arith/linear_algebra.hpp"
#include "zeta/theorems/functions.hpp"
#include "zeta/theorems/theorems.hpp"

namespace topzeta::engine::theorems {
namespace {

Algebra module_with(const Maps& operators, Field field = nullptr) {
    Algebra module(operators.at(0).rows());
    module.field = std::move(field);
    const auto identity = Matrix<Number>::identity(module.rank());
    for (const Matrix<Number>& map : operators) {
        if (map != map(0, 0) * identity) module.operators.push_back(map);
    }
    return module;
}

// Hey's formula, for m copies of the simple module of the n by n matrices over a field.
bool by_simple_algebra(Plan& plan, const OperatorRing& ring, const FieldPart& centre) {
    std::size_t n = 1;
    while (n * n * centre.degree() < ring.basis.size()) ++n;
    if (n * n * centre.degree() != ring.basis.size()) return false;
    const std::size_t m = centre.rows.rows() / (n * centre.degree());
    if (m == 0) return false;
    BadPrimes bad_primes;
    const Matrix<Number> reduced_traces = Number(Rational(1, m)) * trace_form(ring.basis);
    if (require_constant_rank(reduced_traces, bad_primes) < ring.basis.size()) return false;

    plan.bad_primes.merge(bad_primes);
    plan.has_form = plan.has_form || n > 1;
    const std::size_t field = plan.add_field(centre.polynomial);
    plan.cite("Simple algebras",
              "The operators of a block generate a central simple algebra of degree n = " +
                  std::to_string(n) + " over " + field_text(plan, field) +
                  ", and the block has dimension m n over that field, with m = " + std::to_string(m) +
                  ". Each prime of the field, of degree f, gives the product of 1/(1 - (q^i t^n)^f) over 0 "
                  "<= i < m.");
    plan.factors.emplace_back([=](const Situation& situation) {
        if (!situation.local && n > 1) return constant(false, 0);  // it has fewer poles than the rank
        return over_primes(geometric_run(situation.local, 0, m, n), situation.degrees[field]);
    });
    return true;
}

// On a basis v_1, v_2, .. over the field, for which the v_j z^i are one over Z_p.
Algebra over_centre(const OperatorRing& ring, const FieldPart& centre, BadPrimes& bad_primes) {
    const std::size_t d = centre.rows.rows();
    const std::size_t n = centre.degree();
    Matrix<Number> change(0, d);
    basis_search::Span span;
    for (std::size_t k = 0; k < d; ++k) {
        Matrix<Number> vector(1, d);
        vector(0, k) = 1;
        for (; span.insert(basis_search::flatten(vector)); vector = vector * centre.generator)
            change.append_row(vector.row(0));
    }
    require_constant_rank(change, bad_primes);
    const Field field = field_of_root(centre.polynomial);
    Maps operators;
    for (const Matrix<Number>& map : ring.generators) {
        const Matrix<Number> rational = restricted_to(change, map);
        Matrix<Number>& action = operators.emplace_back(d / n, d / n);
        for (std::size_t i = 0; i < d / n; ++i) {
            for (std::size_t j = 0; j < d / n; ++j) {
                std::vector<Rational> coordinates;
                for (const Number& c : rational.row(i * n).subspan(j * n, n))
                    coordinates.push_back(c.rational());
                action(i, j) = Number(field, std::move(coordinates));
            }
        }
    }
    return module_with(operators, field);
}

bool by_one_block(Plan& plan, const OperatorRing& ring, const FieldPart& centre, const Kind& submodules) {
    if (by_simple_algebra(plan, ring, centre)) return true;
    if (centre.degree() == 1) return by_distinct_factors(plan, ring);
    const std::size_t field = plan.add_field(centre.polynomial);
    plan.cite("Blocks",
              "The centre of the operators of a block contains " + field_text(plan, field) +
                  ". If W(q, t) is the function of the block as a module over that field, each of its "
                  "primes, of degree f, gives W(q^f, t^f).");
    Algebra module = over_centre(ring, centre, plan.bad_primes);
    if (!by_nilpotent_matrix(plan, module, field))
        plan.multiply_by_part(submodules, std::move(module), field);
    return true;
}

void by_several_blocks(Plan& plan, const OperatorRing& ring, const std::vector<FieldPart>& blocks,
                       const Kind& submodules) {
    plan.cite("Blocks", "Central idempotents of the operators split the module into " +
                            std::to_string(blocks.size()) +
                            " blocks. Its function is the product of theirs.");
    Maps projections;
    for (std::size_t b = 0; b < blocks.size(); ++b)
        projections.push_back(extended_by_zero(blocks, b, Matrix<Number>::identity(blocks[b].rows.rows())));
    require_integral(solve(entries_as_rows(ring.basis), entries_as_rows(projections)).value(),
                     plan.bad_primes);
    require_constant_rank(joint_basis(blocks), plan.bad_primes);
    for (const FieldPart& block : blocks) {
        Maps operators;
        for (const Matrix<Number>& map : ring.generators) operators.push_back(restricted_to(block.rows, map));
        Algebra module = module_with(operators);
        if (!by_blocks(plan, module, submodules)) plan.multiply_by_part(submodules, std::move(module));
    }
}

}  // namespace

bool by_blocks(Plan& plan, const Algebra& module, const Kind& submodules) {
    if (by_nilpotent_matrix(plan, module, Plan::rationals)) return true;
    if (module.field) return false;
    if (by_two_steps(plan, module) || by_symmetric_top(plan, module)) return true;
    const OperatorRing ring(module);
    const std::vector<FieldPart> blocks = split_into_fields(ring.centre);
    if (blocks.size() > 1)
        by_several_blocks(plan, ring, blocks, submodules);
    else if (!by_one_block(plan, ring, blocks[0], submodules))
        return false;
    plan.bad_primes.merge(ring.bad_primes);
    return true;
}

}  // namespace topzeta::engine::theorems
