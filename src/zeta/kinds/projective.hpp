// Sums over N >= 1 and over primitive vectors y, of kernel sizes of matrices of linear forms in y modulo
// pi^N. Representations, classes and average kernels all have this form.
#pragma once

#include "algebra/polynomial_matrix.hpp"
#include "zeta/integral/task.hpp"

namespace topzeta::engine {

// K^(slope s + constant), where K is the measure of the integral x with x M(y) = 0 modulo pi^N. The slope is
// counted in halves, and may be odd only if M is alternating.
struct KernelPower {
    Matrix<LaurentPolynomial> matrix;
    int half_slopes = 0;
    int constant = 0;
};

struct ProjectiveSum {
    Field field;
    std::vector<std::string> names;  // of the coordinates of y
    std::vector<KernelPower> kernels;
    int slope = 0;  // the summand has the further factor q^-((slope s + constant) N)
    int constant = 0;
};

// States that add up to the sum over N of the integral over the primitive y. In chart k the coordinate y_k is
// the last unit, and is scaled to 1; the factor 1 - 1/q of the index N is the measure of the units.
std::vector<Task::Integral> projective_charts(const ProjectiveSum& sum, bool topological,
                                              PolynomialCaches& caches);

}  // namespace topzeta::engine
