// Polynomials that are factored once and then shared by all the states in which they occur.
#pragma once

#include <memory>
#include <unordered_map>

#include "poly/laurent_polynomial.hpp"

namespace topzeta::engine {

struct FactoredPolynomial;
using Factored = std::shared_ptr<const FactoredPolynomial>;

// A polynomial without negative exponents, with its factorisation over the field of its state.
struct FactoredPolynomial {
    static constexpr std::size_t none = SIZE_MAX;

    LaurentPolynomial expanded;
    std::uint64_t hash = 0;
    std::vector<Exponent> degrees;         // in each variable
    std::vector<std::uint32_t> occurring;  // the variables of positive degree
    std::size_t variable = none;           // if it is just a variable
    bool is_prime = false;                 // irreducible and normalised, or a variable
    Number unit = 1;                       // if not prime, it is the unit times the powers of the factors
    std::vector<std::pair<Factored, unsigned>> factors;

    // If a prime with several terms is its last term times a polynomial in one primitive monomial: that
    // monomial.
    Monomial line;

    std::size_t size() const { return expanded.size(); }
};

inline bool same(const Factored& f, const Factored& g) {
    return f == g || (f->hash == g->hash && f->expanded == g->expanded);
}

std::vector<LaurentPolynomial> expansions_of(const std::vector<Factored>& polynomials);

// Calls visit(prime, multiplicity).
template <class Visit>
void for_each_prime(const Factored& f, Visit&& visit) {
    if (f->is_prime) visit(f, 1U);
    for (const auto& [prime, multiplicity] : f->factors) visit(prime, multiplicity);
}

// target - coefficient * monomial * source has fewer terms than target.
struct Shortening {
    Monomial monomial;
    Number coefficient;

    friend bool operator==(const Shortening&, const Shortening&) = default;
};

// What the search for them may cost, in the units of spend(): it looks at all pairs of terms.
inline std::uint64_t work_to_shorten(const FactoredPolynomial& target, const FactoredPolynomial& source) {
    return 4 * target.size() * source.size();
}

// For one thread and one field. What it returns stays valid when the cache is emptied, references excepted.
class PolynomialCache {
public:
    explicit PolynomialCache(Field field) : field_(std::move(field)) {}

    const Field& field() const { return field_; }
    std::size_t bytes() const { return bytes_; }

    Factored factored(const LaurentPolynomial& f);

    // For f = a x + b and g = a' x + b': the polynomials a and a b' - a' b.
    Factored leading_coefficient(const Factored& f, std::size_t x);
    Factored resultant(const Factored& f, const Factored& g, std::size_t x);

    // Those that raise the degree in no variable, the best first.
    const std::vector<Shortening>& shortenings(const Factored& target, const Factored& source);

private:
    struct Key {
        Factored f;
        Factored g;
        std::size_t variable;

        friend bool operator==(const Key& a, const Key& b) {
            return a.variable == b.variable && same(a.f, b.f) && same(a.g, b.g);
        }
    };
    struct KeyHash {
        std::size_t operator()(const Key& key) const;
    };

    Factored find(const LaurentPolynomial& f, std::uint64_t hash) const;
    Factored insert(FactoredPolynomial entry);
    Factored prime(const LaurentPolynomial& f);

    Field field_;
    std::size_t bytes_ = 0;
    std::unordered_multimap<std::uint64_t, Factored> polynomials_;
    std::unordered_map<Key, Factored, KeyHash> leading_coefficients_;
    std::unordered_map<Key, Factored, KeyHash> resultants_;
    std::unordered_map<Key, std::vector<Shortening>, KeyHash> shortenings_;
};

// One cache for each field that a thread meets.
class PolynomialCaches {
public:
    PolynomialCache& over(const Field& field);
    std::size_t bytes() const;
    void clear() { caches_.clear(); }

private:
    std::vector<std::unique_ptr<PolynomialCache>> caches_;
};

}  // namespace topzeta::engine
