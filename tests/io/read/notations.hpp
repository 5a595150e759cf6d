// Writers of rings and groups in every notation that the readers know. Text between « and » cannot matter,
// for a reason that docs/input.md lists; the marks are removed before reading.
#pragma once

#include <functional>

#include "algebra/structure.hpp"
#include "io/read/scope.hpp"

namespace topzeta::engine::notations {

struct Notation {
    std::string name, text;
};

inline std::string number(std::size_t index) { return std::to_string(index + 1); }

// The parts that are not empty.
inline std::string listed(std::size_t count, std::string_view separator,
                          const std::function<std::string(std::size_t)>& part) {
    std::vector<std::string> parts;
    for (std::size_t i = 0; i < count; ++i) {
        if (std::string text = part(i); !text.empty()) parts.push_back(std::move(text));
    }
    return joined(parts, separator);
}

// The pattern with %1, %2, .. replaced.
inline std::string filled(std::string_view pattern, const std::vector<std::string>& values) {
    std::string text;
    for (std::size_t i = 0; i < pattern.size(); ++i)
        text += pattern[i] == '%' ? values.at(static_cast<std::size_t>(pattern[++i] - '1'))
                                  : std::string{pattern[i]};
    return text;
}

// In the patterns, %1 and %2 are the indices of a product, %3 is its value and %4 its number in the list. In
// those of a term, %1 is the index and %2 the coefficient, and %3 and %4 are the indices of the product.
class RingWriter {
public:
    explicit RingWriter(const Algebra& ring) : ring_(ring), is_skew_(is_anticommutative(ring)) {}

    std::string names(std::string_view pattern, std::string_view separator) const {
        return listed(ring_.rank(), separator, [&](std::size_t i) { return filled(pattern, {number(i)}); });
    }

    std::string products(std::string_view pattern, std::string_view separator, std::string_view term,
                         std::string_view plus) const {
        const std::size_t d = ring_.rank();
        std::size_t count = 0;
        return listed(d * d, separator, [&](std::size_t p) {
            const std::size_t i = p / d;
            const std::size_t j = p % d;
            const std::string value = listed(d, plus, [&](std::size_t k) {
                const Number& c = ring_.product(i, j)[k];
                return c.is_zero() ? "" : filled(term, {number(k), c.to_string(), number(i), number(j)});
            });
            return value.empty() || (is_skew_ && j < i)
                       ? ""
                       : filled(pattern, {number(i), number(j), value, number(count++)});
        });
    }

    // %1 is the index of the form, and %2 its differential.
    std::string differentials(std::string_view pattern, std::string_view separator,
                              std::string_view term) const {
        const std::size_t d = ring_.rank();
        return listed(d, separator, [&](std::size_t k) {
            const std::string value = listed(d * d, " + ", [&](std::size_t p) {
                const Number& c = ring_.product(p / d, p % d)[k];
                return c.is_zero() || p % d < p / d
                           ? ""
                           : filled(term, {number(k), c.to_string(), number(p / d), number(p % d)});
            });
            return filled(pattern, {number(k), value.empty() ? "0" : value});
        });
    }

    // In the pattern, %1 is all coordinates, %2 the indices of those that are not zero, and %3 these.
    std::string table(std::string_view entry) const {
        const std::size_t d = ring_.rank();
        return listed(d, ",\n", [&](std::size_t i) {
            return '[' +
                   listed(d, ", ",
                          [&](std::size_t j) {
                              const auto value = ring_.product(i, j);
                              return filled(
                                  entry,
                                  {listed(d, ",", [&](std::size_t k) { return value[k].to_string(); }),
                                   listed(d, ",",
                                          [&](std::size_t k) { return value[k].is_zero() ? "" : number(k); }),
                                   listed(d, ",", [&](std::size_t k) {
                                       return value[k].is_zero() ? "" : value[k].to_string();
                                   })});
                          }) +
                   ']';
        });
    }

private:
    const Algebra& ring_;
    bool is_skew_;
};

inline std::vector<Notation> of_ring(const Algebra& ring) {
    const RingWriter w(ring);
    const bool is_skew = is_anticommutative(ring);
    const std::string d = std::to_string(ring.rank());
    const auto relation = [&](const std::string& x, const std::string& y) {
        return is_skew ? '[' + x + ',' + y + ']' : x + '*' + y;
    };
    const std::string gap_table =
        "T := EmptySCTable(" + d + (is_skew ? ", 0, \"antisymmetric\");;\n" : ", 0);;\n");
    const auto gap_entries = [&](const std::string& prompt) {
        return w.products(prompt + "SetEntrySCTable(T, %1, %2, [%3]);\n", "", "%2, %1", ", ");
    };
    std::vector<Notation> all = {
        {"native", "rank " + d + '\n' + w.products(relation("e%1", "e%2") + " = %3", "\n", "%2*e%1", " + ")},
        {"other names",
         "dim «V» = " + d + "; " + w.products(relation("v%1", "v%2") + " = %3", ", ", "%2 v%1", " + ")},
        {"numbered equations",
         "rank " + d + '\n' + w.products(relation("x%1", "x%2") + " = %3«  (%4)»", "\n", "%2 x%1", " + ")},
        {"basis before a colon", "span(" + w.names("x%1", ", ") + "): " +
                                     w.products(relation("x%1", "x%2") + " = %3", ", ", "%2 x%1", " + ") +
                                     ", all other products are zero"},
        {"LaTeX",
         "«\\begin{align} L» = \\langle " + w.names("X_{%1}", ", ") + " \\mid " +
             w.products(relation("X_{%1}", "X_{%2}") + " &= %3 «\\tag{%4}»", ", \\\\\n", "%2 X_{%1}", " + ") +
             " \\rangle «\\end{align}»"},
        {"GAP", gap_table + gap_entries("") + "«A» := AlgebraByStructureConstants(Rationals, T);\n"},
        {"GAP session",
         "gap> " + gap_table + gap_entries("gap> ") +
             "gap> «A» := AlgebraByStructureConstants(Rationals, T);\n«<algebra over Rationals>\n»"},
        {"GAP's printed table", '[' + w.table("[[%2], [%3]]") + ", «0», 0]"},
        {"Magma, dense", "«A» := Algebra<Rationals(), " + d + " | [" + w.table("[%1]") + "]>;"},
        {"Zeta", "«L» = Zeta.Algebra([" + w.table("(%1,)") + "], descr='«a ring»')"},
        {"Magma", std::string(is_skew ? "«L» := LieAlgebra" : "«L» := Algebra") + "<Rationals(), " + d +
                      " | " + w.products("%3", ", ", "<%3,%4,%1,%2>", ", ") + ">;"},
    };
    if (!is_skew) return all;
    const std::vector<Notation> lie = {
        {"Salamon", '(' + w.differentials("%2", ", ", "%2*%3%4") + ')'},
        {"Salamon, bare", w.differentials("%2", ",", "%2*%3%4")},
        {"structure equations", w.differentials("de^%1 = %2", "\n", "%2 e^%3 \\wedge e^%4")},
        {"Sage", "sage: «L» = LieAlgebra(QQ, {" + w.products("('x%1','x%2'): {%3}", ", ", "'x%1': %2", ", ") +
                     "}, names='" + w.names("x%1", ",") + "')"},
        {"Sage, by index", "LieAlgebra(QQ, {" + w.products("(%1,%2): {%3}", ", ", "%1: %2", ", ") +
                               "}, index_set=[" + w.names("%1", ",") + "])"},
        {"Maple", "«L» := LieAlgebraData([" + w.products("[x%1,x%2] = %3", ", ", "%2*x%1", " + ") + "], [" +
                      w.names("x%1", ",") + "], «Alg»);"},
    };
    all.insert(all.end(), lie.begin(), lie.end());
    return all;
}

// A group with [g_j, g_i] = the product of the g_k^c, where c are the coordinates of e_j * e_i in the table,
// for j > i.
inline std::vector<Notation> of_group(const Algebra& exponents) {
    const std::size_t d = exponents.rank();
    // %1 and %2 are j and i, and %3 is the word, or its inverse.
    const auto relations = [&](std::string_view pattern, std::string_view separator,
                               std::string_view syllable, std::string_view times, int sign = 1,
                               std::string_view trivial = "") {
        return listed(d * d, separator, [&](std::size_t p) {
            const std::size_t j = p / d;
            const std::size_t i = p % d;
            const std::string word = listed(d, times, [&](std::size_t n) {
                const std::size_t k = sign > 0 ? n : d - 1 - n;
                const Number c = exponents.product(j, i)[k] * sign;
                return c.is_zero() ? "" : filled(syllable, {number(k), c.to_string()});
            });
            return j <= i ? "" : filled(word.empty() ? trivial : pattern, {number(j), number(i), word});
        });
    };
    const RingWriter w(exponents);
    const std::string names = w.names("g%1", ", ");
    const std::string count = std::to_string(d);
    return {
        {"commutators", "group " + names + '\n' + relations("[g%1,g%2] = %3", "\n", "g%1^%2", "*")},
        {"conjugates", "group " + names + '\n' + relations("g%1 ^ g%2 = g%1 * %3", "\n", "g%1^%2", " * ")},
        {"swaps", "group <" + names + " | " + relations("g%1 g%2 = g%2 g%1 %3", ", ", "g%1^%2", " ") + '>'},
        {"relators", "group <" + names + " | " + relations("[g%1,g%2] %3", ", ", "g%1^%2", " ", -1) + '>'},
        {"words", "group \\langle " + names + " \\mid " +
                      relations("%3 = g_%1^{-1} g_%2^{-1} g_%1 g_%2", ", ", "g_%1^{%2}", " ") + " \\rangle"},
        {"nq", "«# The nilpotent quotient :\n»<" + names + "\n |\n" +
                   relations("g%1^g%2 =: g%1*%3", ",\n", "g%1^%2", "*") + " >"},
        {"collector", "c := FromTheLeftCollector(" + count + ");\n" +
                          relations("SetConjugate(c, %1, %2, [%1, 1, %3]);\n", "", "%1, %2", ", ") +
                          "«G» := PcpGroupByCollector(c);"},
        {"Magma, polycyclic", "«G» := PolycyclicGroup<" + names + " | " +
                                  relations("g%1^g%2 = g%1*%3", ", ", "g%1^%2", "*") + ">;"},
        {"Magma", "«G» := Group<" + names + " | " +
                      relations("(g%1,g%2) = %3", ", ", "g%1^%2", "*", 1, "(g%1,g%2)") + ">;"},
        {"GAP", "F := FreeGroup(" + count + ");;\n«G» := F/[" +
                    relations("Comm(F.%1,F.%2)*%3", ", ", "F.%1^%2", "*", -1, "Comm(F.%1,F.%2)") + "];"},
    };
}

}  // namespace topzeta::engine::notations
