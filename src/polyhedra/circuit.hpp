// Rational generating functions as straight-line programs.
//
// Node 0 is the constant 1. Every other node is a sum of terms ratio * earlier node, where a ratio is
// X^a / (1 - X^b) or X^a. Equal nodes are stored once, so a circuit is far smaller than the sum over
// simplicial cones that it multiplies out to.
#pragma once

#include <unordered_map>

#include "poly/laurent_polynomial.hpp"

namespace topzeta::engine {

struct Circuit {
    using Node = std::uint32_t;

    struct Ratio {
        Monomial numerator;
        Monomial ray;  // not zero; empty if there is no denominator

        friend bool operator==(const Ratio&, const Ratio&) = default;
    };

    struct Term {
        std::uint32_t ratio;
        Node node;

        friend auto operator<=>(const Term&, const Term&) = default;
    };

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
    std::uint32_t ratio(const Circuit::Ratio& value);
    Circuit::Node sum(std::vector<Circuit::Term> terms);

    // Copies a circuit in, and returns what has become of its last node.
    Circuit::Node insert(const Circuit& other);

    const Circuit& circuit() const { return circuit_; }

private:
    Circuit circuit_;
    std::unordered_multimap<std::uint64_t, std::uint32_t> ratios_by_hash_;
    std::unordered_multimap<std::uint64_t, Circuit::Node> nodes_by_hash_;
};

}  // namespace topzeta::engine
