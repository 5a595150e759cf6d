#include "algebra/group/malcev.hpp"

#include <gtest/gtest.h>

#include "algebra/catalog/matrix_algebra.hpp"
#include "algebra/group/campbell_hausdorff.hpp"
#include "algebra/structure.hpp"
#include "arith/linear_algebra.hpp"
#include "base/random.hpp"

namespace topzeta::engine {
namespace {

// The unitriangular group on a random Mal'cev basis: generator k has a 1 at position k, in the order of the
// diagonals, and random entries after it.
struct UnitriangularGroup {
    std::vector<std::pair<std::size_t, std::size_t>> positions;
    std::vector<Matrix<Number>> generators;
    MatrixSpan logarithms;

    UnitriangularGroup(std::size_t n, Random& random) {
        for (std::size_t distance = 1; distance < n; ++distance) {
            for (std::size_t i = 0; i + distance < n; ++i) positions.emplace_back(i, i + distance);
        }
        for (std::size_t k = 0; k < positions.size(); ++k) {
            Matrix<Number>& g = generators.emplace_back(Matrix<Number>::identity(n));
            for (std::size_t l = k; l < positions.size(); ++l)
                g(positions[l].first, positions[l].second) = l == k ? 1 : random.between(-1, 1);
            logarithms.add(logarithm(g));
        }
    }

    static Matrix<Number> logarithm(const Matrix<Number>& g) {
        return unipotent_logarithm(g).value_or(Matrix<Number>());
    }
    static Matrix<Number> inverted(const Matrix<Number>& g) { return inverse(g).value_or(Matrix<Number>()); }

    GroupWord normal_form(Matrix<Number> g) const {
        GroupWord word;
        for (std::size_t k = 0; k < positions.size(); ++k) {
            const Integer exponent = g(positions[k].first, positions[k].second).rational().numerator();
            append(word, {{k, exponent}});
            const Matrix<Number> step = exponent > 0 ? inverted(generators[k]) : generators[k];
            for (Integer i = 0; i < abs(exponent); i += 1) g = step * g;
        }
        return word;
    }

    Presentation presentation() const {
        Presentation result{Algebra(generators.size()).names, {}};
        for (std::size_t j = 0; j < generators.size(); ++j) {
            for (std::size_t i = 0; i < j; ++i) {
                result.relations.push_back(
                    {conjugate({{j, 1}}, {{i, 1}}),
                     normal_form(inverted(generators[i]) * generators[j] * generators[i])});
            }
        }
        return result;
    }
};

TEST(Malcev, CampbellHausdorffAgreesWithTheProductOfMatrices) {
    Random random(1);
    for (std::size_t n = 2; n <= 8; ++n) {
        const UnitriangularGroup group(n, random);
        const Algebra lie = group.logarithms.algebra(MatrixProduct::commutator);
        const auto coordinates = [&](const Matrix<Number>& g) {
            return group.logarithms.coordinates(UnitriangularGroup::logarithm(g)).value_or(LieElement());
        };
        Matrix<Number> a = Matrix<Number>::identity(n);
        Matrix<Number> b = a;
        for (const auto& [i, j] : group.positions) {
            a(i, j) = random.between(1, 9);
            b(i, j) = random.between(-9, 9);
        }
        EXPECT_EQ(group_product(lie, coordinates(a), coordinates(b)), coordinates(a * b)) << n;
    }
}

TEST(Malcev, APresentationGivesTheBracketsOfTheMatrixLogarithms) {
    Random random(2);
    for (std::size_t nilpotency_class = 2; nilpotency_class <= 5; ++nilpotency_class) {
        const UnitriangularGroup group(nilpotency_class + 1, random);
        Presentation presentation = group.presentation();
        EXPECT_TRUE(lie_ring_of(presentation).ring.products ==
                    group.logarithms.algebra(MatrixProduct::commutator).products);
        if (nilpotency_class < 3) continue;
        // The last generator is a commutator of others, so the first cannot move it alone.
        append(presentation.relations[presentation.relations.size() - group.generators.size() + 1].right,
               {{group.generators.size() - 2, 1}});
        EXPECT_THROW(lie_ring_of(presentation), InputError);
    }
}

TEST(Malcev, MatricesGiveAnIntegralRingOfTheirClass) {
    Random random(3);
    for (std::size_t n = 3; n <= 6; ++n) {
        const UnitriangularGroup group(n, random);
        std::vector<Matrix<Number>> generators = group.logarithms.basis();
        generators.resize(n - 1);
        const Algebra ring = lie_ring_generated_by(generators).ring;
        EXPECT_EQ(ring.rank(), n * (n - 1) / 2);
        EXPECT_EQ(lower_central_series(ring).size(), n);
        EXPECT_TRUE(to_integers(ring.products).has_value());
    }
}

}  // namespace
}  // namespace topzeta::engine
