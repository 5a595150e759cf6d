#include "algebra/basis/torus.hpp"

#include <functional>

#include "algebra/basis/subspaces.hpp"
#include "algebra/basis/symmetries.hpp"
#include "arith/linear_algebra.hpp"
#include "base/random.hpp"
#include "poly/factor.hpp"
#include "poly/field_extension.hpp"

namespace topzeta::engine::basis_search {
namespace {

// Enough for the splitting field of a cubic, or of three quadratics. Beyond it arithmetic costs too much.
constexpr std::size_t largest_field_degree = 8;
// Small combinations to try where a rational eigenvalue needs a point on a conic, as in a form of sl2.
constexpr std::size_t random_trials = 24;
// Symmetries to try after the first success, in the hope of a unimodular step.
constexpr std::size_t further_trials = 16;

Matrix<Number> restricted(const Matrix<Number>& map, const std::vector<std::size_t>& members) {
    return transpose(select_columns(transpose(select_columns(map, members)), members));
}

Matrix<Number> plus_scalar(Matrix<Number> a, const Number& scalar) {
    for (std::size_t i = 0; i < a.rows(); ++i) a(i, i) += scalar;
    return a;
}

bool has_one_eigenvalue(const Matrix<Number>& a) {
    if (a.rows() == 1) return true;
    Matrix<Number> power = plus_scalar(a, -trace(a) / a.rows());
    for (std::size_t exponent = 1; exponent < a.rows() && !is_zero(power); exponent *= 2)
        power = power * power;
    return is_zero(power);
}

// The factors of the characteristic polynomial; none if there is only one eigenvalue.
std::vector<Factor> eigenvalue_factors(const Matrix<Number>& a, const Field& field) {
    if (has_one_eigenvalue(a)) return {};
    PolynomialBuilder polynomial(1);
    Exponent power = 0;
    for (const Number& c : characteristic_polynomial(a)) polynomial.add(Monomial{power++}, c);
    Factorisation factorisation = factor(polynomial.build(), field);
    if (const auto zeros = static_cast<unsigned>(factorisation.monomial[0]); zeros > 0) {
        factorisation.factors.push_back({LaurentPolynomial::variable(1, 0), zeros});
    }
    return factorisation.factors;
}

// The kernel of f(a)^multiplicity.
Matrix<Number> primary_component(const Matrix<Number>& a, const Factor& f) {
    Matrix<Number> value(a.rows(), a.rows());
    std::size_t term = 0;
    for (Exponent power = f.polynomial.degree(0); power >= 0; --power) {
        const bool occurs = term < f.polynomial.size() && f.polynomial.exponents(term)[0] == power;
        value = plus_scalar(value * a, occurs ? f.polynomial.coefficient(term++) : 0);
    }
    for (unsigned power = 1; power < f.multiplicity; power *= 2) value = value * value;
    return complement(left_kernel(value), Matrix<Number>(0, a.rows()));
}

// A basis adapted to the primary components of the map on each class; nothing if no class has two.
std::optional<Matrix<Number>> eigenbasis(const Matrix<Number>& map, const Partition& classes,
                                         const Field& field) {
    std::optional<Matrix<Number>> step;
    for (const auto& members : classes) {
        const Matrix<Number> part = restricted(map, members);
        const std::vector<Factor> factors = eigenvalue_factors(part, field);
        if (factors.size() < 2) continue;
        Matrix<Number> rows(0, members.size());
        for (const Factor& f : factors) append_rows(rows, primary_component(part, f));
        if (!step) step = Matrix<Number>::identity(map.rows());
        place(rows, members, *step);
    }
    return step;
}

SparseRow random_combination(const std::vector<SparseRow>& basis, std::int64_t bound, Random& random) {
    std::vector<Entry> coefficients;
    for (std::size_t i = 0; i < basis.size(); ++i) coefficients.push_back({i, random.between(-bound, bound)});
    return combine(collect(std::move(coefficients)), basis);
}

// The maps for which e_i, or else the i-th coordinate, is an eigenvector: one eigenvalue is rational.
std::vector<SparseRow> stabiliser(const std::vector<SparseRow>& basis, std::size_t i, bool of_vector,
                                  std::size_t d) {
    Matrix<Number> off_diagonal(basis.size(), d);
    for (std::size_t b = 0; b < basis.size(); ++b) {
        for (const auto& [index, value] : basis[b]) {
            const std::size_t own = of_vector ? index / d : index % d;
            const std::size_t other = of_vector ? index % d : index / d;
            if (own == i && other != i) off_diagonal(b, other) = value;
        }
    }
    if (is_zero(off_diagonal)) return {};
    const Matrix<Number> kernel = left_kernel(off_diagonal);
    std::vector<SparseRow> result;
    for (std::size_t k = 0; k < kernel.rows(); ++k) {
        std::vector<Entry> coefficients;
        for (std::size_t b = 0; b < basis.size(); ++b) coefficients.push_back({b, kernel(k, b)});
        result.push_back(combine(collect(std::move(coefficients)), basis));
    }
    return result;
}

// Shows `visit` symmetries that may split a class, those likely to have rational eigenvalues first, until it
// returns true.
void try_symmetries(const Frame& frame, const Partition& classes,
                    const std::function<bool(const Matrix<Number>&)>& visit) {
    const std::size_t d = frame.algebra.rank();
    if (classes.size() == d) return;
    Random random(d);
    const auto done = [&](const SparseRow& map) { return visit(square_matrix(map, d)); };
    for (const Symmetry kind : {Symmetry::derivation, Symmetry::centroid}) {
        const std::vector<SparseRow> basis = symmetries(frame, classes, kind);
        const Matrix<Number> generic = square_matrix(random_combination(basis, 50, random), d);
        const auto stays_whole = [&](const auto& members) {
            return has_one_eigenvalue(restricted(generic, members));
        };
        if (std::ranges::all_of(classes, stays_whole)) continue;
        if (std::ranges::any_of(basis, done)) return;
        for (std::size_t i = 0; i < 2 * d; ++i) {
            if (std::ranges::any_of(stabiliser(basis, i / 2, i % 2 == 0, d), done)) return;
        }
        for (std::size_t trial = 0; trial < random_trials; ++trial) {
            if (done(random_combination(basis, trial < random_trials / 2 ? 1 : 2, random))) return;
        }
    }
}

std::optional<Frame> moved_if_finer(const Frame& frame, const Matrix<Number>& step,
                                    const Partition& classes) {
    Frame next = moved(frame, step);
    if (weight_classes(next).size() <= classes.size()) return std::nullopt;
    return next;
}

}  // namespace

std::optional<Frame> split_weight_class(const Frame& frame) {
    const Partition classes = weight_classes(frame);
    std::optional<Frame> best;
    std::size_t best_height = SIZE_MAX;
    std::size_t tried = 0;
    try_symmetries(frame, classes, [&](const Matrix<Number>& map) {
        if (best && ++tried > further_trials) return true;
        const auto step = eigenbasis(map, classes, frame.algebra.field);
        if (!step) return false;
        const std::size_t step_height = height(determinant(*step));
        if (step_height < best_height) {
            if (auto next = moved_if_finer(frame, *step, classes)) {
                best = std::move(next);
                best_height = step_height;
            }
        }
        return best_height == 0;
    });
    return best;
}

std::optional<Frame> split_weight_class_by_extension(const Frame& frame) {
    const Partition classes = weight_classes(frame);
    const Field& field = frame.algebra.field;
    Matrix<Number> best_map;
    LaurentPolynomial best_factor;
    auto least_degree = static_cast<Exponent>(largest_field_degree / degree(field) + 1);
    if (least_degree <= 2) return std::nullopt;
    try_symmetries(frame, classes, [&](const Matrix<Number>& map) {
        for (const auto& members : classes) {
            for (const Factor& f : eigenvalue_factors(restricted(map, members), field)) {
                if (f.polynomial.degree(0) < 2 || f.polynomial.degree(0) >= least_degree) continue;
                least_degree = f.polynomial.degree(0);
                best_factor = f.polynomial;
                best_map = map;
            }
        }
        return least_degree == 2;
    });
    if (best_factor.is_zero()) return std::nullopt;
    const FieldExtension extension = adjoin_root(field, best_factor);
    const auto step = eigenbasis(embedded(std::move(best_map), extension.image), classes, extension.field);
    if (!step) return std::nullopt;
    return moved_if_finer(embedded(frame, extension.field, extension.image), *step, classes);
}

}  // namespace topzeta::engine::basis_search
