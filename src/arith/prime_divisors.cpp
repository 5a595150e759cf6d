#include "arith/prime_divisors.hpp"

#include <algorithm>

#include "arith/prime_field.hpp"
#include "base/control.hpp"
#include "base/error.hpp"

namespace topzeta::engine {
namespace {

// Trial division is the quicker way to the primes below this bound.
constexpr std::uint64_t trial_bound = 1000;
// About half a second for each composite: enough for prime factors of some twelve digits.
constexpr std::uint64_t rho_work = 50'000'000;

// Floyd's cycle search on x -> x^2 + c, with one gcd for a batch of steps. Never ends if n is prime.
Integer rho_divisor(const Integer& n) {
    for (unsigned c = 1, batch = 64;; ++c, batch = (batch + 1) / 2) {
        const auto step = [&](const Integer& x) { return (x * x + c) % n; };
        Integer slow = 2;
        Integer fast = 2;
        Integer divisor = 1;
        while (divisor.is_one()) {
            spend(4 * batch);
            for (unsigned i = 0; i < batch; ++i) {
                slow = step(slow);
                fast = step(step(fast));
                divisor = divisor * (fast - slow) % n;
            }
            divisor = gcd(divisor, n);
        }
        if (divisor != n) return divisor;
    }
}

void collect_primes(const Integer& n, std::vector<Integer>& primes) {
    if (n.is_one()) return;
    if (n.bit_length() <= 64 && is_prime(n.residue(UINT64_MAX))) return primes.push_back(n);
    const auto divisor = within_budget(rho_work, [&] { return rho_divisor(n); });
    if (!divisor) return;
    collect_primes(*divisor, primes);
    collect_primes(n / *divisor, primes);
}

}  // namespace

PrimeDivisors prime_divisors(const Integer& n) {
    ensure(!n.is_zero(), "every prime divides zero");
    PrimeDivisors result{{}, abs(n)};
    const auto take = [&](const Integer& p) {
        if ((result.cofactor % p).is_zero()) result.primes.push_back(p);
        while ((result.cofactor % p).is_zero()) result.cofactor /= p;
    };
    for (std::uint64_t p = 2; p < trial_bound && !result.cofactor.is_one(); ++p) take(p);
    std::vector<Integer> large;
    collect_primes(result.cofactor, large);
    std::sort(large.begin(), large.end());
    for (const Integer& p : large) take(p);
    return result;
}

}  // namespace topzeta::engine
