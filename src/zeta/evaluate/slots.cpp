#include "zeta/evaluate/slots.hpp"

#include "zeta/evaluate/inverse_table.hpp"

namespace topzeta::engine {

// A pole has at most the order of its number of apexes, and of the dimension.
Slots::Slots(const Descent& descent, std::span<const AffineFunction> on_rays) : pole_of_ray(on_rays.size()) {
    std::vector<std::uint8_t> is_apex(on_rays.size());
    for (const DescentLayer& layer : descent) {
        for (const DescentLayer::Face& face : layer.faces) is_apex[face.apex] = 1;
    }
    std::vector<std::pair<Pole, std::size_t>> sorted;
    sorted.reserve(on_rays.size());
    poles.reserve(on_rays.size() + 1);
    for (std::size_t r = 0; r < on_rays.size(); ++r) {
        const auto& [slope, constant] = on_rays[r];
        if (!slope.fits_bits(29) || !constant.fits_bits(29)) throw UnsuitablePrime();
        if (is_apex[r] == 0 || slope.is_zero()) continue;
        const std::int64_t common = gcd(slope, constant).small();
        sorted.emplace_back(Pole{slope.small() / common, constant.small() / common}, r);
    }
    std::sort(sorted.begin(), sorted.end());
    for (const auto& [pole, ray] : sorted) {
        if (pole != poles.back()) {
            poles.push_back(pole);
            simple_slot.push_back(simple_slot.back());
        }
        const auto index = static_cast<std::uint32_t>(poles.size() - 1);
        pole_of_ray[ray] = index;
        if (simple_slot[index] - simple_slot[index - 1] >= descent.size()) continue;
        ++simple_slot[index];
        pole_of_slot.push_back(index);
    }
}

}  // namespace topzeta::engine
