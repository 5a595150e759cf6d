// Sage's LieAlgebra(QQ, {('X','Y'): {'Z': 1}}), and the nested lists of Rossmann's package Zeta.
#include <set>

#include "algebra/catalog/catalog.hpp"
#include "base/suggestion.hpp"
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

struct SageArguments {
    Expression brackets{Expression::Kind::dictionary, {}, {}, {}};
    Scope basis;
};

SageArguments sage_arguments(const ScriptCommand& command) {
    const std::string usage = "LieAlgebra(QQ, {('X','Y'): {'Z': 1}})";
    require_characteristic_zero(arguments_of(command.value, 2, 7, usage)[0]);
    SageArguments result;
    for (const Expression& name : command.names) result.basis.declare(name.text, name.place);
    bool has_brackets = false;
    for (const Expression& argument : std::span(command.value.parts).subspan(1)) {
        const bool is_option = argument.is(Expression::Kind::option);
        const Expression& value = is_option ? argument.parts[0] : argument;
        if (is_option && (argument.text == "nilpotent" || argument.text == "step")) continue;
        if (!has_brackets && (is_option ? argument.text == "abelian" && value.text == "True"
                                        : value.is(Expression::Kind::dictionary))) {
            if (!is_option) result.brackets = value;
            has_brackets = true;
        } else if (result.basis.names().empty() && (!is_option || argument.text == "names")) {
            result.basis = sage_names(value);
        } else if (!value.is(Expression::Kind::number) ||
                   value.text != std::to_string(result.basis.names().size())) {
            refuse(argument.place,
                   "this argument is not understood; write " + usage + ", with names='X,Y,Z' if you like");
        }
    }
    if (!has_brackets)
        refuse(command.value.place, "without brackets this is a free Lie algebra; write " + usage);
    return result;
}

Scope inferred_sage_basis(const Expression& brackets) {
    std::vector<const Expression*> names;
    std::set<std::string_view> seen;
    for (const Expression& side : brackets.parts) {
        for (const Expression& name : side.parts) {
            if (name.is(Expression::Kind::string) && seen.insert(name.text).second) names.push_back(&name);
        }
    }
    sort_if_indexed(names);
    Scope basis;
    for (const Expression* name : names) declare_string(basis, name->text, name->place);
    return basis;
}

std::vector<Number> sage_value(const Expression& dictionary, const Scope& basis) {
    if (!dictionary.is(Expression::Kind::dictionary))
        refuse(dictionary.place, "expected coefficients such as {'Z': 1}");
    std::vector<Number> value(basis.names().size());
    std::set<std::size_t> seen;
    for (std::size_t k = 0; k < dictionary.parts.size(); k += 2) {
        const std::size_t index = basis.index_of(dictionary.parts[k]);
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
    const bool is_inferred = arguments.basis.names().empty();
    const Scope basis = is_inferred ? inferred_sage_basis(arguments.brackets) : std::move(arguments.basis);
    if (basis.names().empty())
        refuse(command.value.place, "the basis is missing; use names in quotes, and add names='X,Y,Z'");
    ProductTable table(basis.names(), nullptr);
    const std::vector<Expression>& entries = arguments.brackets.parts;
    for (std::size_t k = 0; k < entries.size(); k += 2) {
        const std::vector<Expression>& pair = items_of(entries[k], 2, "a key such as ('X','Y')");
        const std::size_t i = basis.index_of(pair[0]);
        const std::size_t j = basis.index_of(pair[1]);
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

std::vector<Number> coordinates_of(const Expression& list, std::size_t rank) {
    std::vector<Number> coordinates;
    if (list.is(Expression::Kind::range)) {  // GAP prints some lists so
        const Integer first = integer_value(list.parts[0], "the start of a range");
        if (integer_value(list.parts[1], "the end of a range") - first + 1 != rank)
            refuse(list.place, "expected " + std::to_string(rank) + " entries");
        for (std::size_t k = 0; k < rank; ++k) coordinates.emplace_back(first + k);
        return coordinates;
    }
    for (const Expression& entry : items_of(list, rank, "a list of coefficients"))
        coordinates.push_back(Scope().number(entry));
    return coordinates;
}

// list[i][j] holds the coordinates of e_i e_j.
Input read_nested_list(const Expression& list) {
    const std::size_t rank = items_of(list, "a d x d x d list of constants").size();
    if (rank == 0 || rank > max_rank)
        refuse(list.place, "the rank must lie between 1 and the limit of " + std::to_string(max_rank));
    ProductTable table(rank);
    for (std::size_t i = 0; i < rank; ++i) {
        const std::vector<Expression>& row = items_of(list.parts[i], rank, "a row of a d x d x d list");
        for (std::size_t j = 0; j < rank; ++j)
            table.set(i, j, coordinates_of(row[j], rank), Symmetry::none, row[j].place);
    }
    return std::move(table).finish();
}

Input read_zeta_algebra(const Expression& call) {
    std::map<std::string_view, const Expression*> options;
    for (const Expression& argument : call.parts) {
        const bool is_option = argument.is(Expression::Kind::option);
        const std::string_view name = is_option ? argument.text : "table";
        const bool is_known = name == "table" || name == "rank" || name == "operators" || name == "blocks";
        if (!is_known || !options.emplace(name, is_option ? argument.parts.data() : &argument).second) {
            refuse(argument.place,
                   "Zeta's Algebra is read with a table, and with rank=, operators= and blocks=, each at "
                   "most once");
        }
    }
    const std::size_t rank =
        options.contains("rank") ? count_value(*options["rank"], max_rank, "the rank") : 0;
    if (rank == 0 && !options.contains("table"))
        refuse(call.place, "expected a d x d x d list of constants, or rank=");
    Input input =
        options.contains("table") ? read_nested_list(*options["table"]) : ProductTable(rank).finish();
    auto& algebra = std::get<Algebra>(input.value);
    if (rank != 0 && rank != algebra.rank())
        refuse(options["rank"]->place,
               "the table has rank " + std::to_string(algebra.rank()) + "; the two must agree");
    if (options.contains("operators")) {
        for (const Expression& matrix : items_of(*options["operators"], "a list of matrices"))
            add_operator(algebra, matrix, Scope());
    }
    if (options.contains("blocks"))
        set_blocks(algebra, items_of(*options["blocks"], "a list of sizes"), options["blocks"]->place);
    return input;
}

}  // namespace topzeta::engine
