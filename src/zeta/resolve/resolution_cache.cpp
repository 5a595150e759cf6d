#include "zeta/resolve/resolution_cache.hpp"

#include "base/random.hpp"
#include "euler/curves/resolution.hpp"

namespace topzeta::engine {
namespace {

// They take some 10 KB each. States with the same curves are close in the tree, so more would save under 1%.
constexpr std::size_t most_cached_resolutions = 128;

}  // namespace

std::shared_ptr<curves::Resolution> ResolutionCache::resolution_of(
    const std::vector<LaurentPolynomial>& curves, const Field& field, TorusGeometry* geometry) {
    std::uint64_t hash = 0;
    for (const LaurentPolynomial& f : curves) hash = hash_combine(hash, f.hash());
    for (auto [known, end] = entries_.equal_range(hash); known != end; ++known) {
        const Entry& entry = known->second;
        if (entry.geometry == geometry && same_field(entry.field, field) &&
            entry.resolution->curves() == curves)
            return entry.resolution;
    }
    curves::Counter counter;
    if (geometry != nullptr) {
        counter = [geometry, field](const TorusVariety& variety, BadPrimes& bad_primes) {
            return geometry->point_count(variety, field, bad_primes);
        };
    }
    if (entries_.size() >= most_cached_resolutions) clear();
    auto resolution = std::make_shared<curves::Resolution>(curves, field, std::move(counter));
    entries_.emplace(hash, Entry{field, geometry, resolution});
    return resolution;
}

}  // namespace topzeta::engine
