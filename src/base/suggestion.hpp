// Suggestions for mistyped words.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace topzeta::engine {

// "; did you mean 'rank'?" for the first of the nearest candidates, or nothing if none is near. Nearness is
// the edit distance without regard to case, where swapping two neighbours is one edit.
std::string did_you_mean(std::string_view word, std::span<const std::string> candidates);

// The word in quotes, cut short if it is too long for a message.
std::string in_quotes(std::string_view word);

std::string lower_case(std::string_view text);

}  // namespace topzeta::engine
