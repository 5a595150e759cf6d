// Powers in any ring whose 1 can be written as 1.
#pragma once

#include <cstdint>

namespace topzeta::engine {

template <class Element>
Element power_by_squaring(Element base, std::uint64_t exponent) {
    Element result = 1;
    for (; exponent != 0; exponent /= 2) {
        if (exponent % 2 == 1) result *= base;
        if (exponent > 1) base *= base;
    }
    return result;
}

}  // namespace topzeta::engine
