// The nilpotent Lie algebras of dimension at most 6, with the numbers and bases of W. A. de Graaf,
// Classification of 6-dimensional nilpotent Lie algebras over fields of characteristic not 2,
// J. Algebra 309 (2007). The list of each dimension starts with that of the one before, plus an abelian
// summand.
#include <array>

#include "algebra/catalog/families.hpp"

namespace topzeta::engine {
namespace {

struct DeGraafRow {
    std::size_t dimension;
    std::array<int, 7> brackets;  // ijk means [e_i,e_j] = e_k, and 0 nothing
    int scaled = 0;               // ijk means [e_i,e_j] = parameter * e_k
};

// Row k - 2 is L(d,k), in the least dimension d that has it.
constexpr std::array<DeGraafRow, 25> de_graaf_rows = {{
    {3, {123}},                           // 2
    {4, {123, 134}},                      // 3
    {5, {125, 345}},                      // 4
    {5, {123, 135, 245}},                 // 5
    {5, {123, 134, 145, 235}},            // 6
    {5, {123, 134, 145}},                 // 7
    {5, {124, 135}},                      // 8
    {5, {123, 134, 235}},                 // 9
    {6, {123, 136, 456}},                 // 10
    {6, {123, 134, 146, 236, 256}},       // 11
    {6, {123, 134, 146, 256}},            // 12
    {6, {123, 135, 245, 156, 346}},       // 13
    {6, {123, 134, 145, 235, 256, 436}},  // 14
    {6, {123, 134, 145, 235, 156, 246}},  // 15
    {6, {123, 134, 145, 256, 436}},       // 16
    {6, {123, 134, 145, 156, 236}},       // 17
    {6, {123, 134, 145, 156}},            // 18
    {6, {124, 135, 246}, 356},            // 19
    {6, {124, 135, 156, 246}},            // 20
    {6, {123, 134, 235, 146}, 256},       // 21
    {6, {125, 136, 345}, 246},            // 22
    {6, {123, 135, 146, 245}},            // 23
    {6, {123, 135, 236, 245}, 146},       // 24
    {6, {123, 135, 146}},                 // 25
    {6, {124, 135, 236}},                 // 26
}};

}  // namespace

std::size_t de_graaf_count(std::size_t dimension) {
    if (dimension > de_graaf_rows.back().dimension) return 0;
    const auto fits = [&](const DeGraafRow& row) { return row.dimension <= dimension; };
    return 1 + static_cast<std::size_t>(std::ranges::count_if(de_graaf_rows, fits));
}

bool de_graaf_has_parameter(std::size_t dimension, std::size_t index) {
    return index > 1 && index <= de_graaf_count(dimension) && de_graaf_rows[index - 2].scaled != 0;
}

Algebra de_graaf_ring(std::size_t dimension, std::size_t index, const Rational& parameter) {
    ensure(index >= 1 && index <= de_graaf_count(dimension), "de Graaf's list has no such algebra");
    Algebra ring = abelian_ring(dimension);
    if (index == 1) return ring;
    const auto add = [&](int digits, const Number& c) {
        const auto ijk = static_cast<std::size_t>(digits);
        if (ijk != 0) add_to_bracket(ring, ijk / 100 - 1, ijk / 10 % 10 - 1, ijk % 10 - 1, c);
    };
    for (const int digits : de_graaf_rows[index - 2].brackets) add(digits, 1);
    add(de_graaf_rows[index - 2].scaled, parameter);
    return ring;
}

}  // namespace topzeta::engine
