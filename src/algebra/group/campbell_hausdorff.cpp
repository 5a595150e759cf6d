// The part Z_n of degree n in log(exp(x) exp(y)) follows from Z_1 = x + y by the recursion
//
//     (n + 1) Z_(n+1) = [x - y, Z_n] / 2 + the sum over even m >= 2 of (B_m / m!) W_(m,n),
//     W_(m,n) = the sum over k_1 + .. + k_m = n of [Z_(k_1), [.., [Z_(k_m), x + y]..]],
//
// with the Bernoulli numbers B_m (Varadarajan, Lie Groups, Lie Algebras, and Their Representations, 2.15).
// It takes O(c^3) brackets in class c, where the expanded series has exponentially many terms.
#include "algebra/group/campbell_hausdorff.hpp"

#include "arith/linear_algebra.hpp"
#include "base/control.hpp"

namespace topzeta::engine {
namespace {

bool vanishes(std::span<const Number> x) { return std::ranges::all_of(x, &Number::is_zero); }

void add_scaled(LieElement& target, const Number& factor, std::span<const Number> x) {
    spend(x.size());
    for (std::size_t k = 0; k < x.size(); ++k) {
        if (x[k].is_zero()) continue;
        spend(10);
        target[k] += factor * x[k];
    }
}

// Appends the next coefficient B_m / m! of t / (e^t - 1), whose product with (e^t - 1) / t is 1.
void extend_bernoulli(std::vector<Number>& series) {
    Number next;
    Integer factorial = 1;
    for (std::size_t k = 1; k <= series.size(); ++k) {
        factorial *= k + 1;
        next -= series[series.size() - k] / factorial;
    }
    series.push_back(next);
}

}  // namespace

LieElement lie_bracket(const Algebra& lie, std::span<const Number> x, std::span<const Number> y) {
    LieElement result(lie.rank());
    spend(10 + lie.rank());
    for (std::size_t i = 0; i < x.size(); ++i) {
        if (x[i].is_zero()) continue;
        for (std::size_t j = 0; j < y.size(); ++j) {
            if (y[j].is_zero()) continue;
            spend(1 + lie.rank() / 4);
            if (!vanishes(lie.product(i, j))) add_scaled(result, x[i] * y[j], lie.product(i, j));
        }
    }
    return result;
}

LieElement group_power(LieElement x, const Number& n) {
    spend(x.size());
    for (Number& c : x) c *= n;
    return x;
}

LieElement group_product(const Algebra& lie, const LieElement& x, const LieElement& y) {
    LieElement sum = x;
    add_scaled(sum, 1, y);
    if (vanishes(lie_bracket(lie, x, y))) return sum;
    LieElement difference = x;
    add_scaled(difference, -1, y);
    // z[n] is Z_n and w[n][m] is W_(m,n). Zero is stored as the empty vector.
    std::vector<LieElement> z{{}, sum};
    std::vector<std::vector<LieElement>> w{{sum}};
    std::vector<Number> bernoulli{1};
    // Each new term is a bracket of two earlier ones, so none follows twice the last degree that had one.
    for (std::size_t n = 1, last = 1; n <= 2 * last && n < lie.rank(); ++n) {
        extend_bernoulli(bernoulli);
        LieElement next = group_power(lie_bracket(lie, difference, z[n]), Rational(1, 2));
        w.emplace_back(n + 1);
        for (std::size_t m = 1; m <= n; ++m) {
            LieElement term(lie.rank());
            for (std::size_t k = 1; k + m <= n + 1; ++k) {
                if (!z[k].empty() && !w[n - k][m - 1].empty())
                    add_scaled(term, 1, lie_bracket(lie, z[k], w[n - k][m - 1]));
            }
            if (vanishes(term)) continue;
            if (m % 2 == 0) add_scaled(next, bernoulli[m], term);
            w[n][m] = std::move(term);
            last = n + 1;
        }
        if (!vanishes(next)) last = n + 1;
        z.push_back(vanishes(next) ? LieElement() : group_power(next, Rational(1, n + 1)));
        add_scaled(sum, 1, z.back());
    }
    return sum;
}

std::optional<Matrix<Number>> unipotent_logarithm(const Matrix<Number>& matrix) {
    const Matrix<Number> nilpotent = matrix - Matrix<Number>::identity(matrix.rows());
    Matrix<Number> logarithm(matrix.rows(), matrix.rows());
    Matrix<Number> power = nilpotent;
    for (std::int64_t k = 1; !is_zero(power); ++k) {
        // By Newton's identities this ends the loop within `rows` steps, and most often at once.
        if (!trace(power).is_zero()) return std::nullopt;
        spend(8 * power.entries().size());
        logarithm = logarithm + Number(Rational(k % 2 == 1 ? 1 : -1, k)) * power;
        power = power * nilpotent;
    }
    return logarithm;
}

}  // namespace topzeta::engine
