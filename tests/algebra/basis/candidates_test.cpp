#include "algebra/basis/candidates.hpp"

#include <gtest/gtest.h>

#include "algebra/basis/certificate.hpp"
#include "algebra/basis/frame.hpp"
#include "algebra/structure.hpp"
#include "support/counts.hpp"
#include "support/random_algebra.hpp"

namespace topzeta::engine {
namespace {

using basis_search::nonzero_constants;

std::vector<Basis> first_bases(const Algebra& algebra, Subobjects kind, bool may_extend_field,
                               std::size_t how_many) {
    const BasisSource next = candidate_bases(algebra, kind, may_extend_field);
    std::vector<Basis> bases;
    for (std::optional<Basis> basis; bases.size() < how_many && (basis = next());) bases.push_back(*basis);
    return bases;
}

Basis best_basis(const Algebra& algebra, Subobjects kind, bool may_extend_field) {
    return first_bases(algebra, kind, may_extend_field, 1).at(0);
}

std::size_t sparsity(const Basis& basis) { return nonzero_constants(basis.algebra).size(); }

Algebra fil4_ring() { return algebra_from_table(5, -1, {{1, 2, 3}, {1, 3, 4}, {1, 4, 5}, {2, 3, 5}}); }

std::vector<Algebra> sparse_examples() {
    const Algebra heisenberg = algebra_from_table(3, -1, {{1, 2, 3}});
    const Algebra sl2 = algebra_from_table(3, -1, {{1, 2, 3}, {3, 1, 1, 2}, {3, 2, 2, -2}});
    Algebra graded = algebra_from_table(6, -1, {{1, 2, 5}, {1, 3, 6}, {2, 4, 6}});
    graded.blocks = {4, 2};
    Algebra module(6);
    for (const std::size_t i : {0, 1, 2, 4}) module.operators.emplace_back(6, 6)(i, i + 1) = 1;
    return {
        direct_sum(fil4_ring(), Algebra(1)),
        direct_sum(heisenberg, heisenberg),
        direct_sum(sl2, Algebra(1)),
        algebra_from_table(6, -1, {{1, 2, 3}, {1, 3, 4}, {1, 4, 5}, {2, 3, 5}, {2, 5, 6}, {3, 4, 6, -1}}),
        algebra_from_table(4, -1, {{1, 2, 2}, {1, 3, 3, 2}, {1, 4, 4, 3}, {2, 3, 4}}),
        algebra_from_table(4, 1,
                           {{1, 1, 1}, {1, 2, 2}, {1, 3, 3}, {1, 4, 4}, {2, 2, 3}, {2, 3, 4}}),  // Z[X]/X^4
        algebra_from_table(4, 1, {{1, 1, 1}, {2, 2, 2}, {3, 3, 3}, {4, 4, 4}}),
        algebra_from_table(3, 0, {{1, 1, 1}, {1, 2, 2}, {2, 3, 2}, {3, 3, 3}}),  // triangular matrices
        algebra_from_table(3, 0, {{1, 1, 2}, {2, 1, 3}, {3, 2, 1}}),
        graded,
        module,
    };
}

TEST(CandidateBases, RecoverSparseBasesFromDenseOnes) {
    Random random(1);
    for (const Algebra& algebra : sparse_examples()) {
        for (const Subobjects kind : {Subobjects::subalgebras, Subobjects::ideals}) {
            const std::size_t given = nonzero_constants(as_subalgebra_problem(algebra, kind)).size();
            for (const unsigned shears : {0, 3, 6, 20}) {
                EXPECT_LE(sparsity(best_basis(on_random_basis(algebra, shears, random), kind, true)), given)
                    << shears;
            }
        }
    }
}

TEST(CandidateBases, CopeWithLargeRanksAndCoefficients) {
    std::vector<TableEntry> filiform;
    for (std::size_t i = 2; i < 14; ++i) filiform.push_back({1, i, i + 1});
    Random random(2);
    const Algebra large = on_random_basis(algebra_from_table(14, -1, filiform), 8, random);
    EXPECT_EQ(sparsity(best_basis(large, Subobjects::subalgebras, true)), 2 * filiform.size());

    auto change = Matrix<Number>::identity(5);
    for (std::size_t i = 0; i < 5; ++i)
        add_row_multiple(change.row(i), Number(pow(Integer(10), 30) + i), change.row((i + 3) % 5));
    EXPECT_EQ(sparsity(best_basis(change_basis(fil4_ring(), change), Subobjects::subalgebras, true)), 8);
}

TEST(CandidateBases, HaveTheSameCountsAtGoodPrimes) {
    Random random(3);
    int compared = 0;
    for (int trial = 0; trial < 100; ++trial) {
        const Algebra algebra =
            on_random_basis(random_sparse_algebra(1 + random.below(4), random), trial % 4, random);
        const Subobjects kind = all_kinds_of_subobjects[random.below(2) * random.below(5)];
        for (const Basis& basis : first_bases(algebra, kind, false, 2)) {
            ASSERT_TRUE(basis.bad_primes.is_bounded());
            for (const int p : {2, 3, 5}) {
                if ((basis.bad_primes.product() % p).is_zero()) continue;
                ASSERT_EQ(enumerated_counts(basis.algebra, Subobjects::subalgebras, p, 3),
                          enumerated_counts(algebra, kind, p, 3))
                    << "trial " << trial;
                ++compared;
            }
        }
    }
    EXPECT_GT(compared, 300);
}

TEST(CandidateBases, AddNoBadPrimeToAShearedBasis) {
    Random random(4);
    for (const Subobjects kind : {Subobjects::subalgebras, Subobjects::ideals}) {
        EXPECT_EQ(best_basis(on_random_basis(fil4_ring(), 6, random), kind, false).bad_primes.product(), 1);
    }
}

TEST(CandidateBases, ListDifferentOrdersWithIdealsAsTails) {
    const Algebra algebra = direct_sum(Algebra(1), fil4_ring());
    const auto few = first_bases(algebra, Subobjects::subalgebras, true, 4);
    const auto many = first_bases(algebra, Subobjects::subalgebras, true, 40);
    ASSERT_EQ(few.size(), 4);
    EXPECT_EQ(many.size(), 12);  // two orders of the generators of Fil4, and six places for the summand
    for (std::size_t i = 0; i < many.size(); ++i) {
        EXPECT_TRUE(i >= few.size() || few[i].change == many[i].change);
        for (std::size_t j = 0; j < i; ++j) EXPECT_NE(many[i].algebra.products, many[j].algebra.products);
        for (const auto& c : nonzero_constants(many[i].algebra))
            EXPECT_GT(c.result, std::max(c.left, c.right));
    }
}

TEST(CandidateBases, UseEigenvectorsOverAnExtensionOnlyIfAllowed) {
    // The Gaussian integers become Q x Q, the Heisenberg algebra over them a sum of two, and so3 becomes sl2.
    const Algebra gaussian = algebra_from_table(2, 1, {{1, 1, 1}, {1, 2, 2}, {2, 2, 1, -1}});
    const Algebra heisenberg = algebra_from_table(6, -1, {{1, 3, 5}, {1, 4, 6}, {2, 3, 6}, {2, 4, 5, -1}});
    const Algebra so3 = algebra_from_table(3, -1, {{1, 2, 3}, {2, 3, 1}, {3, 1, 2}});
    for (const auto& [algebra, constants] : {std::pair{gaussian, 2}, {heisenberg, 4}, {so3, 6}}) {
        const auto is_rational = [](const Basis& b) {
            return std::ranges::all_of(b.change.entries(), &Number::is_rational);
        };
        EXPECT_TRUE(
            std::ranges::all_of(first_bases(algebra, Subobjects::subalgebras, false, 40), is_rational));
        const auto bases = first_bases(algebra, Subobjects::subalgebras, true, 4);
        const auto split = std::ranges::find_if_not(bases, is_rational);
        ASSERT_NE(split, bases.end());
        EXPECT_EQ(sparsity(*split), constants);
        EXPECT_FALSE(split->algebra.field);
    }
}

TEST(CandidateBases, ExtendAFieldThatTheInputHasAlready) {
    // The operator has the eigenvalues +-2^(1/4), which lie in a quadratic extension of Q(2^(1/2)).
    Algebra algebra(2);
    algebra.field = std::make_shared<NumberField>(NumberField{{-2, 0, 1}});
    algebra.operators = {{{0, 1}, {Number::generator(algebra.field), 0}}};
    const Basis split = best_basis(algebra, Subobjects::submodules, true);
    EXPECT_EQ(split.algebra.blocks, (std::vector<std::size_t>{1, 1}));
    EXPECT_TRUE(split.algebra.operators.empty() && !split.algebra.field);
    EXPECT_TRUE(same_field(best_basis(algebra, Subobjects::submodules, false).algebra.field, algebra.field));
}

TEST(CandidateBases, KeepOnlyGeneratorsOfTheEnvelopingAlgebra) {
    Algebra algebra(3);
    algebra.operators = {
        {{5, 2, 0}, {0, 5, 2}, {0, 0, 5}}, {{0, 0, 1}, {0, 0, 0}, {0, 0, 0}}, Matrix<Number>::identity(3)};
    const Basis basis = best_basis(algebra, Subobjects::submodules, false);
    EXPECT_EQ(basis.algebra.operators, (std::vector<Matrix<Number>>{{{0, 1, 0}, {0, 0, 1}, {0, 0, 0}}}));
    EXPECT_EQ(basis.bad_primes.product(), 2);
}

TEST(CandidateBases, TheCertificateRefusesWrongChanges) {
    using basis_search::certify;
    const auto identity = Matrix<Number>::identity(5);
    const Algebra ideals = as_subalgebra_problem(fil4_ring(), Subobjects::ideals);
    Algebra graded(5);
    graded.blocks = {2, 3};
    EXPECT_THROW(certify(fil4_ring(), Number(2) * identity, fil4_ring()), InternalError);
    EXPECT_THROW(certify(Algebra(5), Matrix<Number>(5, 5), Algebra(5)), InternalError);
    EXPECT_THROW(certify(ideals, identity, Algebra(5)), InternalError);
    EXPECT_THROW(certify(Algebra(5), identity, ideals), InternalError);
    EXPECT_THROW(certify(graded, basis_search::permutation_matrix({2, 1, 0, 3, 4}), graded), InternalError);
}

}  // namespace
}  // namespace topzeta::engine
