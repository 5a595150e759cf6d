// Recognises the form of a text, and hands it to the reader of that form in forms/.
#include "io/read/linear_forms.hpp"

#include "base/control.hpp"
#include "io/read/forms/entries.hpp"
#include "io/read/forms/graph.hpp"
#include "io/read/limits.hpp"
#include "io/read/session.hpp"
#include "io/read/source_text.hpp"

namespace topzeta::engine {
namespace forms {
namespace {

// A script may go on to show its matrix, or to ask Zeta this very question.
void skip_uses(TokenCursor& in, std::string_view name) {
    while (in.peek().is_any({name, "Zeta"})) {
        if (!in.accept(name)) {
            for (const std::string_view word : {"Zeta", ".", "local_zeta_function", "("}) in.expect(word);
            in.expect(name);
            in.expect(",");
            if (in.accept("objects")) in.expect("=");
            if (!in.at(Token::Kind::string) || in.peek().text != "ask") in.expected("'ask'");
            in.next();
            in.expect(")");
        }
        in.skip_breaks({";"});
    }
}

Reading read_text(std::u32string text) {
    const Lines typed(text);
    if (const auto graph = graph6_text(typed)) return matrix_of(*graph, {1, 1});
    if (auto grid = pattern_grid(typed)) return read_entries({{std::move(*grid)}, false}, {}, typed);

    blank_session(text);
    const Lines lines(text);
    const Tokens tokens = tokenize(text);
    TokenCursor in(tokens);
    if (starts_graph(in)) return matrix_of(parse_graph(in, lines), tokens[0].place);
    const Preamble preamble = parse_preamble(in);
    if (in.at_end()) in.expected("a matrix, such as [[a, b], [0, a]], or a graph, such as 'graph 1-2 2-3'");
    const std::string_view name =
        in.peek(1).is("=") && in.peek(2).is_any({"matrix", "Matrix"}) ? std::string_view(in.peek().text) : "";
    const Grids grids = parse_grids(in, lines, preamble.rings);
    do skip_typesetting(in);
    while (in.skip_breaks({".", ",", ";"}));
    if (!name.empty() && grids.list.size() == 1) skip_uses(in, name);
    if (!in.at_end()) in.expected("the end of the input after the matrix");
    return read_entries(grids, preamble, lines);
}

}  // namespace
}  // namespace forms

Input read_linear_forms(std::string_view bytes, Purpose /*purpose*/) {
    if (bytes.size() > max_input_bytes)
        throw InputError("the input exceeds the limit of " + std::to_string(max_input_bytes >> 20U) + " MB");
    auto reading = within_budget(max_reading_work, [&] { return forms::read_text(decode(bytes)); });
    if (!reading)
        throw InputError("the input exceeds the limit on the work of reading it; use a smaller matrix");
    Input input;
    input.value = std::move(reading->matrix);
    input.notes.push_back("read as " + reading->description);
    return input;
}

}  // namespace topzeta::engine
