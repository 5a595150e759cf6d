// Rational generating functions as straight-line programs.
//
// Node 0 is the constant 1. Every other node is a sum of terms ratio * earlier node, where a ratio is
// c X^a / (1 - X^b) or c X^a for an integer c. Equal nodes are stored once, so a circuit is far smaller than
// the sum over simplicial cones that it multiplies out to. The value of a circuit is that of its last node.
#pragma once

#include "poly/laurent_polynomial.hpp"

namespace topzeta::engine {

struct Circuit {
    using Node = std::uint32_t;

    // No node has more terms, so that their products modulo a prime can be added up without overflow.
    static constexpr std::size_t widest_sum = 128;

    struct Ratio {
        Monomial numerator;
        Monomial ray;  // not zero; empty if there is no denominator
        Integer scalar = 1;

        friend bool operator==(const Ratio&, const Ratio&) = default;
    };

    struct Term {
        std::uint32_t ratio;
        Node node;

        friend auto operator<=>(const Term&, const Term&) = default;
    };

    std::size_t variables = 0;
    std::vector<Ratio> ratios;
    std::vector<Term> terms;
    std::vector<std::uint32_t> ends = {0};  // of the terms of each node

    std::size_t nodes() const { return ends.size(); }
    std::span<const Term> terms_of(std::size_t node) const {  // node > 0
        return {terms.data() + ends[node - 1], terms.data() + ends[node]};
    }
};

class CircuitBuilder {
public:
    explicit CircuitBuilder(std::size_t variables);

    static constexpr std::uint32_t unit_ratio = 0;
    std::uint32_t ratio(const Circuit::Ratio& value);
    Circuit::Node sum(std::vector<Circuit::Term> terms);

    // Copies a circuit in, and returns what has become of its last node.
    Circuit::Node insert(const Circuit& other);

    // The part on which the node depends.
    Circuit circuit_of(Circuit::Node root) const;

private:
    // Open addressing. An entry is half of a hash, then a number plus one.
    class Index {
    public:
        template <class IsEqual>
        std::uint32_t find_or_insert(std::uint64_t hash, std::size_t fresh, IsEqual&& is_equal);

    private:
        std::vector<std::uint64_t> entries_ = std::vector<std::uint64_t>(64);
    };

    Circuit circuit_;
    Index ratios_;
    Index nodes_;
};

}  // namespace topzeta::engine
