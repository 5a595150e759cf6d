#include "io/read/forms/graph.hpp"

namespace topzeta::engine::forms {

Reading matrix_of(const Graph& graph, Place place) {
    const bool is_hypergraph = graph.kind == Graph::Kind::hypergraph;
    std::size_t n = 0;
    for (const auto& edge : graph.edges) n += is_hypergraph ? edge.size() : 1;
    require_at_most(n, max_variables, is_hypergraph ? "incidences" : "edges", place);
    const std::size_t columns = is_hypergraph ? graph.edges.size() : graph.vertices;
    require_at_most(columns, max_rank, "hyperedges", place);

    Reading reading{{nullptr, {}, {graph.vertices, columns}}, {}};
    auto& names = reading.matrix.names;
    auto& entries = reading.matrix.entries;
    std::ranges::fill(entries.entries(), LaurentPolynomial(n));
    const auto put_variable = [&](std::size_t i, std::size_t j) {
        entries(i, j) = LaurentPolynomial::variable(n, names.size());
        names.push_back('y' + std::to_string(i + 1) + '_' + std::to_string(j + 1));
    };
    for (std::size_t k = 0; k < graph.edges.size(); ++k) {
        if (is_hypergraph) {
            for (const std::size_t vertex : graph.edges[k]) put_variable(vertex, k);
            continue;
        }
        const auto [i, j] = std::ranges::minmax(graph.edges[k]);
        put_variable(i, j);
        entries(j, i) = graph.kind == Graph::Kind::symmetric ? entries(i, j) : -entries(i, j);
    }
    const std::string vertices = quantity(graph.vertices, "vertex", "vertices") + " and ";
    reading.description =
        is_hypergraph
            ? "the incidence matrix of a hypergraph with " + vertices +
                  quantity(columns, "hyperedge", "hyperedges")
            : std::string(graph.kind == Graph::Kind::symmetric ? "the symmetric" : "the antisymmetric") +
                  " matrix of a graph with " + vertices + quantity(n, "edge", "edges");
    return reading;
}

}  // namespace topzeta::engine::forms
