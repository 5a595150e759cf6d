#include "zeta/evaluate/topological_sum.hpp"

#include "polyhedra/sparse_form.hpp"
#include "zeta/evaluate/recover.hpp"

namespace topzeta::engine {
namespace {

// The slopes of c on a ray, then its constant.
IntegerVector weight_on_ray(const Weight& weight, FormView ray) {
    IntegerVector values;
    for (const LinearForm& slope : weight.slopes) values.push_back(dot(slope, ray));
    const bool decays = std::ranges::all_of(values, [](const Integer& a) { return a >= 0; });
    const bool depends_on_s = !is_zero(values);
    values.push_back(dot(weight.constant, ray));
    ensure(decays && (depends_on_s || values.back() > 0), "the integral over a cone diverges");
    return values;
}

// Nothing for several variables, or if a value is too large for the lanes.
std::optional<AffineFunctions> short_weights_on_rays(const TopologicalPiece& piece) {
    if (piece.weight.slopes.size() != 1) return std::nullopt;
    const RayMatrix& rays = piece.cone.rays();
    AffineFunctions on_rays(rays.rows());
    const auto evaluate = [&](FormView form, std::int32_t AffineFunction::*part) {
        return SparseForm(form).all_of_values(rays, [&](std::size_t r, const Integer& value) {
            if (!value.fits_bits(AffineFunction::bits)) return false;
            on_rays[r].*part = static_cast<std::int32_t>(value.small());
            return true;
        });
    };
    if (!evaluate(piece.weight.slopes[0], &AffineFunction::slope) ||
        !evaluate(piece.weight.constant, &AffineFunction::constant))
        return std::nullopt;
    for (const auto [slope, constant] : on_rays)
        ensure(slope > 0 || (slope == 0 && constant > 0), "the integral over a cone diverges");
    return on_rays;
}

RationalFunction exact_value(const TopologicalPiece& piece, const Descent& descent) {
    const std::size_t m = piece.weight.slopes.size();
    const auto constant = [&](const Integer& value) {
        return RationalFunction(LaurentPolynomial::constant(m, value), {});
    };
    const auto scale = [&](const Integer& height, const RationalFunction& f) {
        return height.is_one() ? f : constant(height) * f;
    };
    const auto divide = [&](const RationalFunction& f, std::size_t ray) {
        const IntegerVector c = weight_on_ray(piece.weight, piece.cone.rays().vector(ray));
        LaurentPolynomial factor = LaurentPolynomial::constant(m, c.back());
        for (std::size_t j = 0; j < m; ++j) factor += LaurentPolynomial::variable(m, j) * c[j];
        return f * RationalFunction(LaurentPolynomial::constant(m, 1), {{factor, 1}});
    };
    return evaluate_descent(descent, constant(piece.multiplicity), scale, divide);
}

}  // namespace

RationalFunction exact_integral(const TopologicalPiece& piece) {
    return exact_value(piece, descend(piece.cone));
}

std::uint64_t TopologicalSum::add(const TopologicalPiece& piece, ModularIntegrator& integrator) {
    const Descent descent = descend(piece.cone);
    const std::optional<AffineFunctions> on_rays = short_weights_on_rays(piece);
    if (!on_rays || !integrator.integrate(descent, *on_rays, piece.multiplicity, modular))
        exact = exact + exact_value(piece, descent);
    std::uint64_t faces = 0;
    for (const DescentLayer& layer : descent) faces += layer.faces.size();
    return faces;
}

void TopologicalSum::add(TopologicalSum&& other, const Moduli& moduli) {
    modular.add(std::move(other.modular), moduli);
    if (!other.exact.is_zero()) exact = exact + other.exact;
}

std::optional<RationalFunction> TopologicalSum::value(std::size_t variables, const Moduli& moduli) const {
    if (variables != 1) return exact.is_zero() ? RationalFunction(variables) : exact;
    const auto recovered = recover(modular, moduli);
    return recovered ? std::optional(*recovered + exact) : std::nullopt;
}

}  // namespace topzeta::engine
