// Graphs and hypergraphs, and their matrices of linear forms (Rossmann and Voll, "Groups, graphs, and
// hypergraphs").
#pragma once

#include <optional>

#include "io/read/forms/reading.hpp"

namespace topzeta::engine::forms {

struct Graph {
    enum class Kind : std::uint8_t { antisymmetric, symmetric, hypergraph };

    Kind kind = Kind::antisymmetric;
    std::size_t vertices = 0;
    std::vector<std::vector<std::size_t>> edges;  // from 0; a loop names its vertex twice
};

// A variable for each edge of a graph, or for each incidence of a hypergraph.
Reading matrix_of(const Graph& graph, Place place);

// Whether the text starts with `graph`, `hypergraph`, `vertices` or the like.
bool starts_graph(TokenCursor in);
Graph parse_graph(TokenCursor& in, const Lines& lines);

// Nothing if the text is not in graph6, bare or after the keywords. That is decided before there are tokens,
// as its characters include brackets and backslashes.
std::optional<Graph> graph6_text(const Lines& lines);

// Nothing if the word is no graph6.
std::optional<Graph> decode_graph6(std::string_view word, Graph::Kind kind, Place place);

}  // namespace topzeta::engine::forms
