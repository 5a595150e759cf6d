#include "io/read/product_table.hpp"

#include "algebra/structure.hpp"
#include "base/control.hpp"
#include "base/suggestion.hpp"
#include "io/read/limits.hpp"
#include "io/read/native_text.hpp"

namespace topzeta::engine {
namespace {

std::vector<std::string> jacobi_notes(const Algebra& algebra) {
    const auto triple = within_budget(max_reading_work / 2, [&] { return jacobi_violation(algebra); });
    if (!triple) return {"the table is too large to be tested for the Jacobi identity."};
    if (!*triple) return {};
    const auto [i, j, k] = **triple;
    return {"the brackets break the Jacobi identity at the triple (" + algebra.names[i] + ", " +
            algebra.names[j] + ", " + algebra.names[k] + "). This is no Lie ring; it is taken as it stands."};
}

}  // namespace

ProductTable::ProductTable(std::size_t rank) : algebra_(rank), stated_(rank, rank) {}

ProductTable::ProductTable(std::vector<std::string> names, Field field) : ProductTable(names.size()) {
    algebra_.names = std::move(names);
    algebra_.field = std::move(field);
}

void ProductTable::set(std::size_t i, std::size_t j, std::vector<Number> value, Symmetry symmetry,
                       Place place) {
    if (symmetry == Symmetry::anticommutative && i == j && !std::ranges::all_of(value, &Number::is_zero)) {
        refuse(place, "the bracket of " + algebra_.names[i] +
                          " with itself must be 0; check the names, or state a product with *");
    }
    set_one(i, j, value, place);
    if (symmetry == Symmetry::anticommutative) {
        for (Number& c : value) c = -c;
    }
    if (symmetry != Symmetry::none) set_one(j, i, value, place);
}

void ProductTable::set_one(std::size_t i, std::size_t j, const std::vector<Number>& value, Place place) {
    spend(4 * rank());
    const Place earlier = stated_(i, j);
    if (earlier.line == 0) {
        stated_(i, j) = place;
        std::ranges::copy(value, algebra_.product(i, j).begin());
    } else if (!std::ranges::equal(value, algebra_.product(i, j))) {
        refuse(place, "this contradicts line " + std::to_string(earlier.line) + ", column " +
                          std::to_string(earlier.column) + ": the product of " + algebra_.names[i] + " and " +
                          algebra_.names[j] + " would be both " +
                          in_quotes(combination_text(algebra_.product(i, j), algebra_.names)) + " and " +
                          in_quotes(combination_text(value, algebra_.names)) + "; keep one of the two");
    }
}

Input ProductTable::finish() && {
    Input input;
    if (is_anticommutative(algebra_)) input.notes = jacobi_notes(algebra_);
    input.value = std::move(algebra_);
    return input;
}

}  // namespace topzeta::engine
