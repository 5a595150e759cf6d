#include "api/excerpt.hpp"

#include "base/error.hpp"

namespace topzeta::engine {
namespace {

// In steps and cones, and in nodes. Text that is longer than some ten screens is not read; a page hides what
// is closed, and holds all of Fil4 by the paper's method. A local share is far longer.
constexpr std::size_t whole_text = 100;
constexpr std::size_t text_summary = 30;
constexpr std::size_t whole_page = 2000;
constexpr std::size_t page_summary = 400;
constexpr std::size_t local_page_divisor = 10;

}  // namespace

Excerpt choose_excerpt(std::string_view node, std::optional<unsigned> depth, bool is_page, bool local) {
    if (depth > deepest_excerpt) throw InputError("a depth is at most " + std::to_string(deepest_excerpt));
    if (!is_page) return {parse_branch_name(node), depth, whole_text, text_summary};
    const std::size_t divisor = local ? local_page_divisor : 1;
    return {parse_branch_name(node), depth, whole_page / divisor, page_summary / divisor};
}

}  // namespace topzeta::engine
