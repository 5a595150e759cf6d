#include "base/suggestion.hpp"

#include <algorithm>
#include <vector>

namespace topzeta::engine {
namespace {

constexpr std::size_t longest_quoted_word = 40;  // half a line

std::size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<std::vector<std::size_t>> cost(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
    for (std::size_t i = 0; i <= a.size(); ++i) {
        for (std::size_t j = 0; j <= b.size(); ++j) {
            cost[i][j] = i + j;
            if (i == 0 || j == 0) continue;
            cost[i][j] = std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1,
                                   cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
            }
        }
    }
    return cost.back().back();
}

}  // namespace

std::string did_you_mean(std::string_view word, std::span<const std::string> candidates) {
    if (word.size() > longest_quoted_word) return "";
    // A third of the word may be wrong. A single letter is near nothing but its other case.
    std::size_t bound = (word.size() + 1) / 3 + 1;
    std::string suggestion;
    for (const std::string& candidate : candidates) {
        if (candidate.size() >= word.size() + bound) continue;
        const std::size_t distance = edit_distance(lower_case(word), lower_case(candidate));
        if (distance >= bound) continue;
        bound = distance;
        suggestion = "; did you mean " + in_quotes(candidate) + "?";
    }
    return suggestion;
}

std::string in_quotes(std::string_view word) {
    std::size_t length = std::min(word.size(), longest_quoted_word);
    while (length > 0 && length < word.size() && (word[length] & 0xC0) == 0x80) --length;  // whole characters
    return "'" + std::string(word.substr(0, length)) + (length < word.size() ? "...'" : "'");
}

std::string lower_case(std::string_view text) {
    std::string result(text);
    for (char& c : result) {
        if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
    }
    return result;
}

}  // namespace topzeta::engine
