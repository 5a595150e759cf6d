#include "io/read/session.hpp"

#include <algorithm>
#include <string_view>

namespace topzeta::engine {
namespace {

constexpr std::size_t nowhere = std::u32string_view::npos;

std::size_t prompt_length(std::u32string_view line) {
    for (const std::u32string_view prompt : {U"gap>", U"sage:", U"....:", U">"}) {
        if (line.starts_with(prompt)) return prompt.size();
    }
    return 0;
}

// From the first line that is neither empty nor a comment.
std::u32string_view first_line(std::u32string_view text) {
    std::size_t start = text.find_first_not_of(U" \n");
    while (start != nowhere && text[start] == '#')
        start = text.find_first_not_of(U" \n", text.find('\n', start));
    return start == nowhere ? U"" : text.substr(start);
}

void blank(std::u32string& text, std::size_t begin, std::size_t end) {
    std::replace_if(
        text.data() + begin, text.data() + end, [](char32_t c) { return c != '\n'; }, U' ');
}

// Where GAP's last answer starts, if that is the definition.
std::size_t printed_definition(std::u32string_view text) {
    if (text.find(U"EmptySCTable") != nowhere || text.find(U"FromTheLeftCollector") != nowhere)
        return nowhere;
    const std::size_t answer = text.find_first_not_of(U" \n", text.find('\n', text.rfind(U"gap>")));
    if (answer == nowhere || text.find(';', answer) != nowhere) return nowhere;
    return text[answer] == '[' || text.find('=', answer) != nowhere ? answer : nowhere;
}

}  // namespace

void blank_session(std::u32string& text) {
    // Elsewhere a line may start with the > that closes a bracket, or a comment may quote a prompt.
    const std::u32string_view opening = first_line(text);
    if (prompt_length(opening) == 0) return;
    const bool is_gap = opening.starts_with(U"gap>");
    if (const std::size_t last = text.find_last_not_of(U" \n");
        last >= 3 && text.compare(last - 3, 4, U"gap>") == 0) {
        text.resize(last - 3);
    }
    if (const std::size_t answer = is_gap ? printed_definition(text) : nowhere; answer != nowhere)
        return blank(text, 0, answer);
    bool after_command = false;
    for (std::size_t start = text.find_first_not_of(U" \n"); start != nowhere;) {
        const std::size_t end = std::min(text.find('\n', start), text.size());
        const std::u32string_view line = std::u32string_view(text).substr(start, end - start);
        const bool is_complete = line[line.find_last_not_of(' ')] == ';';
        // A command may have lost its prompt, but no answer has ; or := or starts with Set.
        const bool is_answer = line.starts_with(U"Lie algebra ") ||
                               line.starts_with(U"Nilpotent Lie algebra ") ||
                               (after_command && prompt_length(line) == 0 && line.find(';') == nowhere &&
                                line.find(U":=") == nowhere && !line.starts_with(U"Set"));
        if (!is_answer) after_command = is_complete && prompt_length(line) > 0;
        blank(text, start, is_answer ? end : start + prompt_length(line));
        start = text.find_first_not_of(U" \n", end);
    }
}

}  // namespace topzeta::engine
