#include "zeta/evaluate/slots.hpp"

#include <numeric>

namespace topzeta::engine {
namespace {

// The number of a pair of integers in a hash table, which is `next` if it is new.
template <class Matches>
std::uint32_t number_in(std::span<std::uint32_t> table, AffineFunction key, std::size_t next,
                        Matches&& matches) {
    const std::uint64_t word =
        static_cast<std::uint64_t>(key.slope) << 24U ^ static_cast<std::uint32_t>(key.constant);
    for (std::size_t place = word * 0x9E3779B97F4A7C15U >> 40U;; ++place) {
        std::uint32_t& entry = table[place & (table.size() - 1)];
        if (entry == Slots::none) return entry = static_cast<std::uint32_t>(next);
        if (matches(entry)) return entry;
    }
}

}  // namespace

void Slots::lay_out(const Descent& descent, std::span<const AffineFunction> on_rays) {
    list_slots(descent, on_rays);
    words = bits::words_for(list.size());
    of_higher_order.assign(words, 0);
    for (std::size_t slot = 0; slot < first_simple; ++slot) bits::insert(of_higher_order, slot);
    words == 1 ? find_sets<1>(descent) : find_sets<0>(descent);
}

// A pole has at most the order of its number of rays that are apexes, and of the dimension.
void Slots::list_slots(const Descent& descent, std::span<const AffineFunction> on_rays) {
    apex_of_ray.assign(on_rays.size(), none);
    for (const DescentLayer& layer : descent) {
        for (const DescentLayer::Face& face : layer.faces) apex_of_ray[face.apex] = 0;
    }
    const std::size_t size = std::bit_ceil(4 * on_rays.size() + 1);
    table_.assign(2 * size, none);
    SmallVector<AffineFunction, 128> poles;
    SmallVector<std::uint32_t, 128> orders;
    apexes.clear();
    first_simple = 0;
    for (std::size_t r = 0; r < on_rays.size(); ++r) {
        if (apex_of_ray[r] == none) continue;
        const AffineFunction weight = on_rays[r];
        apex_of_ray[r] = number_in({table_.data(), size}, weight, apexes.size(),
                                   [&](std::size_t a) { return apexes[a].weight == weight; });
        if (apex_of_ray[r] == apexes.size()) apexes.push_back({weight, none});
        if (weight.slope == 0) continue;
        std::uint32_t& number = apexes[apex_of_ray[r]].slot;  // of the pole, for now
        if (number == none) {
            const std::int32_t common = std::gcd(weight.slope, weight.constant);
            const AffineFunction pole{weight.slope / common, weight.constant / common};
            number = number_in({table_.data() + size, size}, pole, poles.size(),
                               [&](std::size_t p) { return poles[p] == pole; });
            if (number == poles.size()) {
                poles.push_back(pole);
                orders.push_back(1);
                continue;
            }
        }
        if (orders[number] == descent.size()) continue;
        ++orders[number];
        ++first_simple;
    }

    list.resize(first_simple + poles.size() + 1);
    list.back() = {Pole(), 1, constant(), none, none};
    std::uint32_t next = 0;
    for (std::uint32_t p = 0; p < poles.size(); ++p) {
        const std::uint32_t simple = first_simple + p;
        std::uint32_t higher = none;
        for (std::uint32_t order = orders[p]; order > 0; --order) {
            const std::uint32_t slot = order == 1 ? simple : next++;
            list[slot] = {{poles[p].slope, poles[p].constant}, order, simple, none, higher};
            if (higher != none) list[higher].lower = slot;
            higher = slot;
        }
    }
    for (Apex& apex : apexes) apex.slot = apex.slot == none ? constant() : first_simple + apex.slot;
}

// A face has the slots of its bases, and one more at the pole of its apex, which takes up the constant.
template <std::size_t Words>
void Slots::find_sets(const Descent& descent) {
    const std::size_t width = Words == 0 ? words : Words;
    std::size_t faces = 1;
    for (const DescentLayer& layer : descent) faces += layer.faces.size();
    of_face.assign(faces * width, 0);
    of_apex.assign(apexes.size() * width, 0);
    const std::uint32_t last = constant();
    bits::insert(of_face, last);
    const bits::Word* below = of_face.data();
    bits::Word* sets = of_face.data() + width;
    std::size_t used_below = 1;
    most_in_two_layers = 1;
    for (const DescentLayer& layer : descent) {
        for (const DescentLayer::Base& base : layer.bases) {
            for (std::size_t w = 0; w < width; ++w)
                sets[base.owner * width + w] |= below[base.face * width + w];
        }
        below = sets;
        std::size_t used = 0;
        for (const DescentLayer::Face& face : layer.faces) {
            const std::span<bits::Word> set(std::exchange(sets, sets + width), width);
            const std::size_t apex = apex_of_ray[face.apex];
            if (std::uint32_t slot = apexes[apex].slot; slot != last) {
                while (bits::test(set, slot)) {
                    slot = list[slot].higher;
                    ensure(slot != none, "a pole has a higher order than it has rays");
                }
                bits::insert(set, slot);
                bits::erase(set, last);
            }
            for (std::size_t w = 0; w < width; ++w) of_apex[apex * width + w] |= set[w];
            used += bits::count(set);
        }
        most_in_two_layers = std::max(most_in_two_layers, used + std::exchange(used_below, used));
    }
}

}  // namespace topzeta::engine
