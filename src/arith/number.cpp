#include "arith/number.hpp"

#include <algorithm>
#include <ostream>

#include "arith/power.hpp"
#include "base/control.hpp"
#include "base/error.hpp"
#include "base/random.hpp"

namespace topzeta::engine {

struct Number::Algebraic {
    Field field;
    std::vector<Rational> coordinates;
};

namespace {

// A polynomial in the generator, lowest coefficient first.
using Coordinates = std::vector<Rational>;

void trim(Coordinates& f) {
    while (!f.empty() && f.back().is_zero()) f.pop_back();
}

// Replaces f by its remainder modulo g, and returns the quotient.
Coordinates divide_in_place(Coordinates& f, const Coordinates& g) {
    trim(f);
    Coordinates quotient(f.size() >= g.size() ? f.size() - g.size() + 1 : 0);
    while (f.size() >= g.size()) {
        spend(2 * g.size());
        const std::size_t shift = f.size() - g.size();
        quotient[shift] = f.back() / g.back();
        for (std::size_t i = 0; i < g.size(); ++i) f[shift + i] -= quotient[shift] * g[i];
        trim(f);
    }
    return quotient;
}

Field common_field(const Number& a, const Number& b) {
    if (a.is_rational()) return b.field();
    ensure(b.is_rational() || same_field(a.field(), b.field()), "numbers from different fields");
    return a.field();
}

}  // namespace

bool same_field(const Field& a, const Field& b) {
    return a == b || (a && b && a->minimal_polynomial == b->minimal_polynomial);
}

Number::Number(const Field& field, std::vector<Rational> coordinates) {
    trim(coordinates);
    if (field) divide_in_place(coordinates, field->minimal_polynomial);
    if (coordinates.size() > 1) {
        ensure(field != nullptr, "Q has no generator");
        algebraic_ = std::make_shared<const Algebraic>(Algebraic{field, std::move(coordinates)});
    } else if (!coordinates.empty()) {
        rational_ = coordinates[0];
    }
}

Field Number::field() const { return algebraic_ ? algebraic_->field : nullptr; }

std::vector<Rational> Number::coordinates() const {
    if (algebraic_) return algebraic_->coordinates;
    return is_zero() ? Coordinates() : Coordinates{rational_};
}

Number Number::add(const Number& a, const Number& b) {
    Coordinates sum = a.coordinates();
    const Coordinates other = b.coordinates();
    spend(20 + other.size());
    sum.resize(std::max(sum.size(), other.size()));
    for (std::size_t i = 0; i < other.size(); ++i) sum[i] += other[i];
    return {common_field(a, b), std::move(sum)};
}

Number Number::multiply(const Number& a, const Number& b) {
    const Coordinates f = a.coordinates();
    const Coordinates g = b.coordinates();
    spend(20 + 2 * f.size() * g.size());
    Coordinates product(f.size() + g.size());
    for (std::size_t i = 0; i < f.size(); ++i) {
        for (std::size_t j = 0; j < g.size(); ++j) product[i + j] += f[i] * g[j];
    }
    return {common_field(a, b), std::move(product)};
}

// Euclid's algorithm, with the invariants f(a) = u x and g(a) = v x for this number x.
Number Number::inverse() const {
    if (is_rational()) return Rational(1) / rational_;
    Coordinates f = algebraic_->field->minimal_polynomial;
    Coordinates g = algebraic_->coordinates;
    Number u = 0;
    Number v = 1;
    while (g.size() > 1) {
        u -= Number(algebraic_->field, divide_in_place(f, g)) * v;
        std::swap(f, g);
        std::swap(u, v);
    }
    ensure(!g.empty(), "a minimal polynomial is reducible");
    return v * Number(Rational(1) / g[0]);
}

// The resultant of the minimal polynomial and the coordinates, by Euclid's algorithm.
Rational Number::norm() const {
    if (is_rational()) return rational_;
    Coordinates f = algebraic_->field->minimal_polynomial;
    Coordinates g = algebraic_->coordinates;
    const auto degree_of = [](const Coordinates& h) { return std::ssize(h) - 1; };
    Number result = 1;
    while (g.size() > 1) {
        const std::int64_t before = degree_of(f);
        divide_in_place(f, g);
        ensure(!f.empty(), "a minimal polynomial is reducible");
        result *= pow(Number(g.back()), before - degree_of(f)) * (before * degree_of(g) % 2 == 0 ? 1 : -1);
        std::swap(f, g);
    }
    return (result * pow(Number(g[0]), degree_of(f))).rational();
}

std::uint64_t Number::hash() const {
    std::uint64_t result = rational_.hash();
    if (algebraic_) {
        for (const Rational& c : algebraic_->coordinates) result = hash_combine(result, c.hash());
    }
    return result;
}

std::string Number::to_string() const {
    if (is_rational()) return rational_.to_string();
    std::string text;
    for (std::size_t i = algebraic_->coordinates.size(); i-- > 0;) {
        const Rational& c = algebraic_->coordinates[i];
        if (c.is_zero()) continue;
        if (!text.empty()) text += c.sign() < 0 ? " - " : " + ";
        if (text.empty() && c.sign() < 0) text = "-";
        if (i == 0 || !abs(c).is_one()) text += abs(c).to_string() + (i == 0 ? "" : "*");
        if (i > 0) text += algebraic_->field->generator + (i > 1 ? "^" + std::to_string(i) : "");
    }
    return text;
}

std::strong_ordering operator<=>(const Number& a, const Number& b) {
    if (a.is_rational() && b.is_rational()) return a.rational_ <=> b.rational_;
    if (a.is_rational() || b.is_rational()) return b.is_rational() <=> a.is_rational();
    return a.algebraic_->coordinates <=> b.algebraic_->coordinates;
}

Number pow(Number base, std::int64_t exponent) {
    if (exponent < 0) return pow(base.inverse(), -exponent);
    return power_by_squaring(std::move(base), static_cast<std::uint64_t>(exponent));
}

Number embed(const Number& x, const Number& image) {
    if (x.is_rational()) return x;
    const Coordinates coordinates = x.coordinates();
    Number result;
    for (std::size_t i = coordinates.size(); i-- > 0;) result = result * image + coordinates[i];
    return result;
}

std::ostream& operator<<(std::ostream& out, const Number& a) { return out << a.to_string(); }

}  // namespace topzeta::engine
