#include "algebra/split/fields.hpp"

#include "algebra/basis/span.hpp"
#include "algebra/basis/subspaces.hpp"
#include "arith/linear_algebra.hpp"
#include "base/control.hpp"
#include "base/random.hpp"
#include "poly/factor.hpp"

namespace topzeta::engine {
namespace {

// Some 30 ms. The search ends by itself within this up to degree 8 or so.
constexpr std::uint64_t work_for_small_generator = 1'000'000;

// The monic f of least degree with start * f(a) = 0. Each power carries a tag, and a relation is a row in
// which only tags remain.
Univariate annihilator_of(Matrix<Number> start, const Matrix<Number>& a) {
    const std::size_t first_tag = start.entries().size();
    basis_search::Span powers;
    for (std::size_t k = 0;; ++k, start = start * a) {
        basis_search::SparseRow row = basis_search::flatten(start);
        row.push_back({first_tag + k, 1});
        row = powers.remainder(row);
        if (row.front().index < first_tag) {
            powers.insert(row);
            continue;
        }
        Univariate f(k + 1);
        for (const auto& [index, value] : row) f[index - first_tag] = value;
        return f;
    }
}

Matrix<Number> value_at_matrix(const Univariate& f, const Matrix<Number>& a) {
    Matrix<Number> value(a.rows(), a.rows());
    for (std::size_t k = f.size(); k-- > 0;) {
        value = a * value;
        for (std::size_t i = 0; i < a.rows(); ++i) value(i, i) += f[k];
    }
    return value;
}

// Where the algebra is local, every vector sees the one irreducible factor of the minimal polynomial.
Univariate polynomial_in_local_algebra(const Matrix<Number>& a) {
    Matrix<Number> vector(1, a.rows());
    vector(0, 0) = 1;
    const Univariate f = annihilator_of(std::move(vector), a);
    return univariates.divide(f, univariates.gcd(f, univariates.derivative(f))).quotient;
}

// The primes in the discriminant are lost, so this descends on it, by steps along the maps.
Matrix<Number> small_generator(Matrix<Number> best, std::size_t degree, const Maps& maps) {
    within_budget(work_for_small_generator, [&] {
        Rational least = discriminant(polynomial_in_local_algebra(best));
        const auto improves = [&](Matrix<Number> candidate) {
            const Univariate f = polynomial_in_local_algebra(candidate);
            if (f.size() <= degree) return false;
            const Rational size = discriminant(f);
            if (size * size >= least * least) return false;
            least = size;
            best = std::move(candidate);
            return true;
        };
        for (const Matrix<Number>& map : maps) improves(map);
        while (std::ranges::count_if(maps, [&](const Matrix<Number>& map) {
                   return improves(best + map) || improves(best - map);
               }) > 0) {
        }
        return true;
    });
    return best;
}

// Newton's iteration makes the generator semisimple. It divides by nothing but the discriminant.
FieldPart field_part(const Matrix<Number>& rows, Matrix<Number> generator) {
    const Univariate f = polynomial_in_local_algebra(generator);
    for (Matrix<Number> error; !is_zero(error = value_at_matrix(f, generator));)
        generator =
            generator - error * inverse(value_at_matrix(univariates.derivative(f), generator)).value();
    return {rows, std::move(generator), f};
}

void append_field_parts(const Matrix<Number>& rows, const Maps& maps, std::vector<FieldPart>& parts) {
    // The dimension of the algebra modulo its radical. An element with so many eigenvalues generates that.
    const std::size_t degree = rank(trace_form(maps));
    if (degree == 1) return parts.push_back({rows, Matrix<Number>(rows.rows(), rows.rows()), {0, 1}});
    Random random(degree);
    for (std::size_t trial = 0;; ++trial) {
        Matrix<Number> element = maps[trial % maps.size()];
        const auto bound = static_cast<std::int64_t>(trial / maps.size());
        for (std::size_t i = 0; bound > 0 && i < maps.size(); ++i)
            element = element + Number(random.between(-bound, bound)) * maps[i];
        const auto factors = irreducible_factors(minimal_polynomial(element));
        if (factors.size() == 1) {
            if (factors[0].first.size() <= degree) continue;
            return parts.push_back(field_part(rows, small_generator(std::move(element), degree, maps)));
        }
        for (const Matrix<Number>& component : primary_components(element)) {
            Maps restrictions;
            for (const Matrix<Number>& map : maps) {
                if (!is_zero(component * map)) restrictions.push_back(restricted_to(component, map));
            }
            append_field_parts(component * rows, restrictions, parts);
        }
        return;
    }
}

}  // namespace

Univariate minimal_polynomial(const Matrix<Number>& a) {
    return annihilator_of(Matrix<Number>::identity(a.rows()), a);
}

std::vector<std::pair<Univariate, unsigned>> irreducible_factors(const Univariate& f) {
    const Factorisation factorisation = factor(at_monomial(f, Monomial{1}));
    std::vector<std::pair<Univariate, unsigned>> factors;
    if (factorisation.monomial[0] > 0) factors.emplace_back(Univariate{0, 1}, factorisation.monomial[0]);
    for (const auto& [g, multiplicity] : factorisation.factors)
        factors.emplace_back(univariates.monic(specialise(g, 0, std::vector<Number>(1))), multiplicity);
    return factors;
}

Field field_of_root(const Univariate& f) {
    if (f.size() == 2) return nullptr;
    NumberField field;
    for (const Number& c : f) field.minimal_polynomial.push_back(c.rational());
    return std::make_shared<const NumberField>(std::move(field));
}

Rational discriminant(const Univariate& f) {
    const std::size_t n = f.size() - 1;
    if (n == 1) return 1;
    const Rational norm =
        univariates.evaluate(univariates.derivative(f), Number::generator(field_of_root(f))).norm();
    return n % 4 < 2 ? norm : -norm;
}

Maps primary_components(const Matrix<Number>& a) {
    Maps components;
    for (const auto& [f, multiplicity] : irreducible_factors(minimal_polynomial(a))) {
        Matrix<Number> value = value_at_matrix(f, a);
        for (unsigned power = 1; power < multiplicity; power *= 2) value = value * value;
        components.push_back(saturated_basis(left_kernel(value)));
    }
    return components;
}

std::vector<FieldPart> split_into_fields(const Maps& maps) {
    std::vector<FieldPart> parts;
    append_field_parts(Matrix<Number>::identity(maps.at(0).rows()), maps, parts);
    return parts;
}

Matrix<Number> joint_basis(const std::vector<FieldPart>& parts) {
    Matrix<Number> basis(0, parts.at(0).rows.columns());
    for (const FieldPart& part : parts) basis_search::append_rows(basis, part.rows);
    return basis;
}

Matrix<Number> extended_by_zero(const std::vector<FieldPart>& parts, std::size_t part,
                                const Matrix<Number>& map) {
    Matrix<Number> images(0, parts[part].rows.columns());
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (i == part)
            basis_search::append_rows(images, map * parts[i].rows);
        else
            images.resize_rows(images.rows() + parts[i].rows.rows());
    }
    return inverse(joint_basis(parts)).value() * images;
}

}  // namespace topzeta::engine
