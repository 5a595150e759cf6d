// A matrix of polynomials in named variables. A polynomial map is a matrix with one row.
#pragma once

#include "arith/matrix.hpp"
#include "poly/laurent_polynomial.hpp"

namespace topzeta::engine {

struct PolynomialMatrix {
    Field field;
    std::vector<std::string> names;
    Matrix<LaurentPolynomial> entries;  // without negative exponents, each in all the variables
};

}  // namespace topzeta::engine
