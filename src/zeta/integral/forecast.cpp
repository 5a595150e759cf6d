#include "zeta/integral/forecast.hpp"

#include <cmath>

#include "base/control.hpp"

namespace topzeta::engine {
namespace {

struct PrimeShape {
    explicit PrimeShape(const State& state) {
        SmallVector<unsigned, 32> primes_with(state.coordinate_of_variable.size());
        for (const Factored& prime : state.prime_polynomials()) {
            spend(10);
            for (const std::uint32_t x : prime->occurring) ++primes_with[x];
            if (prime->size() > 1) terms += prime->size();
            longest = std::max(longest, prime->size());
        }
        for (const unsigned count : primes_with) entanglement += count > 1 ? std::log(count) : 0;
    }

    std::size_t terms = 0;  // of the primes that are no variables
    std::size_t longest = 1;
    double entanglement = 0;  // the sum over the variables of the logarithm of the number of their primes
};

double log_of(std::size_t count) { return std::log(static_cast<double>(count)); }

}  // namespace

double forecast(const State& state) {
    const PrimeShape shape(state);
    const auto is_tied = [&](std::size_t c) { return c != State::none && !state.is_free(c); };
    const auto tied = static_cast<double>(std::ranges::count_if(state.coordinate_of_variable, is_tied));
    return std::exp(2.65 + 0.48 * shape.entanglement + 1.72 * log_of(shape.longest) +
                    0.86 * log_of(1 + state.cone.rays().rows()) +
                    0.24 * static_cast<double>(state.index_count()) - 0.2 * tied);
}

double bulk(const State& state) {
    const PrimeShape shape(state);
    return 0.85 * log_of(1 + shape.terms) + 0.28 * shape.entanglement +
           0.7 * log_of(1 + state.conditions.size()) + 0.36 * static_cast<double>(state.cone.dimension()) +
           0.4 * log_of(1 + state.cone.inequalities().rows());
}

}  // namespace topzeta::engine
