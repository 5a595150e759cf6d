#include "base/random.hpp"

#include <random>

namespace topzeta::engine {

std::uint64_t fresh_seed() {
    std::random_device device;
    return (std::uint64_t{device()} << 32U) | device();
}

}  // namespace topzeta::engine
