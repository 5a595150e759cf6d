#include "poly/zassenhaus.hpp"

#include <algorithm>
#include <numeric>

#include "base/control.hpp"
#include "poly/modular_factor.hpp"

namespace topzeta::engine {
namespace {

// Small primes make the powers cheap; from here on few divide a discriminant.
constexpr std::uint64_t first_trial_prime = 29;
// Each prime rules out degrees of factors. Musser (1978) found that five nearly always prove irreducibility.
constexpr unsigned trial_primes = 5;

const Integer& integer_of(const Number& c) { return c.rational().numerator(); }

Univariate with_integer_coefficients(const Univariate& f) {
    const Univariate monic = univariates.monic(f);
    Integer denominator = 1;
    for (const Number& c : monic) denominator = lcm(denominator, c.rational().denominator());
    return univariates.multiply({denominator}, monic);
}

Integer least_residue(const Integer& a, const Integer& modulus) {
    const Integer rest = floor_mod(a, modulus);
    return rest * 2 > modulus ? rest - modulus : rest;
}

Univariate product_modulo(const Number& scalar, const std::vector<Univariate>& factors,
                          const std::vector<std::size_t>& subset, const Integer& modulus) {
    Univariate product = {scalar};
    for (const std::size_t i : subset) {
        product = univariates.multiply(product, factors[i]);
        for (Number& c : product) c = least_residue(integer_of(c), modulus);
    }
    return product;
}

std::vector<std::size_t> first_indices(std::size_t count) {
    std::vector<std::size_t> indices(count);
    std::iota(indices.begin(), indices.end(), 0);
    return indices;
}

struct ModularImage {
    std::uint64_t prime = 0;
    std::vector<ModularPolynomial> factors;
};

// The image with fewest factors; nothing if the degrees of the factors show that f is irreducible.
std::optional<ModularImage> best_image(const Univariate& f) {
    ModularImage best;
    std::vector<unsigned> votes(f.size());  // how many primes allow a factor of each degree
    unsigned tried = 0;
    for (std::uint64_t p = first_trial_prime; tried < trial_primes; p += 2) {
        if (!is_prime(p)) continue;
        const ModularRing ring{PrimeField(p)};
        const auto image = reduce_modulo(f, ring.scalars());
        if (!image || !ring.is_squarefree(*image)) continue;
        std::vector<ModularPolynomial> factors = factor_modulo(ring, *image);
        std::vector<unsigned> allowed(f.size());
        allowed[0] = 1;
        for (const ModularPolynomial& g : factors) {
            for (std::size_t d = f.size() - 1; d >= g.size() - 1; --d)
                allowed[d] |= allowed[d - (g.size() - 1)];
        }
        for (std::size_t d = 0; d < f.size(); ++d) votes[d] += allowed[d];
        if (std::ranges::count(votes, ++tried) == 2) return std::nullopt;
        if (tried == 1 || factors.size() < best.factors.size()) best = {p, std::move(factors)};
    }
    return best;
}

// A power of p above twice the coefficients of each factor of f, scaled to the leading coefficient of f. They
// are at most 2^deg(f) times the Mahler measure of f (Mignotte 1974).
Integer sufficient_power(const Univariate& f, std::uint64_t p) {
    Integer bound;
    for (const Number& c : f) bound += abs(integer_of(c));
    bound *= pow(Integer(2), f.size());
    Integer power = p;
    while (power <= bound) power *= p;
    return power;
}

// Hensel's lemma, one digit at a time: the error over f is a sum of partial fractions correction / factor.
std::vector<Univariate> lift_image(const Univariate& f, const ModularImage& image, const Integer& modulus) {
    const ModularRing ring{PrimeField(image.prime)};
    const ModularPolynomial whole = reduce_modulo(f, ring.scalars()).value();
    std::vector<Univariate> lifted;
    std::vector<ModularPolynomial> inverses;
    for (const ModularPolynomial& g : image.factors) {
        lifted.emplace_back(g.begin(), g.end());
        inverses.push_back(ring.inverse_modulo(ring.divide(whole, g).quotient, g));
    }
    const std::vector<std::size_t> all = first_indices(lifted.size());
    for (Integer power = image.prime; power < modulus; power *= image.prime) {
        ModularPolynomial error;
        for (const Number& c : univariates.subtract(f, product_modulo(f.back(), lifted, all, modulus)))
            error.push_back((integer_of(c) / power).residue(image.prime));
        for (const std::size_t i : all) {
            const auto correction = ring.multiply_modulo(error, inverses[i], image.factors[i]);
            for (std::size_t j = 0; j < correction.size(); ++j) lifted[i][j] += power * correction[j];
        }
    }
    return lifted;
}

bool next_subset(std::vector<std::size_t>& subset, std::size_t count) {
    std::size_t i = subset.size();
    while (i > 0 && subset[i - 1] == count - subset.size() + i - 1) --i;
    if (i == 0) return false;
    std::iota(subset.begin() + static_cast<std::ptrdiff_t>(i) - 1, subset.end(), subset[i - 1] + 1);
    return true;
}

// Takes `size` of the lifted factors whose product is a factor of f over Q out of `lifted`, and returns it.
std::optional<Univariate> extract_factor(const Univariate& f, std::vector<Univariate>& lifted,
                                         std::size_t size, const Integer& modulus) {
    const Integer ends = integer_of(f.back()) * integer_of(f.front());
    std::vector<std::size_t> subset = first_indices(size);
    do {
        spend(5 * size);
        Integer constant = integer_of(f.back());
        for (const std::size_t i : subset)
            constant = least_residue(constant * integer_of(lifted[i][0]), modulus);
        if (!constant.is_zero() && !(ends % constant).is_zero()) continue;
        const Univariate candidate = product_modulo(f.back(), lifted, subset, modulus);
        if (!univariates.divide(f, candidate).remainder.empty()) continue;
        for (std::size_t i = size; i-- > 0;)
            lifted.erase(lifted.begin() + static_cast<std::ptrdiff_t>(subset[i]));
        return univariates.monic(candidate);
    } while (next_subset(subset, lifted.size()));
    return std::nullopt;
}

bool has_square_discriminant(const Univariate& quadratic) {
    mpz_t value;
    const Number discriminant = quadratic[1] * quadratic[1] - quadratic[0] * quadratic[2] * 4;
    mpz_init(value);
    integer_of(discriminant).copy_to(value);
    const bool square = mpz_perfect_square_p(value) != 0;
    mpz_clear(value);
    return square;
}

}  // namespace

std::vector<Univariate> factor_over_rationals(const Univariate& f) {
    Univariate rest = with_integer_coefficients(f);
    std::vector<Univariate> factors;
    const bool may_split = f.size() > 3 || (f.size() == 3 && has_square_discriminant(rest));
    if (const auto image = may_split ? best_image(rest) : std::nullopt) {
        const Integer modulus = sufficient_power(rest, image->prime);
        std::vector<Univariate> lifted = lift_image(rest, *image, modulus);
        for (std::size_t size = 1; 2 * size <= lifted.size();) {
            if (const auto found = extract_factor(rest, lifted, size, modulus)) {
                factors.push_back(*found);
                rest = with_integer_coefficients(univariates.divide(rest, *found).quotient);
            } else {
                ++size;
            }
        }
    }
    factors.push_back(univariates.monic(rest));
    return factors;
}

}  // namespace topzeta::engine
