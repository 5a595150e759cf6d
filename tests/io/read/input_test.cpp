#include <filesystem>
#include <fstream>
#include <sstream>

#include "algebra/catalog/catalog.hpp"
#include "algebra/structure.hpp"
#include "io/read/scope.hpp"
#include "poly/operations.hpp"
#include "support/random_algebra.hpp"
#include "support/reading.hpp"

namespace topzeta::engine {
namespace {

std::string file_text(const std::filesystem::path& path) {
    std::ostringstream text;
    text << std::ifstream(path).rdbuf();
    return text.str();
}

std::string toric_summary(std::string_view text) {
    const auto integral = std::get<ToricIntegral>(read_input(text).value);
    std::vector<std::string> parts = describe(integral.datum.cone, integral.names);
    std::ranges::sort(parts);
    for (const auto& condition : integral.datum.conditions)
        parts.push_back("condition " + to_string(condition.polynomial, integral.names));
    for (const LinearForm& slope : integral.weight.slopes)
        parts.push_back("weight " + to_string(slope, integral.names));
    return joined(parts, "; ");
}

struct ManualExample {
    std::string text, meaning;
    bool is_toric;
};

// Each block of text follows a comment that says what it means.
std::vector<ManualExample> manual_examples() {
    std::istringstream manual(file_text(TOPZETA_SOURCE_DIR "/docs/input.md"));
    std::vector<ManualExample> examples;
    for (std::string line, comment; std::getline(manual, line); comment = line) {
        if (line != "```text") continue;
        EXPECT_TRUE(comment.starts_with("<!-- ")) << "an example has no stated meaning";
        const std::size_t start = comment.find(": ") + 2;
        examples.push_back(
            {"", comment.substr(start, comment.rfind(" -->") - start), comment.starts_with("<!-- toric")});
        while (std::getline(manual, line) && line != "```") examples.back().text += line + '\n';
    }
    return examples;
}

std::string repeated(std::string_view text, std::size_t times) {
    std::string result;
    while (times-- > 0) result += text;
    return result;
}

TEST(ReadInput, ReadsEveryExampleOfTheManual) {
    const std::vector<ManualExample> examples = manual_examples();
    EXPECT_GE(examples.size(), 20U);
    for (const auto& [text, meaning, is_toric] : examples) {
        EXPECT_FALSE(looks_like_name(text)) << text;
        if (is_toric) {
            EXPECT_EQ(toric_summary(text), meaning);
        } else {
            EXPECT_EQ(table_of(algebra_of(text)), table_of(algebra_of(meaning))) << text;
        }
    }
}

TEST(ReadInput, ReadsTheExampleFilesWithoutWarning) {
    for (const auto& file : std::filesystem::directory_iterator(TOPZETA_SOURCE_DIR "/examples/inputs")) {
        for (const std::string& note : read_input(file_text(file.path())).notes) {
            EXPECT_TRUE(note.starts_with("read as") || note.find("inferred") != std::string::npos)
                << file.path();
        }
    }
    // GAP's own text, with lines broken after ^. A single wrong coefficient would make it inconsistent.
    const Algebra filiform = algebra_of(file_text(TOPZETA_SOURCE_DIR "/examples/inputs/burde-grunewald.txt"));
    EXPECT_TRUE(is_lie(filiform));
    EXPECT_EQ(lower_central_series(filiform).size(), 11U);
}

TEST(ReadInput, IgnoresEncodingsAndLineEnds) {
    for (const auto& [text, meaning, is_toric] : manual_examples()) {
        if (is_toric || std::ranges::any_of(text, [](unsigned char c) { return c > 127; })) continue;
        std::string windows;
        for (const char c : text) windows += c == '\n' ? std::string(" \r\n\r\n") : std::string{c};
        std::string little;
        std::string big;
        for (const char c : windows) {
            little += {c, '\0'};
            big += {'\0', c};
        }
        for (const std::string& variant :
             {windows, "\xEF\xBB\xBF" + windows, "\xFF\xFE" + little, "\xFE\xFF" + big, little, big,
              "# caf\xE9\r" + text, "\x1B[1;34m" + text + "\x1B[0m"}) {
            EXPECT_EQ(native_text(algebra_of(variant)), native_text(algebra_of(text))) << text;
        }
    }
    const std::string italic_x(
        "\xFF\xFE"
        "b\0a\0s\0i\0s\0 \0\x35\xD8\x65\xDC",
        18);
    EXPECT_EQ(algebra_of(italic_x).names, std::vector<std::string>{"x"});
}

TEST(ReadInput, ReadsWhatPeopleWrite) {
    const std::string heisenberg = "rank 3; [e1,e2] = e3";
    const std::vector<std::pair<std::string, std::string>> cases = {
        {"rank 3; [e1,e2] = e3 + e3 - e3/2 - 1/2e3", heisenberg},
        {"rank 3; [e2,e1] = -e3; [e1,e2] = e3; [e1,e1] = 0", heisenberg},
        {"z = [x,y]; basis x y z", heisenberg},
        {"2[x,y] = -2[y,x] = 2z", heisenberg},
        {"[e_{9},e_{10}] = e_{11}", heisenberg},
        {"[x,y]=z [x,z]=0 [y,z]=0", heisenberg},
        {"$[\\mathbf{e}_1, \\mathbf e_2] = \\tfrac12 e_3 + ½ e_3$.", heisenberg},
        {"\\begin{eqnarray} {[x,y]} & = & 2z \\nonumber \\\\[2pt] & & - z \\label{a:1} % c\n\\end{eqnarray}",
         heisenberg},
        {"L3,2 = ⟨𝑥1, . . . , 𝑥3 ∣\n[𝑥1,\u00A0𝑥2] =\n𝑥3⟩", heisenberg},
        {"\\mathfrak h = (0, 0, e^1 \\wedge e^2)", heisenberg},
        {"(0,0,-21)", heisenberg},
        {"gap> c := FromTheLeftCollector(3);;\ngap> SetCommutator(c,2,1,[3,-1]);\ngap> G := "
         "PcpGroupByCollector(c);\n"
         "Pcp-group with orders [ 0, 0, 0 ]\ngap> PrintPcpPresentation(G);\ng2 ^ g1 = g2 * g3^-1",
         heisenberg},
        {"Algebra<Q, 1 | [Rationals() | 1]>", "Z^1"},
        {"```text\n[x,y] = z\n```", heisenberg},
        {"xy = z, yx = -z", heisenberg},
        {"e1e2 = e3; e2e1 = -e3", heisenberg},
        {"LieAlgebra<R,3 | [<1,2,3,1>]>", heisenberg},
        {"> Q := RationalField();\n> L := LieAlgebra<Q, 3 |\n> <1,2,3,1> : Check := false>;\n> L;\nLie "
         "Algebra of dimension 3",
         heisenberg},
        {"gap> T := EmptySCTable(3, 0, \"antisymmetric\");\n[ [ [ [  ],\n -1, 0 "
         "]\nSetEntrySCTable(T,1,2,[1,3]);\ngap> ",
         heisenberg},
        {"sage: L.<x,y,z>=LieAlgebra(QQ, {('y','x'):\n....: {'z':-1}}); L\nLie algebra on 3 generators (x, "
         "y, z)",
         heisenberg},
        {"Group([ [[1,1,0],[0,1,0],[0,0,1]], [[1,0,0],[0,1,1],[0,0,1]] ])", heisenberg},
        {"LieAlgebra(QQ, {('X','Y'): {'Z': 1}}, names='X,Y,Z,W')", "H + Z"},
        {"Algebra<Q, 2 | [[1,0],[0,1],[0,0],[0,0]]>", "e1*e1 = e1; e1*e2 = e2"},
        {"Algebra<Q, 2 | [[[1,0],[0,1]],[[0,0],[0,0]]]>", "e1*e1 = e1; e1*e2 = e2"},
        {"Algebra<Q, 2 | [1,0,0,1,0,0,0,0]>", "e1*e1 = e1; e1*e2 = e2"},
        {"Zeta.Algebra([[(1,0),(0,1)],[(0,0),(0,0)]])", "e1*e1 = e1; e1*e2 = e2"},
        {"[[[[1],[1]], [[2],[1]]], [[[],[]], [[],[]]], 0, 0]", "e1*e1 = e1; e1*e2 = e2"},
        {"[[[[1 .. 2],[12\\\n3,1]], [[],[]]], [[[],[]], [[],[]]], 1, 0]", "e1*e1 = 123*e1 + e2"},
        {"Zeta.Algebra(rank=2, operators=[matrix([[0,1],[0,0]])])", "U2"},
        {"AlgebraWithOne(Rationals, [[[0,1],[0,0]]])", "Z[X]/X^2"},
        {"# from gap> Print(T);\nrank 2;\ncommutative\ne1*e2 = e1", "e1*e2 = e2*e1 = e1"},
        {"field 2*a - 1; rank 1; e1*e1 = a*e1", "e1*e1 = e1/2"},
        {"field 2*a^2 + 1; rank 1; e1*e1 = a^2*e1", "field a^2 + 1/2; e1*e1 = -e1/2"},
        {"ℤ[X]/X² # a name", "rank 2; commutative; e1*e1 = e1; e1*e2 = e2"},
    };
    for (const auto& [text, meaning] : cases)
        EXPECT_EQ(table_of(algebra_of(text)), table_of(algebra_of(meaning))) << text;
    const Algebra large = algebra_of("rank 3; [e1,e2] = 1" + repeated("0", 50) + "/3*e3");
    EXPECT_EQ(large.product(1, 0)[2], Rational(-pow(Integer(10), 50), 3));
    EXPECT_EQ(
        toric_summary(
            "variables x y; valuations x/2 = y/3; condition xy^-2; condition 0; weight 2x + y; weight 1"),
        toric_summary("variables x y; valuations 3*x = 2*y; condition x/y/y; weight x^2*y; weight 0"));
}

TEST(ReadInput, SaysWhatItInferredAndWhereJacobiFails) {
    EXPECT_TRUE(read_input("rank 3; [e1,e2] = e3").notes.empty());
    EXPECT_TRUE(read_input("[e1,e2] = e4")
                    .notes.at(0)
                    .starts_with("rank 3 was inferred from the names that occur: e1, e2, e4 (e3 does not"));
    EXPECT_TRUE(
        read_input("LieAlgebra(QQ, {('X','Y'): {'Z': 1}})").notes.at(0).starts_with("rank 3 was inferred"));
    EXPECT_NE(read_input("Algebra<F, 1 | >").notes.at(0).find("'F'"), std::string::npos);
    EXPECT_EQ(read_input("lie algebra generated by [[7]], [[1]]").bad_primes.product(), 7);
    EXPECT_NE(read_input("g2 ^ g1 = g2 * g3").notes.at(0).find("inferred"), std::string::npos);
    EXPECT_NE(read_input("basis w x y z; [x,y] = z; [y,z] = y").notes.at(0).find("(x, y, z)"),
              std::string::npos);
    EXPECT_NE(read_input("(0,0,12,0,34)").notes.at(0).find("(e1, e2, e4)"), std::string::npos);
}

TEST(ReadInput, RefusesWithPlaceAndCause) {
    expect_refusals({
        {" \n# nothing", 1, 1, "empty"},
        {"rnak 3", 1, 1, "did you mean 'rank'"},
        {"rank 3\nrank 3", 2, 1, "already stated in line 1"},
        {"rank 2; basis x y z", 1, 1, "3 names"},
        {"basis x x", 1, 9, "twice"},
        {"rank 3\n[e1,e2] = e4", 2, 11, "unknown name 'e4'"},
        {"basis alpha beta; [alpha,beta] = bta", 1, 34, "did you mean 'beta'"},
        {"[x,y] = z\n[y,x] = z", 2, 1, "contradicts line 1"},
        {"commutative; x*y = x; y*x = y", 1, 23, "contradicts"},
        {"commutative; [x,y] = z", 1, 14, "contradicts 'commutative'"},
        {"[x,x] = y", 1, 1, "itself"},
        {"rank 3\n[e1,e2] =\n[e1,e3] = e2", 2, 10, "end of the line"},
        {"rank 3\n[e1,e2] = e3 +\n", 2, 15, "end of the input"},
        {"rank 3; [e1,e2 = e3", 1, 9, "never closed"},
        {"rank 3; [e1,e2] = 1", 1, 19, "linear combination"},
        {"rank 3; [e1,e2] = e3/0", 1, 21, "division by zero"},
        {"rank 3; [e1,e2] = 0.5*e3", 1, 19, "fraction"},
        {"rank 3; [e1,e2] = e3 % 2", 1, 22, "end of the statement"},
        {"[e1,e2] = ae3", 1, 11, "one name or a product"},
        {"[e_1,e_2] = \\epsilon e_3", 1, 13, "parameter"},
        {"[e_1,e_i] = e_{i+1}", 1, 14, "write out"},
        {"[x,y] = \\pm z", 1, 9, "unknown command"},
        {"[x₁,x₂] = x₃ ± x₄", 1, 14, "no meaning"},
        {"[x,y] = z \x96 w", 1, 11, "UTF-8"},
        {"[x,[x,y]] = z", 1, 1, "two basis elements"},
        {"rank 3; operator [[0,1],[0,0]]", 1, 18, "size 2"},
        {"rank 2; operator [[0,1],[0]]", 1, 25, "square"},
        {"rank 3; blocks 1 1", 1, 9, "add up to 2"},
        {"field a^2 - 1; rank 1", 1, 7, "reducible"},
        {"field a^3 + a; rank 1", 1, 7, "reducible"},
        {"field (a^2 + 1)^2; rank 1", 1, 7, "reducible"},
        {"field a^2 + 1; basis a b", 1, 22, "generator of the field"},
        {"(0,0,14)", 1, 6, "index"},
        {"(0,0,212)", 1, 6, "two digits"},
        {"T := EmptySCTable(2, 0*Z(5));", 1, 22, "characteristic"},
        {"T := EmptySCTable(2, 0); SetEntrySCTable(S, 1, 2, [1, 1]);", 1, 42, "'T'"},
        {"T := EmptySCTable(2, 0); SetEntrySCTable(T, 1, 2, [1, 3]);", 1, 55, "index"},
        {"T := EmptySCTable(2, 0); for i in [1..2] do od;", 1, 26, "cannot be run"},
        {"T := EmptySCTable(2, 0); U := EmptySCTable(3, 0);", 1, 31, "second definition"},
        {"LieAlgebra<GF(2), 2 | >", 1, 12, "characteristic"},
        {"LieAlgebra<Q, 3 | <1,2,3,1>, <2,1,3,1>>", 1, 30, "contradicts"},
        {"Algebra<Q, 2 | [1,0,0]>", 1, 16, "8 entries"},
        {"LieAlgebra(QQ, 'x,y')", 1, 1, "free Lie algebra"},
        {"[[[1,0],[0,1]],[[0,1]]]", 1, 16, "2 entries"},
        {"lie algebra spanned by [[0,1],[0,0]], [[0,0],[1,0]]", 1, 39, "generated by"},
        {"lie algebra spanned by [[1]], [[2]]", 1, 31, "linear combination"},
        {"variables x; condition x", 1, 1, "needs a weight"},
        {"variables x; weight 1/x", 1, 21, "integers >= 0"},
        {"variables x; valuations x > 1", 1, 29, "constant term"},
        {"variables x y; condition 1/(x - y)", 1, 27, "monomial"},
        {"variables x y; condition x/2y", 1, 29, "denominator"},
        {"variables x; rank 1", 1, 14, "no meaning"},
    });
}

TEST(ReadInput, RefusesWhatExceedsTheLimits) {
    std::string doubling = "a := [1];";
    for (int i = 0; i < 40; ++i) doubling += "a := [a, a];";
    expect_refusals({
        {std::string(max_input_bytes + 1, ' '), 0, 0, "4 MB"},
        {"rank 101", 1, 6, "100"},
        {"rank 1" + repeated("0", 100'000), 1, 6, "100000"},
        {"rank " + repeated("(", 1000), 1, 70, "nested"},
        {"rank " + repeated("-", 1000) + "1", 1, 134, "nested"},
        {"<x1, ..., x4000000000 | >", 1, 6, "100"},
        {"variables x y z; condition (x+y+z)^9999", 1, 28, "8 MB"},
        {"variables x; condition 9^9^9", 1, 26, "10000"},
        {"variables x; condition (9^9999)^9999", 1, 24, "digits"},
        {"variables x; condition (x^9999)^9999", 1, 24, "10000"},
        {"field a^65 + 2", 1, 7, "64"},
        {doubling + "EmptySCTable(a, 0);", 0, 0, "work"},
    });
}

TEST(ReadInput, TellsNamesFromDefinitions) {
    for (const char* name :
         {"Fil4", "L(6,19;-1)", "Fil4 + Z", "(Z^2,0)", "data/ring.txt", "../my ring.g", "/tmp/rank.txt"}) {
        EXPECT_TRUE(looks_like_name(name)) << name;
    }
    for (const char* text : {"", "rank 3", "(0,0,12)", "[[[1]]]", "x*x = x", "a\nb"})
        EXPECT_FALSE(looks_like_name(text)) << text;
}

TEST(NativeText, ReadsBack) {
    Random random(1);
    std::vector<Algebra> algebras;
    for (const CatalogEntry& entry : catalog_entries()) algebras.push_back(algebra_of(entry.example));
    for (std::size_t i = 0; i < 60; ++i)
        algebras.push_back(on_random_basis(random_sparse_algebra(1 + i % 5, random), 3, random));
    algebras.push_back(algebra_of("field 3*w^3 - 2; x*y = (1 - w)/5*x - w^2*y; operator [[w,-1/2],[1-w,0]]"));
    algebras.push_back(algebra_of("LieAlgebra(QQ, {('rank','x_1'): {'x1': 1}})"));
    for (const Algebra& algebra : algebras) {
        const Algebra copy = algebra_of(native_text(algebra));
        EXPECT_TRUE(copy.products == algebra.products && copy.operators == algebra.operators &&
                    copy.blocks == algebra.blocks && same_field(copy.field, algebra.field))
            << native_text(algebra);
    }
    EXPECT_EQ(native_text(algebra_of("[y,x] = z/2 - x")), "basis y x z\n[y,x] = -x + 1/2*z\n");
}

}  // namespace
}  // namespace topzeta::engine
