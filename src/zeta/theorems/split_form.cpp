// Over Z_p, at almost all p, a simple Lie ring of rank 3 is sl2, and a quaternion order is M_2.
#include "algebra/split/fields.hpp"
#include "algebra/structure.hpp"
#include "arith/linear_algebra.hpp"
#include "zeta/theorems/theorems.hpp"

namespace topzeta::engine::theorems {
namespace {

Algebra split_lie_ring() {
    Algebra ring(3);
    for (const auto& [i, j, k, c] : {std::array{0, 1, 1, 2}, {0, 2, 2, -2}, {1, 2, 0, 1}}) {
        ring.product(i, j)[k] = c;
        ring.product(j, i)[k] = -c;
    }
    return ring;
}

Algebra split_quaternions() {
    Algebra ring(4);
    for (std::size_t ij = 0; ij < 4; ++ij) {
        for (std::size_t k = 0; k < 2; ++k) ring.product(ij, ij % 2 * 2 + k)[ij / 2 * 2 + k] = 1;
    }
    return ring;
}

// An element with rational eigenvalues shows that the form is split already. The choice of basis finds it.
bool is_visibly_split(const Maps& multiplications) {
    return std::ranges::any_of(multiplications, [](const Matrix<Number>& map) {
        const Univariate f = minimal_polynomial(map);
        return f.size() > 2 && std::ranges::all_of(irreducible_factors(f), [](const auto& factor) {
                   return factor.first.size() == 2;
               });
    });
}

// Half the trace form must be unimodular. That is the Killing form of a ring whose determinant is a unit,
// or the reduced trace of an order.
std::optional<Algebra> split_summand(const Algebra& ring, BadPrimes& bad_primes) {
    const std::size_t d = ring.rank();
    const bool is_lie_ring = d == 3 && is_lie(ring);
    if (!is_lie_ring && (d != 4 || is_commutative(ring) || !is_associative(ring))) return std::nullopt;
    const Maps multiplications = left_multiplications(ring);
    const Number discriminant = determinant(Number(Rational(1, 2)) * trace_form(multiplications));
    if (discriminant.is_zero() || is_visibly_split(multiplications)) return std::nullopt;
    bad_primes.require_unit(is_lie_ring ? 2 * discriminant : discriminant);
    return is_lie_ring ? split_lie_ring() : split_quaternions();
}

}  // namespace

std::optional<Algebra> split_form(Plan& plan, const Algebra& ring) {
    if (!plan.local || ring.field || ring.rank() < 3 || is_nilpotent(ring)) return std::nullopt;
    const std::vector<FieldPart> ideals =
        split_into_fields(OperatorRing(as_subalgebra_problem(ring, Subobjects::ideals)).centre);
    BadPrimes bad_primes;
    std::optional<Algebra> sum;
    bool has_changed = false;
    for (const FieldPart& ideal : ideals) {
        const Algebra given = restricted_to(ideal.rows, ring);
        const std::optional<Algebra> split = split_summand(given, bad_primes);
        has_changed = has_changed || split.has_value();
        sum = sum ? direct_sum(*sum, split.value_or(given)) : split.value_or(given);
    }
    if (!has_changed) return std::nullopt;
    require_integral(ring.products, bad_primes);
    require_constant_rank(joint_basis(ideals), bad_primes);
    plan.bad_primes.merge(bad_primes);
    plan.cite(
        "Forms",
        "A direct summand is a simple Lie ring of rank 3 or a quaternion order. Over Z_p it is sl2 or M_2, "
        "which takes its place.");
    return sum;
}

}  // namespace topzeta::engine::theorems
