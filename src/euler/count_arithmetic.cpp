#include "euler/count_arithmetic.hpp"

#include "base/error.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {

LaurentPolynomial constant_count(const Integer& n) { return LaurentPolynomial::constant(1, n); }

LaurentPolynomial torus_count(std::size_t dimension) {
    return pow(LaurentPolynomial::variable(1, 0) - constant_count(1), static_cast<unsigned>(dimension));
}

void add_count(PointCount& sum, const LaurentPolynomial& factor, const PointCount& count) {
    sum.uniform += factor * count.uniform;
    for (const auto& [name, coefficient] : count.named) {
        const auto entry = sum.named.try_emplace(name, constant_count(0)).first;
        entry->second += factor * coefficient;
        if (entry->second.is_zero()) sum.named.erase(entry);
    }
}

void add_count(PointCount& sum, const Integer& factor, const PointCount& count) {
    add_count(sum, constant_count(factor), count);
}

Integer euler_characteristic_of(const PointCount& count) {
    Number sum;
    for (const Number& c : count.uniform.coefficients()) sum += c;
    ensure(count.named.empty() && sum.rational().is_integer(), "a count has no Euler characteristic");
    return sum.rational().numerator();
}

}  // namespace topzeta::engine
