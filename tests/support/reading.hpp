// Algebras from text, and comparisons that ignore the names of their bases.
#pragma once

#include <gtest/gtest.h>

#include "io/read/input.hpp"
#include "io/read/native_text.hpp"

namespace topzeta::engine {

inline Algebra algebra_of(std::string_view text) { return std::get<Algebra>(read_input(text).value); }

// The native text on the basis e1, e2, ..
inline std::string table_of(Algebra algebra) {
    algebra.names = Algebra(algebra.rank()).names;
    return native_text(algebra);
}

struct Refusal {
    std::string text;
    std::size_t line, column;
    std::string cause;  // a part of the message
};

template <class Read>
void expect_refusals(const std::vector<Refusal>& refusals, Read&& read) {
    for (const auto& [text, line, column, cause] : refusals) {
        SCOPED_TRACE(text.substr(0, 100));
        try {
            read(text);
            ADD_FAILURE() << "the text was read";
        } catch (const InputError& error) {
            EXPECT_NE(std::string(error.what()).find(cause), std::string::npos) << error.what();
            EXPECT_EQ(std::pair(error.line(), error.column()), std::pair(line, column)) << error.what();
        }
    }
}

inline void expect_refusals(const std::vector<Refusal>& refusals) {
    expect_refusals(refusals, [](const std::string& text) { read_input(text); });
}

}  // namespace topzeta::engine
