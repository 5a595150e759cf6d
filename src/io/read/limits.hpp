// The limits on input. They lie well above real use, and low enough that whatever exceeds them is refused
// within a second and in little memory. See also max_input_bytes and max_rank.
#pragma once

#include <cstddef>
#include <cstdint>

namespace topzeta::engine {

inline constexpr std::size_t max_tokens = 600'000;  // a dense table of rank 64
inline constexpr std::size_t max_nesting = 64;      // the parsers recurse, and must fit any stack
inline constexpr std::size_t max_name_length = 200;
inline constexpr std::size_t max_digits = 100'000;
inline constexpr std::int64_t max_exponent = 10'000;
inline constexpr std::size_t max_field_degree = 64;

// The size of one product of polynomials before like terms are collected: (x + y + z)^50 fits.
inline constexpr std::uint64_t max_product_bytes = std::uint64_t{8} << 20U;

// In the units of spend(): about half a second of exact arithmetic.
inline constexpr std::uint64_t max_reading_work = 25'000'000;

}  // namespace topzeta::engine
