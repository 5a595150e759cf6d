// The poles with a nonzero coefficient give the denominator. The numerator over it has far smaller
// coefficients than the partial fractions have, so it is the numerator that is lifted to Q, in the variable
// of pole_basis.hpp.
#include "zeta/evaluate/recover.hpp"

#include "base/control.hpp"
#include "poly/operations.hpp"
#include "zeta/evaluate/pole_basis.hpp"

namespace topzeta::engine {
namespace {

std::size_t order_of_pole(const std::vector<Lanes>& terms, std::size_t blocks) {
    std::size_t end = terms.size();
    while (end > 0 && terms[end - 1] == Lanes()) --end;
    return (end + blocks - 1) / blocks;
}

// The coefficients of the numerator, lowest first, modulo the primes of one block.
std::vector<Lanes> numerator_residues(const TermsByPole& sum, const Moduli& moduli, std::size_t block) {
    const LanePrimes& m = moduli.blocks[block];
    const std::size_t blocks = moduli.blocks.size();
    const auto constant = sum.find(Pole());
    std::vector<Lanes> numerator{constant == sum.end() ? Lanes() : constant->second[block]};
    std::vector<Lanes> denominator{m.encode(1)};
    const auto add_product = [&](Lanes& target, const Lanes& x, const Lanes& y) {
        Lanes product{};
        PortableLanes::multiply(product, x, y, m);
        PortableLanes::add(target, target, product, m);
    };
    for (const auto& [pole, terms] : sum) {
        if (pole.slope == 0) continue;
        const Lanes slope = m.encode(pole.slope);
        const Lanes offset = m.encode(pole.constant);
        const auto times_factor = [&](const std::vector<Lanes>& f) {
            spend(4 * f.size());
            std::vector<Lanes> product(f.size() + 1);
            for (std::size_t i = 0; i < f.size(); ++i) {
                add_product(product[i], f[i], offset);
                add_product(product[i + 1], f[i], slope);
            }
            return product;
        };
        // Horner's rule in L = slope * (s - r), since c / (s - r)^k = c slope^k / L^k.
        const std::vector<Lanes> others = denominator;
        Lanes power = m.encode(1);
        for (std::size_t k = 0; k < order_of_pole(terms, blocks); ++k) {
            numerator = times_factor(numerator);
            denominator = times_factor(denominator);
            PortableLanes::multiply(power, power, slope, m);
            Lanes coefficient{};
            add_product(coefficient, terms[k * blocks + block], power);
            for (std::size_t i = 0; i < others.size(); ++i) add_product(numerator[i], others[i], coefficient);
        }
    }
    for (Lanes& coefficient : numerator) coefficient = m.decode(coefficient);
    return numerator;
}

// The denominator of the fraction that a residue most likely stands for: Euclid's algorithm is stopped before
// its largest quotient (Monagan 2004). Nothing if no quotient stands out.
std::optional<Integer> likely_denominator(const Integer& residue, const Integer& modulus) {
    constexpr std::size_t outstanding_bits = 24;  // by chance, about once in 10^5 quotients
    Integer a = modulus;
    Integer b = residue;
    Integer x = 0;
    Integer y = 1;
    std::size_t largest = outstanding_bits;
    std::optional<Integer> best;
    if (b.is_zero()) return y;
    while (!b.is_zero() && a.bit_length() > largest) {
        const Integer quotient = a / b;
        if (quotient.bit_length() > largest) {
            largest = quotient.bit_length();
            best = abs(y);
        }
        a = std::exchange(b, a - quotient * b);
        x = std::exchange(y, x - quotient * y);
    }
    return best;
}

// The coefficients share most of their denominator, and the leading ones are the smallest, so they go first.
std::optional<LaurentPolynomial> lift_numerator(std::vector<Integer> residues, const Integer& modulus,
                                                const PoleBasis& basis) {
    constexpr std::size_t margin_bits = 24;
    while (!residues.empty() && residues.back().is_zero()) residues.pop_back();
    residues = basis.in_u(residues);
    for (Integer& residue : residues) residue -= floor_divide(residue, modulus) * modulus;
    Integer denominator = 1;
    const auto balanced = [&](const Integer& residue) {
        const Integer value = residue * denominator % modulus;
        return value + value > modulus ? value - modulus : value;
    };
    for (std::size_t k = residues.size(); k-- > 0;) {
        if (balanced(residues[k]).bit_length() + margin_bits > modulus.bit_length()) {
            const auto factor = likely_denominator(residues[k] * denominator % modulus, modulus);
            if (!factor) return std::nullopt;
            denominator *= *factor;
            for (std::size_t lifted = k + 1; lifted < residues.size(); ++lifted) residues[lifted] *= *factor;
        }
        residues[k] = balanced(residues[k]);
    }
    PolynomialBuilder numerator(1);
    for (Exponent k = 0; const Integer& coefficient : basis.in_s(residues))
        numerator.add(Monomial{k++}, Rational(coefficient, denominator));
    return numerator.build();
}

PoleBasis basis_for(const TermsByPole& sum, const Moduli& moduli) {
    std::vector<Pole> poles;
    for (const auto& [pole, terms] : sum) {
        if (pole.slope != 0) poles.insert(poles.end(), order_of_pole(terms, moduli.blocks.size()), pole);
    }
    return PoleBasis(std::move(poles));
}

bool passes_checks(const RationalFunction& f, const PartialFractions& sum, const Moduli& moduli) {
    for (std::size_t i = 0; i < check_count; ++i) {
        const PrimeField& field = moduli.check_fields[i];
        const auto value = [&](const LaurentPolynomial& g) {
            PrimeField::Element total = 0;
            for (std::size_t t = 0; t < g.size(); ++t) {
                const auto power =
                    field.power(moduli.check_points[i], static_cast<std::uint64_t>(g.exponents(t)[0]));
                total = field.add(
                    total, field.multiply(power, field.reduce(g.coefficient(t).rational().numerator())));
            }
            return total;
        };
        PrimeField::Element expected = field.multiply(sum.checks[i], field.reduce(f.constant()));
        for (const Factor& factor : f.factors()) {
            expected = field.multiply(expected, field.power(value(factor.polynomial), factor.multiplicity));
        }
        if (value(f.numerator()) != expected) return false;
    }
    return true;
}

}  // namespace

std::optional<RationalFunction> recover(const PartialFractions& sum, const Moduli& moduli) {
    const TermsByPole by_pole = sum.by_pole();
    std::vector<Integer> residues;
    Integer modulus = 1;
    for (std::size_t block = 0; block < moduli.blocks.size(); ++block) {
        const std::vector<Lanes> coefficients = numerator_residues(by_pole, moduli, block);
        residues.resize(coefficients.size());
        for (std::size_t i = 0; i < lane_count; ++i) {
            const PrimeField field(moduli.blocks[block].prime.lane[i]);
            const auto inverse = field.inverse(field.reduce(modulus));
            for (std::size_t k = 0; k < residues.size(); ++k) {
                residues[k] += modulus * field.multiply(field.subtract(coefficients[k].lane[i],
                                                                       field.reduce(residues[k])),
                                                        inverse);
            }
            modulus *= field.prime();
        }
    }
    auto numerator = lift_numerator(std::move(residues), modulus, basis_for(by_pole, moduli));
    if (!numerator) return std::nullopt;

    std::vector<Factor> denominator;
    for (const auto& [pole, terms] : by_pole) {
        const auto order = static_cast<unsigned>(order_of_pole(terms, moduli.blocks.size()));
        if (pole.slope == 0 || order == 0) continue;
        denominator.push_back(
            {LaurentPolynomial::variable(1, 0) * pole.slope + LaurentPolynomial::constant(1, pole.constant),
             order});
    }
    RationalFunction f(std::move(*numerator), denominator);
    return passes_checks(f, sum, moduli) ? std::optional(std::move(f)) : std::nullopt;
}

// The numerator is about as large as the denominator, times a constant that grows with the dimension.
std::size_t blocks_needed(const PartialFractions& sum, const Moduli& moduli) {
    const std::size_t bits = basis_for(sum.by_pole(), moduli).bits();
    return (bits + bits / 4 + 150) / (31 * lane_count) + 1;
}

}  // namespace topzeta::engine
