// Stored fields, numbers, polynomials and rational functions.
#include "jobs/format/values.hpp"

namespace topzeta::engine::jobs {

void write(Writer& out, const Field& field) {
    if (field) out.line("field").list(field->minimal_polynomial).string(field->generator);
}

Field read_field(Reader& in) {
    if (!in.accept("field")) return nullptr;
    NumberField field{in.rationals(), in.string()};
    require(field.minimal_polynomial.size() > 2 && field.minimal_polynomial.back().is_one(),
            "a field is malformed");
    return std::make_shared<const NumberField>(std::move(field));
}

Number read_number(Reader& in, const Field& field) {
    std::vector<Rational> coordinates = in.rationals();
    require(coordinates.size() <= degree(field), "a number lies outside its field");
    return {field, std::move(coordinates)};
}

void write(Writer& out, const LaurentPolynomial& f) {
    out.integer(f.variables()).integer(f.size());
    for (std::size_t i = 0; i < f.size(); ++i) {
        const MonomialView exponents = f.exponents(i);
        if (std::ranges::all_of(exponents, [](Exponent e) { return e >= 0 && e <= 9; })) {
            std::string digits = "^";
            for (const Exponent e : exponents) digits += static_cast<char>('0' + e);
            out.word(digits);
        } else {
            out.list(exponents);
        }
        out.list(f.coefficient(i).coordinates());
    }
}

LaurentPolynomial read_polynomial(Reader& in, const Field& field) {
    const std::size_t variables = in.small();
    PolynomialBuilder builder(variables);
    for (std::size_t terms = in.small(); terms > 0; --terms) {
        Monomial exponents;
        if (in.is_at('^')) {
            for (const char digit : in.word().substr(1)) exponents.push_back(digit - '0');
        } else {
            for (const Integer& e : in.integers()) exponents.push_back(Reader::narrow<Exponent>(e));
        }
        require(exponents.size() == variables, "a term has the wrong length");
        builder.add(exponents, read_number(in, field));
    }
    return builder.build();
}

void write(Writer& out, const RationalFunction& f) {
    write(out.line("numerator"), f.numerator());
    out.line("denominator").integer(f.constant());
    for (const Factor& part : f.factors())
        write(out.line("factor").integer(part.multiplicity), part.polynomial);
}

RationalFunction read_function(Reader& in) {
    LaurentPolynomial numerator = read_polynomial(in.expect("numerator"), nullptr);
    const std::size_t variables = numerator.variables();
    std::vector<Factor> factors{{LaurentPolynomial::constant(variables, in.expect("denominator").integer())}};
    while (in.accept("factor")) {
        const auto multiplicity = in.small<unsigned>();
        factors.push_back({read_polynomial(in, nullptr), multiplicity});
    }
    for (const Factor& part : factors)
        require(part.polynomial.variables() == variables && !part.polynomial.is_zero(),
                "a factor is malformed");
    return {std::move(numerator), factors};
}

void write(Writer& out, const BadPrimes& primes) {
    out.line("bad-primes").integer(primes.product());
    if (!primes.is_bounded()) out.word("and-unknown");
}

BadPrimes read_bad_primes(Reader& in) {
    const Integer product = in.expect("bad-primes").integer();
    require(product.sign() > 0, "a product of primes is not positive");
    BadPrimes primes;
    primes.require_unit(product);
    if (in.accept("and-unknown")) primes.lose_track();
    return primes;
}

Integer read_prime(Reader& in) {
    if (!in.accept("at-prime")) return 0;
    Integer prime = in.integer();
    require(prime > 1, "a prime is too small");
    return prime;
}

void write(Writer& out, const std::vector<std::string>& names) {
    out.line("variables").integer(names.size());
    for (const std::string& name : names) out.string(name);
}

std::vector<std::string> read_names(Reader& in) {
    std::vector<std::string> names;
    for (std::size_t count = in.expect("variables").small(); count > 0; --count) names.push_back(in.string());
    return names;
}

}  // namespace topzeta::engine::jobs
