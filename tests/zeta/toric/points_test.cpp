// The steps against the definition of a toric datum: p-adic points, and their measure by counting modulo p^k.
#include <gtest/gtest.h>

#include <map>

#include "base/random.hpp"
#include "poly/operations.hpp"
#include "stage_one.hpp"
#include "zeta/integral/describe.hpp"

namespace topzeta::engine {
namespace {

int order_at(Integer n, int p) {
    int order = 0;
    for (; (n % p).is_zero(); n /= p) ++order;
    return order;
}

int order_at(const Number& x, int p) {
    return order_at(x.rational().numerator(), p) - order_at(x.rational().denominator(), p);
}

LinearForm orders_at(std::span<const Number> x, int p) {
    LinearForm valuations;
    for (const Number& coordinate : x) valuations.emplace_back(order_at(coordinate, p));
    return valuations;
}

bool has_point(const ToricDatum& datum, std::span<const Number> x, int p) {
    return datum.cone.contains(orders_at(x, p)) &&
           std::ranges::all_of(datum.conditions, [&](const ToricCondition& c) {
               const Number value = evaluate(c.polynomial, x);
               return value.is_zero() || order_at(value, p) >= (c.strict ? 1 : 0);
           });
}

LaurentPolynomial random_laurent_term(Random& random, std::size_t n, Exponent low, Exponent high) {
    constexpr std::array coefficients{1, 1, 1, -1, -1, -1, -1, 1, 2, -3};
    Monomial monomial(n);
    for (Exponent& e : monomial) e = static_cast<Exponent>(random.between(low, high));
    return LaurentPolynomial::term(monomial, coefficients[random.below(coefficients.size())]);
}

// The conditions are made from two binomials, so that many data are singular. Some conditions are strict, and
// if `bounded` is false the cone leaves the orthant.
ToricDatum random_toric_datum(Random& random, std::size_t n, bool bounded) {
    const auto term = [&](Exponent low, Exponent high) { return random_laurent_term(random, n, low, high); };
    const auto binomial = [&] { return LaurentPolynomial::variable(n, random.below(n)) + term(0, 1); };
    const std::array factors{binomial(), binomial()};
    ToricDatum datum{HalfOpenCone(n), {}, {}};
    for (std::size_t k = bounded ? 0 : 1; k < n; ++k) datum.cone.add_inequality(coordinate_form(n, k));
    for (std::uint64_t count = 1 + random.below(3); count-- > 0;) {
        LaurentPolynomial f = term(-2, 0) * factors[random.below(4) / 3];
        if (random.below(3) == 0) f *= factors[random.below(2)];
        if (random.below(2) == 0) f += term(-1, 1);
        datum.conditions.push_back({f, random.below(3) == 0});
    }
    return datum;
}

// Units near 1 and -1 make terms cancel, to various depths.
std::vector<Number> random_point(Random& random, std::size_t n, int p) {
    std::vector<Number> x;
    for (std::size_t k = 0; k < n; ++k) {
        const Number unit =
            pow(Number(p), random.between(1, 5)) * random.between(0, 1) + (random.below(3) == 0 ? -1 : 1);
        x.push_back(unit * pow(Number(p), random.between(k == 0 ? -1 : 0, 2)));
    }
    return x;
}

bool is_good_prime(const BadPrimes& bad_primes, int p) {
    return bad_primes.is_bounded() && !(bad_primes.product() % p).is_zero();
}

// The measure of the points with the given valuations, by counting units modulo p^precision.
Rational counted_measure(const ToricDatum& datum, std::array<int, 2> w, int p, unsigned precision) {
    const std::int64_t modulus = pow(Integer(p), precision).small();
    Integer count;
    for (std::int64_t u = 1; u < modulus; ++u) {
        for (std::int64_t v = 1; v < modulus && u % p != 0; ++v) {
            const std::array x{pow(Number(p), w[0]) * u, pow(Number(p), w[1]) * v};
            if (v % p != 0 && has_point(datum, x, p)) count += 1;
        }
    }
    return (pow(Number(p), -w[0] - w[1]) * Rational(count, modulus * modulus)).rational();
}

// How many digits of the units decide the conditions.
int digits_needed(const ToricDatum& datum, std::array<int, 2> w) {
    int digits = 1;
    for (const auto& [f, strict] : datum.conditions) {
        for (std::size_t i = 0; i < f.size(); ++i)
            digits = std::max(digits, (strict ? 1 : 0) - f.exponents(i)[0] * w[0] - f.exponents(i)[1] * w[1]);
    }
    return digits;
}

// The share of a piece in the same measure. Coordinates that the steps have added are summed from 0 to
// `reach`.
Rational measure_in_piece(const LocalPiece& piece, LinearForm w, int p, int reach) {
    if (w.size() == piece.cone.ambient_dimension()) {
        if (!piece.cone.contains(w)) return 0;
        const Number count = evaluate(piece.count.uniform, std::array{Number(p)});
        return (count * pow(Number(p), -dot(piece.weight.constant, w).small())).rational();
    }
    Rational sum;
    for (w.emplace_back(0); w.back() <= reach; w.back() += 1) sum += measure_in_piece(piece, w, p, reach);
    return sum;
}

TEST(ToricStep, KeepsEachPointInExactlyOneChild) {
    Random random(1);
    TorusGeometry geometry;
    std::map<ToricStep::Kind, int> points_seen;
    for (int round = 0; round < 120; ++round) {
        const ToricDatum start = random_toric_datum(random, 3, round % 2 == 0);
        const int p = std::array{2, 3, 5}[round % 3];
        for (int sample = 0; sample < 40; ++sample) {
            const std::vector<Number> x = random_point(random, 3, p);
            // The point is followed into the child with its valuations, until the variables change.
            for (std::optional<ToricDatum> datum = start; datum;) {
                BadPrimes bad_primes;
                const ToricStep step = toric_step(*datum, geometry, &bad_primes);
                if (!is_good_prime(bad_primes, p)) break;
                const bool inside = has_point(*datum, x, p);
                ASSERT_EQ(has_point(step.simple, x, p), inside) << describe(*datum);
                if (step.kind != ToricStep::Kind::balanced && step.kind != ToricStep::Kind::reduced) break;
                if (!step.children.empty() && step.children[0].variables() > 3) break;
                int hits = 0;
                datum.reset();
                for (const ToricDatum& child : step.children) {
                    hits += has_point(child, x, p) ? 1 : 0;
                    if (child.cone.contains(orders_at(x, p))) datum = child;
                }
                ASSERT_EQ(hits, inside ? 1 : 0) << describe(step.simple);
                points_seen[step.kind] += hits;
            }
        }
    }
    EXPECT_GE(points_seen[ToricStep::Kind::balanced], 200);
    EXPECT_GE(points_seen[ToricStep::Kind::reduced], 20);
}

TEST(EvaluateLocally, GivesTheMeasureThatCountingGives) {
    constexpr int p = 3;
    constexpr int reach = 12;
    Random random(2);
    TorusGeometry geometry;
    int compared = 0;
    int straightened = 0;
    for (int round = 0; round < 240; ++round) {
        const ToricDatum datum = random_toric_datum(random, 2, round % 2 == 0);
        BadPrimes bad_primes;
        const auto regular = stage_one::regular_data(datum, geometry, &bad_primes);
        if (!regular) continue;
        std::vector<LocalPiece> pieces;
        for (const ToricDatum& part : *regular)
            evaluate_locally(part, {}, geometry, bad_primes,
                             [&](LocalPiece piece) { pieces.push_back(std::move(piece)); });
        const auto is_simple = [](const LocalPiece& piece) {
            return piece.count.named.empty() && piece.cone.ambient_dimension() <= 4;
        };
        if (!is_good_prime(bad_primes, p) || !std::ranges::all_of(pieces, is_simple)) continue;
        for (const std::array<int, 2> w : {std::array{0, 0}, {0, 1}, {1, 0}, {1, 1}, {-1, 0}}) {
            const int digits = digits_needed(datum, w);
            if (digits > 3) continue;
            Rational sum;
            for (const LocalPiece& piece : pieces) {
                const Rational share = measure_in_piece(piece, {w[0], w[1]}, p, reach);
                straightened += piece.cone.ambient_dimension() > 2 && !share.is_zero() ? 1 : 0;
                sum += share;
            }
            // Only the tails of geometric series are missing, and a measure is a multiple of p^-8.
            const Rational missing = counted_measure(datum, w, p, static_cast<unsigned>(digits)) - sum;
            ASSERT_TRUE(missing >= 0 && missing * pow(Integer(p), 10) < 1)
                << describe(datum) << w[0] << ' ' << w[1];
            compared += sum.is_zero() ? 0 : 1;
        }
    }
    EXPECT_GE(compared, 100);
    EXPECT_GE(straightened, 10);
}

TEST(Prune, LeavesTheTopologicalZetaFunctionAlone) {
    Random random(3);
    int nonzero = 0;
    for (int round = 0; round < 100; ++round) {
        const ToricIntegral integral{random_toric_datum(random, 3, true), {{}, {{1, 0, 2}}}, {}};
        BadPrimes bad_primes;
        const auto pruned = stage_one::topological_value(integral, 17);
        const auto whole = stage_one::topological_value(integral, 17, &bad_primes);
        if (!pruned || !whole) continue;
        ASSERT_EQ(*pruned, *whole) << describe(integral.datum);
        nonzero += whole->is_zero() ? 0 : 1;
    }
    EXPECT_GE(nonzero, 40);
}

}  // namespace
}  // namespace topzeta::engine
