#include "algebra/count/orbits.hpp"

#include <gtest/gtest.h>

#include <numeric>

#include "algebra/catalog/catalog.hpp"
#include "algebra/count/kernels.hpp"
#include "algebra/group/campbell_hausdorff.hpp"
#include "support/random_algebra.hpp"

namespace topzeta::engine {
namespace {

template <class Count, class Subject>
auto enumerated(Count&& count, const Subject& subject, const Integer& prime, unsigned up_to) {
    Control control;
    const Attachment attachment(control);
    ThreadPool pool(control, 2);
    return count(subject, prime, up_to, pool, control);
}

// The series of the product of the 1 - a t, divided by that of the 1 - b t.
std::vector<Rational> quotient_series(const std::vector<Rational>& above, const std::vector<Rational>& below,
                                      unsigned up_to) {
    std::vector<Rational> series(up_to + 1);
    series[0] = 1;
    for (const Rational& a : above) {
        for (unsigned n = up_to; n > 0; --n) series[n] -= a * series[n - 1];
    }
    for (const Rational& b : below) {
        for (unsigned n = 1; n <= up_to; ++n) series[n] += b * series[n - 1];
    }
    return series;
}

std::vector<Rational> as_rationals(const std::vector<Integer>& counts) {
    return {counts.begin(), counts.end()};
}

PolynomialMatrix zero_forms(std::size_t rows, std::size_t columns, std::size_t variables) {
    PolynomialMatrix matrix{nullptr, std::vector<std::string>(variables, "y"), {rows, columns}};
    std::ranges::fill(matrix.entries.entries(), LaurentPolynomial(variables));
    return matrix;
}

std::vector<Number> digits_of(std::uint64_t index, std::uint64_t base, std::size_t length) {
    std::vector<Number> digits;
    for (; digits.size() < length; index /= base) digits.emplace_back(index % base);
    return digits;
}

std::uint64_t residue_of(const Number& x, std::uint64_t modulus) {
    return (x.rational().numerator() * extended_gcd(x.rational().denominator(), modulus).x).residue(modulus);
}

std::uint64_t tuples(std::uint64_t base, std::size_t length) { return pow(Integer(base), length).small(); }

Rational kernel_size_by_definition(const PolynomialMatrix& a, std::uint64_t modulus) {
    const std::size_t d = a.entries.rows();
    const std::size_t m = a.names.size();
    std::uint64_t pairs = 0;
    for (std::uint64_t index = 0; index < tuples(modulus, m); ++index) {
        const std::vector<Number> y = digits_of(index, modulus, m);
        Matrix<Number> value(d, a.entries.columns());
        for (std::size_t i = 0; i < value.entries().size(); ++i) {
            const LaurentPolynomial& f = a.entries.entries()[i];
            for (std::size_t k = 0; k < f.size(); ++k)
                value.entries()[i] +=
                    f.coefficient(k) * y[std::ranges::find(f.exponents(k), 1) - f.exponents(k).begin()];
        }
        for (std::uint64_t x = 0; x < tuples(modulus, d); ++x) {
            pairs += std::ranges::all_of(row_times(digits_of(x, modulus, d), value),
                                         [&](const Number& c) { return residue_of(c, modulus) == 0; });
        }
    }
    return {pairs, tuples(modulus, m)};
}

// Joins each element with its conjugates by the first `generators` basis elements.
std::size_t classes_by_conjugating(const Algebra& lie, std::size_t generators, std::uint64_t modulus) {
    std::vector<std::uint64_t> parent(tuples(modulus, lie.rank()));
    std::iota(parent.begin(), parent.end(), 0);
    const auto root = [&](std::uint64_t i) {
        while (parent[i] != i) i = parent[i] = parent[parent[i]];
        return i;
    };
    std::size_t classes = parent.size();
    for (std::uint64_t index = 0; index < parent.size(); ++index) {
        for (std::size_t i = 0; i < generators; ++i) {
            LieElement g(lie.rank());
            g[i] = 1;
            const LieElement x = digits_of(index, modulus, lie.rank());
            const LieElement conjugate = group_product(lie, group_power(g, -1), group_product(lie, x, g));
            std::uint64_t other = 0;
            for (std::size_t k = lie.rank(); k-- > 0;)
                other = other * modulus + residue_of(conjugate[k], modulus);
            if (root(index) == root(other)) continue;
            parent[root(index)] = root(other);
            --classes;
        }
    }
    return classes;
}

Algebra scaled_heisenberg(const Number& c) { return algebra_from_table(3, -1, {{1, 2, 3, c}}); }

TEST(CountKernels, FullMatrixSpaces) {
    for (std::size_t d = 1; d <= 3; ++d) {
        for (std::size_t e = 0; e <= 3; ++e) {
            PolynomialMatrix a = zero_forms(d, e, d * e);
            for (std::size_t k = 0; k < d * e; ++k)
                a.entries.entries()[k] = LaurentPolynomial::variable(d * e, k);
            for (const Integer p : {2, 7}) {
                EXPECT_EQ(enumerated(average_kernel_sizes, a, p, 30),
                          quotient_series({Rational(1, pow(p, e))}, {1, Rational(pow(p, d), pow(p, e))}, 30));
            }
        }
    }
}

// No matrix has full rank here, so the enumeration ends only because it proves that.
TEST(CountKernels, AntisymmetricMatrices) {
    PolynomialMatrix a = zero_forms(5, 5, 10);
    for (std::size_t i = 0, k = 0; i < 5; ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            a.entries(i, j) = LaurentPolynomial::variable(10, k++);
            a.entries(j, i) = -a.entries(i, j);
        }
    }
    EXPECT_EQ(enumerated(average_kernel_sizes, a, 3, 20), quotient_series({Rational(1, 81)}, {1, 3}, 20));
}

// Its branches go deep enough for moduli beyond 32 bits, and then beyond a word.
TEST(CountKernels, DiagonalMatrices) {
    PolynomialMatrix a = zero_forms(2, 2, 2);
    for (std::size_t i = 0; i < 2; ++i) a.entries(i, i) = LaurentPolynomial::variable(2, i);
    const std::vector<Rational> sizes = enumerated(average_kernel_sizes, a, 3, 39);
    for (unsigned n = 0; n <= 39; ++n) EXPECT_EQ(sizes[n], Rational((3 + 2 * n) * (3 + 2 * n), 9));
    EXPECT_THROW(enumerated(average_kernel_sizes, a, 3, 40), GaveUp);
}

TEST(CountKernels, AgreesWithTheDefinition) {
    Random random(1);
    for (int round = 0; round < 60; ++round) {
        const std::uint64_t p = 2 + random.below(2);
        PolynomialMatrix a = zero_forms(1 + random.below(3), 1 + random.below(3), 1 + random.below(3));
        for (LaurentPolynomial& f : a.entries.entries()) {
            for (auto terms = random.below(3); terms > 0; --terms) {
                f += LaurentPolynomial::variable(a.names.size(), random.below(a.names.size())) *
                     Rational(random.between(-4, 4), random.below(8) == 0 ? 5 : 1);
            }
        }
        const std::vector<Rational> sizes = enumerated(average_kernel_sizes, a, p, 4);
        for (unsigned n = 0; n <= 4 && tuples(p, n * (a.entries.rows() + a.names.size())) < 10'000; ++n)
            EXPECT_EQ(sizes[n], kernel_size_by_definition(a, tuples(p, n))) << round;
    }
}

TEST(CountOrbits, ClosedFormulas) {
    for (const Integer p : {3, 5, 1'000'003}) {
        EXPECT_EQ(as_rationals(enumerated(count_classes, scaled_heisenberg(1), p, 40)),
                  quotient_series({1}, {p, p * p}, 40));
        EXPECT_EQ(as_rationals(enumerated(count_representations, scaled_heisenberg(1), p, 40)),
                  quotient_series({1}, {p}, 40));
    }
    EXPECT_EQ(enumerated(count_classes, Algebra(2), 2, 2), (std::vector<Integer>{1, 4, 16}));
    EXPECT_EQ(enumerated(count_representations, Algebra(2), 2, 2), (std::vector<Integer>{1, 0, 0}));
    const Algebra free = algebra_from_table(6, -1, {{1, 2, 4}, {1, 3, 5}, {2, 3, 6}});
    EXPECT_EQ(as_rationals(enumerated(count_representations, free, 3, 9)), quotient_series({1}, {27}, 9));
    const Algebra filiform = algebra_from_table(4, -1, {{1, 2, 3}, {1, 3, 4}});
    EXPECT_EQ(as_rationals(enumerated(count_representations, filiform, 5, 6)),
              quotient_series({1, 1}, {5, 5}, 6));
}

TEST(CountOrbits, AgreesWithConjugatingInTheGroup) {
    const auto check = [](const Algebra& lie, std::size_t generators, std::uint64_t p, unsigned n) {
        EXPECT_EQ(enumerated(count_classes, lie, p, n)[n],
                  classes_by_conjugating(lie, generators, tuples(p, n)));
    };
    check(scaled_heisenberg(Rational(1, 2)), 2, 3, 2);
    check(scaled_heisenberg(3), 3, 3, 2);
    check(algebra_from_table(4, -1, {{1, 2, 3, 3}, {1, 2, 4}}), 4, 3, 2);
    check(algebra_from_table(5, -1, {{1, 2, 3}, {1, 3, 4}, {2, 3, 5}}), 2, 5, 1);
    check(algebra_from_table(5, -1, {{1, 2, 3}, {1, 3, 4}, {1, 4, 5}, {2, 3, 5}}), 2, 5, 1);
}

// In the first two the derived ring is not isolated, and on its own basis the forms are those of one and of
// two Heisenberg rings.
TEST(CountOrbits, ConstantsThatThePrimeDivides) {
    EXPECT_EQ(as_rationals(enumerated(count_representations, scaled_heisenberg(9), 3, 6)),
              quotient_series({1}, {3}, 6));
    const Algebra sum = algebra_from_table(6, -1, {{1, 2, 5, 3}, {3, 4, 6, 9}, {3, 4, 5}});
    EXPECT_EQ(as_rationals(enumerated(count_representations, sum, 3, 5)), quotient_series({1, 1}, {3, 3}, 5));

    // The centre has one generator, and the form has the elementary divisors 1, 1, p, p.
    const Algebra central = algebra_from_table(5, -1, {{1, 2, 5}, {3, 4, 5, 3}});
    EXPECT_EQ(enumerated(count_representations, central, 3, 5), (std::vector<Integer>{1, 2, 0, 6, 0, 18}));
}

TEST(CountOrbits, TheBasisDoesNotMatter) {
    Random random(3);
    for (const char* name : {"L(5,5)", "L(5,9)", "Fil4", "L(6,22;0)"}) {
        const Algebra lie = catalog_algebra(name).algebra;
        const Algebra sheared = on_random_basis(lie, 12, random);
        EXPECT_EQ(enumerated(count_classes, sheared, 5, 2), enumerated(count_classes, lie, 5, 2)) << name;
        EXPECT_EQ(enumerated(count_representations, sheared, 5, 3),
                  enumerated(count_representations, lie, 5, 3));
    }
}

TEST(CountOrbits, RefusesWhatItCannotCount) {
    for (const auto check : {check_classes_countable, check_representations_countable}) {
        EXPECT_NO_THROW(check(scaled_heisenberg(1), 3, 500));
        EXPECT_THROW(check(scaled_heisenberg(1), 3, 501), InputError);
        EXPECT_THROW(check(scaled_heisenberg(1), 2, 1), InputError);
        EXPECT_THROW(check(scaled_heisenberg(1), 9, 1), InputError);
        EXPECT_THROW(check(scaled_heisenberg(Rational(1, 3)), 3, 1), InputError);
        EXPECT_THROW(check(algebra_from_table(2, -1, {{1, 2, 2}}), 5, 1), InputError);
        EXPECT_THROW(check(algebra_from_table(3, 1, {{1, 2, 3}}), 5, 1), InputError);
        EXPECT_THROW(check(catalog_algebra("Fil4").algebra, 1'000'000'007, 1), InputError);
    }
    PolynomialMatrix a = zero_forms(1, 1, 1);
    a.entries(0, 0) = LaurentPolynomial::variable(1, 0, 2);
    EXPECT_THROW(check_kernels_countable(a, 3, 1), InputError);
}

}  // namespace
}  // namespace topzeta::engine
