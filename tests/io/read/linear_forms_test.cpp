#include "io/read/linear_forms.hpp"

#include <fstream>

#include "base/random.hpp"
#include "support/reading.hpp"

namespace topzeta::engine {
namespace {

PolynomialMatrix forms_of(std::string_view text) {
    return std::get<PolynomialMatrix>(read_linear_forms(text).value);
}

// On one line, with the variables called a, b, .. in the order in which they first occur.
std::string canonical_forms(std::string_view text) {
    PolynomialMatrix matrix = forms_of(linear_forms_text(forms_of(text)));
    for (std::size_t i = 0; i < matrix.names.size(); ++i) matrix.names[i] = static_cast<char>('a' + i);
    std::string result = linear_forms_text(matrix);
    std::erase_if(result, [](char c) { return c == ' ' || c == '\n'; });
    return result;
}

const std::vector<std::pair<std::string, std::vector<std::string>>> spellings = {
    {"[[a,b,0],[0,a-2*c,b]]",
     {"[[a,b,0],[0,a-2*c,b]]", "A(x,y,z) = [[x, y, 0],\r\n [0, x − 2z, y],\r\n];", "{{a,b,0},{0,a-2 c,b}}",
      "[(a,b,0),(0,(2a-4c)/2,b)]", "[a b 0; 0 a - 2*c b]", "[a, b, 0; 0, a-2c, b]", "[a b 0]\n[0 a - 2*c b]",
      "a b 0\n0 a-2c b", "a,b,0\n0,a-2c,b\n", "[[a b 0]\n [0 a-2c b]]",
      R"($A = \begin{pmatrix} x_1 & x_{2} & 0 \\ 0 & x_1 - 2x_3 & x_2 \end{pmatrix}.$)",
      R"(\[ \left[\begin{array}{cc|c} \alpha & b & \\[2pt] \hline & \alpha-\frac{4}{2}c & b \\ \end{array}\right] \])",
      // NOLINTNEXTLINE(bugprone-suspicious-missing-comma): one text over two lines
      "\\begin{equation*}\\begin{bmatrix}\nx_{1,1} & x_{1,2} & 0 \\\\\n0 & x_{1,1} -\n2 x_{11} & x_{1,2}\n"
      "\\end{bmatrix}\\end{equation*}",
      "R.<a,b,c> = QQ[]\nmatrix([[a,b,0],[0,a-2*c,b]])", "var('a b c'); A = matrix(SR, 2, [a,b,0,0,a-2*c,b])",
      "sage: R = PolynomialRing(QQ, 3, 'x')\nsage: u, v, w = R.gens()\nsage: A = matrix(R, 2, 3, "
      "[u,v,0,0,u-2*w,v])",
      "R = ZZ['x_1,y,z']\nR.inject_variables()\nMatrix(R, [(x_1,y,0),(0,x_1-2*z,y)])",
      "variables ab cd ef\n[[ab,cd,0],[0,ab-2ef,cd]]",
      "[[[1,0,0],[0,1,0]], [[0,1,0],[0,0,1]], [[0,0,0],[0,-2,0]]]",
      "span [[1,0,0],[0,1,0]], [[0,1,0],[0,0,1]]\n[[0,0,0],[0,-2,0]]",
      "[matrix(2,3,[1,0,0,0,1,0]), matrix(ZZ,[[0,1,0],[0,0,1]]), matrix([[0,0,0],[0,-2,0]])]"}},
    {"[[a,b],[0,c]]",
     {"[[*,*],[0,*]]", "A = matrix([[a,b],[0,c]]); A\nZeta.local_zeta_function(A, 'ask')", "[[y2,*],[0,*]]",
      "[[x'_1,x_1],[0,x_{1,2a}]]", "**\n0*\n", "* *; 0 *", "∗ ∗\n0 ∗ # triangular", "[* *; 0 *]",
      "[* *]\n[0 *]", "*,*\n0,*", "x *\n0 *", R"(\begin{pmatrix} * & \ast \\ & {\star} \end{pmatrix})",
      "hypergraph {1} {1,2}", "hypergraph {{0},{0,1}}", R"(hypergraph \{u\}, \{v, u\})",
      "hypergraph [[1],[1,2]]"}},
    {"[[a,0],[0,b]]",
     {R"(M_1 = \begin{pmatrix}1&0\\0&0\end{pmatrix}, \quad M_2 = \begin{pmatrix}0&0\\0&1\end{pmatrix})",
      "symmetric graph 1-1 2-2", "symmetric graph [[1,0],[0,1]]"}},
    {"[[0,a,0],[-a,0,b],[0,-b,0]]",
     {"graph 1-2 2-3",
      "graph 0-1, 2-1",
      "graph: 1–2–3",
      "graph u--v; v--w",
      "graph v_1<->v_2 v2<->v3",
      "graph {1,2} {2,3}",
      "G = Graph([(0,1),(1,2)])",
      "graph\n1 2\n2 3\n",
      "graph 1 2, 2 3",
      "graph\n1,2\n2,3",
      "Graph({0: [1], 1: [0, 2], 2: []})",
      "graph [[0,1,0],[1,0,1],[0,1,0]]",
      "graph\n0 1 0\n1 0 1\n0 1 0",
      "graph\n010\n101\n010",
      "graph [0 1 0; 1 0 1; 0 1 0]",
      "graph matrix(3, [0,1,0,1,0,1,0,1,0])",
      R"(graph \begin{pmatrix} 0&1&0 \\ 1&0&1 \\ 0&1&0 \end{pmatrix})",
      "Bg",
      ">>graph6<<Bg\n",
      "graph Bg",
      "Graph('Bg')",
      "vertices 3\nantisymmetric graph 1-2 2-3",
      "[0 a 0; -a 0 b; 0 -b 0]"}},
    {"[[0,a,0],[a,0,0],[0,0,0]]",
     {"symmetric graph 1-2; vertices 3", "vertices 3 symmetric graph 0-1", "symmetric graph a-b vertices 3",
      "symmetric graph B_", "symmetric graph6 >>graph6<<B_"}},
    {"[[0,0],[0,0]]", {"graph vertices 2", "A?", "[[0,0],[0,a-a]]", "graph [[0,0],[0,0]]"}},
    {"[[],[]]", {"vertices 2; hypergraph"}},
    {"[[a,b,0],[c,d,e],[0,0,f],[0,0,0]]", {"hypergraph {1,2} {1,2} {2,3}\nvertices 4"}},
    {"fieldi^2+1[[a,(i)*b]]", {"field i^2 + 1\n[[a, i*b]]"}}};

TEST(LinearForms, ReadsEverySpelling) {
    for (const auto& [expected, texts] : spellings) {
        for (const std::string& text : texts) {
            SCOPED_TRACE(text);
            EXPECT_NO_THROW(EXPECT_EQ(canonical_forms(text), expected));
        }
    }
}

TEST(LinearForms, ReadsTheManual) {
    std::ifstream manual(TOPZETA_SOURCE_DIR "/docs/input-matrices.md");
    const std::string mark = "<!-- reads as: ";
    std::size_t examples = 0;
    for (std::string line; std::getline(manual, line);) {
        if (!line.starts_with(mark)) continue;
        const std::string expected = line.substr(mark.size(), line.rfind(" -->") - mark.size());
        std::string text;
        std::getline(manual, line);
        while (std::getline(manual, line) && line != "```") text += line + '\n';
        EXPECT_EQ(canonical_forms(text), canonical_forms(expected)) << text;
        ++examples;
    }
    EXPECT_GE(examples, 8U);
}

TEST(LinearForms, SaysHowItRead) {
    const auto note = [](std::string_view text) { return read_linear_forms(text).notes.at(0); };
    EXPECT_EQ(note("DQc"), "read as the antisymmetric matrix of a graph with 5 vertices and 4 edges");
    EXPECT_EQ(note("hypergraph {1,2}"),
              "read as the incidence matrix of a hypergraph with 2 vertices and 1 hyperedge");
    EXPECT_EQ(note("[[a,a,*]]"), "read as a matrix of linear forms of size 1 by 3 in 2 variables");
    EXPECT_EQ(note("span [[1,2]]"), "read as the span of 1 matrix of size 1 by 2");
}

// The example in McKay's description of the format, and the long form of the number of vertices.
TEST(LinearForms, DecodesGraph6) {
    EXPECT_EQ(canonical_forms("DQc"), canonical_forms("graph 0-2 0-4 1-3 3-4"));
    EXPECT_EQ(canonical_forms("~??~_" + std::string(325, '?')), canonical_forms("graph 1-2; vertices 63"));
}

TEST(LinearForms, RefusesWhatIsNotCertain) {
    const std::vector<Refusal> refusals = {
        {"", 1, 1, "expected a matrix"},
        {"[[0,1],[1,0]]", 1, 1, "several readings"},
        {"[[a,b],[c]]", 1, 8, "this row has 1 entry"},
        {"[[a,ab]]", 1, 5, "or else a product"},
        {"[[x1x2]]", 1, 3, "or else a product"},
        {"[[a,I]]", 1, 5, "a block"},
        {"[[a,b*c]]", 1, 5, "not linear"},
        {"[[a,1/b]]", 1, 5, "not linear"},
        {"[[a,b+1]]", 1, 5, "constant term"},
        {"[[a,,b]]", 1, 5, "missing"},
        {"[[a -b],[b -a]]", 1, 9, "one entry or several"},
        {"[[0 a, b]]", 1, 3, "one entry or several"},
        {"[a,b,c]", 1, 1, "a row or a column"},
        {"[[a,b]]^T", 1, 8, "the end of the input"},
        {"[[a,·]]", 1, 5, "write 0 or *"},
        {"[[a,b]], [[c,d]]", 1, 3, "numbers as entries"},
        {"[[1,0]], [[1],[0]]", 1, 10, "but the first is 1 by 2"},
        {"a-b b-c", 1, 1, "expected a matrix in brackets"},
        {"*;0\n0;*", 1, 3, "a new row or a new entry"},
        {"a;0;\n0;b;", 1, 3, "a new row or a new entry"},
        {"symmetric graph 1", 1, 17, "expected an edge"},
        {"graph\nfrom,to\na,b", 2, 1, "the word 'from'"},
        {"a,0,\n0,b,\n", 1, 4, "end here or go on"},
        {"graph\n1,,2", 2, 2, "expected a vertex"},
        {"[[a,0.5*b]]", 1, 5, "decimal"},
        {"• 0\n• *", 1, 1, "write 0 or *"},
        {"graph ab bc", 1, 7, "one vertex or several"},
        {"hypergraph {ab, bcd}", 1, 13, "one vertex or several"},
        {"A = matrix([[a,b]])\nA.transpose()", 2, 2, "the end of the input"},
        {R"(\begin{matrix}\multicolumn{2}{c}{a}\end{matrix})", 1, 15, "each entry of this block"},
        {"*0 0*", 1, 1, "one row or several"},
        {"*0\n\n0*", 3, 1, "another matrix"},
        {R"(\begin{pmatrix} a & \cdot \end{pmatrix})", 1, 21, "write 0 or *"},
        {R"(\begin{pmatrix} x & \mathbf{x} \end{pmatrix})", 1, 29, "two fonts"},
        {R"(\begin{pmatrix}1\end{pmatrix}\begin{pmatrix}2\end{pmatrix})", 1, 30, "a product or a list"},
        {"R.<a> = GF(3)[]\nmatrix([[a]])", 1, 9, "over QQ or ZZ"},
        {"R.<a> = QQ[]\nmatrix([[a,b]])", 2, 12, "not among the declared"},
        {"matrix(F, [[a]])", 1, 8, "declared before"},
        {"matrix(2, 3, [a,b,c,d])", 1, 1, "stated size"},
        {"graph 1-2 4-5", 1, 13, "not every number"},
        {"graph 0-1 1-3; vertices 3", 1, 13, "states only 3"},
        {"graph 1-2 2-1", 1, 11, "given twice"},
        {"graph 1-1", 1, 7, "symmetric graph"},
        {"graph 1-2 3", 1, 11, "isolated vertices"},
        {"graph 1-a", 1, 9, "all numbers or all names"},
        {"graph 1->2", 1, 9, "expected a vertex"},
        {"graph\n4 3\n1 2\n2 3\n1 4", 2, 1, "count the vertices and the edges"},
        {"graph [[0,1,0],[0,0,1],[0,1,0]]", 1, 17, "is symmetric"},
        {"symmetric graph [[0,0],[0,1]]", 1, 19, "two edges or an adjacency matrix"},
        {"graph Bg; vertices 4", 1, 7, "expected an edge"},
        {"graph 1-2\nvertices 101", 2, 10, "between 1 and 100"},
        {"hypergraph [[1,0],[0,1]]", 1, 14, "incidence matrix"},
        {"hypergraph {1,{2,3}}", 1, 16, "expected a hyperedge"},
        {"hypergraph {1,2,2}", 1, 13, "twice"},
        {">>graph6<<Bgg", 1, 1, "no graph6"},
        {"Bg\nBw\n", 2, 1, "batch ask --list"},
        {":Fa@x^", 1, 1, "sparse6"},
        {std::string(101, '*'), 1, 101, "limit of 100"},
        {"]" + std::string(72, '~') + "w", 1, 1, "limit of 400"}};
    expect_refusals(refusals, [](const std::string& text) { read_linear_forms(text); });
}

// The coefficients by name, as the order of the variables is that of their first occurrence.
std::map<std::tuple<std::size_t, std::size_t, std::string>, Number> coefficients_of(
    const PolynomialMatrix& m) {
    std::map<std::tuple<std::size_t, std::size_t, std::string>, Number> result;
    result[{m.entries.rows(), m.entries.columns(), "the size"}] = 1;
    for (std::size_t i = 0; i < m.entries.rows(); ++i) {
        for (std::size_t j = 0; j < m.entries.columns(); ++j) {
            const LaurentPolynomial& f = m.entries(i, j);
            for (std::size_t k = 0; k < f.size(); ++k) {
                const auto variable = std::ranges::find(f.exponents(k), 1) - f.exponents(k).begin();
                result[{i, j, m.names.at(static_cast<std::size_t>(variable))}] = f.coefficient(k);
            }
        }
    }
    return result;
}

TEST(LinearForms, RandomMatricesReadBack) {
    Random random(1);
    for (int round = 0; round < 200; ++round) {
        PolynomialMatrix matrix{nullptr, {"x1", "b", round % 2 == 0 ? "y1_2" : "long"}, {}};
        matrix.entries = {1 + random.below(4), 1 + random.below(4)};
        for (LaurentPolynomial& f : matrix.entries.entries()) {
            f = LaurentPolynomial(3);
            for (std::uint64_t terms = random.below(3); terms > 0; --terms) {
                f += LaurentPolynomial::variable(3, random.below(3)) *
                     Rational(random.between(-3, 3), random.between(1, 3));
            }
        }
        const std::string text = linear_forms_text(matrix);
        EXPECT_EQ(coefficients_of(forms_of(text)), coefficients_of(matrix)) << text;
    }
}

TEST(LinearForms, MutationsAreRefusedOrReadBack) {
    Random random(2);
    std::size_t read = 0;
    for (const auto& [expected, texts] : spellings) {
        for (const std::string& text : texts) {
            for (int round = 0; round < 100; ++round) {
                std::string mutant = text;
                const std::string piece = text.substr(random.below(text.size()), random.below(4));
                mutant.replace(random.below(text.size()), random.below(3), piece);
                std::optional<PolynomialMatrix> matrix;
                try {
                    matrix = forms_of(mutant);
                } catch (const InputError&) {
                    continue;
                }
                ++read;
                const auto keeps_its_name = [&](const std::string& name) {
                    return linear_forms_text(*matrix).find(name) != std::string::npos;
                };
                if (!std::ranges::all_of(matrix->names, keeps_its_name))
                    matrix = forms_of(linear_forms_text(*matrix));
                EXPECT_EQ(coefficients_of(forms_of(linear_forms_text(*matrix))), coefficients_of(*matrix))
                    << mutant;
            }
        }
    }
    EXPECT_GT(read, 500U);
}

}  // namespace
}  // namespace topzeta::engine
