// Fixing the lowest digit c of a variable x means to put c + p x in its place. A congruence that has become
// divisible by p is divided by p; one that has become a unit ends the branch. A variable that no congruence
// sees costs nothing, and a digit that a congruence determines is solved for instead of enumerated.
#include "algebra/count/congruences.hpp"

#include <algorithm>
#include <optional>
#include <set>

#include "base/control.hpp"

namespace topzeta::engine::counting {
namespace {

using System = std::vector<Congruence>;

// Divides by the largest power of p, and scales the first unit coefficient to 1.
void make_primitive(Congruence& c, const Integer& p) {
    spend(10 * c.polynomial.size());
    Integer content = c.modulus;
    for (const auto& [monomial, value] : c.polynomial) content = gcd(content, value);
    c.modulus /= content;
    for (auto& [monomial, value] : c.polynomial) value /= content;
    const auto unit =
        std::ranges::find_if(c.polynomial, [&](const auto& term) { return !(term.second % p).is_zero(); });
    if (unit == c.polynomial.end() || unit->second.is_one()) return;
    c.polynomial = times(extended_gcd(unit->second, c.modulus).x, c.polynomial, c.modulus);
}

// Drops what always holds or is repeated. Returns false if a congruence never holds.
bool simplify(System& system, const Integer& p) {
    System kept;
    for (Congruence& c : system) {
        make_primitive(c, p);
        if (c.modulus.is_one()) continue;
        const auto varies = [&](const auto& term) {
            return !term.first.empty() && !(term.second % p).is_zero();
        };
        if (std::ranges::none_of(c.polynomial, varies)) return false;
        spend(kept.size());
        if (std::ranges::find(kept, c) == kept.end()) kept.push_back(std::move(c));
    }
    system = std::move(kept);
    return true;
}

// Puts digit + p x in the place of x.
System with_digit(System system, std::size_t x, Polynomial digit, const Integer& p) {
    digit[{x}] = p;
    for (Congruence& c : system) {
        std::vector<Polynomial> by_power(1);
        while (!c.polynomial.empty()) {
            auto term = c.polynomial.extract(c.polynomial.begin());
            const std::size_t power = std::erase(term.key(), x);
            by_power.resize(std::max(by_power.size(), power + 1));
            by_power[power].insert(std::move(term));
        }
        for (std::size_t k = by_power.size() - 1; k > 0; --k)
            add_product(by_power[k - 1], 1, by_power[k], digit, c.modulus);
        c.polynomial = std::move(by_power[0]);
    }
    return system;
}

std::map<std::size_t, std::size_t> occurrences(const Polynomial& f) {
    std::map<std::size_t, std::size_t> count;
    for (const auto& [monomial, value] : f) {
        for (const std::size_t x : monomial) ++count[x];
    }
    return count;
}

// A variable whose lowest digit comes next, and that digit in terms of the other variables if it is forced.
struct Choice {
    std::size_t variable = 0;
    std::optional<Polynomial> digit;
};

// Looks at the congruences modulo p, the shortest first. One that reads u x + g with g free of x forces the
// digit -g/u. Failing that, the most frequent variable of the shortest is enumerated.
Choice choose(const System& system, const Integer& p) {
    std::vector<Polynomial> residues;
    for (const Congruence& c : system) residues.push_back(times(1, c.polynomial, p));
    std::ranges::stable_sort(residues, {}, &Polynomial::size);
    for (Polynomial& f : residues) {
        for (const auto& [x, count] : occurrences(f)) {
            if (count != 1 || !f.contains({x})) continue;
            const Integer unit = f.extract({x}).mapped();
            return {x, times(-extended_gcd(unit, p).x, f, p)};
        }
    }
    auto frequency = occurrences(residues.front());
    for (const Congruence& c : system) {
        for (const auto& [x, count] : occurrences(c.polynomial)) {
            if (frequency.contains(x)) frequency[x] += count;
        }
    }
    return {std::ranges::max_element(frequency, {}, [](const auto& entry) { return entry.second; })->first,
            std::nullopt};
}

// Takes the congruences that a chain of common variables links to the last one out of the system.
System take_linked(System& system) {
    System linked;
    std::set<std::size_t> seen;
    const auto is_apart = [&](const Congruence& c) {
        spend(c.polynomial.size());
        return std::ranges::none_of(c.polynomial, [&](const auto& term) {
            return std::ranges::any_of(term.first, [&](std::size_t x) { return seen.contains(x); });
        });
    };
    for (auto next = system.end() - 1; next != system.end();
         next = std::ranges::find_if_not(system, is_apart)) {
        for (const auto& [monomial, value] : next->polynomial) seen.insert(monomial.begin(), monomial.end());
        linked.push_back(std::move(*next));
        system.erase(next);
    }
    return linked;
}

Rational probability_of_linked(System system, const Integer& p) {
    const auto [x, digit] = choose(system, p);
    if (digit) return probability(with_digit(std::move(system), x, *digit, p), p) / p;
    Rational sum;
    for (Integer c = 0; c < p; c += 1) sum += probability(with_digit(system, x, {{{}, c}}, p), p);
    return sum / p;
}

}  // namespace

void add_product(Polynomial& sum, const Integer& factor, const Polynomial& f, const Polynomial& g,
                 const Integer& modulus) {
    for (const auto& [left, a] : f) {
        spend(15 * g.size());
        for (const auto& [right, b] : g) {
            const Integer value = floor_mod(factor * a * b, modulus);
            if (value.is_zero()) continue;
            Variables monomial(left.size() + right.size());
            std::ranges::merge(left, right, monomial.begin());
            const auto term = sum.try_emplace(std::move(monomial)).first;
            term->second = (term->second + value) % modulus;
            if (term->second.is_zero()) sum.erase(term);
        }
    }
}

Polynomial times(const Integer& factor, const Polynomial& f, const Integer& modulus) {
    Polynomial product;
    add_product(product, factor, f, {{{}, 1}}, modulus);
    return product;
}

Rational probability(std::vector<Congruence> system, const Integer& prime) {
    if (!simplify(system, prime)) return 0;
    Rational product = 1;
    while (!system.empty() && !product.is_zero())
        product *= probability_of_linked(take_linked(system), prime);
    return product;
}

}  // namespace topzeta::engine::counting
