// The questions that section 8.4 asks of a half-open cone, and changes of its coordinates.
// Cutting it is in double_description.cpp.
#include "polyhedra/half_open_cone.hpp"

#include "base/control.hpp"
#include "polyhedra/bits.hpp"
#include "polyhedra/sparse_form.hpp"

namespace topzeta::engine {
namespace {

bool vanishes_on_rows(const SparseForm& form, const Matrix<Integer>& vectors) {
    for (std::size_t i = 0; i < vectors.rows(); ++i) {
        if (!form(vectors.row(i)).is_zero()) return false;
    }
    return true;
}

}  // namespace

HalfOpenCone::HalfOpenCone(std::size_t ambient_dimension)
    : rays_(0, ambient_dimension),
      lines_(Matrix<Integer>::identity(ambient_dimension)),
      equations_(0, ambient_dimension),
      inequalities_(0, ambient_dimension),
      tight_(0, 1) {}

HalfOpenCone HalfOpenCone::orthant(std::size_t ambient_dimension) {
    HalfOpenCone cone(ambient_dimension);
    for (std::size_t k = 0; k < ambient_dimension; ++k)
        cone.add_inequality(coordinate_form(ambient_dimension, k));
    return cone;
}

void HalfOpenCone::intersect(const HalfOpenCone& other) {
    if (&other == this) return;
    empty_ = empty_ || other.empty_;
    for (std::size_t i = 0; i < other.equations_.rows(); ++i) add_equation(other.equations_.row(i));
    for (std::size_t i = 0; i < other.inequalities_.rows(); ++i) {
        add_inequality(other.inequalities_.row(i), other.is_strict(i));
    }
}

bool HalfOpenCone::is_nonnegative(FormView form) const {
    const SparseForm value(form);
    if (!vanishes_on_rows(value, lines_)) return false;
    std::size_t r = 0;
    while (r < rays_.rows() && value(rays_.row(r)).sign() >= 0) ++r;
    spend(3 + r / 2);
    return r == rays_.rows();
}

// Whether a strict inequality is among those that vanish on a face.
bool HalfOpenCone::is_removed(std::span<const std::uint64_t> face) const {
    for (std::size_t i = 0; i < strict_.size(); ++i) {
        if (is_strict(i) && bits::test(face, i)) return true;
    }
    return false;
}

bool HalfOpenCone::is_positive(FormView form) const {
    if (!is_nonnegative(form)) return false;
    const SparseForm value(form);
    std::vector<bits::Word> zero_face(tight_.columns(), ~bits::Word{0});
    for (std::size_t r = 0; r < rays_.rows(); ++r) {
        if (value(rays_.row(r)).is_zero()) bits::intersect(zero_face, tight_.row(r));
    }
    return is_removed(zero_face);
}

bool HalfOpenCone::is_zero(FormView form) const {
    const SparseForm value(form);
    return vanishes_on_rows(value, lines_) && vanishes_on_rows(value, rays_);
}

bool HalfOpenCone::contains(FormView point) const {
    if (empty_ || !vanishes_on_rows(SparseForm(point), equations_)) return false;
    for (std::size_t i = 0; i < inequalities_.rows(); ++i) {
        if (dot(inequalities_.row(i), point).sign() < (is_strict(i) ? 1 : 0)) return false;
    }
    return true;
}

LinearForm HalfOpenCone::interior_point() const {
    LinearForm sum(ambient_dimension());
    for (std::size_t r = 0; r < rays_.rows(); ++r) add_multiple(sum, 1, rays_.row(r));
    return sum;
}

HalfOpenCone HalfOpenCone::closure() const {
    HalfOpenCone closed = *this;
    std::ranges::fill(closed.strict_, 0);
    if (!empty_) closed.drop_redundant();
    return closed;
}

std::size_t HalfOpenCone::append_coordinate() {
    const std::size_t coordinate = ambient_dimension();
    spend(10 + rays_.entries().size() / 8);
    for (Matrix<Integer>* matrix : {&rays_, &lines_, &equations_, &inequalities_})
        matrix->append_zero_column();
    lines_.append_row(coordinate_form(coordinate + 1, coordinate));
    return coordinate;
}

void HalfOpenCone::erase_column(std::size_t coordinate) {
    spend(10 + rays_.entries().size() / 8);
    for (Matrix<Integer>* matrix : {&rays_, &lines_, &equations_, &inequalities_})
        matrix->erase_column(coordinate);
}

void HalfOpenCone::substitute(std::size_t coordinate, FormView value) {
    LinearForm equation = -coordinate_form(ambient_dimension(), coordinate);
    add_multiple(equation, 1, value);
    ensure(equation[coordinate] == -1, "a coordinate is defined by itself");
    add_equation(equation);
    for (Matrix<Integer>* forms : {&equations_, &inequalities_}) {
        for (std::size_t i = 0; i < forms->rows(); ++i) {
            const Integer factor = (*forms)(i, coordinate);
            if (factor.is_zero()) continue;
            for (std::size_t k = 0; k < equation.size(); ++k) (*forms)(i, k) += factor * equation[k];
            make_primitive(forms->row(i));
        }
    }
    erase_column(coordinate);
    const Matrix<Integer> dependent = std::exchange(equations_, Matrix<Integer>(0, ambient_dimension()));
    for (std::size_t i = 0; i < dependent.rows(); ++i) record_equation(dependent.row(i));
}

bool HalfOpenCone::is_bounded_only_below(std::size_t coordinate) const {
    for (std::size_t i = 0; i < inequalities_.rows(); ++i) {
        const Integer& coefficient = inequalities_(i, coordinate);
        if (!coefficient.is_zero() && !coefficient.is_one()) return false;
    }
    for (std::size_t i = 0; i < equations_.rows(); ++i) {
        if (!equations_(i, coordinate).is_zero()) return false;
    }
    return true;
}

// The rays of the projection are among the projected rays: those whose set of inequalities is maximal.
void HalfOpenCone::remove_coordinate(std::size_t coordinate) {
    if (empty_) return erase_column(coordinate);
    ensure(is_bounded_only_below(coordinate), "projection along a coordinate that is not free");
    std::vector<std::uint8_t> stays(inequalities_.rows());
    for (std::size_t i = 0; i < stays.size(); ++i) stays[i] = inequalities_(i, coordinate).is_zero() ? 1 : 0;
    if (std::ranges::count(stays, 0) == 0) return substitute(coordinate, {});

    std::vector<std::size_t> bounds_met(rays_.rows());
    for (std::size_t r = 0; r < rays_.rows(); ++r) bounds_met[r] = bits::count(tight_.row(r));
    keep_inequalities(stays);
    erase_column(coordinate);
    std::vector<std::uint8_t> extreme(rays_.rows(), 1);
    std::size_t in_lineality = 0;
    for (std::size_t r = 0; r < rays_.rows(); ++r) {
        const std::size_t met = bits::count(tight_.row(r));
        bounds_met[r] -= met;
        if (met < inequalities_.rows()) continue;
        extreme[r] = 0;
        ++in_lineality;
    }
    if (in_lineality > 1) {  // more than the direction of projection: the cone has gained a line
        HalfOpenCone rebuilt(ambient_dimension());
        rebuilt.intersect(*this);
        *this = std::move(rebuilt);
        return;
    }
    for (std::size_t r = 0; r < rays_.rows(); ++r) {
        if (bounds_met[r] > 1) spend(rays_.rows() / 8);
        for (std::size_t other = 0; bounds_met[r] > 1 && extreme[r] != 0 && other < rays_.rows(); ++other) {
            if (other != r && extreme[other] != 0 && bits::is_subset(tight_.row(r), tight_.row(other)))
                extreme[r] = 0;
        }
        make_primitive(rays_.row(r));
    }
    for (std::size_t l = 0; l < lines_.rows(); ++l) make_primitive(lines_.row(l));
    keep_rays(extreme);
}

std::vector<std::string> describe(const HalfOpenCone& cone, std::span<const std::string> names) {
    if (cone.is_empty()) return {"0 > 0"};
    std::vector<std::string> lines;
    const auto write = [&](FormView form, const char* relation) {
        LinearForm left(form.size());
        LinearForm right(form.size());
        for (std::size_t k = 0; k < form.size(); ++k) (form[k].sign() > 0 ? left : right)[k] = abs(form[k]);
        lines.push_back(to_string(left, names) + relation + to_string(right, names));
    };
    for (std::size_t i = 0; i < cone.equations().rows(); ++i) write(cone.equations().row(i), " = ");
    for (std::size_t i = 0; i < cone.inequalities().rows(); ++i) {
        write(cone.inequalities().row(i), cone.is_strict(i) ? " > " : " >= ");
    }
    return lines;
}

}  // namespace topzeta::engine
