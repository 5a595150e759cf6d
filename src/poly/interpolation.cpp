#include "poly/interpolation.hpp"

namespace topzeta::engine {

void Interpolation::add(std::uint64_t point, std::uint64_t value) {
    const PrimeField& field = ring_.scalars();
    const std::uint64_t error = field.subtract(value, ring_.evaluate(polynomial_, point));
    const std::uint64_t scale = field.multiply(error, field.inverse(ring_.evaluate(nodes_, point)));
    polynomial_.push_back(0);
    std::uint64_t lower = 0;
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
        polynomial_[i] = field.add(polynomial_[i], field.multiply(scale, nodes_[i]));
        lower = std::exchange(nodes_[i], field.subtract(lower, field.multiply(point, nodes_[i])));
    }
    nodes_.push_back(lower);
}

// Each remainder is its cofactor times the polynomial, at the points.
std::optional<ModularFraction> Interpolation::fraction() const {
    constexpr std::size_t spare_points = 2;  // each is matched by chance with probability 1/p
    ModularFraction previous{nodes_, {}};
    ModularFraction current{polynomial(), {1}};
    if (current.numerator.empty() && size() >= spare_points) return current;
    while (!current.numerator.empty()) {
        if (current.numerator.size() + spare_points < previous.numerator.size()) return current;
        ModularRing::Division division = ring_.divide(std::move(previous.numerator), current.numerator);
        previous = {std::move(division.remainder),
                    ring_.subtract(std::move(previous.denominator),
                                   ring_.multiply(division.quotient, current.denominator))};
        std::swap(previous, current);
    }
    return std::nullopt;
}

}  // namespace topzeta::engine
