// What an input is, in words: a user can check these against the source faster than a table.
#pragma once

#include "io/read/input.hpp"

namespace topzeta::engine {

// What is known of a ring. Whatever would take too long to find is missing.
struct RingSummary {
    std::string product;  // "zero", "Lie", "associative", "commutative and associative", ..
    std::optional<std::vector<std::size_t>> lower_central_ranks;
    std::optional<std::size_t> nilpotency_class;  // missing too if the ring is not nilpotent
};

RingSummary summary_of(const Algebra& ring, std::uint64_t work);

// "a nilpotent Lie ring of rank 4 and class 2"
std::string subject_text(const Input& input);

}  // namespace topzeta::engine
