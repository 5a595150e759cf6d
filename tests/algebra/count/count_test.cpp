#include <gtest/gtest.h>

#include "support/counts.hpp"
#include "support/random_algebra.hpp"

namespace topzeta::engine {
namespace {

// The series of the product of the factors (1 - p^a t^b)^e, with e = 1 or -1.
struct EulerFactor {
    unsigned a, b;
    int e = -1;
};
std::vector<Integer> euler_product(const std::vector<EulerFactor>& factors, const Integer& p,
                                   unsigned up_to) {
    std::vector<Integer> series(up_to + 1);
    series[0] = 1;
    for (const auto& [a, b, e] : factors) {
        const std::vector<Integer> before = series;
        for (unsigned n = b; n <= up_to; ++n) series[n] -= e * pow(p, a) * (e < 0 ? series : before)[n - b];
    }
    return series;
}

bool is_subobject(const Algebra& algebra, Subobjects kind, const Matrix<Number>& lattice) {
    const std::size_t d = algebra.rank();
    const auto units = Matrix<Number>::identity(d);
    const auto block = block_numbers(algebra);
    Matrix<Number> needed(0, d);
    for (std::size_t i = 0; i < d; ++i) {
        const auto row = lattice.row(i);
        for (std::size_t j = 0; j < d; ++j) {
            if (block[i] != block[j] && !row[j].is_zero()) return false;
            if (kind == Subobjects::subalgebras) needed.append_row(multiply(algebra, row, lattice.row(j)));
            if (kind == Subobjects::ideals || kind == Subobjects::left_ideals)
                needed.append_row(multiply(algebra, units.row(j), row));
            if (kind == Subobjects::ideals || kind == Subobjects::right_ideals)
                needed.append_row(multiply(algebra, row, units.row(j)));
        }
        for (const auto& action : algebra.operators) needed.append_row(row_times(row, action));
    }
    return to_integers(needed * inverse(lattice).value()).has_value();
}

// Tests every Hermite normal form whose entries from `position` on, column by column, complete `lattice`.
Integer count_one_by_one(const Algebra& algebra, Subobjects kind, int p, int index, Matrix<Number>& lattice,
                         std::size_t position) {
    const std::size_t d = algebra.rank();
    if (position == d * d) return index == 1 && is_subobject(algebra, kind, lattice) ? 1 : 0;
    const std::size_t i = d - 1 - position % d;
    const std::size_t j = position / d;
    Integer count;
    const auto go_on = [&](int entry, int rest) {
        lattice(i, j) = entry;
        count += count_one_by_one(algebra, kind, p, rest, lattice, position + 1);
    };
    if (i > j) go_on(0, index);
    for (int entry = 1; i == j && entry <= index; entry *= p) go_on(entry, index / entry);
    for (int entry = 0; i < j && entry < lattice(j, j); ++entry) go_on(entry, index);
    return count;
}

TEST(Count, AgreesWithClosedFormulas) {
    const Algebra heisenberg = algebra_from_table(3, -1, {{1, 2, 3}});
    const Algebra sl2 = algebra_from_table(3, -1, {{1, 2, 3}, {3, 1, 1, 2}, {3, 2, 2, -2}});
    for (const int p : {2, 3, 7}) {
        EXPECT_EQ(enumerated_counts(Algebra(4), Subobjects::subalgebras, p, 6),
                  euler_product({{0, 1}, {1, 1}, {2, 1}, {3, 1}}, p, 6));
        // Grunewald, Segal and Smith.
        EXPECT_EQ(enumerated_counts(heisenberg, Subobjects::subalgebras, p, 8),
                  euler_product({{0, 1}, {1, 1}, {2, 2}, {3, 2}, {3, 3, 1}}, p, 8));
        EXPECT_EQ(enumerated_counts(heisenberg, Subobjects::ideals, p, 8),
                  euler_product({{0, 1}, {1, 1}, {2, 3}}, p, 8));
    }
    for (const int p : {3, 5}) {  // du Sautoy, for odd p
        EXPECT_EQ(enumerated_counts(sl2, Subobjects::subalgebras, p, 5),
                  euler_product({{0, 1}, {1, 1}, {1, 2}, {2, 2}, {1, 3, 1}}, p, 5));
    }
    const Integer huge = pow(Integer(2), 89) - 1;
    EXPECT_EQ(enumerated_counts(heisenberg, Subobjects::ideals, huge, 4),
              euler_product({{0, 1}, {1, 1}, {2, 3}}, huge, 4));
}

TEST(Count, AgreesWithTestingEveryLattice) {
    Random random(5);
    for (int trial = 0; trial < 120; ++trial) {
        const std::size_t rank = 1 + random.below(4);
        const Algebra algebra = on_random_basis(random_sparse_algebra(rank, random), trial % 3, random);
        const Subobjects kind = all_kinds_of_subobjects[random.below(2) * random.below(5)];
        const int p = rank == 4 ? 2 : 2 + trial % 2;
        const auto up_to = static_cast<unsigned>(rank <= 2 ? 4 : 8 - p - static_cast<int>(rank));
        std::vector<Integer> expected;
        Matrix<Number> lattice(rank, rank);
        for (int index = 1; expected.size() <= up_to; index *= p)
            expected.push_back(count_one_by_one(algebra, kind, p, index, lattice, 0));
        ASSERT_EQ(enumerated_counts(algebra, kind, p, up_to), expected) << "trial " << trial;
    }
}

TEST(Count, DependsNeitherOnTheBasisNorOnTheThreads) {
    const Algebra fil4 = algebra_from_table(5, -1, {{1, 2, 3}, {1, 3, 4}, {1, 4, 5}, {2, 3, 5}});
    Random random(1);
    for (const int p : {2, 5}) {
        EXPECT_EQ(enumerated_counts(fil4, Subobjects::subalgebras, p, 3),
                  enumerated_counts(on_random_basis(fil4, 4, random), Subobjects::subalgebras, p, 3, 3));
    }
}

TEST(Count, TakesDenominatorsPrimeToThePrime) {
    const Algebra algebra =
        algebra_from_table(2, 1, {{1, 1, 1}, {1, 2, 2, Rational(1, 2)}, {2, 2, 1, Rational(-3, 2)}});
    Algebra doubled = algebra;
    doubled.products = Number(2) * algebra.products;
    EXPECT_EQ(enumerated_counts(algebra, Subobjects::subalgebras, 3, 5),
              enumerated_counts(doubled, Subobjects::subalgebras, 3, 5));
    EXPECT_THROW(enumerated_counts(algebra, Subobjects::subalgebras, 2, 1), InputError);
}

TEST(Count, RefusesWhatMakesNoSense) {
    Algebra algebra(2);
    for (const int p : {-3, 0, 1, 91})
        EXPECT_THROW(enumerated_counts(algebra, Subobjects::ideals, p, 1), InputError);
    EXPECT_THROW(enumerated_counts(algebra, Subobjects::ideals, 2, UINT32_MAX), InputError);
    algebra.field = std::make_shared<NumberField>(NumberField{{1, 0, 1}});
    EXPECT_THROW(enumerated_counts(algebra, Subobjects::ideals, 2, 1), InputError);
}

TEST(Count, CanBeCancelled) {
    Limits limits;
    limits.cancelled = [] { return true; };
    const auto run = [&] {
        Control control(limits);
        const Attachment attachment(control);
        ThreadPool pool(control, 2);
        count_subobjects(Algebra(30), Subobjects::subalgebras, 2, 30, pool, control);
    };
    EXPECT_THROW(run(), Cancelled);
}

}  // namespace
}  // namespace topzeta::engine
