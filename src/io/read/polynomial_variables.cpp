#include "io/read/polynomial_variables.hpp"

#include <algorithm>
#include <set>

#include "base/suggestion.hpp"
#include "io/read/statements.hpp"

namespace topzeta::engine {
namespace {

using NameList = std::vector<const Expression*>;

constexpr std::string_view declare_them = "declare the names, as in 'variables x y z'";

std::string_view letters_of(std::string_view name) {
    return name.substr(0, name.find_first_of("0123456789_'"));
}

// One letter, with an index or primes.
bool is_one_symbol(std::string_view name) {
    const std::string_view letters = letters_of(name);
    const std::string_view rest =
        name.substr(std::min(name.find_first_not_of("0123456789'", letters.size()), name.size()));
    return (letters.size() == 1 || is_greek_letter(letters)) && (rest.empty() || rest[0] == '_');
}

NameList names_in(std::span<Expression* const> polynomials) {
    NameList names;
    for (const Expression* polynomial : polynomials) collect_names(*polynomial, names);
    return names;
}

void collect_raised_names(const Expression& expression, std::set<std::string_view>& raised) {
    if (expression.is(Expression::Kind::power)) raised.insert(expression.parts[0].text);
    for (const Expression& part : expression.parts) collect_raised_names(part, raised);
}

// As in x11*x22: nobody writes two powers of one variable side by side.
bool multiplies_siblings(const Expression& expression) {
    std::set<std::string_view> stems;
    for (const Expression& part : expression.parts) {
        const Expression& factor = part.is(Expression::Kind::negative) ? part.parts[0] : part;
        const auto name = factor.is(Expression::Kind::name) ? indexed_name(factor.text) : std::nullopt;
        if (name && expression.is(Expression::Kind::product) && !stems.insert(name->first).second)
            return true;
    }
    return std::ranges::any_of(expression.parts, multiplies_siblings);
}

// Singular prints x^2 as x2, and so does a PDF. Indices show by starting at 0 or 1, or by standing among
// powers.
void refuse_lost_exponents(std::span<Expression* const> polynomials, const NameList& names) {
    std::set<std::string_view> raised;
    for (const Expression* polynomial : polynomials) {
        if (multiplies_siblings(*polynomial)) return;
        collect_raised_names(*polynomial, raised);
    }
    std::map<std::string_view, std::size_t> indexed;  // how many names have each stem
    for (const Expression* name : names) {
        const auto parts = indexed_name(name->text);
        if (parts ? parts->second <= 1 : name->text.find('0') == 1) return;
        if (parts) ++indexed[parts->first];
    }
    for (const Expression* name : names) {
        const auto parts = indexed_name(name->text);
        if (!parts || parts->first.size() > 1 || raised.contains(name->text)) continue;
        if (!raised.empty() && indexed[parts->first] > 1) continue;
        const std::string power = std::string(parts->first) + '^' + std::to_string(parts->second);
        std::string message = in_quotes(name->text) + " may be a variable or the power ";
        refuse(name->place,
               message.append(power).append("; write ").append(power).append(", or ").append(declare_them));
    }
}

// Among a, b, .., h, i it is a letter like the others.
void refuse_imaginary_unit(const NameList& names) {
    const auto occurs = [&](std::initializer_list<std::string_view> letters) {
        return std::ranges::any_of(names,
                                   [&](const Expression* name) { return is_one_of(name->text, letters); });
    };
    for (const Expression* name : names) {
        if (!is_one_of(name->text, {"i", "I"}) || occurs({"h", "H"})) continue;
        const std::string letter(name->text);
        refuse(name->place, in_quotes(letter) + " may be a variable or a square root of -1; state 'field " +
                                letter + "^2 + 1', or " + std::string(declare_them));
    }
}

[[noreturn]] void refuse_word(const Expression& name) {
    if (is_one_of(name.text, {"sqrt", "Sqrt"}))
        refuse(name.place, "give the root a name: state 'field a^2 - 2', and write a for the root of 2");
    if (is_one_of(name.text, {"sin", "cos", "tan", "exp", "log", "det", "abs", "pi", "Pi"}))
        refuse(name.place, in_quotes(name.text) + " has no meaning in a polynomial; write out each term");
    refuse(name.place, in_quotes(name.text) +
                           " may be one variable or a product of several; write * between factors and ^ "
                           "before exponents, or " +
                           std::string(declare_them) +
                           suggest_keyword(name.text.size() > 4 ? name.text : ""));
}

}  // namespace

void infer_variables(std::span<Expression* const> polynomials, bool has_subscripts, Scope& scope) {
    NameList symbols;
    std::set<std::string_view> seen;
    for (const Expression* name : names_in(polynomials)) {
        if (!scope.knows(name->text) && is_one_symbol(name->text) && seen.insert(name->text).second)
            symbols.push_back(name);
    }
    if (!has_subscripts) refuse_lost_exponents(polynomials, symbols);
    refuse_imaginary_unit(symbols);
    std::ranges::sort(symbols, {}, [](const Expression* name) {
        return std::tuple(letters_of(name->text), name->text.size(), name->text);
    });
    for (const Expression* name : symbols) scope.declare(name->text, name->place);
    for (Expression* polynomial : polynomials) scope.separate_names(*polynomial);
    for (const Expression* name : names_in(polynomials)) {
        if (!scope.knows(name->text)) refuse_word(*name);
    }
}

}  // namespace topzeta::engine
