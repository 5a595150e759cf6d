#include "polyhedra/face_lattices.hpp"

#include "base/control.hpp"

namespace topzeta::engine {
namespace {

std::size_t least_nonzero(FormView form) {
    std::size_t least = form.size();
    for (std::size_t k = 0; k < form.size(); ++k) {
        if (form[k].is_zero()) continue;
        if (form[k].is_one() || form[k] == -1) return k;
        if (least == form.size() || abs(form[k]) < abs(form[least])) least = k;
    }
    ensure(least < form.size(), "an inequality vanishes on the face that it should cut");
    return least;
}

}  // namespace

FaceLattices::FaceLattices(const HalfOpenCone& cone)
    : cone_(cone),
      inequalities_(cone.dimension()),
      ends_(cone.dimension() + 1),
      known_from_(cone.dimension()) {
    for (std::size_t i = 0; i < cone.equations().rows(); ++i) restrict_to_kernel(cone.equations().row(i));
    ends_.back() = substitutions_.size();
}

std::size_t FaceLattices::substitutions_for(std::size_t dimension) {
    for (; known_from_ > dimension; --known_from_) {
        substitutions_.resize(ends_[known_from_]);
        restrict_to_kernel(cone_.inequalities().row(inequalities_[known_from_ - 1]));
        ends_[known_from_ - 1] = substitutions_.size();
    }
    return ends_[dimension];
}

Integer FaceLattices::content_on(std::size_t dimension, FormView form) {
    return content(restricted(form, substitutions_for(dimension)));
}

// The restriction of a coordinate lists its values on the basis, with zeros for the coordinates solved for.
Matrix<Integer> FaceLattices::basis(std::size_t dimension) {
    const std::size_t n = cone_.ambient_dimension();
    Matrix<Integer> rows(n, n);
    for (std::size_t k = 0; k < n; ++k) {
        const LinearForm values = restricted(coordinate_form(n, k), substitutions_for(dimension));
        for (std::size_t i = 0; i < n; ++i) rows(i, k) = values[i];
    }
    for (std::size_t i = n; i-- > 0;) {
        if (is_zero(rows.row(i))) rows.erase_row(i);
    }
    return rows;
}

inline void FaceLattices::substitute(std::span<Integer> form, std::size_t substitution) const {
    const auto [pivot, begin, end] = substitutions_[substitution];
    if (form[pivot].is_zero()) return;
    const Integer factor = form[pivot];
    for (std::size_t t = begin; t < end; ++t) form[columns_[t]] -= factor * multiples_[t];
}

LinearForm FaceLattices::restricted(FormView form, std::size_t substitutions) const {
    spend(5 + substitutions);
    LinearForm rest(form.begin(), form.end());
    for (std::size_t i = 0; i < substitutions; ++i) substitute(rest, i);
    return rest;
}

// Euclid's algorithm changes the basis until the form has a coefficient 1 or -1. That coordinate is then
// solved for.
void FaceLattices::restrict_to_kernel(FormView form) {
    LinearForm rest = restricted(form, substitutions_.size());
    for (;;) {
        const std::size_t pivot = least_nonzero(rest);
        if (!abs(rest[pivot]).is_one()) make_primitive(rest);
        const bool is_solved = abs(rest[pivot]).is_one();
        const std::size_t begin = substitutions_.empty() ? 0 : substitutions_.back().end;
        columns_.resize_for_overwrite(begin + rest.size());
        std::size_t end = begin;
        for (std::size_t k = 0; k < rest.size(); ++k) {
            columns_[end] = k;
            end += rest[k].is_zero() || (k == pivot && !is_solved) ? 0 : 1;
        }
        if (multiples_.size() < end) multiples_.resize(end + 32);
        for (std::size_t t = begin; t < end; ++t)
            multiples_[t] = is_solved ? rest[columns_[t]] * rest[pivot] : rest[columns_[t]] / rest[pivot];
        substitutions_.push_back({pivot, begin, end});
        if (is_solved) return;
        spend(rest.size());
        substitute(rest, substitutions_.size() - 1);
    }
}

}  // namespace topzeta::engine
