// At a prime above the class, the irreducible representations of exp(L) correspond to its orbits on the
// characters w of the additive group L. The orbit of w has as many elements as the image of the form
// w([x, y]), and that is the square of the dimension. Orbits are counted by adding 1 / (the size of the
// orbit) over all characters.
#include "algebra/count/orbits.hpp"

#include "algebra/count/images.hpp"
#include "algebra/structure.hpp"
#include "arith/linear_algebra.hpp"
#include "arith/normal_forms.hpp"

namespace topzeta::engine {
namespace {

// Row i * rank + j is [e_i, e_j]. Scaling the bracket by a unit gives an isomorphic ring.
Matrix<Integer> checked_brackets(const Algebra& lie, const Integer& prime, unsigned up_to) {
    counting::check_modulus(lie.field, prime, up_to);
    if (!lie.operators.empty() || lie.blocks.size() > 1)
        throw InputError("orbits are counted for a Lie ring without operators or blocks");
    if (!is_lie(lie)) throw InputError("orbits are counted for a Lie ring, and this is none");
    const auto series = lower_central_series(lie);
    if (series.back().rows() != 0)
        throw InputError("orbits are counted for a nilpotent Lie ring, and this is none");
    if (prime < series.size()) {
        throw InputError("the ring has class " + std::to_string(series.size() - 1) +
                         ", and defines a group only at primes above that; choose a larger prime");
    }
    return counting::without_denominators(lie.products, prime);
}

counting::Tensor checked_class_tensor(const Algebra& lie, const Integer& prime, unsigned up_to) {
    counting::Tensor tensor =
        counting::cheapest_side({lie.rank(), lie.rank(), transpose(checked_brackets(lie, prime, up_to))});
    counting::check_points(tensor.variables(), prime, up_to);
    return tensor;
}

// The coordinates of each row on a basis in echelon form of a lattice that contains it.
Matrix<Integer> coordinates_in_lattice(Matrix<Integer> rows, const Matrix<Integer>& basis) {
    Matrix<Integer> coordinates(rows.rows(), basis.rows());
    std::size_t pivot = 0;
    for (std::size_t k = 0; k < basis.rows(); ++k) {
        spend(rows.rows());
        while (basis(k, pivot).is_zero()) ++pivot;
        for (std::size_t i = 0; i < rows.rows(); ++i) {
            coordinates(i, k) = rows(i, pivot) / basis(k, pivot);
            if (!coordinates(i, k).is_zero()) add_row_multiple(rows.row(i), -coordinates(i, k), basis.row(k));
        }
    }
    ensure(is_zero(rows), "a bracket lies outside the derived ring");
    return coordinates;
}

// The form w([x, y]) on L by L and on L' by L, in the values of w on a basis of the lattice L' that the
// brackets span. That need not be isolated.
std::vector<counting::Tensor> commutator_forms(const Matrix<Integer>& brackets) {
    const std::size_t d = brackets.columns();
    const Matrix<Integer> derived = lattice_basis(brackets);
    const counting::Tensor whole{d, d, transpose(coordinates_in_lattice(brackets, derived))};
    counting::Tensor by_rows = counting::rotated(whole);
    by_rows.layers = derived * by_rows.layers;
    return {counting::with_independent_lines(whole),
            counting::with_independent_lines(counting::rotated(counting::rotated(by_rows)))};
}

Integer number_of_orbits(const Rational& sum) {
    ensure(sum.is_integer(), "a number of orbits is no integer");
    return sum.numerator();
}

}  // namespace

void check_classes_countable(const Algebra& lie, const Integer& prime, unsigned up_to) {
    checked_class_tensor(lie, prime, up_to);
}

void check_representations_countable(const Algebra& lie, const Integer& prime, unsigned up_to) {
    counting::check_points(lattice_basis(checked_brackets(lie, prime, up_to)).rows(), prime, up_to);
}

std::vector<Integer> count_classes(const Algebra& lie, const Integer& prime, unsigned up_to, ThreadPool& pool,
                                   Control& control) {
    std::vector<Integer> counts;
    for (const Rational& mean : counting::mean_inverse_images(checked_class_tensor(lie, prime, up_to), prime,
                                                              up_to, pool, control)) {
        counts.push_back(number_of_orbits(mean * pow(prime, counts.size() * lie.rank())));
    }
    return counts;
}

// Twisting changes w by a character that kills L', so the classes under twisting are the orbits on the
// characters of L'. One of order p^n takes a value of that order at some [e_i, e_j], as these span L'. Its
// dimension is therefore at least p^n, and the orders up to p^up_to are all that can contribute.
std::vector<Integer> count_representations(const Algebra& lie, const Integer& prime, unsigned up_to,
                                           ThreadPool& pool, Control& control) {
    check_representations_countable(lie, prime, up_to);
    const auto forms = commutator_forms(checked_brackets(lie, prime, up_to));
    std::vector<Rational> sums(up_to + 1);
    sums[0] = 1;
    for (const auto& characters : counting::count_images(forms, prime, up_to, 2 * up_to, pool, control)) {
        for (const auto& [sizes, number] : characters) {
            spend(number.bit_length());
            ensure(sizes[0] % 2 == 0, "the size of a coadjoint orbit is no square");
            sums[sizes[0] / 2] += Rational(number, pow(prime, sizes[1]));
        }
    }
    std::vector<Integer> counts(sums.size());
    std::ranges::transform(sums, counts.begin(), number_of_orbits);
    return counts;
}

}  // namespace topzeta::engine
