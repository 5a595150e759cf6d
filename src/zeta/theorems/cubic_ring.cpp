// The subalgebras of a separable cubic ring, as a sum over pairs of vertices in the tree of PGL2. The letters
// are those of docs/structure.md, "Cubic rings".
#include "algebra/split/fields.hpp"
#include "algebra/structure.hpp"
#include "zeta/theorems/functions.hpp"
#include "zeta/theorems/theorems.hpp"

namespace topzeta::engine::theorems {
namespace {

// c q^a t^b
RationalFunction term_in_q_t(std::int64_t c, Exponent a = 0, Exponent b = 0) {
    return {LaurentPolynomial::term(Monomial{a, b}, c), {}};
}

// x/(1 - x) for x = q^a t^b
RationalFunction positive_powers(Exponent a, Exponent b) {
    return term_in_q_t(1, a, b) * geometric(true, a, b);
}

RationalFunction minus(const RationalFunction& f, const RationalFunction& g) {
    return f + term_in_q_t(-1) * g;
}

// The vertices that hang off a vertex of the core with so many branches, each with t^3 q^a t^b for each step.
RationalFunction hanging(const RationalFunction& branches, Exponent a, Exponent b) {
    return branches * term_in_q_t(1, -1) * positive_powers(a + 1, b + 3);
}

// The ways down into some branches, of at most k steps, add up to 1 + this * (1 - (q t)^k).
RationalFunction descents(const RationalFunction& branches) {
    return branches * term_in_q_t(1, -1) * positive_powers(1, 1);
}

// The pairs that hang off the same vertex of the core: u turns away on the way up, or at the core.
RationalFunction pairs_at_one_vertex(const RationalFunction& branches) {
    const auto before_the_core = [&](Exponent a, Exponent b) {
        return minus(term_in_q_t(1, a, b) * hanging(branches, 0, 0), hanging(branches, a, b)) *
               geometric(true, a, b);
    };
    const auto turning = [](const RationalFunction& ways, const RationalFunction& all,
                            const RationalFunction& cut) { return all + descents(ways) * minus(all, cut); };
    const RationalFunction one = term_in_q_t(1);
    return turning(minus(term_in_q_t(1, 1), one), before_the_core(0, 1), before_the_core(2, 3)) +
           turning(minus(branches, one), hanging(branches, 0, 1), hanging(branches, 2, 3));
}

// The pairs that hang off two vertices of the core. If the path between these climbs, by any g > 0, it has
// the weight t^(2 g), and u may lie g steps deeper.
RationalFunction pairs_at_two_vertices(const RationalFunction& from, const RationalFunction& to,
                                       bool climbs) {
    const RationalFunction one = term_in_q_t(1);
    const RationalFunction all = (one + hanging(from, 0, 1)) * (climbs ? positive_powers(0, 2) : one);
    const RationalFunction cut = (one + hanging(from, 2, 3)) * (climbs ? positive_powers(1, 3) : one);
    return all + descents(to) * minus(all, cut);
}

RationalFunction subalgebras_of_cubic_ring(std::int64_t roots) {
    const RationalFunction one = term_in_q_t(1);
    const RationalFunction origin = term_in_q_t(1, 1) + term_in_q_t(1 - roots);  // the numbers of branches
    const RationalFunction ray = minus(term_in_q_t(1, 1), one);
    const RationalFunction outwards = positive_powers(0, 1);
    const RationalFunction rays = term_in_q_t(roots) * outwards;

    const RationalFunction vertices = one + hanging(origin, 0, 0) + rays * (one + hanging(ray, 0, 0));
    const RationalFunction pairs =
        pairs_at_one_vertex(origin) + term_in_q_t(roots) * pairs_at_two_vertices(ray, origin, true) +
        rays * (pairs_at_one_vertex(ray) + pairs_at_two_vertices(origin, ray, false) +
                outwards * pairs_at_two_vertices(ray, ray, false) +
                term_in_q_t(roots) * pairs_at_two_vertices(ray, ray, true));
    return ((one + term_in_q_t(1, 0, 3)) * geometric(true, 0, 2) * vertices + pairs) * geometric(true, 2, 4);
}

}  // namespace

bool by_cubic_ring(Plan& plan, const Algebra& ring) {
    if (!plan.local || ring.rank() != 3 || !is_commutative(ring) || !is_associative(ring)) return false;
    const Maps multiplications = left_multiplications(ring);
    BadPrimes bad_primes;
    if (require_constant_rank(trace_form(multiplications), bad_primes) < 3) return false;
    require_integral(ring.products, bad_primes);

    plan.bad_primes.merge(bad_primes);
    std::vector<std::size_t> fields;
    for (const FieldPart& part : split_into_fields(multiplications))
        fields.push_back(plan.add_field(part.polynomial));
    plan.cite(
        "Cubic rings",
        "The ring is separable of rank 3. A subalgebra is an order with a homomorphism onto some Z/p^k. "
        "These "
        "correspond to pairs of vertices in a tree, which depends only on the number of primes of degree 1.");
    plan.factors.emplace_back([fields](const Situation& situation) {
        std::int64_t roots = 0;
        for (const std::size_t field : fields) roots += std::ranges::count(situation.degrees[field], 1);
        return subalgebras_of_cubic_ring(roots);
    });
    return true;
}

}  // namespace topzeta::engine::theorems
