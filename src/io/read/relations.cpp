// Mathematics as it is typed or pasted: from the prose around the relations to the reader of their form.
#include "base/suggestion.hpp"
#include "io/read/prose.hpp"
#include "io/read/readers.hpp"

namespace topzeta::engine {
namespace {

bool states_one_product(const Statement& statement) {
    return !statement.keyword.empty() || (statement.parts[0].is(Expression::Kind::list) &&
                                          statement.parts.back().is(Expression::Kind::name));
}

// <x,y,z | [x,y]z^-1, xz = zx, yz = zy> is no ring, and is a group unless a ring is asked for.
Input read_ring_or_group(Statements& statements, Purpose purpose) {
    if (!may_be_group_presentation(statements) || purpose == Purpose::ring || purpose == Purpose::module)
        return read_ring(statements);
    Statements untouched = statements;
    try {
        return read_ring(statements);
    } catch (const InputError&) {
        if (std::ranges::all_of(untouched.list, states_one_product)) throw;
    }
    Input input = read_group_presentation(untouched);
    input.depends_on_purpose = true;
    return input;
}

struct StatementsRead {
    Input input;
    bool is_rank_inferred = false;
};

StatementsRead read_statements(const Tokens& tokens, Purpose purpose) {
    if (is_salamon_tuple(tokens)) return {read_salamon_tuple(tokens)};
    if (auto input = read_structure_equations(tokens)) return {std::move(*input)};
    TokenCursor in(tokens);
    Statements statements = parse_statements(in);
    if (statements.list.empty())
        refuse({1, 1}, "the input is empty; state an algebra, such as 'rank 3; [e1,e2] = e3'");
    const bool has_matrices = is_given_by_matrices(statements);
    const bool is_declared =
        has_matrices || statements.has("rank") || statements.has("basis") || statements.has("group");
    Input input = statements.has("variables")         ? read_toric_datum(statements)
                  : has_matrices                      ? read_matrices(statements, purpose)
                  : is_group_presentation(statements) ? read_group_presentation(statements)
                                                      : read_ring_or_group(statements, purpose);
    input.is_native = !statements.has_angle_brackets && (!input.is_group || is_declared);
    return {std::move(input), !is_declared};
}

// Letters that are elements in part, as in L(x,y,z,w), may be a basis. So may a label that is an element.
std::string doubtful_word(const Heading& heading, const std::vector<std::string>& names) {
    const auto is_element = [&](const std::string& name) { return std::ranges::count(names, name) > 0; };
    const auto stranger = std::ranges::find_if_not(heading.arguments, is_element);
    if (stranger != heading.arguments.end() && std::ranges::any_of(heading.arguments, is_element))
        return *stranger;
    return heading.name.size() > 1 && is_element(heading.name) ? heading.name : heading.doubt;
}

// An abelian summand leaves no trace in the relations, so a heading may be all that tells of it.
Input obey_heading(StatementsRead read, const Heading& heading, Tokens& tokens, Purpose purpose) {
    const auto* algebra = std::get_if<Algebra>(&read.input.value);
    if (algebra == nullptr) return std::move(read.input);
    const std::string dimension = std::to_string(heading.dimension);
    const std::string rank = std::to_string(algebra->rank());
    if (read.is_rank_inferred) {
        if (const std::string doubt = doubtful_word(heading, algebra->names); !doubt.empty()) {
            refuse(heading.place,
                   "the heading before the colon, with its " + in_quotes(doubt) +
                       ", may say more than the relations; delete it, or state 'rank' or 'basis'");
        }
        if (heading.dimension > algebra->rank()) {
            if (heading.claim == Heading::Claim::suggests || read.input.is_group) {
                refuse(heading.place, "this label suggests the dimension " + dimension +
                                          ", but the relations have " + rank + " names; state 'rank " +
                                          dimension + "' or 'rank " + rank + "', or the basis or generators");
            }
            tokens.insert(tokens.begin(), {{Token::Kind::name, heading.place, "rank"},
                                           {Token::Kind::number, heading.place, dimension},
                                           {Token::Kind::symbol, heading.place, ";"}});
            return read_statements(tokens, purpose).input;
        }
    }
    if (heading.claim == Heading::Claim::states && heading.dimension != algebra->rank())
        refuse(heading.place, "the heading states the dimension " + dimension + ", but the rank is " + rank);
    return std::move(read.input);
}

// After 'basis' or 'variables', and 'group' without angle brackets, every name is what the user says.
bool declares_names(const Tokens& tokens) {
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
        if (tokens[i].is_any({"basis", "variables", "group"}) && !tokens[i + 1].is("<")) return true;
    }
    return false;
}

}  // namespace

Input read_relations(Tokens tokens, Purpose purpose) {
    const auto spelling = [&] {
        std::string text;
        for (const Token& token : tokens) text += token.ends_statement() ? "" : token.text;
        return text;
    };
    const std::string written = spelling();
    drop_equation_numbers(tokens);
    drop_remarks(tokens);
    substitute_parameters(tokens);
    const bool is_declared = declares_names(tokens);
    const Heading heading = take_headings(tokens);
    if (!is_declared) refuse_free_indices(tokens);
    const bool is_unchanged = spelling() == written;
    Input input = obey_heading(read_statements(tokens, purpose), heading, tokens, purpose);
    input.is_native = input.is_native && is_unchanged;
    return input;
}

}  // namespace topzeta::engine
