#include "zeta/toric/prune.hpp"

#include "arith/linear_algebra.hpp"
#include "arith/normal_forms.hpp"
#include "polyhedra/normal_fan.hpp"

namespace topzeta::engine {
namespace {

// A basis of L^perp.
Matrix<Integer> directions_without_ties(const ToricDatum& datum) {
    Matrix<Integer> ties(0, datum.variables());
    for (const ToricCondition& condition : datum.conditions) {
        for (std::size_t i = 1; i < condition.polynomial.size(); ++i)
            ties.append_row(term_difference(condition.polynomial, i, 0));
    }
    return integer_kernel(transpose(lattice_basis(std::move(ties))));
}

}  // namespace

bool prune(ToricDatum& datum) {
    HalfOpenCone& cone = datum.cone;
    if (cone.is_empty()) return false;
    const Matrix<Integer> directions = directions_without_ties(datum);
    const auto is_tie = [&](FormView form) {
        for (std::size_t i = 0; i < directions.rows(); ++i) {
            if (!dot(directions.row(i), form).is_zero()) return false;
        }
        return true;
    };
    std::vector<LinearForm> negligible;
    for (std::size_t i = 0; i < cone.equations().rows(); ++i) {
        const FormView form = cone.equations().row(i);
        if (!is_tie(form)) negligible.emplace_back(form.begin(), form.end());
    }
    for (std::size_t i = 0; i < cone.inequalities().rows(); ++i) {
        const FormView form = cone.inequalities().row(i);
        if (!cone.is_strict(i) && !is_tie(form)) negligible.emplace_back(form.begin(), form.end());
    }
    for (const LinearForm& form : negligible) cone.add_inequality(form, true);
    return !negligible.empty();
}

}  // namespace topzeta::engine
