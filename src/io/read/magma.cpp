// Magma's LieAlgebra<R, n | ..>, Algebra<R, n | ..> and AssociativeAlgebra<R, n | ..>.
#include "algebra/catalog/catalog.hpp"
#include "base/suggestion.hpp"
#include "io/read/script.hpp"

namespace topzeta::engine {
namespace {

// Tuples <i, j, k, c>: the coefficient of e_k in e_i e_j is c.
void set_sparse_constants(ProductTable& table, std::span<const Expression> tuples, Symmetry symmetry) {
    struct Product {
        Place place;
        std::map<std::size_t, Number> coefficients;
    };
    std::map<std::pair<std::size_t, std::size_t>, Product> products;
    for (const Expression& tuple : tuples) {
        const std::vector<Expression>& items = items_of(tuple, 4, "a tuple <i, j, k, c>");
        const auto index = [&](std::size_t position) {
            return count_value(items[position], table.rank(), "an index") - 1;
        };
        const std::size_t i = index(0);
        Product& product = products.try_emplace({i, index(1)}, Product{tuple.place, {}}).first->second;
        const Number c = Scope().number(items[3]);
        if (product.coefficients.try_emplace(index(2), c).first->second != c) {
            refuse(tuple.place,
                   "this contradicts an earlier tuple with the same three indices; keep one of the two");
        }
    }
    for (const auto& [pair, product] : products) {
        std::vector<Number> value(table.rank());
        for (const auto& [k, c] : product.coefficients) value[k] = c;
        table.set(pair.first, pair.second, std::move(value), symmetry, product.place);
    }
}

// n^3 numbers, n^2 vectors, or n lists of n vectors; always in the order of (i, j, k).
void set_dense_constants(ProductTable& table, const Expression& sequence, Symmetry symmetry) {
    const std::size_t n = table.rank();
    const std::vector<Expression>& items = sequence.parts;
    const bool has_vectors = items[0].is(Expression::Kind::list);
    const bool has_rows =
        has_vectors && !items[0].parts.empty() && items[0].parts[0].is(Expression::Kind::list);
    items_of(sequence, has_rows ? n : has_vectors ? n * n : n * n * n, "a sequence of constants");
    for (std::size_t p = 0; p < n * n; ++p) {
        const Expression& start =
            has_rows ? items_of(items[p / n], n, "a row of vectors")[p % n] : items[has_vectors ? p : p * n];
        std::vector<Number> value;
        if (has_vectors) value = coordinates_of(start, n);
        while (value.size() < n) value.push_back(Scope().number(items[p * n + value.size()]));
        table.set(p / n, p % n, std::move(value), symmetry, start.place);
    }
}

}  // namespace

Input read_magma_algebra(const ScriptCommand& command) {
    const Expression& call = command.value;
    if (call.text != "LieAlgebra" && call.text != "Algebra" && call.text != "AssociativeAlgebra") {
        refuse(call.place,
               "Magma's " + in_quotes(call.text) +
                   " cannot be run; use LieAlgebra or Algebra with structure constants, or PolycyclicGroup");
    }
    const std::vector<Expression>& head = items_of(call.parts[0], 2, "Magma's ring and rank");
    require_characteristic_zero(head[0]);
    const std::size_t rank = count_value(head[1], max_rank, "the rank");
    Scope basis;
    for (const Expression& name : command.names) basis.declare(name.text, name.place);
    if (!command.names.empty() && command.names.size() != rank) {
        refuse(command.names[0].place, "the rank is " + std::to_string(rank) + ", but there are " +
                                           std::to_string(command.names.size()) + " names");
    }
    ProductTable table = command.names.empty() ? ProductTable(rank) : ProductTable(basis.names(), nullptr);
    const Symmetry symmetry = call.text == "LieAlgebra" ? Symmetry::anticommutative : Symmetry::none;
    Expression constants{Expression::Kind::list, call.place, {}, {call.parts.begin() + 1, call.parts.end()}};
    if (call.parts.size() == 2 && call.parts[1].is(Expression::Kind::list)) constants = call.parts[1];
    if (constants.parts.empty() || constants.parts[0].is(Expression::Kind::tuple)) {
        set_sparse_constants(table, constants.parts, symmetry);
    } else {
        set_dense_constants(table, constants, symmetry);
    }
    return std::move(table).finish();
}

}  // namespace topzeta::engine
