#include "algebra/basis/orders.hpp"

#include <numeric>
#include <tuple>

#include "base/control.hpp"

namespace topzeta::engine::basis_search {
namespace {

// Keeps the sum in terms() within 64 bits.
constexpr std::size_t most_doublings = 20;

std::vector<std::size_t> places_in(const Order& order) {
    std::vector<std::size_t> place(order.size());
    for (std::size_t i = 0; i < order.size(); ++i) place[order[i]] = i;
    return place;
}

}  // namespace

Orders::Orders(const Algebra& algebra)
    : blocks_(algebra.blocks),
      block_(block_numbers(algebra)),
      constants_(nonzero_constants(algebra)),
      operators_(algebra.operators.size()),
      toral_(algebra.rank()),
      leads_(algebra.rank(), algebra.rank()) {
    const std::size_t d = algebra.rank();
    for (const Constant& c : constants_) {
        leads_(c.left, c.result) = 1;
        if (c.right >= d) continue;
        leads_(c.right, c.result) = 1;
        if (c.result == c.right) toral_[c.left] = true;
        if (c.result == c.left) toral_[c.right] = true;
    }
    for (std::size_t j = 0; j < d; ++j) {
        spend(d * d / 8);
        for (std::size_t i = 0; i < d; ++i) {
            if (leads_(i, j) == 0) continue;
            for (std::size_t k = 0; k < d; ++k) leads_(i, k) = std::max(leads_(i, k), leads_(j, k));
        }
    }
}

std::size_t Orders::mutual_pairs() const {
    std::size_t count = 0;
    for (std::size_t i = 0; i < block_.size(); ++i) {
        for (std::size_t k = 0; k < i; ++k) count += leads_(i, k) != 0 && leads_(k, i) != 0 ? 1 : 0;
    }
    return count;
}

Order Orders::given() const {
    Order order(block_.size());
    std::iota(order.begin(), order.end(), 0);
    return order;
}

Order Orders::cheap() const {
    const std::size_t d = block_.size();
    std::vector<std::size_t> before(d);
    std::vector<std::size_t> not_after(d, d);
    for (std::size_t i = 0; i < d; ++i) {
        for (std::size_t k = 0; k < d; ++k) {
            if (!precedes(i, k)) continue;
            ++before[k];
            --not_after[i];
        }
    }
    // Both counts grow along the relation, so sorting by either is admissible.
    const auto sorted_by = [&](const auto& first, const auto& second) {
        Order order = given();
        std::ranges::stable_sort(order, {},
                                 [&](std::size_t i) { return std::tuple(block_[i], first[i], second[i]); });
        return descend(std::move(order));
    };
    const Order from_top = sorted_by(before, not_after);
    const Order from_bottom = sorted_by(not_after, before);
    return terms(from_bottom) < terms(from_top) ? from_bottom : from_top;
}

Order Orders::descend(Order order) const {
    std::uint64_t least = terms(order);
    for (bool improved = true; std::exchange(improved, false);) {
        for (Order& next : exchanges(order, false)) {
            const std::uint64_t count = terms(next);
            if (count >= least) continue;
            least = count;
            order = std::move(next);
            improved = true;
        }
    }
    return order;
}

std::vector<Order> Orders::neighbours(const Order& order) const { return exchanges(order, true); }

std::vector<Order> Orders::exchanges(const Order& order, bool free_toral) const {
    std::vector<Order> result;
    for (std::size_t i = 1; i < order.size(); ++i) {
        const bool is_held = precedes(order[i - 1], order[i]) && !(free_toral && toral_[order[i - 1]]);
        if (block_[i - 1] != block_[i] || is_held) continue;
        result.push_back(order);
        std::swap(result.back()[i - 1], result.back()[i]);
    }
    return result;
}

// The element at place i of its block occurs in i + 1 rows of a triangular matrix. One with n places after it
// has a row of 2^n terms in the inverse.
std::uint64_t Orders::terms(const Order& order) const {
    spend(order.size() + constants_.size());
    std::vector<std::size_t> rows(order.size());
    for (std::size_t i = 0; i < order.size(); ++i)
        rows[order[i]] = i > 0 && block_[i - 1] == block_[i] ? rows[order[i - 1]] + 1 : 1;
    std::uint64_t sum = 0;
    for (const Constant& c : constants_) {
        const std::uint64_t products = rows[c.left] * (c.right < order.size() ? rows[c.right] : 1);
        sum += products << std::min(blocks_[block_[c.result]] - rows[c.result], most_doublings);
    }
    return sum;
}

Pattern Orders::pattern(const Order& order) const {
    spend(4 * (order.size() + constants_.size()));
    const std::size_t d = order.size();
    const auto place = places_in(order);
    Pattern result(1 + operators_);
    for (const Constant& c : constants_) {
        const std::size_t entry = place[c.left] * d + place[c.result];
        if (c.right < d)
            result[0].push_back(entry * d + place[c.right]);
        else
            result[1 + c.right - d].push_back(entry);
    }
    for (auto& places : result) std::ranges::sort(places);
    std::sort(result.begin() + 1, result.end());
    result.push_back(blocks_);
    return result;
}

}  // namespace topzeta::engine::basis_search
