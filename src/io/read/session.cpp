#include "io/read/session.hpp"

#include <algorithm>
#include <string_view>

#include "io/read/token.hpp"

namespace topzeta::engine {
namespace {

constexpr std::size_t nowhere = std::u32string_view::npos;

bool starts_with_any(std::u32string_view line, std::initializer_list<std::u32string_view> starts) {
    return std::ranges::any_of(starts, [&](std::u32string_view start) { return line.starts_with(start); });
}

bool is_python_prompt(std::u32string_view line) { return starts_with_any(line, {U"sage:", U">>>", U"In ["}); }

std::size_t prompt_length(std::u32string_view line) {
    if (const std::size_t end = line.substr(0, 12).find(U"]:"); line.starts_with(U"In [") && end != nowhere)
        return end + 2;
    for (const std::u32string_view prompt :
         {U"gap>", U"sage:", U"Magma>", U"....:", U"...:", U"... ", U">>>", U">"}) {
        if (line.starts_with(prompt)) return prompt.size();
    }
    return 0;
}

// The first line that is neither empty nor a comment, or the first prompt after the banner of a program.
std::size_t opening_line(std::u32string_view text) {
    std::size_t start = text.find_first_not_of(U" \n");
    while (start != nowhere && text[start] == '#')
        start = text.find_first_not_of(U" \n", text.find('\n', start));
    if (start == nowhere || !starts_with_any(text.substr(start), {U"┌", U"Magma V", U"SageMath version"}))
        return start;
    const std::size_t prompt = std::min({text.find(U"\ngap>"), text.find(U"\nsage:"), text.find(U"\n>")});
    return prompt != nowhere && text.find('=') > prompt ? prompt + 1 : start;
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

// The zeros in "Pcp-group with orders [ 0, 0, 0 ]", if that answers the last command but one.
std::size_t reported_hirsch_length(std::u32string_view text) {
    const std::size_t last = text.rfind(U"gap>");
    const std::size_t report = text.rfind(U"Pcp-group with orders [", last);
    if (report == nowhere || text.find(U"gap>", report) != last) return 0;
    const std::u32string_view orders = text.substr(report, text.find(']', report) - report);
    std::size_t zeros = 0;
    for (std::size_t at = orders.find(U" 0"); at != nowhere; at = orders.find(U" 0", at + 1)) ++zeros;
    return zeros;
}

std::ptrdiff_t bracket_balance(std::u32string_view line) {
    const auto count = [&](std::u32string_view signs) {
        return std::ranges::count_if(line.substr(0, line.find('#')),
                                     [&](char32_t c) { return signs.find(c) != nowhere; });
    };
    return count(U"([{") - count(U")]}");
}

// A command may have lost its prompt, but no answer assigns, or calls what changes or defines an algebra.
bool may_be_answer(std::u32string_view line, bool is_python, bool is_maple) {
    if (is_maple) return line.find(';') == nowhere && !line.ends_with(':');  // it echoes assignments
    if (line.find(U":=") != nowhere || line.starts_with(U"Set") || line.find(U"Algebra(") != nowhere)
        return false;
    if (!is_python) return line.find(';') == nowhere;
    const std::size_t sign =
        line.find_first_not_of(U"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_.<>,[] ");
    return sign == nowhere || sign == 0 || line[sign] != '=';
}

bool reports_error(std::u32string_view line) {
    return starts_with_any(line,
                           {U"Error,", U"Syntax error", U"Traceback", U"Runtime error", U"User error"}) ||
           line.find(U"Traceback (most recent") != nowhere;
}

}  // namespace

Session blank_session(std::u32string& text) {
    // Elsewhere a line may start with the > that closes a bracket, or a comment may quote a prompt.
    const std::size_t opening = opening_line(text);
    if (opening == nowhere || prompt_length(std::u32string_view(text).substr(opening)) == 0) return {};
    blank(text, 0, opening);
    const bool is_python = is_python_prompt(std::u32string_view(text).substr(opening));
    const bool is_gap = text.compare(opening, 4, U"gap>") == 0;
    if (const std::size_t last = text.find_last_not_of(U" \n");
        last >= 3 && text.compare(last - 3, 4, U"gap>") == 0) {
        text.resize(last - 3);
    }
    if (const std::size_t answer = is_gap ? printed_definition(text) : nowhere; answer != nowhere) {
        const std::size_t hirsch_length = reported_hirsch_length(text);
        blank(text, 0, answer);
        return {true, false, hirsch_length};
    }
    const bool is_maple = text.find(U"LieAlgebraData") != nowhere;
    bool after_command = false;
    bool after_import = false;  // which prints a banner of any signs
    std::ptrdiff_t depth = 0;
    for (std::size_t start = text.find_first_not_of(U" \n"); start != nowhere;) {
        const std::size_t end = std::min(text.find('\n', start), text.size());
        const std::u32string_view line = std::u32string_view(text).substr(start, end - start);
        if (reports_error(line)) {
            const auto number =
                std::count(text.begin(), text.begin() + static_cast<std::ptrdiff_t>(start), '\n');
            refuse({static_cast<std::uint32_t>(number + 1), 1},
                   "a command of this session has failed, so its effect is unknown; paste a session without "
                   "errors");
        }
        const std::size_t prompt = prompt_length(line);
        const bool is_answer = starts_with_any(line, {U"Lie algebra ", U"Nilpotent Lie algebra "}) ||
                               (after_command && prompt == 0 &&
                                (may_be_answer(line, is_python, is_maple) ||
                                 (after_import && line.find_first_of(U"([{") == nowhere)));
        if (!is_answer) {
            depth += bracket_balance(line);
            after_import = is_python && line.find(U"import ") != nowhere;
            const std::u32string_view code = line.substr(0, line.find('#'));
            const std::size_t last = code.find_last_not_of(' ');
            const char32_t sign = last == nowhere ? ' ' : code[last];
            after_command = prompt > 0 && (is_python ? depth == 0 && sign != '\\'
                                                     : sign == ';' || (is_maple && sign == ':'));
        }
        // Sage's %time only measures the command that follows.
        const std::size_t magic = is_python && line.substr(prompt).starts_with(U" %time ") ? 6 : 0;
        blank(text, start, is_answer ? end : start + prompt + magic);
        start = text.find_first_not_of(U" \n", end);
    }
    return {true, is_python};
}

}  // namespace topzeta::engine
