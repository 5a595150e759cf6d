#include "zeta/eliminate/sketch.hpp"

#include "base/random.hpp"
#include "polyhedra/sparse_form.hpp"

namespace topzeta::engine {
namespace {

// The first probes lie so far out along the lines of the cone.
constexpr int reach_along_line = 16;

Exponent exponent_in(const Sketch& sketch, std::size_t k) {
    const Exponent byte = sketch.exponents[k];
    return byte < 128 ? byte : byte - 256;
}

}  // namespace

Sketcher::Sketcher(const State& state) : state_(state) {
    for (std::size_t x = 0; x < state.coordinate_of_variable.size(); ++x) {
        const std::size_t c = state.coordinate_of_variable[x];
        if (c == State::none) continue;
        ensure(variables_.size() < Sketch::most_variables, "too many variables for a sketch");
        Sketch& sketch = of_variable_.emplace_back(of_form(coordinate_form(c + 1, c)));
        sketch.exponents[variables_.size()] = 1;
        sketch.hash = scramble(x + 1);
        variables_.push_back(x);
    }
}

Sketch Sketcher::of_form(FormView form) const {
    const RayMatrix& rays = state_.cone.rays();
    const Matrix<Integer>& lines = state_.cone.lines();
    const SparseForm sparse(form);
    Sketch sketch;
    for (std::size_t k = 0; k < Sketch::probes && rays.rows() > 0; ++k) {
        Integer value = sparse(rays, k * rays.rows() / Sketch::probes);
        if (k / 2 < lines.rows())
            value += sparse(lines.row(k / 2)) * (k % 2 == 0 ? -reach_along_line : reach_along_line);
        sketch.values[k / 8][k % 8] = static_cast<std::uint16_t>(value.is_small() ? value.small() : 0);
    }
    return sketch;
}

Sketch Sketcher::of_monomial(MonomialView monomial) const {
    Sketch sketch;
    for (std::size_t k = 0; k < variables_.size(); ++k) {
        for (Exponent e = monomial[variables_[k]] % 256; e > 0; --e) sketch = sketch + of_variable_[k];
    }
    return sketch;
}

Monomial Sketcher::monomial_of(const Sketch& sketch) const {
    Monomial monomial(state_.coordinate_of_variable.size());
    for (std::size_t k = 0; k < variables_.size(); ++k) monomial[variables_[k]] = exponent_in(sketch, k);
    return monomial;
}

void Sketcher::add_valuation(LinearForm& form, const Sketch& monomial) const {
    form.resize(state_.coordinates.size());
    for (std::size_t k = 0; k < variables_.size(); ++k)
        form[state_.coordinate_of_variable[variables_[k]]] += exponent_in(monomial, k);
}

}  // namespace topzeta::engine
