#include "io/explain/pole_plot.hpp"

#include <cmath>

#include "io/explain/markup.hpp"
#include "io/explain/numerical_roots.hpp"

namespace topzeta::engine {
namespace {

constexpr Pixel plot_size = {420, 280};
constexpr Pixel plot_margin = {48, 26};  // left and below, for the scales

constexpr double order_label_width = 11;

// The zeros get a plot of their own if they take less than this part of the width.
constexpr double crowded_width = 0.4;

// A rectangle of the complex plane, symmetric in the real axis.
struct PlotWindow {
    double left = HUGE_VAL;
    double right = -HUGE_VAL;
    double height = 0;

    void include(std::complex<double> z) {
        *this = {std::min(left, z.real()), std::max(right, z.real()), std::max(height, std::abs(z.imag()))};
    }
    PlotWindow padded() const {
        const double room = std::max({right - left, height, 0.1}) / 10;
        return {left - room, right + room, height > room / 10 ? 1.2 * height : 3 * room};
    }
    Pixel pixel(std::complex<double> z) const {
        return {plot_margin.x + (z.real() - left) / (right - left) * (plot_size.x - plot_margin.x),
                (1 - z.imag() / height) * (plot_size.y - plot_margin.y) / 2};
    }
};

// Round numbers between the bounds, with their labels.
std::vector<std::pair<double, std::string>> plot_ticks(double low, double high) {
    const double exponent = std::floor(std::log10((high - low) / 3));
    double step = std::pow(10, exponent);
    step *= (high - low) / step > 15 ? 5 : (high - low) / step > 7 ? 2 : 1;
    std::vector<std::pair<double, std::string>> ticks;
    const double first = std::ceil((low + (high - low) / 25) / step);
    for (int k = 0; k < 8 && (first + k) * step < high - (high - low) / 25; ++k)
        ticks.emplace_back((first + k) * step,
                           decimal_text((first + k) * step, std::max(0, -static_cast<int>(exponent))));
    return ticks;
}

std::string plot_grid(const PlotWindow& window, double strip_end) {
    const auto line = [&](std::complex<double> from, std::complex<double> to) {
        return 'M' + path_point(window.pixel(from)) + ' ' + path_point(window.pixel(to));
    };
    const double h = window.height;
    const double from = std::max(window.left, 0.0);
    const double to = std::min(window.right, strip_end);
    std::string shapes;
    if (from < to)
        shapes += svg_path("strip", line({from, -h}, {from, h}) + 'L' + line({to, h}, {to, -h}).substr(1));
    for (const auto& [x, label] : plot_ticks(window.left, window.right))
        shapes +=
            svg_path("grid", line({x, -h}, {x, h})) + svg_label({window.pixel(x).x, plot_size.y - 8}, label);
    for (const auto& [y, label] : plot_ticks(-h, h)) {
        shapes += svg_path(y == 0 ? "axis" : "grid", line({window.left, y}, {window.right, y})) +
                  svg_label({plot_margin.x / 2, window.pixel({0, y}).y + 4}, y == 0 ? "0" : label + 'i');
    }
    return shapes;
}

double position_of(const RealPole& pole) {
    return approximate_quotient(pole.value.numerator(), pole.value.denominator());
}

std::string plot_marks(const PlotWindow& window, const std::vector<RealPole>& poles,
                       const std::vector<std::complex<double>>& zeros) {
    std::string shapes;
    for (const RealPole& pole : poles) {
        if (position_of(pole) < window.left || position_of(pole) > window.right) continue;
        const Pixel at = window.pixel(position_of(pole));
        const std::string order = std::to_string(pole.order);
        shapes += svg_path("pole", 'M' + path_point(at) + "m-4,-4l8,8m0,-8l-8,8",
                           "pole " + pole.value.to_string() + " of order " + order);
        const auto crowds = [&](const RealPole& other) {
            return other.order > 1 && std::abs(window.pixel(position_of(other)).x - at.x) < order_label_width;
        };
        if (pole.order > 1 && std::ranges::count_if(poles, crowds) == 1)
            shapes += svg_label({at.x, at.y - 9}, order);
    }
    for (const std::complex<double> z : zeros) {
        shapes += svg_dot("zero", window.pixel(z), 4,
                          "zero near " + decimal_text(z.real(), 4) + (z.imag() < 0 ? " - " : " + ") +
                              decimal_text(std::abs(z.imag()), 4) + 'i');
    }
    return shapes;
}

}  // namespace

std::string pole_plots(const Report& report) {
    const std::vector<RealPole> poles = real_poles(report).value();
    const auto zeros = numerical_roots(report.function.numerator());
    const Problem& problem = report.question.problem;
    const double strip_end = static_cast<double>(problem.kind->order_at_one(problem)) - 1;
    PlotWindow near_zeros;
    for (const std::complex<double> z : zeros) near_zeros.include(z);
    PlotWindow whole = near_zeros;
    whole.include(0);
    whole.include(std::max(strip_end, 1.0));
    for (const RealPole& pole : poles) whole.include(position_of(pole));

    const auto plot = [&](const PlotWindow& window, const std::string& caption) {
        return svg_figure(plot_size, plot_grid(window, strip_end) + plot_marks(window, poles, zeros),
                          caption);
    };
    std::string figures =
        plot(whole.padded(), std::string("Poles (crosses, with orders above 1 where there is room) and zeros "
                                         "(circles, found numerically).") +
                                 (strip_end > 0 ? " Real parts between 0 and d - 1 are shaded." : ""));
    if (zeros.size() > 1 && near_zeros.right - near_zeros.left < crowded_width * (whole.right - whole.left))
        figures += plot(near_zeros.padded(), "The same, enlarged around the zeros.");
    return figures;
}

}  // namespace topzeta::engine
