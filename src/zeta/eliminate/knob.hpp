#pragma once
#include <array>
#include <cstdlib>
#include <string>
namespace topzeta::engine {
inline long knob(int i, long fallback) {
    static const auto values = [] {
        std::array<long, 32> v;
        for (int k = 0; k < 32; ++k) {
            const char* s = getenv(("K" + std::to_string(k)).c_str());
            v[k] = s ? atol(s) : -99999;
        }
        return v;
    }();
    return values[i] == -99999 ? fallback : values[i];
}
}  // namespace topzeta::engine
