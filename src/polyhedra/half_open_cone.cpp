// The questions that section 8.4 asks of a half-open cone, and changes of its coordinates.
// Cutting it is in double_description.cpp.
#include "polyhedra/half_open_cone.hpp"

#include "base/control.hpp"
#include "polyhedra/incidence.hpp"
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
    : rays_(ambient_dimension),
      lines_(Matrix<Integer>::identity(ambient_dimension)),
      equations_(0, ambient_dimension),
      inequalities_(0, ambient_dimension),
      tight_(0, 1),
      strict_(1) {}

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
    spend(5 + rays_.rows() / 8);
    return vanishes_on_rows(value, lines_) &&
           value.all_of_values(rays_, [](std::size_t, const Integer& x) { return x >= 0; });
}

// Whether a strict inequality is among those that vanish on a face.
bool HalfOpenCone::is_removed(bits::View face) const { return bits::count_common(strict_, face) > 0; }

// Where the form vanishes, so must a strict inequality. Each word of those is tried by itself.
bool HalfOpenCone::is_positive(FormView form) const {
    const SparseForm value(form);
    spend(5 + rays_.rows() / 8);
    if (!vanishes_on_rows(value, lines_)) return false;
    const std::size_t words = tight_.columns();
    for (std::size_t w = 0; w < words; ++w) {
        const bits::Word* const tight = tight_.entries().data();
        bits::Word vanishing = strict_[w];
        const auto keeps_one = [&](std::size_t r, const Integer& x) {
            vanishing &= tight[r * words + w] | (bits::Word{x.is_zero()} - 1);
            return x >= 0 && vanishing != 0;
        };
        if (vanishing != 0 && value.all_of_values(rays_, keeps_one)) return true;
    }
    return false;
}

bool HalfOpenCone::is_zero(FormView form) const {
    const SparseForm value(form);
    return vanishes_on_rows(value, lines_) &&
           value.all_of_values(rays_, [](std::size_t, const Integer& x) { return x.is_zero(); });
}

bool HalfOpenCone::contains(FormView point) const {
    if (empty_ || !vanishes_on_rows(SparseForm(point), equations_)) return false;
    for (std::size_t i = 0; i < inequalities_.rows(); ++i) {
        if (dot(inequalities_.row(i), point).sign() < (is_strict(i) ? 1 : 0)) return false;
    }
    return true;
}

bool HalfOpenCone::lies_in(const HalfOpenCone& other) const {
    for (std::size_t i = 0; i < other.equations_.rows(); ++i) {
        if (!is_zero(other.equations_.row(i))) return false;
    }
    for (std::size_t i = 0; i < other.inequalities_.rows(); ++i) {
        if (!implies(other.inequalities_.row(i), other.is_strict(i))) return false;
    }
    return true;
}

LinearForm HalfOpenCone::interior_point() const {
    LinearForm sum(ambient_dimension());
    for (std::size_t r = 0; r < rays_.rows(); ++r) add_multiple(sum, 1, rays_.vector(r));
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
    spend(10 + inequalities_.rows() + rays_.rows() / 8);
    rays_.append_zero_column();
    for (Matrix<Integer>* matrix : {&lines_, &equations_, &inequalities_}) matrix->append_zero_column();
    lines_.append_row(coordinate_form(coordinate + 1, coordinate));
    return coordinate;
}

void HalfOpenCone::erase_column(std::size_t coordinate) {
    spend(10 + inequalities_.rows() + rays_.rows() / 2);
    rays_.erase_column(coordinate);
    for (Matrix<Integer>* matrix : {&lines_, &equations_, &inequalities_}) matrix->erase_column(coordinate);
}

void HalfOpenCone::substitute(std::size_t coordinate, FormView value) {
    LinearForm equation = -coordinate_form(ambient_dimension(), coordinate);
    add_multiple(equation, 1, value);
    ensure(equation[coordinate] == -1, "a coordinate is defined by itself");
    add_equation(equation);
    for (Matrix<Integer>* forms : {&equations_, &inequalities_}) {
        for (std::size_t i = 0; i < forms->rows(); ++i) {
            const Integer factor = (*forms)(i, coordinate);
            if (!factor.is_zero()) combine(forms->row(i), 1, forms->row(i), factor, equation);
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
    bits::Set stays(tight_.columns());
    bits::Set bounds(tight_.columns());
    for (std::size_t i = 0; i < inequalities_.rows(); ++i)
        bits::insert(inequalities_(i, coordinate).is_zero() ? stays : bounds, i);
    if (bits::count(bounds) == 0) return substitute(coordinate, {});

    RayList doubtful;  // a ray on one bound only stays extreme
    RayList dropped;
    for (std::uint32_t r = 0; r < rays_.rows(); ++r) {
        if (bits::is_subset(stays, tight_.row(r))) {
            dropped.push_back(r);
        } else if (bits::count_common(bounds, tight_.row(r)) > 1) {
            doubtful.push_back(r);
        }
    }
    keep_inequalities(stays);
    erase_column(coordinate);
    if (dropped.size() > 1) {  // more than the direction of projection: the cone has gained a line
        HalfOpenCone rebuilt(ambient_dimension());
        rebuilt.intersect(*this);
        *this = std::move(rebuilt);
        return;
    }
    // With its set cleared, a ray that goes makes no other go.
    for (const std::uint32_t r : dropped) std::ranges::fill(tight_.row(r), 0);
    for (const std::uint32_t r : doubtful) {
        spend(1 + tight_.entries().size() / 32);
        const std::size_t rivals = count_supersets(tight_, tight_.row(r)) - 1;
        const bool meets_nothing = bits::count(tight_.row(r)) == 0;
        if (rivals <= (meets_nothing ? dropped.size() : 0)) continue;
        std::ranges::fill(tight_.row(r), 0);
        dropped.push_back(r);
    }
    std::ranges::sort(dropped);
    remove_rays(dropped);
    for (std::size_t l = 0; l < lines_.rows(); ++l) make_primitive(lines_.row(l));
    rays_.make_rows_primitive();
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
