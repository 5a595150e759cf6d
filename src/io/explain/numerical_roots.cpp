// Aberth's iteration (1973). The zeros of a zeta function lie so close together that its numerator cancels to
// nothing in floating point, so the polynomial is evaluated exactly, at points of a fine grid.
#include "io/explain/numerical_roots.hpp"

#include <cmath>
#include <numbers>

#include "base/control.hpp"
#include "poly/univariate.hpp"

namespace topzeta::engine {
namespace {

using Complex = std::complex<double>;

constexpr int root_grid_bits = 30;
constexpr double root_tolerance = 1e-7;     // far below a pixel
constexpr double farthest_root = 0x1p30;    // keeps the points of the grid within a machine word
constexpr unsigned most_root_sweeps = 500;  // so that it ends, converged or not

struct GaussianInteger {
    Integer re;
    Integer im;

    GaussianInteger times(const GaussianInteger& z) const {
        return {re * z.re - im * z.im, re * z.im + im * z.re};
    }
};

// f'(z) / f(z); nothing at a root.
std::optional<Complex> logarithmic_derivative(const Univariate& f, Complex z) {
    const auto on_grid = [](double x) {
        return Integer(
            std::llround(std::ldexp(std::clamp(x, -farthest_root, farthest_root), root_grid_bits)));
    };
    const GaussianInteger point{on_grid(z.real()), on_grid(z.imag())};
    const Integer unit = on_grid(1);
    GaussianInteger value;
    GaussianInteger slope;
    Integer scale = 1;
    for (std::size_t k = f.size(); k-- > 0; scale *= unit) {
        spend(100 + f.size());
        slope = slope.times(point);
        slope = {slope.re + value.re * unit, slope.im + value.im * unit};
        value = value.times(point);
        value.re += f[k].rational().numerator() * scale;
    }
    const Integer norm = value.re * value.re + value.im * value.im;
    if (norm.is_zero()) return std::nullopt;
    const GaussianInteger product = slope.times({value.re, -value.im});
    return Complex(approximate_quotient(product.re, norm), approximate_quotient(product.im, norm));
}

}  // namespace

double approximate_quotient(const Integer& a, const Integer& b) {
    constexpr std::size_t kept_bits = 60;
    const auto dropped = [&](const Integer& n) { return std::max(n.bit_length(), kept_bits) - kept_bits; };
    const auto leading = [&](const Integer& n) {
        return static_cast<double>((n / pow(Integer(2), dropped(n))).small());
    };
    return std::ldexp(leading(a) / leading(b), static_cast<int>(dropped(a)) - static_cast<int>(dropped(b)));
}

std::vector<Complex> numerical_roots(const LaurentPolynomial& f) {
    const Univariate dense = specialise(f, 0, std::vector<Number>(1));
    const std::size_t n = dense.size() - 1;
    std::vector<Complex> roots;
    for (std::size_t i = 0; i < n; ++i) {
        const double centre =
            -approximate_quotient(dense[n - 1].rational().numerator(), dense[n].rational().numerator() * n);
        const double turn =
            (static_cast<double>(i) + 0.3) / static_cast<double>(n);  // not symmetric in the real axis
        roots.push_back(centre + std::polar(0.5, 2 * std::numbers::pi * turn));
    }
    std::vector<bool> settled(n);
    for (unsigned sweep = 0; sweep < most_root_sweeps; ++sweep) {
        for (std::size_t i = 0; i < n; ++i) {
            std::optional<Complex> pull = settled[i] ? std::nullopt : logarithmic_derivative(dense, roots[i]);
            for (std::size_t j = 0; pull && j < n; ++j) *pull -= j == i ? 0 : 1.0 / (roots[i] - roots[j]);
            const Complex step = pull && std::isnormal(std::abs(*pull)) ? 1.0 / *pull : 0;
            roots[i] -= step;
            settled[i] = std::abs(step) < root_tolerance;
        }
    }
    return roots;
}

}  // namespace topzeta::engine
