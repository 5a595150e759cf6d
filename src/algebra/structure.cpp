#include "algebra/structure.hpp"

#include "arith/linear_algebra.hpp"
#include "base/control.hpp"

namespace topzeta::engine {
namespace {

void copy_summand(const Algebra& summand, std::size_t offset, Algebra& sum) {
    const std::size_t d = summand.rank();
    for (std::size_t i = 0; i < d; ++i) {
        for (std::size_t j = 0; j < d; ++j) {
            std::ranges::copy(summand.product(i, j),
                              sum.product(offset + i, offset + j).subspan(offset).begin());
        }
    }
    for (const Matrix<Number>& action : summand.operators) {
        Matrix<Number>& extended = sum.operators.emplace_back(sum.rank(), sum.rank());
        for (std::size_t i = 0; i < d; ++i) {
            std::ranges::copy(action.row(i), extended.row(offset + i).subspan(offset).begin());
        }
    }
}

// Whether e_j e_i = sign * e_i e_j throughout.
bool has_symmetry(const Algebra& algebra, int sign) {
    const auto mirrored = [&](const Number& x, const Number& y) { return x == (sign > 0 ? y : -y); };
    for (std::size_t i = 0; i < algebra.rank(); ++i) {
        for (std::size_t j = i; j < algebra.rank(); ++j) {
            if (!std::ranges::equal(algebra.product(i, j), algebra.product(j, i), mirrored)) return false;
        }
    }
    return true;
}

std::vector<Matrix<Number>> multiplications_of(Algebra ring) {
    ring.operators.clear();
    return as_subalgebra_problem(ring, Subobjects::ideals).operators;
}

}  // namespace

bool is_anticommutative(const Algebra& algebra) { return has_symmetry(algebra, -1); }
bool is_commutative(const Algebra& algebra) { return has_symmetry(algebra, 1); }

bool is_associative(const Algebra& algebra) {
    const std::size_t d = algebra.rank();
    std::vector<Number> associator(d);
    for (std::size_t ij = 0; ij < d * d; ++ij) {
        const std::size_t i = ij / d;
        const std::size_t j = ij % d;
        for (std::size_t k = 0; k < d; ++k) {
            spend(d);
            for (std::size_t l = 0; l < d; ++l) {
                add_row_multiple<Number>(associator, algebra.product(i, j)[l], algebra.product(l, k));
                add_row_multiple<Number>(associator, -algebra.product(j, k)[l], algebra.product(i, l));
            }
            if (!std::ranges::all_of(associator, &Number::is_zero)) return false;
        }
    }
    return true;
}

Matrix<Number> centre(const Algebra& algebra) {
    const std::size_t d = algebra.rank();
    Matrix<Number> commutators(d, d * d);
    for (std::size_t i = 0; i < d; ++i) {
        for (std::size_t jk = 0; jk < d * d; ++jk)
            commutators(i, jk) = algebra.product(i, jk / d)[jk % d] - algebra.product(jk / d, i)[jk % d];
    }
    return reduced_echelon_form(left_kernel(commutators)).rows;
}

std::optional<std::array<std::size_t, 3>> jacobi_violation(const Algebra& algebra) {
    const std::size_t d = algebra.rank();
    std::vector<Number> sum(d);
    const auto add_product = [&](std::size_t a, std::size_t b, std::size_t c) {
        spend(d);
        for (std::size_t l = 0; l < d; ++l)
            add_row_multiple<Number>(sum, algebra.product(a, b)[l], algebra.product(l, c));
    };
    for (std::size_t i = 0; i < d; ++i) {
        for (std::size_t j = i + 1; j < d; ++j) {
            for (std::size_t k = j + 1; k < d; ++k) {
                add_product(i, j, k);
                add_product(j, k, i);
                add_product(k, i, j);
                if (!std::ranges::all_of(sum, &Number::is_zero)) return std::array{i, j, k};
            }
        }
    }
    return std::nullopt;
}

bool is_lie(const Algebra& algebra) { return is_anticommutative(algebra) && !jacobi_violation(algebra); }

std::vector<Matrix<Number>> descending_series(std::size_t dimension,
                                              const std::vector<Matrix<Number>>& operators) {
    std::vector<Matrix<Number>> series{Matrix<Number>::identity(dimension)};
    while (true) {
        Matrix<Number> images(0, dimension);
        for (const Matrix<Number>& action : operators) {
            const Matrix<Number> image = series.back() * action;
            for (std::size_t i = 0; i < image.rows(); ++i) {
                if (!std::ranges::all_of(image.row(i), &Number::is_zero)) images.append_row(image.row(i));
            }
        }
        Matrix<Number> next = reduced_echelon_form(std::move(images)).rows;
        if (next.rows() == series.back().rows()) return series;
        series.push_back(std::move(next));
    }
}

std::vector<Matrix<Number>> lower_central_series(const Algebra& algebra) {
    return descending_series(algebra.rank(), multiplications_of(algebra));
}

// Its terms are the annihilators of those of the descending series in the dual space.
std::vector<Matrix<Number>> upper_central_series(const Algebra& algebra) {
    std::vector<Matrix<Number>> duals = multiplications_of(algebra);
    for (Matrix<Number>& action : duals) action = transpose(action);
    std::vector<Matrix<Number>> series = descending_series(algebra.rank(), duals);
    series.erase(series.begin());
    for (Matrix<Number>& term : series) term = reduced_echelon_form(left_kernel(transpose(term))).rows;
    return series;
}

bool is_nilpotent(const Algebra& algebra) { return lower_central_series(algebra).back().rows() == 0; }

bool has_nilpotent_operators(const Algebra& algebra) {
    return descending_series(algebra.rank(), algebra.operators).back().rows() == 0;
}

Algebra direct_sum(const Algebra& a, const Algebra& b) {
    ensure(!a.field || !b.field || same_field(a.field, b.field), "a direct sum over two different fields");
    Algebra sum(a.rank() + b.rank());
    sum.field = a.field ? a.field : b.field;
    copy_summand(a, 0, sum);
    copy_summand(b, a.rank(), sum);
    if (a.blocks.size() > 1 || b.blocks.size() > 1) {
        sum.blocks = a.blocks;
        sum.blocks.insert(sum.blocks.end(), b.blocks.begin(), b.blocks.end());
    }
    return sum;
}

}  // namespace topzeta::engine
