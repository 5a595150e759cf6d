// The layout of the partial fractions of one cone: which terms each of its faces has.
#pragma once

#include "zeta/evaluate/modular_integral.hpp"

namespace topzeta::engine {

// Each term 1/(s - r)^k that a cone can produce has a slot. First come those with k > 1, pole by pole and
// with the highest order first. Then come the simple terms, and last the constant, which has Pole{0, 0}.
struct Slots {
    static constexpr std::uint32_t none = UINT32_MAX;

    struct Slot {
        Pole pole;
        std::uint32_t order;
        std::uint32_t simple;  // the slot of order 1 at the same pole
        std::uint32_t lower;   // that of the next lower order, and of the next higher, or none
        std::uint32_t higher;
    };
    struct Apex {
        AffineFunction weight;
        std::uint32_t slot;  // of 1 / weight
    };

    // Reuses the memory of the last cone.
    void lay_out(const Descent& descent, std::span<const AffineFunction> on_rays);

    std::uint32_t constant() const { return static_cast<std::uint32_t>(list.size() - 1); }

    std::vector<Slot> list;
    std::uint32_t first_simple = 0;
    std::vector<Apex> apexes;
    std::vector<std::uint32_t> apex_of_ray;  // rays with the same weight share one

    std::size_t words = 0;  // of a set of slots
    std::vector<bits::Word> of_higher_order;
    std::vector<bits::Word> of_face;     // for {0}, and then layer by layer
    std::vector<bits::Word> of_apex;     // the union over its faces
    std::size_t most_in_two_layers = 0;  // that follow each other

private:
    void list_slots(const Descent& descent, std::span<const AffineFunction> on_rays);
    template <std::size_t Words>
    void find_sets(const Descent& descent);

    std::vector<std::uint32_t> table_;
};

}  // namespace topzeta::engine
