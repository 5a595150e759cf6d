#include "euler/curves/projection.hpp"

#include <array>

#include "base/error.hpp"
#include "euler/linear_variable.hpp"
#include "poly/operations.hpp"
#include "poly/resultant.hpp"
#include "poly/trager.hpp"

namespace topzeta::engine::curves {
namespace {

LaurentPolynomial derivative_in_torus(const LaurentPolynomial& f, std::size_t variable) {
    return without_monomial_factor(derivative(f, variable));
}

// The coefficient of the highest or the lowest power of y, without its power of x.
Univariate end_coefficient(const LaurentPolynomial& f, bool highest) {
    return specialise(without_monomial_factor(coefficient_of(f, 1, highest ? f.degree(1) : 0)), 0, {});
}

class Projector {
public:
    Projector(std::span<const LaurentPolynomial> curves, Ground& ground)
        : curves_(curves), ground_(ground), resultants_(curves.size(), curves.size()) {}

    Projection run() && {
        Univariate product = {1};
        for (std::size_t i = 0; i < curves_.size(); ++i) {
            study_curve(i);
            for (std::size_t j = 0; j < i; ++j) {
                if (!curves_[i].involves(1) || !curves_[j].involves(1)) continue;
                study_pair(i, j);
                product = univariates.multiply(product, resultants_(i, j));
            }
        }
        mark(multiple_roots(product));
        for (SpecialFibre& fibre : result_.fibres) {
            for (std::size_t e = 0; e < resultants_.entries().size(); ++e) {
                Univariate& rest = resultants_.entries()[e];
                if (!rest.empty()) fibre.orders.entries()[e] = divide_out(rest, fibre.polynomial);
            }
        }
        for (std::size_t i = 0; i < curves_.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                if (resultants_(i, j).size() > 1) result_.crossings.push_back({{i, j}, resultants_(i, j)});
            }
        }
        if (ground_.counts_points()) exclude_further_points();
        return std::move(result_);
    }

private:
    // The roots of a squarefree polynomial become special.
    void mark(Univariate f) {
        for (const SpecialFibre& fibre : result_.fibres) divide_out(f, fibre.polynomial);
        if (f.size() == 1) return;
        for (Univariate& factor : factor_univariate(f, ground_.base().field))
            result_.fibres.push_back({std::move(factor), Matrix<unsigned>(curves_.size(), curves_.size())});
    }

    void study_curve(std::size_t i) {
        const LaurentPolynomial& f = curves_[i];
        if (!f.involves(1)) {
            ground_.require_unit_roots(end_coefficient(f, true));
            return mark(end_coefficient(f, true));
        }
        const LaurentPolynomial slope = derivative_in_torus(f, 1);
        if (slope.involves(1)) {
            resultants_(i, i) = resultant_in_y(f, slope);
            return mark(multiple_roots(resultants_(i, i)));
        }
        // a(x) y^m + b(x) is smooth in the torus.
        ground_.require_unit(f.degree(1));
        ground_.require_coprime(end_coefficient(f, true), end_coefficient(f, false));
    }

    // A common root of the outer coefficients is a root of the resultant that may stand for no point of the
    // torus.
    void study_pair(std::size_t i, std::size_t j) {
        resultants_(i, j) = resultant_in_y(curves_[i], curves_[j]);
        ensure(!resultants_(i, j).empty(), "two curves have a common component");
        ground_.require_unit_roots(resultants_(i, j));
        for (const bool highest : {false, true}) {
            const Univariate a = end_coefficient(curves_[i], highest);
            const Univariate b = end_coefficient(curves_[j], highest);
            const Univariate common = univariates.gcd(a, b);
            mark(distinct_roots(common));
            ground_.require_coprime(univariates.divide(a, common).quotient,
                                    univariates.divide(b, common).quotient);
        }
    }

    // A further singular point modulo p would be a multiple root of the rest of a discriminant, and a root of
    // the resultant with the other derivative. Each of the two tests has its own accidents.
    void exclude_further_points() {
        Univariate all = {1};
        for (const SpecialFibre& fibre : result_.fibres) all = univariates.multiply(all, fibre.polynomial);
        for (const Crossings& crossings : result_.crossings)
            all = univariates.multiply(all, crossings.polynomial);
        ground_.require_unit_roots(all);
        ground_.require_distinct_roots(all);
        for (std::size_t i = 0; i < curves_.size(); ++i) {
            const Univariate& rest = resultants_(i, i);
            if (rest.size() == 1) ground_.require_unit(rest[0]);
            if (rest.size() <= 1) continue;
            Univariate other = resultant_in_y(curves_[i], derivative_in_torus(curves_[i], 0));
            for (const SpecialFibre& fibre : result_.fibres) divide_out(other, fibre.polynomial);
            ground_.require_coprime_to_one(rest, std::array{univariates.derivative(rest), std::move(other)});
        }
    }

    std::span<const LaurentPolynomial> curves_;
    Ground& ground_;
    Matrix<Univariate> resultants_;  // empty where none is needed
    Projection result_;
};

}  // namespace

Projection project(std::span<const LaurentPolynomial> curves, Ground& ground) {
    return Projector(curves, ground).run();
}

std::int64_t projection_degree(std::span<const LaurentPolynomial> curves) {
    std::int64_t largest = 0;
    for (std::size_t i = 0; i < curves.size(); ++i) {
        if (!curves[i].involves(1)) continue;
        const LaurentPolynomial slope = derivative_in_torus(curves[i], 1);
        if (slope.involves(1)) largest = std::max(largest, resultant_degree_bound(curves[i], slope));
        for (const LaurentPolynomial& g : curves.first(i)) {
            if (g.involves(1)) largest = std::max(largest, resultant_degree_bound(curves[i], g));
        }
    }
    return largest;
}

}  // namespace topzeta::engine::curves
