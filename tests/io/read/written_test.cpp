#include <fstream>

#include "support/reading.hpp"

namespace topzeta::engine {
namespace {

std::string with_line_breaks(std::string text) {
    const std::string_view sign = "⏎";
    for (std::size_t at = text.find(sign); at != std::string::npos; at = text.find(sign, at))
        text.replace(at, sign.size(), "\n");
    return text;
}

// The table, or the cause of the refusal.
std::string outcome_of(const std::string& text, Purpose purpose) {
    try {
        return table_of(std::get<Algebra>(for_purpose(read_input(text), purpose).value));
    } catch (const InputError& error) {
        return std::string("refused: ") + error.what();
    }
}

TEST(ReadInput, ReadsOrRefusesEachLineOfTheTable) {
    std::ifstream table(TOPZETA_SOURCE_DIR "/tests/io/read/written.txt");
    std::size_t cases = 0;
    for (std::string line; std::getline(table, line);) {
        if (line.empty() || line[0] == '#') continue;
        const Purpose purpose = line.starts_with("group")    ? Purpose::group
                                : line.starts_with("module") ? Purpose::module
                                                             : Purpose::ring;
        const std::string sign = line.find(" ✗ ") != std::string::npos ? " ✗ " : " ⟹ ";
        const std::size_t start = line.find(' ') + 1;
        const std::size_t end = line.find(sign);
        const std::string found = outcome_of(with_line_breaks(line.substr(start, end - start)), purpose);
        const std::string expected = line.substr(end + sign.size());
        const bool holds = sign == " ✗ "
                               ? found.starts_with("refused") && found.find(expected) != std::string::npos
                               : found == table_of(algebra_of(expected));
        EXPECT_TRUE(holds) << line << "\n  gives " << found;
        ++cases;
    }
    EXPECT_GE(cases, 250U);
}

TEST(ReadInput, SaysWhatItMadeOfForeignText) {
    for (const auto& [text, note] : std::vector<std::pair<const char*, const char*>>{
             {"(0,0,0,12)", "read as a nilpotent Lie ring of rank 4 and class 2"},
             {"rank 3; [e_1,e_2] = e_2", "read as a Lie ring of rank 3"},
             {"rank 3; [e1,e2] = e3 (4)", "read as a nilpotent Lie ring of rank 3 and class 2"},
             {"<a,b,c | b^a = b*c>", "read as a nilpotent group of Hirsch length 3 and class 2"},
             {"Z[i]", "read as a commutative associative ring of rank 2"},
             {"[[0,1],[0,0]]", "read as a module of rank 2, with 1 operator"}}) {
        EXPECT_EQ(read_input(text).notes, std::vector<std::string>{note}) << text;
    }
    for (const char* text :
         {"rank 3\n[e1,e2] = e3 # a comment\n", "group a b c; [b,a] = c", "variables x; weight x"})
        EXPECT_TRUE(read_input(text).notes.empty()) << text;
}

}  // namespace
}  // namespace topzeta::engine
