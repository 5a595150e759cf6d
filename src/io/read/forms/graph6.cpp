// McKay's graph6: the number of vertices, then the upper triangle of the adjacency matrix by columns, in
// characters of six bits each.
#include "io/read/forms/graph.hpp"
#include "io/read/source_text.hpp"

namespace topzeta::engine::forms {
namespace {

constexpr std::string_view graph6_header = ">>graph6<<";

bool is_graph6_character(char c) { return c >= '?' && c <= '~'; }

struct Word {
    Place place;
    std::string text;
};

// The first `limit` words outside comments.
std::vector<Word> first_words(const Lines& lines, std::size_t limit) {
    std::vector<Word> words;
    for (std::uint32_t line = 1; line <= lines.size(); ++line) {
        for (std::uint32_t column = 1; column <= lines[line].size() && lines.at(line, column) != '#';
             ++column) {
            if (plain_character(lines.at(line, column)) == ' ') continue;
            if (plain_character(lines.at(line, column - 1)) == ' ') {
                if (words.size() == limit) return words;
                words.push_back({{line, column}, {}});
            }
            words.back().text += to_utf8(lines.at(line, column));
        }
    }
    return words;
}

}  // namespace

std::optional<Graph> decode_graph6(std::string_view word, Graph::Kind kind, Place place) {
    if (word.starts_with(graph6_header)) word.remove_prefix(graph6_header.size());
    if (word.empty() || !std::ranges::all_of(word, is_graph6_character)) return std::nullopt;
    const bool is_long = word[0] == '~';
    if (is_long && word.size() < 4) return std::nullopt;
    Graph graph{kind, 0, {}};
    for (const char c : is_long ? word.substr(1, 3) : word.substr(0, 1))
        graph.vertices = 64 * graph.vertices + static_cast<std::size_t>(c - '?');
    word.remove_prefix(is_long ? 4 : 1);
    const std::size_t pairs = graph.vertices * (graph.vertices - 1) / 2;
    if (word.size() != (pairs + 5) / 6) return std::nullopt;
    if (graph.vertices == 0) refuse(place, "this graph has no vertices");
    require_at_most(graph.vertices, max_rank, "vertices", place);
    const auto bit = [&](std::size_t k) { return ((word[k / 6] - '?') >> (5 - k % 6) & 1) != 0; };
    std::size_t k = 0;
    for (std::size_t j = 1; j < graph.vertices; ++j) {
        for (std::size_t i = 0; i < j; ++i) {
            if (bit(k++)) graph.edges.push_back({i, j});
        }
    }
    for (; k % 6 != 0; ++k) {
        if (bit(k)) return std::nullopt;
    }
    return graph;
}

std::optional<Graph> graph6_text(const Lines& lines) {
    const std::vector<Word> all = first_words(lines, 5);  // two keywords, the header, a graph, and one more
    std::span<const Word> words = all;
    const auto accept = [&](std::initializer_list<std::string_view> keywords) {
        const bool found = words.size() > 1 && is_one_of(words[0].text, keywords);
        if (found) words = words.subspan(1);
        return found;
    };
    const bool has_kind = accept({"symmetric", "antisymmetric"});
    const auto kind =
        has_kind && all[0].text == "symmetric" ? Graph::Kind::symmetric : Graph::Kind::antisymmetric;
    bool is_announced = accept({"graph6"});
    const bool has_keyword = is_announced || accept({"graph"});
    is_announced |= accept({graph6_header});
    if (words.empty() || (has_kind && !has_keyword)) return std::nullopt;
    const auto& [place, word] = words[0];
    if (word.starts_with(">>sparse6<<") || word.starts_with(">>digraph6<<") || word[0] == ':' ||
        word[0] == '&')
        refuse(place, "sparse6 and digraph6 are not read; nauty's 'copyg -g' turns sparse6 into graph6");
    std::optional<Graph> graph = decode_graph6(word, kind, place);
    if (!graph && (is_announced || word.starts_with(graph6_header)))
        refuse(place, "this is no graph6: its characters or its length do not fit its number of vertices");
    if (graph && words.size() > 1) {
        if (!is_announced && !decode_graph6(words[1].text, kind, words[1].place)) return std::nullopt;
        refuse(words[1].place, "an input holds one graph; for a file of many, use 'batch ask --list FILE'");
    }
    return graph;
}

}  // namespace topzeta::engine::forms
