// What an explanation says, before it is laid out as text or as a page.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace topzeta::engine {

// A labelled list. Formulas are in the notation of the input.
struct Fact {
    enum class Form {
        formulas,  // short ones, which may share a line
        numbered,  // formulas that the prose refers to by position
        quotient,  // one rational function
        prose      // lines of words
    };

    std::string label;
    std::vector<std::string> items;
    Form form = Form::formulas;
};

// Some facts, what is done with them, and why that is right.
struct Passage {
    std::string title;
    std::vector<Fact> facts;
    std::string prose = {};
    std::string source = {};
};

// "section 5.2 of the paper"
inline std::string paper_section(std::string_view number) {
    return "section " + std::string(number) + " of the paper";
}

// A heading of the manual page on elimination.
inline std::string elimination_heading(std::string_view heading) {
    return "docs/elimination.md, \"" + std::string(heading) + '"';
}

// "1 cone", "2 cones"
inline std::string counted(std::uint64_t number, std::string_view noun) {
    return std::to_string(number) + ' ' + std::string(noun) + (number == 1 ? "" : "s");
}

}  // namespace topzeta::engine
