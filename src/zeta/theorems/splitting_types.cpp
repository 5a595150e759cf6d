#include "zeta/theorems/splitting_types.hpp"

#include <numeric>

#include "algebra/split/fields.hpp"
#include "arith/linear_algebra.hpp"
#include "base/control.hpp"
#include "euler/named_varieties.hpp"
#include "euler/rational_points.hpp"
#include "poly/operations.hpp"
#include "zeta/theorems/functions.hpp"

namespace topzeta::engine::theorems {
namespace {

using Degrees = std::vector<unsigned>;

// A field of degree 16 has up to 231. Nobody reads more, and their common denominator grows large.
constexpr std::size_t most_types = 256;

// A field that is not normal nearly always shows it at one of the 46 primes below this.
constexpr std::uint64_t bound_of_witnesses = 200;

// A third of a second. Without the proof, types are listed that do not occur.
constexpr std::uint64_t work_to_prove_normality = 10'000'000;

void require_few_types(std::size_t count) {
    if (count > most_types)
        throw GaveUp("a prime can split in more than " + std::to_string(most_types) + " ways");
}

void append_partitions(unsigned rest, Degrees& parts, std::vector<Degrees>& partitions) {
    if (rest == 0) partitions.push_back(parts);
    require_few_types(partitions.size() / 2);  // half of them may be odd
    for (unsigned part = parts.empty() ? 1 : parts.back(); part <= rest; ++part) {
        parts.push_back(part);
        append_partitions(rest - part, parts, partitions);
        parts.pop_back();
    }
}

bool is_even_permutation(const Degrees& cycles) {
    return (std::accumulate(cycles.begin(), cycles.end(), 0U) - cycles.size()) % 2 == 0;
}

bool is_normal_field(const LaurentPolynomial& f, const Univariate& monic, const BadPrimes& bad_primes) {
    for (std::uint64_t p = 2; p < bound_of_witnesses; ++p) {
        if (!is_prime(p) || bad_primes.product().residue(p) == 0) continue;
        const Degrees degrees = factor_degrees(f, p);
        if (degrees.front() != degrees.back()) return false;
    }
    const auto factors = within_budget(work_to_prove_normality,
                                       [&] { return factor(f, field_of_root(monic)).factors.size(); });
    return factors == monic.size() - 1;
}

// The cycle types that the Galois group may have, and the counts that may tell them apart.
class TypesOfField {
public:
    TypesOfField(const LaurentPolynomial& f, const BadPrimes& bad_primes) {
        const Univariate monic = univariates.monic(specialise(f, 0, std::vector<Number>(1)));
        const auto n = static_cast<unsigned>(f.degree(0));
        if (n > 3 && is_normal_field(f, monic, bad_primes)) {
            for (unsigned degree = 1; degree <= n; ++degree) {
                if (n % degree == 0) types.emplace_back(n / degree, degree);
            }
        } else {
            Degrees parts;
            append_partitions(n, parts, types);
        }
        const LaurentPolynomial sign = square_roots(discriminant(monic)).equations[0];
        const bool is_even = factor(sign).factors.size() == 2;
        if (is_even) std::erase_if(types, std::not_fn(is_even_permutation));

        values_ = Matrix<Number>(0, types.size());
        offer({}, [](const Degrees& /*type*/) { return 1; });
        offer(f, [](const Degrees& type) { return std::ranges::count(type, 1); });
        if (!is_even) offer(sign, [](const Degrees& type) { return is_even_permutation(type) ? 2 : 0; });
    }

    // Entry (i, j) is the coefficient of count j in the indicator of type i.
    std::optional<Matrix<Number>> indicators() const {
        return counts.size() == types.size() ? inverse(values_) : std::nullopt;
    }

    std::vector<Degrees> types;
    std::vector<LaurentPolynomial> counts;  // of their roots; the first stands for 1

private:
    void offer(LaurentPolynomial polynomial, const std::function<std::int64_t(const Degrees&)>& roots) {
        std::vector<Number> row;
        for (const Degrees& type : types) row.emplace_back(roots(type));
        values_.append_row(row);
        if (rank(values_) == values_.rows()) counts.push_back(std::move(polynomial));
        values_.resize_rows(counts.size());
    }

    Matrix<Number> values_;  // of each count at each type
};

// Each polynomial in a variable of its own.
TorusVariety product_of_roots(const std::vector<LaurentPolynomial>& polynomials) {
    TorusVariety variety{polynomials.size(), {}};
    for (std::size_t k = 0; k < polynomials.size(); ++k)
        variety.equations.push_back(rename_variables(polynomials[k], polynomials.size(), std::vector{k}));
    return variety;
}

LocalZeta in_indicators(const Splitting& splitting) {
    LocalZeta zeta{constant(true, 0), {}};
    for (const auto& [type, function] : splitting.cases) {
        zeta.named.emplace_back(product_of_roots(splitting.polynomials), function).first.degrees = type;
    }
    return zeta;
}

// One field after the other, its types give way to its counts. The last field varies fastest.
LocalZeta in_numbers_of_roots(const Splitting& splitting, const std::vector<TypesOfField>& fields,
                              BadPrimes& bad_primes) {
    std::vector<RationalFunction> functions;
    for (const auto& [type, function] : splitting.cases) functions.push_back(function);
    std::vector<std::vector<LaurentPolynomial>> products(functions.size());
    std::size_t stride = functions.size();
    for (const TypesOfField& field : fields) {
        const Matrix<Number> indicators = field.indicators().value();
        const std::size_t n = field.types.size();
        stride /= n;
        std::vector<RationalFunction> next(functions.size(), constant(true, 0));
        for (std::size_t k = 0; k < next.size(); ++k) {
            const std::size_t j = k / stride % n;
            for (std::size_t i = 0; i < n; ++i) {
                next[k] = next[k] + constant(true, indicators(i, j).rational()) *
                                        functions[k - j * stride + i * stride];
            }
            if (j == 0) continue;
            const LaurentPolynomial& f = field.counts[j];
            bad_primes.require_unit(f.coefficient(f.size() - 1));  // only nonzero roots count
            if (f.degree(0) == 2) bad_primes.require_unit(2);      // where x^2 - D has a double root
            products[k].push_back(f.degree(0) == 2 ? name_of({1, {f}}, bad_primes).equations.at(0) : f);
        }
        functions = std::move(next);
    }
    std::map<TorusVariety, RationalFunction> named;
    for (std::size_t k = 1; k < functions.size(); ++k) {
        RationalFunction& sum = named[product_of_roots(products[k])];
        sum = sum + functions[k];
    }
    std::erase_if(named, [](const auto& entry) { return entry.second.is_zero(); });
    return {functions[0], {named.begin(), named.end()}};
}

}  // namespace

Reduction::Value by_splitting_type(std::vector<LaurentPolynomial> polynomials, BadPrimes bad_primes,
                                   const std::function<RationalFunction(SplittingType)>& function) {
    std::vector<TypesOfField> fields;
    std::vector<SplittingType> types(1);
    for (const LaurentPolynomial& f : polynomials) {
        const TypesOfField& field = fields.emplace_back(f, bad_primes);
        require_few_types(types.size() * field.types.size());
        for (const SplittingType& type : std::exchange(types, {})) {
            for (const Degrees& degrees : field.types) types.emplace_back(type).push_back(degrees);
        }
    }
    Splitting splitting{std::move(polynomials), {}};
    for (const SplittingType& type : types) splitting.cases.emplace_back(type, function(type));
    const bool roots_suffice =
        std::ranges::all_of(fields, [](const TypesOfField& field) { return field.indicators().has_value(); });
    LocalZeta zeta =
        roots_suffice ? in_numbers_of_roots(splitting, fields, bad_primes) : in_indicators(splitting);
    return {std::move(zeta), std::move(splitting), std::move(bad_primes)};
}

}  // namespace topzeta::engine::theorems
