#include "zeta/kinds/igusa.hpp"

#include <algorithm>

#include "algebra/count/solutions.hpp"
#include "poly/operations.hpp"
#include "zeta/audit/invariants.hpp"

namespace topzeta::engine {
namespace {

// The starts besides the first. They exist for the double check, and for when the first fails.
constexpr std::string_view by_levels = "levels";
constexpr std::string_view by_shear = "sheared";

// A shear makes a polynomial dense. Up to this degree that costs less than a second.
constexpr Exponent highest_sheared_degree = 60;

const PolynomialMatrix& map_of(const Problem& problem) { return std::get<PolynomialMatrix>(problem.subject); }

// At a fixed prime the content of a polynomial may be no unit, which only a condition can express.
bool sums_levels(const Problem& problem, const Route& route) {
    return map_of(problem).entries.entries().size() > 1 || route.start == by_levels ||
           !problem.prime.is_zero();
}

// f(x + y, x + 2 y), which has other Newton polygons and other fibres.
LaurentPolynomial in_sheared_plane(const LaurentPolynomial& f) {
    const LaurentPolynomial sum = LaurentPolynomial::variable(2, 0) + LaurentPolynomial::variable(2, 1);
    return substitute(substitute(f, 1, sum), 0, sum);
}

class IgusaKind : public Kind {
public:
    IgusaKind(std::string_view name, bool at_origin)
        : Kind({.name = name, .counted = "modulus p^", .races = false, .names_largest_pole = true}),
          at_origin_(at_origin) {}

    RouteSource routes(const Problem& problem, bool keep_basis) const override {
        const PolynomialMatrix& map = map_of(problem);
        const auto is_low = [](const LaurentPolynomial& f) {
            return f.degree(0) + f.degree(1) <= highest_sheared_degree;
        };
        std::vector<Route> routes = {{.start = "given"}};
        if (map.names.size() == 2 && !keep_basis && std::ranges::all_of(map.entries.entries(), is_low)) {
            routes.push_back({.start = std::string(by_shear)});
        } else if (map.entries.entries().size() == 1) {
            routes.push_back({.start = std::string(by_levels)});
        }
        return listed_routes(std::move(routes));
    }

    std::vector<Task::Integral> first_integrals(const Problem& problem, const Route& route,
                                                PolynomialCaches& caches) const override {
        const PolynomialMatrix& map = map_of(problem);
        PolynomialCache& cache = caches.over(map.field);
        const bool has_level = sums_levels(problem, route);
        State state;
        state.field = map.field;
        state.topological = !problem.local;
        state.names = std::make_shared<const std::vector<std::string>>(map.names);
        state.coordinate_of_variable.assign(map.names.size(), State::none);
        if (has_level) {
            state.coordinates.push_back({nullptr, true});
            state.cone = HalfOpenCone::orthant(1);
            state.weight.slopes = {{1}};
        }
        for (std::size_t k = 0; k < map.names.size(); ++k)
            state.require(state.value(cache.factored(LaurentPolynomial::variable(map.names.size(), k))),
                          at_origin_);
        for (const LaurentPolynomial& given : map.entries.entries()) {
            for (const Number& c : given.coefficients()) state.require_integral(c);
            const Factored f = cache.factored(route.start == by_shear ? in_sheared_plane(given) : given);
            if (has_level) {
                state.conditions.push_back({f, {1}, false});
            } else {
                state.weight.slopes = {state.value(f)};
            }
        }
        state.weight.constant.resize(state.coordinates.size());
        state.weight.slopes[0].resize(state.coordinates.size());
        return {std::move(state)};
    }

    Formula formula(const Problem& problem, const Route& route) const override {
        if (!sums_levels(problem, route)) return {};
        if (!problem.local) {
            return {0, RationalFunction(-LaurentPolynomial::variable(1, 0), {}),
                    RationalFunction(LaurentPolynomial::constant(1, 1), {})};
        }
        const LaurentPolynomial t = LaurentPolynomial::variable(2, 1);
        const LaurentPolynomial one = LaurentPolynomial::constant(2, 1);
        const LaurentPolynomial inverse_measure = LaurentPolynomial::variable(2, 0, codimension(problem));
        return {1, RationalFunction(t - one, {{t, 1}}), RationalFunction(one, {{t * inverse_measure, 1}})};
    }

    Account account(const Problem& problem, const Route& route) const override {
        std::string text =
            route.start == by_shear
                ? "Put x + y and x + 2y for the two variables x and y, which keeps the measure. "
                : "";
        if (!sums_levels(problem, route)) {
            text +=
                "Integrate q^-weight over the points whose coordinates lie in the cone; v is the valuation. "
                "That is the local zeta function.";
        } else {
            text +=
                "Sum over the level w1, with a factor 1 - 1/q, and integrate q^-weight over the points of "
                "the cone at which "
                "all polynomials reach that level; v is the valuation. That is (1 - 1/q) P. The local zeta "
                "function is P - (P - M)/t, where M is the measure of the domain.";
        }
        return {text, "docs/igusa.md, \"Definition\""};
    }

    std::vector<Property> properties(const Problem& problem, const LocalZeta& zeta) const override {
        if (problem.local) return {};
        const auto is_negative = [](const Factor& factor) {
            return factor.polynomial.size() == 2 && factor.polynomial.coefficient(1) > 0;
        };
        const bool are_negative = std::ranges::all_of(zeta.uniform.factors(), is_negative);
        const bool is_one = are_negative && zeta.uniform.evaluate(std::vector<Number>(1)).is_one();
        return {{"negative_poles", "all poles are negative", true, verdict(are_negative)},
                {"value_at_zero", "the value at 0 is 1", true, verdict(is_one)}};
    }

    void check_countable(const Problem& problem, const Integer& prime, unsigned up_to) const override {
        engine::check_countable(map_of(problem), prime, up_to);
    }

    std::vector<Rational> count(const Problem& problem, const Integer& prime, unsigned up_to,
                                ThreadPool& /*pool*/, Control& control) const override {
        control.begin_stage("counting");
        const std::vector<Integer> numbers = count_solutions(map_of(problem), at_origin_, prime, up_to);
        return {numbers.begin(), numbers.end()};
    }

    // The coefficient of t^k is the measure of the points at which the least valuation is k.
    std::vector<Rational> counts_from_series(const Problem& problem, const Integer& prime,
                                             std::vector<Rational> series) const override {
        std::vector<Rational> counts = {1};
        Rational measure(1, pow(prime, static_cast<std::uint64_t>(codimension(problem))));
        for (std::size_t k = 1; k < series.size(); ++k) {
            measure -= series[k - 1];
            counts.push_back(measure * pow(prime, k * map_of(problem).names.size()));
        }
        return counts;
    }

private:
    // The domain has the measure q^-this.
    Exponent codimension(const Problem& problem) const {
        return at_origin_ ? static_cast<Exponent>(map_of(problem).names.size()) : 0;
    }

    bool at_origin_;
};

}  // namespace

const Kind& igusa_kind(bool at_origin) {
    static const IgusaKind everywhere("igusa", false);
    static const IgusaKind near_origin("igusa-origin", true);
    return at_origin ? near_origin : everywhere;
}

}  // namespace topzeta::engine
