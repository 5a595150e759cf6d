// Rings and modules by their relations: the native format, LaTeX and pasted text.
#include "algebra/catalog/catalog.hpp"
#include "algebra/structure.hpp"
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
    using Sort = Expression::Kind;
    if (factor.is(Sort::negative)) side.coefficient = -side.coefficient;
    if (factor.is(Sort::negative) || factor.is(Sort::product)) {
        return std::ranges::all_of(factor.parts,
                                   [&](const Expression& part) { return multiply_side(side, part, scope); });
    }
    if (factor.is(Sort::list)) {
        if (factor.parts.size() != 2 || !factor.parts[0].is(Sort::name) || !factor.parts[1].is(Sort::name)) {
            refuse(factor.place,
                   "a bracket holds two basis elements, as in [x,y]; give every basis element a name, and "
                   "write out "
                   "any range of indices");
        }
        for (const Expression& name : factor.parts) side.factors.push_back(scope.index_of(name));
        side.is_bracket = true;
    } else if (scope.is_variable(factor)) {
        side.factors.push_back(scope.index_of(factor));
    } else if (factor.is(Sort::power) && scope.is_variable(factor.parts[0]) && factor.parts[1].text == "2") {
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
        if (!value && products.empty() && expression.is(Expression::Kind::number)) {
            refuse(relation.place,
                   "this gives a value to what is no coefficient, or has one already; for a dimension write "
                   "'rank'. The "
                   "characteristic is 0, and a ring with 1 needs a basis element for it");
        }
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

// In a Lie ring the relator [x,y] is [x,y] = 0, and [x,y] - z = 0 is [x,y] = z.
void solve_for_bracket(Statement& relation) {
    using Sort = Expression::Kind;
    const auto has_bracket = [](const auto& self, const Expression& term) -> bool {
        return term.is(Sort::list) ||
               std::ranges::any_of(term.parts, [&](const Expression& part) { return self(self, part); });
    };
    const auto is_bracket_term = [&](const Expression& term) { return has_bracket(has_bracket, term); };
    std::vector<Expression>& sides = relation.parts;
    if (sides.size() == 1) {
        if (!is_bracket_term(sides[0])) refuse_value(relation.place, "this relation has no '='");
        sides.push_back({Sort::number, relation.place, "0", {}});
    }
    if (sides.size() != 2 || sides[1].text != "0" || !sides[0].is(Sort::sum) ||
        std::ranges::count_if(sides[0].parts, is_bracket_term) != 1)
        return;
    Expression rest = std::move(sides[0]);
    const auto bracket = std::ranges::find_if(rest.parts, is_bracket_term);
    sides[0] = std::move(*bracket);
    rest.parts.erase(bracket);
    sides[1] = {Sort::negative, rest.place, {}, {std::move(rest)}};
}

void make_central(const Statements& statements, const Scope& scope, ProductTable& table) {
    for (const Statement& statement : statements.list) {
        if (statement.keyword != "central") continue;
        for (const Expression& name : statement.parts) {
            for (std::size_t j = 0; j < table.rank(); ++j) {
                table.set(scope.index_of(name), j, std::vector<Number>(table.rank()),
                          Symmetry::anticommutative, name.place);
            }
        }
    }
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
    statements.allow_only({"", "rank", "basis", "commutative", "operator", "blocks", "field", "central"},
                          "a ring; a toric datum starts with 'variables'");
    for (Statement& statement : statements.list) {
        if (statement.keyword.empty()) solve_for_bracket(statement);
    }
    std::vector<std::string> notes;
    const Scope scope = basis_of(statements, notes);
    const bool commutative = statements.has("commutative");
    ProductTable table(scope.names(), scope.field());
    for (Statement& statement : statements.list) {
        if (!statement.keyword.empty()) continue;
        for (Expression& side : statement.parts) scope.separate_names(side);
        read_relation(statement, scope, commutative, table);
    }
    make_central(statements, scope, table);
    Input input = std::move(table).finish();
    auto& algebra = std::get<Algebra>(input.value);
    if (statements.has("central") && !is_anticommutative(algebra))
        refuse(statements.list[0].place,
               "'central' is read only in a Lie ring or a group; state the products");
    for (const Statement& statement : statements.list) {
        if (statement.keyword == "operator") add_operator(algebra, statement.parts[0], scope);
    }
    if (const Statement* blocks = statements.find("blocks"))
        set_blocks(algebra, blocks->parts, blocks->place);
    input.notes.insert(input.notes.begin(), notes.begin(), notes.end());
    return input;
}

}  // namespace topzeta::engine
