// How much memory the process holds.
#pragma once

#include <cstdint>

namespace topzeta::engine {

// Its resident size now. Where the system does not tell, what malloc holds; failing that too, the peak. It
// allocates nothing.
std::uint64_t resident_bytes();

}  // namespace topzeta::engine
