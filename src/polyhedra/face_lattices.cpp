#include "polyhedra/face_lattices.hpp"

#include "base/control.hpp"
#include "polyhedra/sparse_form.hpp"

namespace topzeta::engine {
namespace {

// Euclid's algorithm on the rows leaves one on which the form is not zero. The others span its kernel.
void restrict_to_kernel(Matrix<Integer>& basis, FormView form) {
    const SparseForm value(form);
    std::vector<Integer> values(basis.rows());
    for (std::size_t i = 0; i < basis.rows(); ++i) values[i] = value(basis.row(i));
    const auto nearer_zero = [](const Integer& a, const Integer& b) {
        return !a.is_zero() && (b.is_zero() || abs(a) < abs(b));
    };
    for (bool done = false; !done;) {
        spend(basis.entries().size() / 8 + 1);
        const auto pivot =
            static_cast<std::size_t>(std::ranges::min_element(values, nearer_zero) - values.begin());
        basis.swap_rows(pivot, basis.rows() - 1);
        std::swap(values[pivot], values.back());
        const FormView last = basis.row(basis.rows() - 1);
        done = true;
        for (std::size_t i = 0; i + 1 < basis.rows(); ++i) {
            if (values[i].is_zero()) continue;
            const Integer quotient = values[i] / values.back();
            values[i] -= quotient * values.back();
            for (std::size_t k = 0; k < last.size(); ++k) {
                if (!last[k].is_zero()) basis(i, k) -= quotient * last[k];
            }
            done = done && values[i].is_zero();
        }
    }
    basis.resize_rows(basis.rows() - 1);
}

}  // namespace

FaceLattices::FaceLattices(const HalfOpenCone& cone)
    : cone_(cone),
      inequalities_(cone.dimension()),
      bases_(cone.dimension() + 1),
      known_from_(bases_.size()) {}

const Matrix<Integer>& FaceLattices::basis(std::size_t dimension) {
    if (known_from_ == bases_.size()) {
        Matrix<Integer>& whole = bases_[--known_from_];
        whole = Matrix<Integer>::identity(cone_.ambient_dimension());
        for (std::size_t i = 0; i < cone_.equations().rows(); ++i)
            restrict_to_kernel(whole, cone_.equations().row(i));
    }
    for (; known_from_ > dimension; --known_from_) {
        bases_[known_from_ - 1] = bases_[known_from_];
        restrict_to_kernel(bases_[known_from_ - 1], cone_.inequalities().row(inequalities_[known_from_ - 1]));
    }
    return bases_[dimension];
}

}  // namespace topzeta::engine
