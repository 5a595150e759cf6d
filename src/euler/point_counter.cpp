#include "euler/point_counter.hpp"

#include <numeric>

#include "euler/canonical_form.hpp"
#include "euler/count_arithmetic.hpp"
#include "euler/curves/rational_curves.hpp"
#include "euler/decomposition.hpp"
#include "euler/named_varieties.hpp"
#include "euler/open_system.hpp"
#include "euler/quadrics.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

PointCount named_count(TorusVariety variety) {
    return {constant_count(0), {{std::move(variety), constant_count(1)}}};
}

TorusVariety product_variety(const TorusVariety& a, const TorusVariety& b) {
    TorusVariety product{a.variables + b.variables, {}};
    std::size_t first = 0;
    for (const TorusVariety* factor : {&a, &b}) {
        std::vector<std::size_t> place(factor->variables);
        std::iota(place.begin(), place.end(), first);
        for (const LaurentPolynomial& f : factor->equations) {
            product.equations.push_back(rename_variables(f, product.variables, place));
        }
        first += factor->variables;
    }
    return product;
}

class PointCounter {
public:
    PointCounter(const Field& field, VarietyCache<ProvedCount>& cache, BadPrimes& bad_primes, unsigned depth)
        : field_(field), cache_(cache), bad_primes_(bad_primes), depth_(depth) {}

    PointCount of(const TorusVariety& variety) {
        PointCount result;
        if (const std::optional<Number> coefficient = term_equation(variety)) {
            bad_primes_.require_unit(*coefficient);
            return result;
        }
        const TorusVariety form = canonical_form(variety, bad_primes_);
        const ProvedCount proved = cache_.find_or_compute(form, field_, [&] {
            ProvedCount fresh;
            fresh.count = PointCounter(field_, cache_, fresh.bad_primes, depth_ + 1).of_canonical(form);
            return fresh;
        });
        bad_primes_.merge(proved.bad_primes);
        add_count(result, torus_count(variety.variables - form.variables), proved.count);
        return result;
    }

private:
    PointCount of_canonical(const TorusVariety& variety) {
        if (depth_ > deepest_decomposition) throw EndlessDecomposition();
        if (const auto parts = decompose(variety, field_, bad_primes_)) return of_sum(*parts);
        if (const auto parts = count_of_quadric(variety, bad_primes_)) return of_sum(*parts);
        const auto of_finite = [&](const TorusVariety& points, BadPrimes& primes) {
            return PointCounter(field_, cache_, primes, depth_).of(points);
        };
        if (auto count = curves::count_if_rational(variety, field_, of_finite, bad_primes_)) return *count;
        return named_count(name_of(variety, bad_primes_));
    }

    PointCount of_sum(const Decomposition& parts) {
        PointCount sum;
        for (const Summand& summand : parts) {
            PointCount product{constant_count(1), {}};
            for (const TorusVariety& factor : summand.factors) product = multiply(product, of(factor));
            add_count(sum, constant_count(summand.multiple), product);
        }
        return sum;
    }

    PointCount multiply(const PointCount& a, const PointCount& b) {
        PointCount product;
        add_count(product, a.uniform, b);
        for (const auto& [u, coefficient] : a.named) {
            add_count(product, coefficient * b.uniform, named_count(u));
            for (const auto& [v, other] : b.named) add_count(product, coefficient * other, of_product(u, v));
        }
        return product;
    }

    // Square roots number N(a) = 1 + chi(a) for the quadratic character, so N(a) N(b) = N(a) + N(b) + N(a b)
    // - 2.
    PointCount of_product(const TorusVariety& u, const TorusVariety& v) {
        const std::optional<Number> a = radicand(u);
        const std::optional<Number> b = radicand(v);
        if (a && b) {
            bad_primes_.require_unit(2 * *a * *b);
            return of_sum({{1, {u}}, {1, {v}}, {1, {square_roots(*a * *b)}}, {-2, {}}});
        }
        const TorusVariety product = product_variety(u, v);
        if (product.variables == 2) return of_sum(roots_of_primitive_element(product, bad_primes_));
        return named_count(u < v ? product : product_variety(v, u));
    }

    const Field& field_;
    VarietyCache<ProvedCount>& cache_;
    BadPrimes& bad_primes_;
    unsigned depth_;
};

}  // namespace

ProvedCount count_points(const TorusVariety& variety, const Field& field, VarietyCache<ProvedCount>& cache) {
    ProvedCount result;
    try {
        result.count = PointCounter(field, cache, result.bad_primes, 0).of(variety);
    } catch (const EndlessDecomposition&) {
        result = {};
        const TorusVariety form = canonical_form(variety, result.bad_primes);
        add_count(result.count, torus_count(variety.variables - form.variables), named_count(form));
    }
    return result;
}

}  // namespace topzeta::engine
