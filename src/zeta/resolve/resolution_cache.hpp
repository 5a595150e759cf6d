// The resolutions that one thread has made. Thousands of states share a set of curves.
#pragma once

#include <map>
#include <memory>

#include "euler/torus_geometry.hpp"

namespace topzeta::engine {

namespace curves {
class Resolution;
}

class ResolutionCache {
public:
    // For a local zeta function the geometry counts the points, and must outlive the result.
    std::shared_ptr<curves::Resolution> resolution_of(const std::vector<LaurentPolynomial>& curves,
                                                      const Field& field, TorusGeometry* geometry);
    void clear() { entries_.clear(); }

private:
    struct Entry {
        Field field;
        const TorusGeometry* geometry;
        std::shared_ptr<curves::Resolution> resolution;
    };

    std::multimap<std::uint64_t, Entry> entries_;
};

}  // namespace topzeta::engine
