// Structure equations, de^1 = de^2 = 0, de^3 = e^1 ∧ e^2. They are rewritten as a tuple in Salamon's
// notation.
#include <map>

#include "base/suggestion.hpp"
#include "io/read/prose.hpp"
#include "io/read/readers.hpp"

namespace topzeta::engine {
namespace {

// With e^3 and e^{12} as the names e3 and e12, and "d e3" and d(e3) as the name de3.
Tokens with_plain_forms(std::span<const Token> tokens) {
    Tokens plain;
    for (TokenCursor in(tokens); plain.empty() || plain.back().kind != Token::Kind::end;) {
        const bool is_enclosed =
            in.peek().is("d") && in.peek(1).is("(") && in.peek(2).kind == Token::Kind::name;
        Token token = in.next();
        if (is_enclosed) in.next();
        if (token.is("d") && in.at(Token::Kind::name)) token.text += in.next().text;
        const std::size_t index = in.peek(1).is("(") && in.peek(3).is(")") ? 2 : 1;
        if (token.kind == Token::Kind::name && in.peek().is("^") &&
            in.peek(index).kind == Token::Kind::number) {
            token.text += in.peek(index).text;
            for (std::size_t i = 0; i < 2 * index; ++i) in.next();
        }
        plain.push_back(std::move(token));
        if (is_enclosed && !in.accept(")")) plain.push_back(in.peek());
    }
    return plain;
}

struct Differential {
    std::string form;
    Place place;
    std::span<const Token> value;
};

bool at_differential(const TokenCursor& in) {
    const std::string& name = in.peek().text;
    return in.at(Token::Kind::name) && name.size() > 1 && name[0] == 'd' && name[1] > '9' && name[1] != '_' &&
           in.peek(1).is("=");
}

// The left sides of a chain, with the dots of de1 = ... = de4 filled in.
void take_left_sides(TokenCursor& in, std::vector<Differential>& equations) {
    if (!at_differential(in)) in.expected("a structure equation, such as de^3 = e^{12}");
    while (at_differential(in)) {
        equations.push_back({in.peek().text.substr(1), in.peek().place, {}});
        in.next();
        in.next();
        if (!in.peek().is("...") || !in.peek(1).is("=")) continue;
        const Place place = in.next().place;
        in.next();
        const std::string from = equations.back().form;
        const auto first = indexed_name(from);
        const auto last = at_differential(in) ? indexed_name(in.peek().text) : std::nullopt;
        if (!first || !last || last->second > max_rank || first->second >= last->second)
            refuse(place, "dots stand for consecutive forms, as in de^1 = ... = de^4 = 0");
        for (std::size_t k = first->second + 1; k < last->second; ++k)
            equations.push_back({std::string(first->first) + std::to_string(k), place, {}});
    }
}

std::vector<Differential> take_equations(TokenCursor& in) {
    std::vector<Differential> equations;
    while (!in.at_end()) {
        const std::size_t first = equations.size();
        take_left_sides(in, equations);
        const Token* start = &in.peek();
        for (int depth = 0;
             !in.at_end() && (depth > 0 || !(in.peek().ends_statement() || in.peek().is("and")));) {
            if (in.peek().is("=")) in.expected("the end of the structure equation");
            depth += int{in.peek().opens()} - int{in.peek().closes()};
            in.next();
        }
        if (start == &in.peek()) in.expected("a 2-form, or 0");
        for (std::size_t k = first; k < equations.size(); ++k) equations[k].value = {start, &in.peek()};
        if (equations.size() > max_rank)
            refuse(start->place, "the forms exceed the limit of " + std::to_string(max_rank));
        in.skip_breaks({",", ";", ".", "and"});
    }
    return equations;
}

// The stem of forms that are all like e1, e2, ..; else nothing, and they are numbered by their equations.
std::string common_stem(const std::vector<Differential>& equations) {
    const auto first = indexed_name(equations[0].form);
    const bool are_alike = std::ranges::all_of(equations, [&](const Differential& equation) {
        const auto form = indexed_name(equation.form);
        return first && form && form->first == first->first && form->second >= 1 && form->second <= max_rank;
    });
    return are_alike && first ? std::string(first->first) : "";
}

// The name of a form in Salamon's notation.
std::string salamon_name(const Token& name, const std::string& stem,
                         const std::vector<Differential>& equations) {
    if (!stem.empty() && name.text.starts_with(stem)) {
        std::string index = name.text.substr(stem.size());
        if (index.find_first_not_of("0123456789") == std::string::npos) return 'e' + index;
    }
    const auto equation = std::ranges::find(equations, name.text, &Differential::form);
    if (equation == equations.end())
        refuse(name.place,
               in_quotes(name.text) +
                   " is no form of these equations; state its differential, or give the parameter a value");
    return 'e' + std::to_string(equation - equations.begin() + 1);
}

bool occurs_in_brackets(const Algebra& ring, std::size_t i) {
    for (std::size_t j = 0; j < ring.rank(); ++j) {
        if (!std::ranges::all_of(ring.product(i, j), &Number::is_zero)) return true;
    }
    return false;
}

}  // namespace

std::optional<Input> read_structure_equations(std::span<const Token> tokens) {
    const std::size_t start = tokens[0].is("rank") && tokens[1].kind == Token::Kind::number ? 2 : 0;
    const auto first = std::find_if(tokens.begin() + static_cast<std::ptrdiff_t>(start), tokens.end() - 1,
                                    [](const Token& token) { return !token.ends_statement(); });
    if (!first->text.starts_with('d')) return std::nullopt;
    const Tokens plain = with_plain_forms({first, tokens.end()});
    TokenCursor in(plain);
    const bool has_wedge = std::ranges::any_of(plain, [](const Token& token) { return token.is("∧"); });
    if (!at_differential(in) || !(has_wedge || indexed_name(in.peek().text))) return std::nullopt;

    const std::vector<Differential> equations = take_equations(in);
    const std::string stem = common_stem(equations);
    std::map<std::size_t, const Differential*> entries;
    for (const Differential& equation : equations) {
        const auto same = std::ranges::find(equations, equation.form, &Differential::form);
        if (&*same != &equation)
            refuse(equation.place, "this differential is stated a second time; give one algebra at a time");
        entries[stem.empty() ? entries.size() + 1
                             : indexed_name(equation.form).value_or(std::pair("", 0)).second] = &equation;
    }
    std::size_t rank = entries.rbegin()->first;
    if (start > 0) {
        rank = static_cast<std::size_t>(
            integer_value({Expression::Kind::number, tokens[1].place, tokens[1].text, {}},
                          static_cast<std::int64_t>(rank), max_rank, "the rank"));
    }
    Tokens tuple;
    for (std::size_t k = 1; k <= rank; ++k) {
        tuple.push_back({Token::Kind::symbol, first->place, k == 1 ? "(" : ","});
        if (!entries.contains(k)) tuple.push_back({Token::Kind::number, first->place, "0"});
        for (const Token& token : entries.contains(k) ? entries[k]->value : std::span<const Token>()) {
            tuple.push_back(token);
            if (token.kind == Token::Kind::name) tuple.back().text = salamon_name(token, stem, equations);
        }
    }
    tuple.push_back({Token::Kind::symbol, tokens.back().place, ")"});
    tuple.push_back(tokens.back());
    Input input = read_salamon_tuple(tuple);
    for (std::size_t k = 1; k <= rank && start == 0; ++k) {
        if (entries.contains(k) || occurs_in_brackets(std::get<Algebra>(input.value), k - 1)) continue;
        refuse(first->place, "the form " + stem + std::to_string(k) +
                                 " occurs in no equation; state its differential, or the rank");
    }
    return input;
}

}  // namespace topzeta::engine
