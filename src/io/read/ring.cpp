// Rings and modules by their relations: the native format, LaTeX and pasted text.
#include "algebra/catalog/catalog.hpp"
#include "base/suggestion.hpp"
#include "io/read/product_table.hpp"
#include "io/read/readers.hpp"

namespace topzeta::engine {
namespace {

// A side of a relation that is a multiple of one product: 2[x,y], -x*y, x^2.
struct ProductSide {
    Number coefficient = 1;
    std::vector<std::size_t> factors;
    bool is_bracket = false;
};

// Multiplies the side by an expression; false if that is neither a number nor made of basis elements.
bool multiply_side(ProductSide& side, const Expression& factor, const Scope& scope) {
    using Kind = Expression::Kind;
    if (factor.is(Kind::negative)) side.coefficient = -side.coefficient;
    if (factor.is(Kind::negative) || factor.is(Kind::product)) {
        return std::ranges::all_of(factor.parts,
                                   [&](const Expression& part) { return multiply_side(side, part, scope); });
    }
    if (factor.is(Kind::list)) {
        if (factor.parts.size() != 2 || !factor.parts[0].is(Kind::name) || !factor.parts[1].is(Kind::name)) {
            refuse(factor.place,
                   "a bracket holds two basis elements, as in [x,y]; give every basis element a name");
        }
        for (const Expression& name : factor.parts) side.factors.push_back(scope.index_of(name));
        side.is_bracket = true;
    } else if (scope.is_variable(factor)) {
        side.factors.push_back(scope.index_of(factor));
    } else if (factor.is(Kind::power) && scope.is_variable(factor.parts[0]) && factor.parts[1].text == "2") {
        side.factors.insert(side.factors.end(), 2, scope.index_of(factor.parts[0]));
    } else {
        std::vector<const Expression*> names;
        collect_names(factor, names);
        if (std::ranges::any_of(names, [&](const Expression* name) { return scope.is_variable(*name); }))
            return false;
        side.coefficient *= scope.number(factor);
    }
    return true;
}

[[noreturn]] void refuse_value(Place place, std::string cause) {
    cause +=
        ". Give each parameter a value, as in 'a = 2', and separate relations by commas or line breaks. For "
        "a "
        "group, start with 'group' and its generators";
    refuse(place, cause);
}

// A chain of products and one value, in any order.
void read_relation(const Statement& relation, const Scope& scope, bool commutative, ProductTable& table) {
    std::vector<std::pair<ProductSide, Place>> products;
    std::optional<std::vector<Number>> value;
    for (const Expression& expression : relation.parts) {
        ProductSide side;
        if (multiply_side(side, expression, scope) && side.factors.size() == 2) {
            if (side.coefficient.is_zero()) refuse(expression.place, "this product has the coefficient 0");
            products.emplace_back(side, expression.place);
            continue;
        }
        const bool is_second = value.has_value();
        value = scope.linear_combination(expression);
        if (!value) {
            refuse_value(expression.place,
                         "this is neither a product of two basis elements nor a linear combination of them");
        }
        if (is_second)
            refuse(
                expression.place,
                "a relation equates products, such as [x,y] or x*y, with one value; this is a second value");
    }
    if (!value) {
        refuse_value(relation.parts.back().place,
                     "the value of a product must be a linear combination of basis elements");
    }
    for (const auto& [side, place] : products) {
        std::vector<Number> scaled = *value;
        for (Number& c : scaled) c /= side.coefficient;
        if (side.is_bracket && commutative && !std::ranges::all_of(scaled, &Number::is_zero)) {
            refuse(place,
                   "a bracket is anticommutative, which contradicts 'commutative'; write the product with *");
        }
        const Symmetry symmetry = side.is_bracket ? Symmetry::anticommutative
                                  : commutative   ? Symmetry::commutative
                                                  : Symmetry::none;
        table.set(side.factors[0], side.factors[1], std::move(scaled), symmetry, place);
    }
}

// Without a basis, ae3 or e1e2 beside e1 would pass for a basis element of its own.
void refuse_run_together(const std::vector<const Expression*>& names) {
    for (const Expression* name : names) {
        const auto whole = indexed_name(name->text);
        for (const Expression* other : names) {
            const auto part = indexed_name(other->text);
            if (whole && part && whole->first != part->first && whole->first.ends_with(part->first)) {
                refuse(name->place, in_quotes(name->text) +
                                        " may be one name or a product; write *, give each parameter a "
                                        "number, or state 'basis'");
            }
        }
    }
}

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

void infer_basis(Statements& statements, Scope& scope) {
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
    const std::vector<const Expression*> names = statements.undeclared_names(scope);
    for (const Expression* name : names) scope.declare(name->text, name->place);
    refuse_run_together(names);
}

void declare_standard_basis(Scope& scope, std::size_t rank, Place place) {
    for (std::size_t i = 1; i <= rank; ++i) scope.declare('e' + std::to_string(i), place);
}

Scope basis_of(Statements& statements, std::vector<std::string>& notes) {
    Scope scope = statements.scope("basis");
    if (const Statement* stated = statements.find("rank")) {
        const std::size_t rank = count_value(stated->parts[0], max_rank, "the rank");
        if (scope.names().empty()) declare_standard_basis(scope, rank, stated->place);
        if (scope.names().size() != rank) {
            refuse(stated->place, "the rank is " + std::to_string(rank) + ", but the basis has " +
                                      std::to_string(scope.names().size()) + " names");
        }
    }
    if (!scope.names().empty()) return scope;
    infer_basis(statements, scope);
    if (!scope.names().empty()) {
        notes.push_back(inference_note(
            scope.names(), "rank",
            "An abelian summand leaves no trace in the relations: state 'rank' or 'basis' if there is one."));
        return scope;
    }
    const auto first = std::ranges::find(statements.list, "operator", &Statement::keyword);
    if (first == statements.list.end())
        refuse(statements.list[0].place, "the basis is missing; state 'rank 3' or 'basis x y z'");
    declare_standard_basis(scope, scope.square_matrix(first->parts[0]).rows(), first->place);
    return scope;
}

}  // namespace

void add_operator(Algebra& algebra, const Expression& matrix, const Scope& scope) {
    algebra.operators.push_back(scope.square_matrix(matrix));
    if (const std::size_t size = algebra.operators.back().rows(); size != algebra.rank()) {
        refuse(matrix.place, "the operator has size " + std::to_string(size) + ", but the rank is " +
                                 std::to_string(algebra.rank()) + "; the two must agree");
    }
}

void set_blocks(Algebra& algebra, std::span<const Expression> sizes, Place place) {
    algebra.blocks.clear();
    std::size_t total = 0;
    for (const Expression& size : sizes)
        total += algebra.blocks.emplace_back(count_value(size, max_rank, "the size of a block"));
    if (total != algebra.rank()) {
        refuse(place, "the blocks add up to " + std::to_string(total) + ", but the rank is " +
                          std::to_string(algebra.rank()) + "; the two must agree");
    }
}

Input read_ring(Statements& statements) {
    statements.allow_only({"", "rank", "basis", "commutative", "operator", "blocks", "field"},
                          "a ring; a toric datum starts with 'variables'");
    std::vector<std::string> notes;
    const Scope scope = basis_of(statements, notes);
    const bool commutative = statements.has("commutative");
    ProductTable table(scope.names(), scope.field());
    for (Statement& statement : statements.list) {
        if (!statement.keyword.empty()) continue;
        for (Expression& side : statement.parts) scope.separate_names(side);
        read_relation(statement, scope, commutative, table);
    }
    Input input = std::move(table).finish();
    auto& algebra = std::get<Algebra>(input.value);
    for (const Statement& statement : statements.list) {
        if (statement.keyword == "operator") add_operator(algebra, statement.parts[0], scope);
    }
    if (const Statement* blocks = statements.find("blocks"))
        set_blocks(algebra, blocks->parts, blocks->place);
    input.notes.insert(input.notes.begin(), notes.begin(), notes.end());
    return input;
}

}  // namespace topzeta::engine
