// A monomial or a linear form of a state in a few machine words, for searches that go through millions. All
// parts of a sketch are additive, and wrap around. So it can only suggest, and whatever it suggests is
// checked.
#pragma once

#include <array>
#include <bit>

#include "zeta/integral/state.hpp"

namespace topzeta::engine {

struct Sketch {
    static constexpr std::size_t most_variables = 16;
    static constexpr std::size_t probes = 16;
    using Exponents [[gnu::vector_size(16)]] = std::uint8_t;
    using Values [[gnu::vector_size(16)]] = std::uint16_t;

    Exponents exponents = {};           // of the variables that remain
    std::array<Values, 2> values = {};  // of the valuation, at some points of the cone
    std::uint64_t hash = 0;             // of the exponents

    Sketch operator+(const Sketch& b) const {
        return {exponents + b.exponents, {values[0] + b.values[0], values[1] + b.values[1]}, hash + b.hash};
    }
    Sketch operator-(const Sketch& b) const {
        return {exponents - b.exponents, {values[0] - b.values[0], values[1] - b.values[1]}, hash - b.hash};
    }

    bool may_be_nonnegative() const {
        const auto words = std::bit_cast<std::array<std::uint64_t, 2>>(values[0] | values[1]);
        return ((words[0] | words[1]) & 0x8000'8000'8000'8000U) == 0;
    }

    std::uint64_t degree_of_denominator() const {
        constexpr std::uint64_t ones = 0x0101'0101'0101'0101U;
        std::uint64_t sizes = 0;  // of the negative exponents, byte by byte
        for (const std::uint64_t word : std::bit_cast<std::array<std::uint64_t, 2>>(exponents)) {
            const std::uint64_t signs = word >> 7U & ones;
            sizes += (~word & signs * 255) + signs;
        }
        return sizes * ones >> 56U;
    }
};

// For a state with at most Sketch::most_variables variables, which must outlive it and keep its coordinates.
class Sketcher {
public:
    explicit Sketcher(const State& state);

    Sketch of_form(FormView form) const;
    Sketch of_monomial(MonomialView monomial) const;  // without negative exponents

    Monomial monomial_of(const Sketch& sketch) const;
    void add_valuation(LinearForm& form, const Sketch& monomial) const;  // that of monomial_of(), exactly

private:
    const State& state_;
    std::vector<std::size_t> variables_;
    std::vector<Sketch> of_variable_;
};

}  // namespace topzeta::engine
