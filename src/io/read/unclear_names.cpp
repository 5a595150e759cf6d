// Names that would pass for basis elements or generators, but may be something else.
#include <map>
#include <set>

#include "base/control.hpp"
#include "base/suggestion.hpp"
#include "io/read/prose.hpp"
#include "io/read/statements.hpp"

namespace topzeta::engine {
namespace {

// The letters after the stem, if they are few enough to be indices: i for x_i, e_{2i} and e_{1,i}; ij for
// y_{ij}.
std::string index_letters(std::string_view name) {
    const std::size_t start = name.find_first_of("0123456789_");
    std::string letters(name.substr(std::min(start, name.size())));
    std::erase_if(letters, [](char c) { return c <= '9' || c == '_'; });
    const bool is_glued = start != std::string_view::npos && name.find('_') == std::string_view::npos &&
                          (letters.size() != 1 || name.back() != letters[0]);  // e1e2
    return letters.size() > 3 || is_glued ? "" : letters;
}

// The names in a bracket or a conjugate are elements, and so is xy in [x,y] = xy.
void collect_elements(const Expression& expression, std::set<std::string>& elements) {
    const bool is_pair = expression.is(Expression::Kind::list) || expression.is(Expression::Kind::power);
    std::string both;
    std::string reversed;
    for (const Expression& part : expression.parts) {
        const bool is_operand = expression.is(Expression::Kind::list) ||
                                (is_pair && expression.parts[1].is(Expression::Kind::name));
        if (is_operand && part.is(Expression::Kind::name)) {
            elements.emplace(part.text);
            both += part.text;
            reversed.insert(0, part.text);
        }
        collect_elements(part, elements);
    }
    if (expression.is(Expression::Kind::list)) elements.insert({both, reversed});
}

bool is_one_letter(std::string_view name) {
    return stem_of(name).size() == 1 || is_greek_letter(stem_of(name));
}

// "higher brackets = 0" and "= 0 otherwise" have the form of products.
void refuse_prose(const Expression& expression) {
    for (const Expression& part : expression.parts) {
        const bool is_word =
            part.is(Expression::Kind::name) && stem_of(part.text).size() > 2 && !is_one_letter(part.text);
        const auto is_coefficient = [&](const Expression& other) {
            return &other == &part || (!other.is(Expression::Kind::name) && other.text != "0");
        };
        if (is_word && expression.text == " " && !std::ranges::all_of(expression.parts, is_coefficient)) {
            refuse(part.place,
                   "the word " + in_quotes(part.text) +
                       " would be read as a name in a product; delete it, or write * if it is one");
        }
        refuse_prose(part);
    }
}

bool is_like_parameter(std::string_view word) {
    return word.size() <= 2 || is_greek_letter(word) ||
           is_one_of(word, {"eps", "lam", "lmb", "alp", "par", "const"});
}

// Where the name falls into two factors; 0 if it seems to be one.
std::size_t seam_of(std::string_view name, std::span<const Expression* const> names, bool is_element,
                    bool elements_are_letters) {
    const auto whole = indexed_name(name);
    const std::size_t digit = name.find_first_of("0123456789");
    const std::size_t letter = name.find_first_not_of("0123456789'", digit);
    if (!is_element && letter != std::string_view::npos && name[letter] != '_') return letter;
    if (is_one_letter(name) || name == "id") return 0;
    for (const Expression* other : names) {
        const std::string_view known = other->text;
        const auto part = indexed_name(known);
        if (whole && part && whole->first != part->first && whole->first.ends_with(part->first))
            return whole->first.size() - part->first.size();
        if (is_element || known.size() >= name.size()) continue;
        if (name.ends_with(known) && is_like_parameter(name.substr(0, name.size() - known.size())))
            return name.size() - known.size();
        if (name.starts_with(known) && (name.size() <= known.size() + 2 || std::ranges::is_sorted(name)) &&
            name[known.size()] > '9' && name[known.size()] != '_')
            return known.size();
    }
    return !is_element && elements_are_letters && stem_of(name).size() == 2 ? 1 : 0;
}

}  // namespace

void refuse_free_indices(std::span<const Token> tokens) {
    std::set<std::string_view> names;
    for (const Token& token : tokens) names.insert(token.text);
    std::map<char, std::set<std::string_view>> carriers;
    std::set<std::string_view> flattened;  // as a PDF has them: ei, ej
    for (const Token& token : tokens) {
        if (token.kind != Token::Kind::name) continue;
        const std::string letters = index_letters(token.text);
        const char* indices = names.contains(letters) ? "ijklmn" : "ijklmnpqrst";  // p_r may belong to r
        bool is_free = !letters.empty() &&
                       (letters.find_first_not_of(indices) == std::string::npos ||
                        (letters.size() > 1 && is_one_of(stem_of(token.text), {"epsilon", "delta"})));
        // J_x, J_y, J_z and e_a, e_b, e_c are names, but x_a beside y_a is a family.
        for (const char letter : letters) {
            if (letter >= 'x' || letter < 'a' || letters.size() > 2) continue;
            carriers[letter].insert(token.text);
            is_free = is_free || carriers[letter].size() > 1;
        }
        const bool is_operand =
            &token != tokens.data() && (&token)[-1].is_any({"[", ","}) && (&token)[1].is_any({",", "]"});
        if (is_operand && token.text.size() == 2 && (token.text[1] == 'i' || token.text[1] == 'j'))
            flattened.insert(token.text);
        if (is_free || (flattened.size() > 1 && flattened != std::set<std::string_view>{"pi", "xi"})) {
            refuse(token.place,
                   in_quotes(token.text) +
                       " has a free index, and a range is not expanded; write out each relation, or "
                       "state 'basis' if this is one name");
        }
    }
}

void refuse_run_together(const Statements& statements, std::span<const Expression* const> names) {
    std::set<std::string> elements;
    for (const Statement& statement : statements.list) {
        for (const Expression& side : statement.parts) {
            refuse_prose(side);
            collect_elements(side, elements);
        }
        const Expression* left = statement.keyword.empty() ? statement.parts.data() : nullptr;
        if (left == nullptr || !left->is(Expression::Kind::product)) continue;
        for (const Expression& factor : left->parts) elements.emplace(factor.text);
    }
    const bool elements_are_letters = std::ranges::all_of(names, [&](const Expression* name) {
        return !elements.contains(std::string(name->text)) || is_one_letter(name->text);
    });
    for (const Expression* name : names) {
        spend(names.size());
        const std::string text(name->text);
        const bool is_element = elements.contains(text);
        if (!is_element && is_one_of(lower_case(text), {"zero", "null", "central"}))
            refuse(name->place,
                   in_quotes(text) + " would be read as a name; write the value, such as 0, alone");
        if (const std::size_t seam = seam_of(text, names, is_element, elements_are_letters); seam != 0) {
            refuse(name->place, in_quotes(text) + " may be one name or a product; write " +
                                    text.substr(0, seam) + '*' + text.substr(seam) +
                                    " and give each parameter a value, or list the names after "
                                    "'basis' or 'group'");
        }
    }
}

}  // namespace topzeta::engine
