#include "zeta/integral/polynomial_cache.hpp"

#include <algorithm>
#include <numeric>

#include "base/control.hpp"
#include "base/error.hpp"
#include "base/random.hpp"
#include "poly/cancellation.hpp"
#include "poly/factor.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

// Of a node in a hash table with its key, roughly.
constexpr std::size_t table_entry_bytes = 112;

FactoredPolynomial unfactored(const LaurentPolynomial& f, std::uint64_t hash) {
    FactoredPolynomial entry;
    entry.expanded = f;
    entry.hash = hash;
    entry.degrees.resize(f.variables());
    for (std::size_t i = 0; i < f.size(); ++i) {
        for (std::size_t k = 0; k < f.variables(); ++k) {
            ensure(f.exponents(i)[k] >= 0, "a negative exponent in elimination");
            entry.degrees[k] = std::max(entry.degrees[k], f.exponents(i)[k]);
        }
    }
    for (std::uint32_t k = 0; k < f.variables(); ++k) {
        if (entry.degrees[k] > 0) entry.occurring.push_back(k);
    }
    return entry;
}

// The primitive step along which the exponents of f rise, or nothing if they are not on one line.
Monomial line_of(const LaurentPolynomial& f) {
    Monomial line;
    for (std::size_t i = 0; i + 1 < f.size(); ++i) {
        Monomial step = monomial_quotient(f.exponents(i), f.exponents(f.size() - 1));
        Exponent length = 0;
        for (const Exponent e : step) length = std::gcd(length, e);
        for (Exponent& e : step) e /= length;
        if (i > 0 && step != line) return {};
        line = std::move(step);
    }
    return line;
}

// Whether monomial * g is a polynomial whose degrees are at most those of f.
bool stays_within(const FactoredPolynomial& f, const LaurentPolynomial& g, const Cancellation& attempt) {
    return std::ranges::all_of(attempt.brought_in, [&](std::size_t j) {
        for (std::size_t k = 0; k < g.variables(); ++k) {
            const std::int64_t exponent = std::int64_t{g.exponents(j)[k]} + attempt.monomial[k];
            if (exponent < 0 || exponent > f.degrees[k]) return false;
        }
        return true;
    });
}

// A multiple of the source can only shorten the target if more than half of its terms meet terms there.
std::vector<Shortening> find_shortenings(const FactoredPolynomial& target, const FactoredPolynomial& source) {
    const Meetings meetings(target.expanded, source.expanded);
    std::vector<std::pair<std::size_t, Shortening>> found;
    for (std::size_t i = 0; i < target.size(); ++i) {
        for (std::size_t j = 0; j < source.size(); ++j) {
            if (2 * meetings.at_most(i, j) <= source.size()) continue;
            Cancellation attempt = cancellation(target.expanded, i, source.expanded, j);
            const std::size_t terms = target.size() + attempt.brought_in.size() - attempt.cancelled;
            if (terms >= target.size() || !stays_within(target, source.expanded, attempt)) continue;
            Shortening shortening{std::move(attempt.monomial), std::move(attempt.coefficient)};
            if (std::ranges::count(found, shortening, &decltype(found)::value_type::second) == 0)
                found.emplace_back(terms, std::move(shortening));
        }
    }
    std::ranges::stable_sort(found, {}, [](const auto& entry) { return entry.first; });
    std::vector<Shortening> result;
    result.reserve(found.size());
    for (auto& entry : found) result.push_back(std::move(entry.second));
    return result;
}

}  // namespace

std::vector<LaurentPolynomial> expansions_of(const std::vector<Factored>& polynomials) {
    std::vector<LaurentPolynomial> expansions;
    expansions.reserve(polynomials.size());
    for (const Factored& f : polynomials) expansions.push_back(f->expanded);
    return expansions;
}

std::size_t PolynomialCache::KeyHash::operator()(const Key& key) const {
    return hash_combine(hash_combine(key.variable, key.f->hash), key.g->hash);
}

Factored PolynomialCache::find(const LaurentPolynomial& f, std::uint64_t hash) const {
    spend(5 + 2 * f.size());
    const auto [begin, end] = polynomials_.equal_range(hash);
    const auto found =
        std::find_if(begin, end, [&](const auto& entry) { return entry.second->expanded == f; });
    return found == end ? nullptr : found->second;
}

Factored PolynomialCache::insert(FactoredPolynomial entry) {
    const std::size_t term_bytes = sizeof(Number) + entry.expanded.variables() * sizeof(Exponent);
    bytes_ += table_entry_bytes + sizeof entry + (entry.size() + 2) * term_bytes;
    const std::uint64_t hash = entry.hash;
    return polynomials_.emplace(hash, std::make_shared<const FactoredPolynomial>(std::move(entry)))->second;
}

Factored PolynomialCache::prime(const LaurentPolynomial& f) {
    const std::uint64_t hash = f.hash();
    if (Factored known = find(f, hash)) return known;
    FactoredPolynomial entry = unfactored(f, hash);
    entry.is_prime = true;
    if (f.is_term()) entry.variable = entry.occurring.at(0);
    entry.line = line_of(f);
    return insert(std::move(entry));
}

Factored PolynomialCache::factored(const LaurentPolynomial& f) {
    const std::uint64_t hash = f.hash();
    if (Factored known = find(f, hash)) return known;
    FactoredPolynomial entry = unfactored(f, hash);
    if (f.is_zero()) return insert(std::move(entry));
    const Factorisation parts = factor(f, field_);
    entry.unit = parts.unit;
    for (const std::uint32_t k : entry.occurring) {
        if (parts.monomial[k] > 0)
            entry.factors.emplace_back(prime(LaurentPolynomial::variable(f.variables(), k)),
                                       parts.monomial[k]);
    }
    for (const Factor& part : parts.factors)
        entry.factors.emplace_back(prime(part.polynomial), part.multiplicity);
    if (entry.factors.size() == 1 && entry.factors[0].second == 1 && entry.unit.is_one())
        return entry.factors[0].first;
    return insert(std::move(entry));
}

Factored PolynomialCache::leading_coefficient(const Factored& f, std::size_t x) {
    const Key key{f, f, x};
    if (const auto known = leading_coefficients_.find(key); known != leading_coefficients_.end())
        return known->second;
    bytes_ += table_entry_bytes;
    return leading_coefficients_.emplace(key, factored(coefficient_of(f->expanded, x, 1))).first->second;
}

Factored PolynomialCache::resultant(const Factored& f, const Factored& g, std::size_t x) {
    const Key key{f, g, x};
    if (const auto known = resultants_.find(key); known != resultants_.end()) return known->second;
    ensure(f->degrees[x] == 1 && g->degrees[x] == 1, "a resultant of polynomials that are not linear");
    const auto cross = [&](const Factored& left, const Factored& right) {
        return leading_coefficient(left, x)->expanded * coefficient_of(right->expanded, x, 0);
    };
    bytes_ += table_entry_bytes;
    return resultants_.emplace(key, factored(cross(f, g) - cross(g, f))).first->second;
}

const std::vector<Shortening>& PolynomialCache::shortenings(const Factored& target, const Factored& source) {
    const Key key{target, source, 0};
    if (const auto known = shortenings_.find(key); known != shortenings_.end()) return known->second;
    bytes_ += table_entry_bytes;
    return shortenings_.emplace(key, find_shortenings(*target, *source)).first->second;
}

PolynomialCache& PolynomialCaches::over(const Field& field) {
    for (const auto& cache : caches_) {
        if (same_field(cache->field(), field)) return *cache;
    }
    return *caches_.emplace_back(std::make_unique<PolynomialCache>(field));
}

std::size_t PolynomialCaches::bytes() const {
    std::size_t total = 0;
    for (const auto& cache : caches_) total += cache->bytes();
    return total;
}

}  // namespace topzeta::engine
