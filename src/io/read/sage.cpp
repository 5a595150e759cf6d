// Sage's LieAlgebra(QQ, {('X','Y'): {'Z': 1}}).
#include <set>

#include "algebra/catalog/catalog.hpp"
#include "base/suggestion.hpp"
#include "io/read/limits.hpp"
#include "io/read/script.hpp"

namespace topzeta::engine {
namespace {

void declare_string(Scope& scope, std::string_view name, Place place) {
    const auto is_plain = [](char c) {
        return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    };
    if (name.empty() || !std::ranges::all_of(name, is_plain))
        refuse(place, "a name consists of letters, digits and _, unlike " + in_quotes(name));
    scope.declare(name, place);
}

// 'x,y,z' or ['x', 'y', 'z'].
Scope sage_names(const Expression& names) {
    Scope scope;
    if (!names.is(Expression::Kind::string)) {
        for (const Expression& name : items_of(names, "names such as 'x,y,z'"))
            declare_string(scope, name.text, name.place);
        return scope;
    }
    for (std::string_view rest = names.text; !rest.empty();) {
        const std::string_view name = rest.substr(0, rest.find_first_of(", "));
        if (!name.empty()) declare_string(scope, name, names.place);
        rest.remove_prefix(std::min(rest.size(), name.size() + 1));
    }
    return scope;
}

// The keys of the brackets, which are strings or integers. The integer 3 is called e3.
std::string key_name(const Expression& key) {
    if (key.is(Expression::Kind::string) || key.is(Expression::Kind::name)) return std::string(key.text);
    const Integer index = integer_value(key, "a key that is not in quotes");
    return index < 0 ? "e_minus" + (-index).to_string() : 'e' + index.to_string();
}

// [1,2,3], ('a','b') or range(1, 4).
Scope sage_index_set(const Expression& set) {
    Scope scope;
    if (set.is(Expression::Kind::range) || (set.is(Expression::Kind::call) && set.text == "range")) {
        const auto& ends = arguments_of(set, 1, 2, "range(1, 4)");
        const auto end = [](const Expression& e) {
            return integer_value(e, 0, max_exponent, "the end of a range");
        };
        const std::int64_t last = end(ends.back()) - (set.is(Expression::Kind::call) ? 1 : 0);
        for (std::int64_t i = ends.size() == 2 ? end(ends[0]) : 0; i <= last; ++i)
            scope.declare('e' + std::to_string(i), set.place);
        return scope;
    }
    for (const Expression& key : items_of(set, "a list such as [1,2,3]"))
        declare_string(scope, key_name(key), key.place);
    return scope;
}

struct SageArguments {
    Expression brackets{Expression::Kind::dictionary, {}, {}, {}};
    Scope names;
    Scope index_set;  // if there is one, it holds the keys
    std::size_t rank = 0;
};

SageArguments sage_arguments(const ScriptCommand& command) {
    const std::string usage = "LieAlgebra(QQ, {('X','Y'): {'Z': 1}})";
    require_characteristic_zero(arguments_of(command.value, 2, 12, usage)[0]);
    SageArguments result;
    for (const Expression& name : command.names) result.names.declare(name.text, name.place);
    bool has_brackets = false;
    for (const Expression& argument : std::span(command.value.parts).subspan(1)) {
        const bool is_option = argument.is(Expression::Kind::option);
        const std::string_view option = is_option ? argument.text : "";
        const Expression& value = is_option ? argument.parts[0] : argument;
        if (is_one_of(option, {"nilpotent", "step", "category", "prefix", "bracket", "latex_bracket",
                               "string_quotes"}))
            continue;
        if (value.is(Expression::Kind::name) && is_one_of(value.text, {"None", "False"}) && is_option)
            continue;
        if (!has_brackets && (option == "abelian" ? value.text == "True"
                                                  : value.is(Expression::Kind::dictionary) &&
                                                        is_one_of(option, {"", "arg0", "s_coeff"}))) {
            if (option != "abelian") result.brackets = value;
            has_brackets = true;
        } else if (option == "index_set" && result.index_set.names().empty()) {
            result.index_set = sage_index_set(value);
        } else if (!is_option && value.is(Expression::Kind::number) && result.rank == 0) {
            result.rank = count_value(value, max_rank, "the rank");
        } else if (result.names.names().empty() && is_one_of(option, {"", "names"})) {
            result.names = sage_names(value);
        } else {
            refuse(argument.place,
                   "this argument is not understood; write " + usage + ", with names='X,Y,Z' if you like");
        }
    }
    if (!has_brackets)
        refuse(command.value.place, "without brackets this is a free Lie algebra; write " + usage);
    return result;
}

Scope inferred_sage_basis(const Expression& brackets) {
    std::deque<std::string> texts;
    std::deque<Expression> keys;
    std::vector<const Expression*> names;
    for (const Expression& side : brackets.parts) {
        const std::size_t step = side.is(Expression::Kind::dictionary) ? 2 : 1;
        for (std::size_t k = 0; k < side.parts.size() && texts.size() <= max_rank; k += step) {
            std::string name = key_name(side.parts[k]);
            if (std::ranges::find(texts, name) != texts.end()) continue;
            keys.push_back(
                {Expression::Kind::name, side.parts[k].place, texts.emplace_back(std::move(name)), {}});
            names.push_back(&keys.back());
        }
    }
    sort_if_indexed(names);
    Scope basis;
    for (const Expression* name : names) declare_string(basis, name->text, name->place);
    return basis;
}

// With a rank, one name is a prefix: x0, x1, ..
Scope sage_basis(SageArguments& arguments, Place place) {
    const std::size_t named = arguments.names.names().size();
    if (arguments.rank > 1 && named <= 1 && arguments.index_set.names().empty() &&
        arguments.brackets.parts.empty()) {
        Scope numbered;
        for (std::size_t i = 0; i < arguments.rank; ++i)
            numbered.declare((named == 1 ? arguments.names.names()[0] : "L") + std::to_string(i), place);
        return numbered;
    }
    Scope basis = std::move(arguments.index_set.names().empty() ? arguments.names : arguments.index_set);
    const std::size_t rank = basis.names().size();
    if ((named > 1 && named != rank) || (arguments.rank != 0 && arguments.rank != rank))
        refuse(place, "the rank, the names and the index set must agree in number");
    return basis;
}

std::size_t key_index(const Expression& key, const Scope& basis) {
    const std::string name = key_name(key);
    return basis.index_of({Expression::Kind::name, key.place, name, {}});
}

std::vector<Number> sage_value(const Expression& dictionary, const Scope& basis) {
    if (!dictionary.is(Expression::Kind::dictionary))
        refuse(dictionary.place, "expected coefficients such as {'Z': 1}");
    std::vector<Number> value(basis.names().size());
    std::set<std::size_t> seen;
    for (std::size_t k = 0; k < dictionary.parts.size(); k += 2) {
        const std::size_t index = key_index(dictionary.parts[k], basis);
        if (!seen.insert(index).second)
            refuse(dictionary.parts[k].place,
                   "this key occurs twice, and Sage would drop the first; keep one");
        value[index] = Scope().number(dictionary.parts[k + 1]);
    }
    return value;
}

}  // namespace

Input read_sage_algebra(const ScriptCommand& command) {
    SageArguments arguments = sage_arguments(command);
    Scope basis = sage_basis(arguments, command.value.place);
    const bool is_inferred = basis.names().empty();
    if (is_inferred) basis = inferred_sage_basis(arguments.brackets);
    if (basis.names().empty())
        refuse(command.value.place, "the basis is missing; use names in quotes, and add names='X,Y,Z'");
    ProductTable table(basis.names(), nullptr);
    const std::vector<Expression>& entries = arguments.brackets.parts;
    for (std::size_t k = 0; k < entries.size(); k += 2) {
        const std::vector<Expression>& pair = items_of(entries[k], 2, "a key such as ('X','Y')");
        const std::size_t i = key_index(pair[0], basis);
        const std::size_t j = key_index(pair[1], basis);
        table.set(i, j, sage_value(entries[k + 1], basis), Symmetry::anticommutative, entries[k].place);
    }
    Input input = std::move(table).finish();
    if (is_inferred) {
        input.notes.insert(
            input.notes.begin(),
            inference_note(
                basis.names(), "rank",
                "An abelian summand leaves no trace in the brackets: add names='..' if there is one."));
    }
    return input;
}

}  // namespace topzeta::engine
