// The stored form of a LocalSum: a header, integers separated by blanks, and a checksum of all that.
// A list is its length followed by its entries.
#include <algorithm>

#include "base/error.hpp"
#include "base/random.hpp"
#include "zeta/evaluate/local_sum.hpp"

namespace topzeta::engine {
namespace {

constexpr std::string_view local_sum_header = "local-sum 1 ";

std::string checksum_line(std::string_view text) {
    std::uint64_t hash = text.size();
    for (const char c : text) hash = hash_combine(hash, static_cast<unsigned char>(c));
    return '\n' + std::to_string(hash) + '\n';
}

struct SumWriter {
    std::string text{local_sum_header};

    void integer(const Integer& n) {
        spend(5);
        text += n.to_string();
        text += ' ';
    }

    template <class List>
    void integers(const List& list) {
        integer(list.size());
        for (const auto n : list) integer(n);
    }

    void rationals(const std::vector<Rational>& list) {
        integer(list.size());
        for (const Rational& x : list) {
            integer(x.numerator());
            integer(x.denominator());
        }
    }

    void polynomial(const LaurentPolynomial& f) {
        const Field field = f.field();
        rationals(field ? field->minimal_polynomial : std::vector<Rational>());
        if (field) integers(std::vector<unsigned char>(field->generator.begin(), field->generator.end()));
        integer(f.size());
        for (std::size_t i = 0; i < f.size(); ++i) {
            integers(f.exponents(i));
            rationals(f.coefficient(i).coordinates());
        }
    }

    void count(const PointCount& value) {
        polynomial(value.uniform);
        integer(value.named.size());
        for (const auto& [variety, coefficient] : value.named) {
            integer(variety.variables);
            integer(variety.equations.size());
            for (const LaurentPolynomial& f : variety.equations) polynomial(f);
            polynomial(coefficient);
        }
    }

    void circuit(const Circuit& value) {
        integer(value.ratios.size());
        for (const Circuit::Ratio& ratio : value.ratios) {
            integers(ratio.numerator);
            integers(ratio.ray);
            integer(ratio.scalar);
        }
        integer(value.nodes() - 1);
        for (std::size_t node = 1; node < value.nodes(); ++node) {
            integer(value.terms_of(node).size());
            for (const Circuit::Term& term : value.terms_of(node)) {
                integer(term.ratio);
                integer(node - 1 - term.node);  // mostly a short number
            }
        }
    }
};

void require_intact(bool holds) {
    if (!holds) throw InputError("a stored local sum is damaged");
}

struct SumReader {
    std::string_view text;

    Integer integer() {
        spend(20);
        const std::size_t end = text.find(' ');
        require_intact(end != std::string_view::npos);
        auto value = Integer::parse(text.substr(0, end));
        require_intact(value.has_value());
        text.remove_prefix(end + 1);
        return std::move(value).value();
    }

    std::uint32_t below(std::size_t bound) {
        const Integer value = integer();
        require_intact(value.sign() >= 0 && value < std::min<std::size_t>(bound, INT32_MAX));
        return static_cast<std::uint32_t>(value.small());
    }

    std::size_t length() { return below(text.size()); }

    Monomial monomial() {
        Monomial result(length());
        for (Exponent& e : result) {
            const Integer value = integer();
            require_intact(abs(value) <= INT32_MAX);
            e = static_cast<Exponent>(value.small());
        }
        return result;
    }

    std::vector<Rational> rationals() {
        std::vector<Rational> list(length());
        for (Rational& x : list) {
            const Integer numerator = integer();
            const Integer denominator = integer();
            require_intact(denominator.sign() > 0);
            x = Rational(numerator, denominator);
        }
        return list;
    }

    Field field() {
        NumberField result{rationals()};
        if (result.minimal_polynomial.empty()) return nullptr;
        require_intact(result.degree() >= 2 && result.minimal_polynomial.back().is_one());
        result.generator.resize(length());
        for (char& c : result.generator) c = static_cast<char>(below(256));
        return std::make_shared<const NumberField>(std::move(result));
    }

    LaurentPolynomial polynomial(std::size_t variables) {
        const Field scalars = field();
        PolynomialBuilder result(variables);
        for (std::size_t terms = length(); terms > 0; --terms) {
            const Monomial exponents = monomial();
            const std::vector<Rational> coordinates = rationals();
            require_intact(exponents.size() == variables && coordinates.size() <= degree(scalars));
            result.add(exponents, Number(scalars, coordinates));
        }
        return result.build();
    }

    PointCount count() {
        PointCount result{polynomial(1), {}};
        for (std::size_t named = length(); named > 0; --named) {
            TorusVariety variety{below(INT32_MAX), {}};
            variety.equations.resize(length());
            for (LaurentPolynomial& f : variety.equations) f = polynomial(variety.variables);
            result.named[variety] = polynomial(1);
        }
        return result;
    }

    Circuit circuit(std::size_t variables) {
        Circuit result;
        result.variables = variables;
        result.ratios.resize(length());
        for (Circuit::Ratio& ratio : result.ratios) {
            ratio = {monomial(), monomial(), integer()};
            require_intact(ratio.numerator.size() == variables);
            require_intact(ratio.ray.empty() ||
                           (ratio.ray.size() == variables && ratio.ray != Monomial(variables)));
        }
        for (std::size_t nodes = length(); nodes > 0; --nodes) {
            const auto previous = static_cast<Circuit::Node>(result.nodes() - 1);
            for (std::size_t terms = length(); terms > 0; --terms)
                result.terms.push_back({below(result.ratios.size()), previous - below(result.nodes())});
            result.ends.push_back(static_cast<std::uint32_t>(result.terms.size()));
        }
        return result;
    }
};

}  // namespace

std::string LocalSum::save() const {
    SumWriter writer;
    writer.integer(weights_);
    writer.integer(summands_.size());
    for (const Summand& summand : summands_) {
        writer.circuit(summand.series);
        writer.count(summand.count);
    }
    return writer.text + checksum_line(writer.text);
}

LocalSum LocalSum::load(std::string_view text) {
    const std::string_view body = text.substr(0, text.find('\n'));
    require_intact(body.starts_with(local_sum_header) && text.substr(body.size()) == checksum_line(body));
    SumReader reader{body.substr(local_sum_header.size())};
    LocalSum sum(reader.below(INT32_MAX));
    for (std::size_t summands = reader.length(); summands > 0; --summands)
        sum.summands_.push_back({reader.circuit(sum.weights_ + 1), reader.count()});
    require_intact(reader.text.empty());
    return sum;
}

}  // namespace topzeta::engine
