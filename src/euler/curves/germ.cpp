#include "euler/curves/germ.hpp"

#include <array>
#include <map>

#include "base/control.hpp"

namespace topzeta::engine::curves {
namespace {

class Powers {
public:
    explicit Powers(Number base) : base_(std::move(base)) {}

    const Number& operator()(Exponent exponent) {
        const auto [entry, is_new] = known_.try_emplace(exponent);
        if (is_new) {
            const auto below = known_.find(exponent - 1);
            entry->second = below == known_.end() ? pow(base_, exponent) : below->second * base_;
        }
        return entry->second;
    }

private:
    Number base_;
    std::map<Exponent, Number> known_;
};

void add_entry(Univariate& f, std::int64_t power, const Number& value) {
    const auto k = static_cast<std::size_t>(power);
    if (k >= f.size()) f.resize(k + 1);
    f[k] += value;
}

}  // namespace

const LaurentPolynomial& Germ::expand(std::int64_t precision) {
    if (precision > precision_) {
        const Exponent doubled = checked_exponent(std::max(precision, 2 * precision_));
        terms_ = expansion_(doubled);
        precision_ = doubled;
    }
    return terms_;
}

Number Germ::coefficient(Exponent of_x, Exponent of_y) {
    expand(of_x + 1);
    for (std::size_t i = 0; i < terms_.size(); ++i) {
        if (terms_.exponents(i)[0] == of_x && terms_.exponents(i)[1] == of_y) return terms_.coefficient(i);
    }
    return 0;
}

Germ translated(const LaurentPolynomial& f, const Root& x) {
    return Germ([&f, &x](std::int64_t precision) {
        Powers power_of_x(x.value);
        PolynomialBuilder result(2);
        for (std::size_t t = f.size(); t-- > 0;) {
            const Exponent i = f.exponents(t)[0];
            const Number c = x.lift(f.coefficient(t));
            Integer binomial = 1;
            for (Exponent k = 0; k <= i && k < precision; ++k) {
                spend(10);
                result.add(std::array{k, f.exponents(t)[1]}, c * binomial * power_of_x(i - k));
                binomial = binomial * (i - k) / (k + 1);
            }
        }
        return result.build();
    });
}

Univariate face_polynomial(const LaurentPolynomial& f, PlaneWeight weight) {
    const std::int64_t least = weight.least_of(f);
    const LaurentPolynomial face =
        f.select_terms([&](std::size_t i) { return weight.of(f.exponents(i)) == least; });
    const Exponent lowest = face.monomial_content()[1];
    Univariate result;
    for (std::size_t i = 0; i < face.size(); ++i)
        add_entry(result, (face.exponents(i)[1] - lowest) / std::abs(weight.p), face.coefficient(i));
    return result;
}

Germ after_newton_map(Germ& f, PlaneWeight weight, const Root& root) {
    const std::int64_t least = weight.least_of(f.terms());
    return Germ([&f, &root, weight, least](std::int64_t precision) {
        const Integer p = std::abs(weight.p);
        const Integer q = weight.p < 0 ? -weight.q : weight.q;
        const Integer v = floor_mod(-extended_gcd(p, q).y, p);  // u p - v q = 1
        const Number b = pow(root.value, ((1 + v * q) / p).small());
        Powers power_of_a(pow(root.value, v.small()));

        const LaurentPolynomial& terms = f.expand(weight.p < 0 ? 0 : (precision + least - 1) / weight.p + 1);
        spend(terms.size());
        std::map<Exponent, Univariate> rows;
        for (std::size_t t = terms.size(); t-- > 0;) {
            const MonomialView monomial = terms.exponents(t);
            const std::int64_t row = weight.of(monomial) - least;
            if (row >= precision) continue;
            add_entry(rows[static_cast<Exponent>(row)], monomial[1],
                      root.lift(terms.coefficient(t)) * power_of_a(monomial[0]));
        }
        PolynomialBuilder result(2);
        for (const auto& [row, polynomial] : rows) {
            Exponent j = 0;
            for (Number& c : univariates.shifted(polynomial, b))
                result.add(std::array{row, j++}, std::move(c));
        }
        return result.build();
    });
}

}  // namespace topzeta::engine::curves
