#include "algebra/basis/shears.hpp"

#include <array>
#include <bit>

#include "arith/linear_algebra.hpp"
#include "base/control.hpp"
#include "base/random.hpp"

namespace topzeta::engine::basis_search {
namespace {

// A nonzero constant costs this much, plus its height. The heights guide the descent while all constants are
// nonzero, as in lattice reduction; later the number of constants decides.
constexpr std::int64_t cost_of_a_constant = 6;
// The values of t that are evaluated for one pair: those that cancel the most constants.
constexpr std::size_t factors_tried = 3;
// Fewer random shears are nearly always undone by the next descent.
constexpr std::size_t kicks_per_restart = 5;
// A descent that needs more work stops where it is: the exact methods cope better with such input.
constexpr std::uint64_t descent_budget = 10'000'000;

std::int64_t constant_cost(const Number& x) {
    return x.is_zero() ? 0 : cost_of_a_constant + static_cast<std::int64_t>(height(x));
}

// A constant after the shear, as a polynomial in t.
struct Varying {
    std::size_t position = 0;
    std::array<Number, 4> coefficients;

    bool is_linear() const { return coefficients[2].is_zero() && coefficients[3].is_zero(); }
    Number at(const Number& t) const {
        const auto& c = coefficients;
        return c[0] + t * (is_linear() ? c[1] : c[1] + t * (c[2] + t * c[3]));
    }
};

struct Shear {
    std::size_t a = 0, b = 0;
    Number t;
    std::int64_t gain = 0;
};

// The nonzero constants, at the positions (right * rank + left) * rank + result.
class Tensor {
public:
    explicit Tensor(const Algebra& algebra) : d_(algebra.rank()) {
        for (const Constant& c : nonzero_constants(algebra))
            entries_.push_back({position(c.left, c.right, c.result), c.value});
        entries_ = collect(std::move(entries_));
    }

    // The constants that the shear changes. A factor e_a gains t e_b, and a coordinate at e_b loses t times
    // that at e_a; a constant takes part through any nonempty subset of its three places.
    std::vector<Varying> varying(std::size_t a, std::size_t b) const {
        spend(entries_.size());
        std::vector<Entry> terms;
        for (const auto& [index, value] : entries_) {
            const std::size_t right = index / d_ / d_, left = index / d_ % d_, result = index % d_;
            const unsigned places = (left == b ? 1U : 0U) | (right == b ? 2U : 0U) | (result == a ? 4U : 0U);
            for (unsigned subset = places; subset != 0; subset = (subset - 1) & places) {
                const bool in_result = (subset & 4U) != 0;
                const std::size_t target = position((subset & 1U) != 0 ? a : left,
                                                    (subset & 2U) != 0 ? a : right, in_result ? b : result);
                terms.push_back({4 * target + static_cast<std::size_t>(std::popcount(subset)),
                                 in_result ? -value : value});
            }
        }
        std::vector<Varying> result;
        for (auto& [index, value] : collect(std::move(terms))) {
            if (result.empty() || result.back().position != index / 4)
                result.push_back({index / 4, {entry_at(entries_, index / 4)}});
            result.back().coefficients[index % 4] = std::move(value);
        }
        return result;
    }

    std::int64_t cost() const {
        std::int64_t sum = 0;
        for (const Entry& entry : entries_) sum += constant_cost(entry.value);
        return sum;
    }

    void apply(const Shear& shear) {
        for (const Varying& v : varying(shear.a, shear.b))
            entries_.push_back({v.position, v.at(shear.t) - v.coefficients[0]});
        entries_ = collect(std::move(entries_));
    }

private:
    std::size_t position(std::size_t left, std::size_t right, std::size_t result) const {
        return (right * d_ + left) * d_ + result;
    }

    std::size_t d_;
    SparseRow entries_;
};

Number nearest_integer(const Rational& x) {
    return floor_divide(2 * x.numerator() + x.denominator(), 2 * x.denominator());
}

std::vector<Number> promising_factors(const std::vector<Varying>& constants, Shears allowed) {
    std::map<Number, std::size_t> votes;
    for (const Varying& v : constants) {
        if (v.coefficients[0].is_zero()) continue;
        spend(10);
        if (!v.is_linear()) {
            ++votes[1];
            ++votes[-1];
            continue;
        }
        const Number root = -v.coefficients[0] / v.coefficients[1];
        if (allowed == Shears::any)
            ++votes[root];
        else if (root.is_rational())
            ++votes[nearest_integer(root.rational())];
    }
    votes.erase(0);
    std::vector<Number> factors;
    while (!votes.empty() && factors.size() < factors_tried) {
        const auto most = std::ranges::max_element(votes, {}, [](const auto& vote) { return vote.second; });
        factors.push_back(most->first);
        votes.erase(most);
    }
    return factors;
}

Shear best_shear(const Tensor& tensor, const std::vector<std::size_t>& block, Shears allowed) {
    Shear best;
    for (std::size_t a = 0; a < block.size(); ++a) {
        for (std::size_t b = 0; b < block.size(); ++b) {
            if (a == b || block[a] != block[b]) continue;
            const std::vector<Varying> constants = tensor.varying(a, b);
            for (const Number& t : promising_factors(constants, allowed)) {
                spend(5 * constants.size());
                std::int64_t gain = 0;
                for (const Varying& v : constants)
                    gain += constant_cost(v.coefficients[0]) - constant_cost(v.at(t));
                if (gain > best.gain) best = {a, b, t, gain};
            }
        }
    }
    return best;
}

// The constants after some shears, and the product of those shears.
struct Walk {
    Tensor tensor;
    Matrix<Number> step;

    void take(const Shear& shear) {
        tensor.apply(shear);
        add_row_multiple(step.row(shear.a), shear.t, step.row(shear.b));
    }
    void descend(const std::vector<std::size_t>& block, Shears allowed) {
        within_budget(descent_budget, [&] {
            for (Shear shear; (shear = best_shear(tensor, block, allowed)).gain > 0;) {
                Walk next = *this;  // the budget may end at any moment
                next.take(shear);
                *this = std::move(next);
            }
            return true;
        });
    }
};

}  // namespace

Frame sheared_sparse(const Frame& frame, Shears allowed, std::size_t restarts) {
    const auto block = block_numbers(frame.algebra);
    const auto identity = Matrix<Number>::identity(block.size());
    Walk best{Tensor(frame.algebra), identity};
    best.descend(block, allowed);
    Random random(restarts);
    for (std::size_t restart = 0; restart < restarts; ++restart) {
        Walk walk = best;
        for (std::size_t kick = 0; kick < kicks_per_restart; ++kick) {
            const std::size_t a = random.below(block.size());
            const std::size_t b = random.below(block.size());
            if (a != b && block[a] == block[b]) walk.take({a, b, random.below(2) == 0 ? 1 : -1});
        }
        walk.descend(block, allowed);
        if (walk.tensor.cost() <= best.tensor.cost()) best = std::move(walk);
    }
    return best.step == identity ? frame : moved(frame, best.step);
}

}  // namespace topzeta::engine::basis_search
