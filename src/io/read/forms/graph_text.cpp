// Graphs and hypergraphs as lists of edges, lists of neighbours or adjacency matrices.
#include <map>
#include <set>

#include "io/read/forms/graph.hpp"
#include "io/read/forms/rows.hpp"

namespace topzeta::engine::forms {
namespace {

using Sort = Token::Kind;

// Labels that stand together: an edge, or a row of an adjacency matrix.
struct Group {
    Place place;
    Tokens labels;
    char bracket = 0;
};
using Groups = std::vector<Group>;

bool is_label(const Token& token) {
    return token.kind == Sort::number || token.kind == Sort::name || token.kind == Sort::string;
}

Token take_label(TokenCursor& in) {
    if (!is_label(in.peek())) in.expected("a vertex");
    Token label = in.next();
    while (label.kind == Sort::name && in.at(Sort::subscript)) label.text += in.next().text;
    return label;
}

bool is_bit(const Token& label) { return label.kind == Sort::number && is_one_of(label.text, {"0", "1"}); }

bool has_only_bits(const Groups& groups) {
    return std::ranges::all_of(groups, [](const Group& g) { return std::ranges::all_of(g.labels, is_bit); });
}

// Papers write ab for the edge from a to b.
bool may_be_packed_edge(const Token& label) {
    return label.kind == Sort::name && label.text.size() > 1 &&
           label.text.find_first_of("0123456789") == std::string::npos;
}

[[noreturn]] void refuse_packed_edge(const Token& label) {
    refuse(label.place,
           label.description() + " may be one vertex or several; write a,b, or 'ab' in quotation marks");
}

void skip_separators(TokenCursor& in) { in.skip_breaks({",", ";", "(", ")", "[", "]", "{", "}"}); }

// 1-2, 1--2 or 1<->2, also in chains.
Groups linked_edges(TokenCursor& in) {
    Groups edges;
    const auto accept_link = [&] {
        const bool is_arrow = in.accept("<");
        if (!is_arrow && !in.peek().is("-")) return false;
        in.expect("-");
        in.accept("-");
        if (is_arrow) in.expect(">");
        return true;
    };
    for (skip_separators(in); !in.at_end(); skip_separators(in)) {
        Token from = take_label(in);
        if (!accept_link())
            refuse(from.place,
                   "expected an edge, such as 1-2; isolated vertices are counted by 'vertices 5'");
        do {
            Token to = take_label(in);
            edges.push_back({from.place, {from, to}});
            from = std::move(to);
        } while (accept_link());
    }
    return edges;
}

// {1: [2, 3], 2: [1]}. A vertex without neighbours is a group of one.
Groups neighbour_lists(TokenCursor& in) {
    Groups edges;
    std::set<std::pair<std::string, std::string>> seen;
    for (skip_separators(in); !in.at_end(); skip_separators(in)) {
        const Token vertex = take_label(in);
        in.expect(":");
        in.expect("[");
        edges.push_back({vertex.place, {vertex}});
        for (in.skip_breaks(); !in.accept("]"); in.skip_breaks({","})) {
            const Token other = take_label(in);
            if (vertex.text == other.text || seen.erase({other.text, vertex.text}) == 0) {
                seen.emplace(vertex.text, other.text);
                edges.push_back({other.place, {vertex, other}});
            }
        }
    }
    return edges;
}

// The innermost brackets, or the lines. In a graph they are parted further, as in [1 2; 2 3] and "1 2, 2 3".
Groups groups_of(TokenCursor& in, bool is_hypergraph) {
    Groups groups;
    std::string brackets;
    std::optional<std::size_t> depth;  // of all labels
    bool is_open = false;
    bool has_comma = false;
    while (!in.at_end()) {
        if (is_label(in.peek())) {
            if (depth.value_or(brackets.size()) != brackets.size() || (is_hypergraph && brackets.empty()))
                in.expected(is_hypergraph ? "a hyperedge, such as {1,2}" : "brackets like those before");
            depth = brackets.size();
            if (!is_open) groups.push_back({in.peek().place, {}, brackets.empty() ? '\0' : brackets.back()});
            has_comma &= is_open;
            is_open = true;
            groups.back().labels.push_back(take_label(in));
            continue;
        }
        const Token& token = in.peek();
        if (token.opens()) {
            if (is_hypergraph && in.peek(1).closes()) groups.push_back({token.place, {}, token.text[0]});
            brackets += token.text;
            is_open = false;
        } else if (token.closes() && !brackets.empty()) {
            brackets.pop_back();
            is_open = false;
        } else if (token.is(",") && !in.peek(1).is(",")) {
            if (is_open && !is_hypergraph && !has_comma && groups.back().labels.size() > 1) is_open = false;
            has_comma = true;
            if (!brackets.empty() && in.peek(1).kind == Sort::line_break) in.next();
        } else if (token.kind == Sort::line_break || (token.is(";") && !(is_hypergraph && is_open))) {
            is_open &= is_hypergraph;
        } else {
            in.expected("a vertex");
        }
        in.next();
    }
    return groups;
}

Groups rows_of_matrix(TokenCursor& in, const Lines& lines) {
    const Grids grids = parse_grids(in, lines, {"ZZ", "QQ"});
    skip_typesetting(in);
    if (grids.list.size() > 1) refuse(grids.list[1].place, "a graph has one adjacency matrix");
    if (!in.at_end()) in.expected("the end of the graph");
    Groups rows;
    for (const std::vector<Cell>& cells : grids.list[0].rows) {
        rows.push_back({grids.list[0].place, {}});
        for (const Cell& cell : cells) {
            if (cell.tokens.size() > 1) refuse(cell.place, "an adjacency matrix has the entries 0 and 1");
            rows.back().labels.push_back(cell.tokens.empty() ? Token{Sort::number, cell.place, "0"}
                                                             : cell.tokens[0]);
        }
    }
    return rows;
}

// The rows 011, 101 and 110 have three entries each.
void spread_digits(Groups& rows) {
    const auto is_packed = [&](const Group& row) {
        return row.labels.size() == 1 && row.labels[0].kind == Sort::number &&
               row.labels[0].text.size() == rows.size();
    };
    if (!std::ranges::all_of(rows, is_packed)) return;
    require_at_most(rows.size(), max_rank, "vertices", {1, 1});
    for (Group& row : rows) {
        const Token word = std::exchange(row.labels, {})[0];
        Place place = word.place;
        for (const char digit : word.text) {
            row.labels.push_back({Sort::number, place, {digit}});
            ++place.column;
        }
    }
}

// Of G = Graph(..).
void skip_sage_name(TokenCursor& in) {
    if (!in.at(Sort::name) || !in.peek(1).is("=")) return;
    in.next();
    in.next();
}

class GraphParser {
public:
    GraphParser(TokenCursor& in, const Lines& lines) : in_(in), lines_(lines) {}

    Graph run() && {
        while (in_.skip_breaks({";", ","}) || accept_count()) {
        }
        skip_sage_name(in_);
        place_ = in_.peek().place;
        if (in_.accept("symmetric")) {
            graph_.kind = Graph::Kind::symmetric;
        } else if (in_.peek().is_any({"hypergraph", "Hypergraph"})) {
            graph_.kind = Graph::Kind::hypergraph;
        } else {
            in_.accept("antisymmetric");
        }
        if (!is_hypergraph() && !in_.peek().is_any({"graph", "Graph"}))
            in_.expected("'graph' or 'hypergraph'");
        in_.next();
        in_.accept(":");
        const Tokens body = take_body();
        read_body(body);
        if (count_ && *count_ != graph_.vertices) {
            refuse(place_, "this graph has " + quantity(graph_.vertices, "vertex", "vertices") +
                               ", but 'vertices' states " + std::to_string(*count_));
        }
        return std::move(graph_);
    }

private:
    bool is_hypergraph() const { return graph_.kind == Graph::Kind::hypergraph; }

    bool accept_count() {
        if (!in_.peek().is("vertices")) return false;
        if (count_) refuse(in_.peek().place, "'vertices' is already stated; keep one of the two");
        in_.next();
        if (!in_.accept(":")) in_.accept("=");
        count_ = take_size(in_, "vertices");
        const bool starts_edge = in_.peek(1).is("-");
        if (in_.peek().is("-") || (in_.at(Sort::number) && !starts_edge))
            refuse(in_.peek().place,
                   "'vertices' takes one number, that of all the vertices; end it with ';'");
        return true;
    }

    // The rest without `vertices`, and with the braces of LaTeX as plain ones.
    Tokens take_body() {
        Tokens body;
        while (!in_.at_end()) {
            if (accept_count()) continue;
            Token token = in_.next();
            if (token.is_any({"graph", "Graph", "hypergraph", "Hypergraph", "symmetric", "edges", "directed",
                              "undirected", "from", "source", "Source"}))
                refuse(token.place, "expected a vertex, but found the word " + token.description());
            if (is_command(token, {"{", "}"})) token.kind = Sort::symbol;
            if (!token.is("$") && !is_command(token, {"left", "right", ",", " "}))
                body.push_back(std::move(token));
        }
        body.push_back(in_.peek());
        return body;
    }

    void read_body(const Tokens& body) {
        const auto has = [&](auto&& wanted) { return std::ranges::any_of(body, wanted); };
        TokenCursor in(body);
        if (is_hypergraph()) return take_hyperedges(groups_of(in, true));
        if (body.size() == 4 && body[0].is("(") && body[1].kind == Sort::string) {
            const auto graph = decode_graph6(body[1].text, graph_.kind, body[1].place);
            if (!graph) refuse(body[1].place, "this is no graph6");
            graph_ = *graph;
        } else if (has([](const Token& t) {
                       return is_command(t, {"begin"}) || t.is_any({"matrix", "Matrix"});
                   })) {
            in.skip_breaks({";"});
            take_adjacency(rows_of_matrix(in, lines_));
        } else if (has([](const Token& t) { return t.is("-"); })) {
            take_edges(linked_edges(in));
        } else if (has([](const Token& t) { return t.is(":"); })) {
            take_edges(neighbour_lists(in));
        } else {
            take_rows(groups_of(in, false));
        }
    }

    void take_rows(Groups rows) {
        spread_digits(rows);
        const auto is_pair = [](const Group& row) { return row.labels.size() == 2; };
        const auto other = std::ranges::find_if_not(rows, is_pair);
        if (other != rows.end()) {
            if (has_only_bits(rows) && (rows.size() > 1 || rows[0].bracket != 0)) return take_adjacency(rows);
            refuse(other->place, "expected an edge, such as 1-2, a row of an adjacency matrix, or graph6");
        }
        const auto entry = [&](std::size_t i, std::size_t j) { return rows[i].labels[j].text; };
        if (rows.size() == 2 && has_only_bits(rows) && entry(0, 1) == entry(1, 0)) {
            if (entry(0, 0) == entry(1, 1) || graph_.kind != Graph::Kind::symmetric)
                return take_adjacency(rows);
            refuse(
                rows[0].place,
                "this may be two edges or an adjacency matrix; write '0-0 0-1' or 'matrix([[0,0],[0,1]])'");
        }
        if (rows.size() > 1 && rows[0].bracket == 0 && entry(0, 1) == std::to_string(rows.size() - 1) &&
            bounds_the_labels(rows)) {
            refuse(
                rows[0].place,
                "this may be an edge, or count the vertices and the edges; write every edge with a dash, or "
                "replace this by 'vertices " +
                    entry(0, 0) + "'");
        }
        const auto is_packed = [](const Token& label) {
            return may_be_packed_edge(label) && label.text.size() == 2;
        };
        const auto has_two_edges = [&](const Group& row) {
            return std::ranges::all_of(row.labels, is_packed);
        };
        if (!rows.empty() && std::ranges::all_of(rows, has_two_edges)) refuse_packed_edge(rows[0].labels[0]);
        take_edges(rows);
    }

    // Whether the very first label could be the number of vertices.
    static bool bounds_the_labels(const Groups& rows) {
        const std::optional<Integer> bound = Integer::parse(rows[0].labels[0].text);
        return bound && std::all_of(rows.begin() + 1, rows.end(), [&](const Group& row) {
                   return std::ranges::all_of(row.labels, [&](const Token& label) {
                       return Integer::parse(label.text).value_or(0) <= *bound;
                   });
               });
    }

    void take_adjacency(const Groups& rows) {
        require_at_most(rows.size(), max_rank, "vertices", place_);
        graph_.vertices = rows.size();
        for (std::size_t j = 0; j < rows.size(); ++j) {
            if (rows[j].labels.size() != rows.size()) {
                refuse(rows[j].place,
                       "an adjacency matrix is square: it has " + quantity(rows.size(), "row", "rows") +
                           ", but this one has length " + std::to_string(rows[j].labels.size()));
            }
            for (std::size_t i = 0; i < rows.size(); ++i) {
                const Token& entry = rows[j].labels[i];
                if (!is_bit(entry)) refuse(entry.place, "an adjacency matrix has the entries 0 and 1");
                if (i < j && entry.text != rows[i].labels[j].text)
                    refuse(entry.place,
                           "an adjacency matrix is symmetric, but this entry differs from its mirror");
                if (i <= j && entry.text == "1") add_edge({i, j}, entry.place);
            }
        }
    }

    void add_edge(std::vector<std::size_t> edge, Place place) {
        std::ranges::sort(edge);
        const bool repeats = std::ranges::adjacent_find(edge) != edge.end();
        if (repeats && is_hypergraph()) refuse(place, "a vertex occurs twice in this hyperedge");
        if (repeats && graph_.kind == Graph::Kind::antisymmetric)
            refuse(place,
                   "an antisymmetric matrix has no place for a loop; remove it, or write 'symmetric graph'");
        if (!is_hypergraph() && !seen_.insert(edge).second) {
            refuse(place,
                   "this edge is given twice; for a graph give it once, and for a column for each edge write "
                   "'hypergraph {1,2} {1,2}'");
        }
        graph_.edges.push_back(std::move(edge));
    }

    void take_edges(const Groups& edges) {
        const auto indices = number_vertices(edges);
        for (const Group& group : edges) {
            std::vector<std::size_t> edge;
            for (const Token& label : group.labels) edge.push_back(indices.at(label.text));
            if (is_hypergraph() || edge.size() == 2) add_edge(std::move(edge), group.place);
        }
    }

    void take_hyperedges(const Groups& groups) {
        const auto is_row = [&](const Group& group) {
            return group.labels.size() == groups[0].labels.size() && !group.labels.empty() &&
                   (group.bracket != '{' || group.labels.size() > 2);
        };
        if (!groups.empty() && has_only_bits(groups) && std::ranges::all_of(groups, is_row)) {
            refuse(
                groups[0].place,
                "this may be hyperedges or an incidence matrix; write hyperedges in braces, as in {0,1}, or "
                "drop 'hypergraph' and write * for each 1, with a row for each vertex");
        }
        if (groups.size() == 1 ||
            std::ranges::all_of(groups, [](const Group& g) { return g.labels.size() < 2; })) {
            for (const Group& group : groups) {
                const auto packed = std::ranges::find_if(group.labels, may_be_packed_edge);
                if (packed != group.labels.end()) refuse_packed_edge(*packed);
            }
        }
        take_edges(groups);
    }

    // Numbers count from 0 if that occurs. Where both 0 and 1 could be the first, the graphs are isomorphic.
    std::map<std::string, std::size_t> number_vertices(const Groups& edges) {
        std::map<std::string, std::size_t> indices;
        const Token* largest = nullptr;
        for (const Group& group : edges) {
            for (const Token& label : group.labels) {
                if (largest == nullptr) largest = &label;
                const bool is_number = label.kind == Sort::number;
                if (is_number != (largest->kind == Sort::number))
                    refuse(label.place, "the vertices are all numbers or all names");
                if (is_number && label.text.size() > 1 && label.text[0] == '0')
                    refuse(label.place, "this may be one vertex or several; part them, or drop the zero");
                if (is_number && Integer::parse(label.text) > Integer::parse(largest->text)) largest = &label;
                indices.try_emplace(label.text, indices.size());
                require_at_most(indices.size(), max_rank, "vertices", label.place);
            }
        }
        if (largest == nullptr && !count_) refuse(place_, "state the edges, or the vertices: 'vertices 5'");
        graph_.vertices = std::max(indices.size(), count_.value_or(0));
        if (largest == nullptr || largest->kind != Sort::number) return indices;
        const int first = indices.contains("0") ? 0 : 1;
        const Integer needed = Integer::parse(largest->text).value() + 1 - first;
        const std::string range = "from " + std::to_string(first) + " to " + largest->description();
        if (count_ && needed > *count_) {
            refuse(largest->place, "the vertices run " + range + ", but 'vertices' states only " +
                                       std::to_string(*count_) + "; it counts them all");
        }
        if (needed > graph_.vertices) {
            refuse(largest->place,
                   "not every number " + range +
                       " occurs: if the others are isolated vertices, state how many there are in "
                       "all, as in 'vertices 5'; if not, close the gaps");
        }
        for (auto& [label, index] : indices) index = std::stoul(label) - static_cast<std::size_t>(first);
        return indices;
    }

    TokenCursor& in_;
    const Lines& lines_;
    Place place_;  // of the keyword
    std::optional<std::size_t> count_;
    Graph graph_;
    std::set<std::vector<std::size_t>> seen_;
};

}  // namespace

bool starts_graph(TokenCursor in) {
    in.skip_breaks({";"});
    if (in.peek(2).is_any({"Graph", "Hypergraph"})) skip_sage_name(in);
    return in.peek().is_any(
        {"graph", "Graph", "hypergraph", "Hypergraph", "symmetric", "antisymmetric", "vertices"});
}

Graph parse_graph(TokenCursor& in, const Lines& lines) { return GraphParser(in, lines).run(); }

}  // namespace topzeta::engine::forms
