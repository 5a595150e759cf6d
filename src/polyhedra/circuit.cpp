#include "polyhedra/circuit.hpp"

#include <algorithm>

#include "base/control.hpp"
#include "base/error.hpp"
#include "base/random.hpp"

namespace topzeta::engine {

// The numbers are handed out in order, so `fresh` is also the count of entries.
template <class IsEqual>
std::uint32_t CircuitBuilder::Index::find_or_insert(std::uint64_t hash, std::size_t fresh,
                                                    IsEqual&& is_equal) {
    const auto probe = [&](std::uint64_t tag, auto&& accepts) -> std::uint64_t& {
        for (std::uint64_t i = tag;; ++i) {
            std::uint64_t& entry = entries_[i & (entries_.size() - 1)];
            if (entry == 0 || (entry >> 32U == tag && accepts(static_cast<std::uint32_t>(entry) - 1)))
                return entry;
        }
    };
    if (2 * fresh > entries_.size()) {
        for (const auto old : std::exchange(entries_, std::vector<std::uint64_t>(2 * entries_.size()))) {
            if (old != 0) probe(old >> 32U, [](std::uint32_t) { return false; }) = old;
        }
    }
    const std::uint64_t tag = scramble(hash) >> 32U;
    std::uint64_t& entry = probe(tag, is_equal);
    if (entry == 0) entry = tag << 32U | (fresh + 1);
    return static_cast<std::uint32_t>(entry) - 1;
}

CircuitBuilder::CircuitBuilder(std::size_t variables) {
    circuit_.variables = variables;
    ratio({Monomial(variables), {}});
}

std::uint32_t CircuitBuilder::ratio(const Circuit::Ratio& value) {
    spend(4);
    std::uint64_t hash = value.scalar.hash();
    for (const Exponent e : value.numerator) hash = hash_combine(hash, static_cast<std::uint32_t>(e));
    for (const Exponent e : value.ray) hash = hash_combine(hash, static_cast<std::uint32_t>(e));
    std::vector<Circuit::Ratio>& ratios = circuit_.ratios;
    const auto found =
        ratios_.find_or_insert(hash, ratios.size(), [&](auto i) { return ratios[i] == value; });
    if (found == ratios.size()) ratios.push_back(value);
    return found;
}

Circuit::Node CircuitBuilder::sum(std::vector<Circuit::Term> terms) {
    spend(5 + terms.size());
    for (std::size_t done = 0; terms.size() > Circuit::widest_sum; done = 0) {
        std::vector<Circuit::Term> parts;
        for (; done < terms.size(); done += Circuit::widest_sum) {
            const std::size_t end = std::min(done + Circuit::widest_sum, terms.size());
            parts.push_back({unit_ratio, sum({terms.data() + done, terms.data() + end})});
        }
        terms = std::move(parts);
    }
    if (terms.size() == 1 && terms[0].ratio == unit_ratio) return terms[0].node;
    if (circuit_.terms.size() > INT32_MAX) throw GaveUp("a generating function has more than 2^31 terms");
    std::sort(terms.begin(), terms.end());
    std::uint64_t hash = 1;
    for (const Circuit::Term& term : terms)
        hash = hash_combine(hash, std::uint64_t{term.ratio} << 32U | term.node);
    const Circuit::Node found = nodes_.find_or_insert(hash, circuit_.nodes(), [&](auto node) {
        return std::ranges::equal(circuit_.terms_of(node), terms);
    });
    if (found == circuit_.nodes()) {
        circuit_.terms.insert(circuit_.terms.end(), terms.begin(), terms.end());
        circuit_.ends.push_back(static_cast<std::uint32_t>(circuit_.terms.size()));
    }
    return found;
}

Circuit::Node CircuitBuilder::insert(const Circuit& other) {
    std::vector<std::uint32_t> ratios;
    ratios.reserve(other.ratios.size());
    for (const Circuit::Ratio& value : other.ratios) ratios.push_back(ratio(value));
    std::vector<Circuit::Node> nodes(other.nodes());
    for (std::size_t node = 1; node < other.nodes(); ++node) {
        std::vector<Circuit::Term> terms(other.terms_of(node).begin(), other.terms_of(node).end());
        for (Circuit::Term& term : terms) term = {ratios[term.ratio], nodes[term.node]};
        nodes[node] = sum(std::move(terms));
    }
    return nodes.back();
}

Circuit CircuitBuilder::circuit_of(Circuit::Node root) const {
    std::vector<Circuit::Node> nodes(std::size_t{root} + 1);  // first marks, then new numbers
    nodes[root] = 1;
    for (std::size_t node = root; node > 0; --node) {
        if (nodes[node] == 0) continue;
        for (const Circuit::Term& term : circuit_.terms_of(node)) nodes[term.node] = 1;
    }
    nodes[0] = 0;
    Circuit result;
    result.variables = circuit_.variables;
    std::vector<std::uint32_t> ratios(circuit_.ratios.size(), UINT32_MAX);
    for (std::size_t node = 1; node <= root; ++node) {
        if (nodes[node] == 0) continue;
        spend(2);
        for (const Circuit::Term& term : circuit_.terms_of(node)) {
            if (ratios[term.ratio] == UINT32_MAX) {
                ratios[term.ratio] = static_cast<std::uint32_t>(result.ratios.size());
                result.ratios.push_back(circuit_.ratios[term.ratio]);
            }
            result.terms.push_back({ratios[term.ratio], nodes[term.node]});
        }
        nodes[node] = static_cast<Circuit::Node>(result.nodes());
        result.ends.push_back(static_cast<std::uint32_t>(result.terms.size()));
    }
    result.terms.shrink_to_fit();
    return result;
}

}  // namespace topzeta::engine
