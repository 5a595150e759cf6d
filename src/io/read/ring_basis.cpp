// The basis of a ring that is given by relations: as it is stated, or from the names that occur.
#include "io/read/readers.hpp"

namespace topzeta::engine {
namespace {

// The names in a left side like e1e2 or xy.
void declare_joined_factors(const Expression& side, Scope& scope) {
    const std::string_view text = side.text;
    const std::size_t first_digit = text.find_first_of("0123456789");
    const std::size_t middle =
        first_digit == std::string_view::npos ? 1 : text.find_first_not_of("0123456789", first_digit);
    if (middle >= text.size() || (text.size() > 2 && !indexed_name(text.substr(middle))) ||
        text[middle] == '_')
        return;
    for (const std::string_view name : {text.substr(0, middle), text.substr(middle)}) {
        if (!scope.knows(name)) scope.declare(name, side.place);
    }
}

std::vector<const Expression*> occurring_names(Statements& statements, const Scope& scope) {
    Scope factors;
    for (const Statement& statement : statements.list) {
        if (!statement.keyword.empty()) continue;
        const auto sides = std::span(statement.parts).first(statement.parts.size() - 1);
        for (const Expression& side : sides) {
            const Expression& bare = side.is(Expression::Kind::negative) ? side.parts[0] : side;
            const bool has_bracket = statement.parts.back().is(Expression::Kind::list);
            if (bare.is(Expression::Kind::name) && !has_bracket) declare_joined_factors(bare, factors);
        }
    }
    for (Statement& statement : statements.list) {
        for (Expression& part : statement.parts) factors.separate_names(part);
    }
    std::vector<const Expression*> names = statements.undeclared_names(scope);
    refuse_run_together(statements, names);
    return names;
}

void declare_numbered(Scope& scope, std::string_view stem, std::size_t first, std::size_t rank, Place place) {
    for (std::size_t i = first; scope.names().size() < rank; ++i) {
        const std::string name = std::string(stem) + std::to_string(i);
        if (first <= 1 || !scope.knows(name)) scope.declare(name, place);
    }
}

// The basis for a stated rank: e1, e2, .., unless the relations use other names.
void declare_by_rank(Statements& statements, Scope& scope, std::size_t rank, Place place) {
    const std::vector<const Expression*> written = statements.undeclared_names(scope);
    Scope standard = scope;
    if (!scope.knows("e1")) declare_numbered(standard, "e", 1, rank, place);
    const auto is_standard = [&](const Expression* name) {
        Expression pieces = *name;
        standard.separate_names(pieces);
        return standard.knows(name->text) || !pieces.parts.empty();
    };
    const auto is_e0 = [](const Expression* name) { return name->text == "e0"; };
    if (written.empty() ||
        (std::ranges::any_of(written, is_standard) && std::ranges::none_of(written, is_e0)))
        return declare_numbered(scope, "e", 1, rank, place);
    const std::vector<const Expression*> names = occurring_names(statements, scope);
    const auto first = indexed_name(names.at(0)->text);
    const auto is_alike = [&](const Expression* name) {
        const auto indexed = indexed_name(name->text);
        return indexed && indexed->first == first->first;
    };
    if (first && std::ranges::all_of(names, is_alike))
        return declare_numbered(scope, first->first, first->second == 0 ? 0 : 1, rank, place);
    if (names.size() > rank) {
        refuse(names[rank]->place, "the rank is " + std::to_string(rank) +
                                       ", but this is one name more; check the names and the rank");
    }
    if (statements.has("operator") || statements.has("blocks"))
        refuse(place,
               "operators and blocks depend on the order of the names; state 'basis' instead of 'rank'");
    for (const Expression* name : names) scope.declare(name->text, name->place);
    declare_numbered(scope, "e", names.size() + 1, rank, place);
}

}  // namespace

Scope basis_of(Statements& statements, std::vector<std::string>& notes) {
    Scope scope = statements.scope("basis");
    if (const Statement* stated = statements.find("rank")) {
        const std::size_t rank = count_value(stated->parts[0], max_rank, "the rank");
        if (scope.names().empty()) declare_by_rank(statements, scope, rank, stated->place);
        if (scope.names().size() != rank) {
            refuse(stated->place, "the rank is " + std::to_string(rank) + ", but the basis has " +
                                      std::to_string(scope.names().size()) + " names");
        }
    }
    if (!scope.names().empty()) return scope;
    for (const Expression* name : occurring_names(statements, scope)) scope.declare(name->text, name->place);
    if (!scope.names().empty()) {
        notes.push_back(inference_note(
            scope.names(), "rank",
            "An abelian summand leaves no trace in the relations: state 'rank' or 'basis' if there is one."));
        return scope;
    }
    const auto first = std::ranges::find(statements.list, "operator", &Statement::keyword);
    if (first == statements.list.end())
        refuse(statements.list[0].place, "the basis is missing; state 'rank 3' or 'basis x y z'");
    declare_numbered(scope, "e", 1, scope.square_matrix(first->parts[0]).rows(), first->place);
    return scope;
}

}  // namespace topzeta::engine
