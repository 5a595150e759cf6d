// An apex leads to one face for each facet that it misses, so a ray costs the sum of the prices of those
// facets. The price of a facet falls once an early ray has missed it: the faces then lie in it, and are
// shared.
#include "polyhedra/apex_order.hpp"

namespace topzeta::engine {
namespace {

// A number for each of four rays. The compiler makes one instruction of each operation on these.
using FourRays [[gnu::vector_size(16)]] = std::int32_t;

}  // namespace

RayList apex_order(const HalfOpenCone& cone) {
    constexpr std::size_t early_rays = 8;
    const std::size_t rays = cone.rays().rows();
    const std::size_t facets = cone.inequalities().rows();
    const std::size_t groups = (rays + 3) / 4;
    SmallVector<FourRays, 64> missed(groups * ((facets + 31) / 32));  // 32 facets at a time
    for (std::size_t half = 0; 32 * half < facets; ++half) {
        for (std::size_t r = 0; r < rays; ++r)
            missed[half * groups + r / 4][r % 4] =
                static_cast<std::int32_t>(~cone.incidence()(r, half / 2) >> (half % 2 * 32));
    }
    const auto misses = [&](std::size_t group, std::size_t i) {  // all bits, or none
        return (missed[i / 32 * groups + group] & static_cast<std::int32_t>(1U << (i % 32))) != 0;
    };
    SmallVector<FourRays, 64> costs(groups);
    const auto charge = [&](std::size_t i, std::int32_t price) {
        for (std::size_t g = 0; g < groups; ++g) costs[g] += misses(g, i) & price;
    };
    SmallVector<std::int32_t, 64> prices(facets);
    for (std::size_t i = 0; i < facets; ++i) {
        FourRays sum{};
        for (std::size_t g = 0; g < groups; ++g) sum -= misses(g, i);
        const std::int64_t missing = sum[0] + sum[1] + sum[2] + sum[3];
        // Among rays that miss as many facets, those that miss the larger ones come first.
        prices[i] = static_cast<std::int32_t>(960 + 48 * missing / static_cast<std::int64_t>(rays));
        charge(i, prices[i]);
    }

    // The cost of each ray, with its number in the low half.
    SmallVector<std::int64_t, 256> keys;
    for (std::size_t r = 0; r < rays; ++r) keys.push_back(static_cast<std::int64_t>(r));
    const auto read_costs = [&](std::size_t first) {
        for (std::int64_t& key : std::span(keys).subspan(first)) {
            const auto r = static_cast<std::uint32_t>(key);
            key = costs[r / 4][r % 4] * (std::int64_t{1} << 32U) + r;
        }
    };
    const std::size_t early = std::min(early_rays, rays);
    for (std::size_t t = 0; t < early; ++t) {
        read_costs(t);
        std::swap(keys[t], *std::min_element(keys.begin() + t, keys.end()));
        for (std::size_t i = 0; i < facets; ++i) {
            if (prices[i] == 0 || cone.is_tight(i, static_cast<std::uint32_t>(keys[t]))) continue;
            charge(i, -2 * std::exchange(prices[i], 0) / static_cast<std::int32_t>(t + 1));
        }
    }
    read_costs(early);
    std::sort(keys.begin() + early, keys.end());
    RayList order;
    for (const std::int64_t key : keys) order.push_back(static_cast<std::uint32_t>(key));
    return order;
}

}  // namespace topzeta::engine
