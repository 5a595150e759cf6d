#include "io/read/forms/entries.hpp"

#include "base/control.hpp"
#include "base/suggestion.hpp"
#include "io/read/forms/rows.hpp"

namespace topzeta::engine::forms {
namespace {

using Sort = Token::Kind;

struct Entry {
    Place place;
    Number constant;
    std::vector<std::pair<std::size_t, Number>> terms;  // a variable and its coefficient
};

class EntryReader {
public:
    EntryReader(const Preamble& preamble, const Lines& lines) : preamble_(preamble), lines_(lines) {}

    std::size_t variables() const { return names_.size(); }

    Entry read(const Cell& cell) {
        Entry entry{cell.place, {}, {}};
        if (cell.tokens.empty()) return entry;
        if (is_free(cell)) {
            entry.terms.emplace_back(add_variable("", cell.place), 1);
            return entry;
        }
        check_names(cell);
        Tokens tokens = cell.tokens;
        tokens.push_back({Sort::end, tokens.back().place, ""});
        tokens = without_markup(tokens, false);
        TokenCursor in(tokens);
        const Expression expression = parse_expression(in, Syntax::mathematics);
        if (!in.at_end()) in.expected("the end of the entry");
        const Scope scope = scope_of(expression);
        const LaurentPolynomial f = scope.polynomial(expression);
        for (std::size_t i = f.size(); i-- > 0;) {
            const MonomialView exponents = f.exponents(i);
            const auto others = std::ssize(exponents) - std::ranges::count(exponents, 0);
            const auto one = std::ranges::find(exponents, 1);
            if (others == 0) {
                entry.constant = f.coefficient(i);
            } else if (others == 1 && one != exponents.end()) {
                const std::string& name = scope.names()[static_cast<std::size_t>(one - exponents.begin())];
                entry.terms.emplace_back(index_of(name, cell.place), f.coefficient(i));
            } else {
                refuse(
                    cell.place,
                    "this entry is not linear; each must be a linear form, such as a - 2*b, and a parameter "
                    "needs a value");
            }
        }
        return entry;
    }

    std::size_t add_variable(const std::string& name, Place place) {
        require_at_most(names_.size() + 1, max_variables, "variables", place);
        names_.push_back(name);
        return names_.size() - 1;
    }

    // The nameless become y1, y2, .., as far as those are not taken.
    std::vector<std::string> names() const {
        std::vector<std::string> names = names_;
        std::size_t index = 0;
        for (std::string& name : names) {
            if (!name.empty()) continue;
            do name = 'y' + std::to_string(++index);
            while (is_taken(name));
        }
        return names;
    }

private:
    bool is_taken(const std::string& name) const {
        return indices_.contains(name) || preamble_.coefficients.knows(name);
    }

    bool is_free(const Cell& cell) const {
        TokenSpan tokens = cell.tokens;
        if (tokens.size() == 3 && tokens[0].is("{")) tokens = tokens.subspan(1, 1);
        if (tokens.size() != 1) return false;
        const Token& token = tokens[0];
        if (is_command(token, {"ast", "star"})) return true;
        if (token.is("*") && is_star(lines_.at(token.place.line, token.place.column))) return true;
        if (token.is_any({"*", "."}) || is_command(token, {"cdot", "times", "circ", "bullet"}))
            refuse(token.place, "this may stand for zero or for a variable of its own; write 0 or *");
        return false;
    }

    // Before the markup goes, as that makes long names of Greek letters and accents, and forgets the fonts.
    void check_names(const Cell& cell) {
        std::string font;
        for (const Token& token : cell.tokens) {
            const bool is_factor = &token != &cell.tokens.back() && (&token)[1].kind == Sort::name;
            if (token.kind == Sort::number && token.text[0] == '0' && (token.text.size() > 1 || is_factor))
                refuse(token.place, "this may be one entry or several; write commas between the entries");
            if (token.kind == Sort::subscript && ('_' + token.text + '_').find("__") != std::string::npos)
                refuse(token.place, "an index is missing in this subscript");
            if (token.kind == Sort::command &&
                (token.text.starts_with("math") || is_one_of(token.text, {"bm", "boldsymbol", "bf", "frak"})))
                font = token.text;
            if (token.kind == Sort::command && token.text.starts_with("var")) font = "var";
            const bool is_name = token.kind == Sort::name;
            if (!is_name && (token.kind != Sort::command || !is_letter_command(token.text))) continue;
            const std::string letter = token.text.substr(!is_name && font == "var" ? 3 : 0);
            if (fonts_.try_emplace(letter, font).first->second != font) {
                refuse(token.place,
                       in_quotes(letter) +
                           " occurs in two fonts, which may be one name or two; use one font, or "
                           "two letters");
            }
            font.clear();
            if (!is_name || !preamble_.variables.empty() || is_evident_variable(token.text) ||
                preamble_.coefficients.knows(token.text)) {
                continue;
            }
            refuse(token.place, in_quotes(token.text) + " may be a variable, or else " +
                                    (token.text.size() == 1 ? "a block or a number, which must be written out"
                                                            : "a product, which is not linear") +
                                    "; if it is a variable, list them all first: 'variables " + token.text +
                                    " ..'");
        }
    }

    static bool is_letter_command(std::string_view command) {
        return command.size() > 1 && is_evident_variable(command.substr(command.starts_with("var") ? 3 : 0));
    }

    // An entry has few of the names, and a scope cannot hold them all.
    Scope scope_of(const Expression& expression) const {
        Scope scope = preamble_.coefficients;
        std::vector<const Expression*> names;
        collect_names(expression, names);
        const std::vector<std::string>& declared = preamble_.variables;
        for (const Expression* name : names) {
            if (scope.knows(name->text)) continue;
            spend(declared.size());
            if (!declared.empty() && std::ranges::find(declared, name->text) == declared.end())
                refuse(name->place,
                       "the name " + in_quotes(name->text) + " is not among the declared variables");
            scope.declare(name->text, name->place);
        }
        return scope;
    }

    std::size_t index_of(const std::string& name, Place place) {
        const auto [entry, is_new] = indices_.try_emplace(name);
        if (is_new) entry->second = add_variable(name, place);
        return entry->second;
    }

    const Preamble& preamble_;
    const Lines& lines_;
    std::vector<std::string> names_;
    std::map<std::string, std::size_t> indices_;
    std::map<std::string, std::string> fonts_;
};

std::string shape_of(const Grid& grid) {
    return std::to_string(grid.rows.size()) + " by " + std::to_string(grid.columns());
}

void require_no_constant(const std::vector<Entry>& entries, const Grid& grid, bool has_variables) {
    const auto affine = std::ranges::find_if(entries, [](const Entry& e) { return !e.constant.is_zero(); });
    if (affine == entries.end()) return;
    if (has_variables) {
        refuse(affine->place,
               "this entry has a constant term, but each must be a linear form, such as a - 2*b or 0");
    }
    refuse(
        grid.place,
        "a matrix of numbers has several readings: write 'graph [[..]]' for an adjacency matrix, * for each "
        "free entry of a pattern or an incidence matrix, or 'span [[..]]' for the multiples of this matrix");
}

}  // namespace

bool is_evident_variable(std::string_view name) {
    const std::string_view stem = name.substr(0, name.find_first_of("0123456789_'"));
    const std::string_view index = name.substr(stem.size(), name.find('_') - stem.size());
    if (index.find_first_not_of("0123456789'") != std::string_view::npos || stem == "I" || stem == "O")
        return false;
    return stem.size() == 1 || is_greek_letter(stem);
}

Reading read_entries(const Grids& grids, const Preamble& preamble, const Lines& lines) {
    const Grid& first = grids.list[0];
    const bool is_span = grids.is_list || grids.list.size() > 1;
    EntryReader reader(preamble, lines);
    std::vector<Entry> entries(first.rows.size() * first.columns());
    for (const Grid& grid : grids.list) {
        if (shape_of(grid) != shape_of(first))
            refuse(grid.place, "this matrix is " + shape_of(grid) + ", but the first is " + shape_of(first));
        const std::size_t variable = is_span ? reader.add_variable("", grid.place) : 0;
        auto target = entries.begin();
        for (const std::vector<Cell>& row : grid.rows) {
            for (const Cell& cell : row) {
                Entry entry = reader.read(cell);
                if (!is_span) {
                    *target = std::move(entry);
                } else if (!entry.terms.empty()) {
                    refuse(
                        cell.place,
                        "matrices that span a module have numbers as entries; give those, or one matrix of "
                        "linear forms");
                } else if (!entry.constant.is_zero()) {
                    target->terms.emplace_back(variable, entry.constant);
                }
                ++target;
            }
        }
    }
    require_no_constant(entries, first, reader.variables() > 0);

    const std::size_t n = reader.variables();
    Reading reading{{preamble.coefficients.field(), reader.names(), {first.rows.size(), first.columns()}},
                    {}};
    for (std::size_t i = 0; i < entries.size(); ++i) {
        spend(entries[i].terms.size() * n * sizeof(Exponent));  // the budget then bounds the memory
        PolynomialBuilder form(n);
        for (const auto& [variable, coefficient] : entries[i].terms)
            form.add(LaurentPolynomial::variable(n, variable).exponents(0), coefficient);
        reading.matrix.entries.entries()[i] = form.build();
    }
    reading.description =
        is_span ? "the span of " + quantity(n, "matrix", "matrices") + " of size " + shape_of(first)
                : "a matrix of linear forms of size " + shape_of(first) + " in " +
                      quantity(n, "variable", "variables");
    return reading;
}

}  // namespace topzeta::engine::forms
