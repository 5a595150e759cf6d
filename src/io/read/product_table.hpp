// A multiplication table that is filled entry by entry, and refuses contradictions.
#pragma once

#include "io/read/input.hpp"
#include "io/read/token.hpp"

namespace topzeta::engine {

// What an entry e_i e_j says about e_j e_i.
enum class Symmetry { none, commutative, anticommutative };

class ProductTable {
public:
    explicit ProductTable(std::size_t rank);
    ProductTable(std::vector<std::string> names, Field field);

    std::size_t rank() const { return algebra_.rank(); }

    void set(std::size_t i, std::size_t j, std::vector<Number> value, Symmetry symmetry, Place place);

    // Products not stated are zero. An anticommutative table is tested for the Jacobi identity.
    Input finish() &&;

private:
    void set_one(std::size_t i, std::size_t j, const std::vector<Number>& value, Place place);

    Algebra algebra_;
    Matrix<Place> stated_;  // line 0 where nothing is
};

}  // namespace topzeta::engine
