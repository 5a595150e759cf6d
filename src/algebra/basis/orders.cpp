#include "algebra/basis/orders.hpp"

#include <numeric>

#include "algebra/basis/frame.hpp"
#include "base/control.hpp"
#include "base/random.hpp"

namespace topzeta::engine::basis_search {

Precedence::Precedence(const Algebra& algebra)
    : block_(block_numbers(algebra)), leads_(algebra.rank(), algebra.rank()), factor_in_(algebra.rank()) {
    const std::size_t d = algebra.rank();
    for (const Constant& c : nonzero_constants(algebra)) {
        for (const std::size_t factor : {c.left, c.right}) {
            if (factor >= d) continue;
            leads_(factor, c.result) = 1;
            ++factor_in_[factor];
        }
    }
    for (std::size_t j = 0; j < d; ++j) {
        spend(d * d / 8);
        for (std::size_t i = 0; i < d; ++i) {
            for (std::size_t k = 0; k < d && leads_(i, j) != 0; ++k)
                leads_(i, k) = std::max(leads_(i, k), leads_(j, k));
        }
    }
}

std::size_t Precedence::mutual_pairs() const {
    std::size_t count = 0;
    for (std::size_t i = 0; i < block_.size(); ++i) {
        for (std::size_t k = 0; k < i; ++k) count += leads_(i, k) != 0 && leads_(k, i) != 0 ? 1 : 0;
    }
    return count;
}

std::vector<std::int64_t> Precedence::longest_chains(bool ending_there) const {
    const std::size_t d = block_.size();
    std::vector<std::int64_t> length(d);
    for (bool grew = true; std::exchange(grew, false);) {
        spend(d * d / 4);
        for (std::size_t i = 0; i < d; ++i) {
            for (std::size_t k = 0; k < d; ++k) {
                if (!(ending_there ? precedes(k, i) : precedes(i, k)) || length[i] > length[k]) continue;
                length[i] = length[k] + 1;
                grew = true;
            }
        }
    }
    return length;
}

// Among the elements that may come next, the one of least priority does.
std::vector<std::int64_t> Precedence::priorities(std::size_t number) const {
    const auto depth = longest_chains(true);
    const auto reach = longest_chains(false);
    constexpr std::int64_t scale = 1 << 20;
    Random random(number);
    std::vector<std::int64_t> result;
    for (std::size_t i = 0; i < block_.size(); ++i) {
        const std::int64_t busy = factor_in_[i];
        switch (number) {
            case 0:
                result.push_back((depth[i] * scale + reach[i]) * scale + busy);
                break;
            case 1:
                result.push_back((depth[i] * scale - reach[i]) * scale - busy);
                break;
            case 2:
                result.push_back(reach[i] * scale + busy);
                break;
            case 3:
                result.push_back(depth[i] * scale - busy);
                break;
            default:
                result.push_back((number % 2 == 0 ? depth[i] * scale : 0) + random.between(0, scale));
        }
    }
    return result;
}

std::vector<std::size_t> Precedence::order(std::size_t number) const {
    const auto priority = priorities(number);
    std::vector<std::size_t> waiting(block_.size());
    std::iota(waiting.begin(), waiting.end(), 0);
    std::ranges::stable_sort(waiting, {}, [&](std::size_t i) { return priority[i]; });
    std::vector<std::size_t> result;
    while (!waiting.empty()) {
        spend(waiting.size());
        const auto next = std::ranges::find_if(waiting, [&](std::size_t k) {
            return std::ranges::none_of(waiting, [&](std::size_t i) { return precedes(i, k); });
        });
        result.push_back(*next);
        waiting.erase(next);
    }
    std::ranges::stable_sort(result, {}, [&](std::size_t i) { return block_[i]; });
    return result;
}

}  // namespace topzeta::engine::basis_search
