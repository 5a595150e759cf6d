#include "zeta/audit/local_checks.hpp"

#include "arith/prime_field.hpp"
#include "zeta/evaluate/local_at_prime.hpp"
#include "zeta/evaluate/local_series.hpp"

namespace topzeta::engine {
namespace {

// At each prime, for enumerating and for counting points: a fifth of what the paper's method may spend.
constexpr std::uint64_t work_at_a_prime = 30'000'000;

// Where enumeration is cheap it stops at this power of the prime.
constexpr unsigned largest_index_exponent = 8;

constexpr std::size_t primes_enumerated = 2;
constexpr std::size_t primes_tried = 100;

// Enough to meet split and inert primes of most small fields.
constexpr std::size_t primes_compared = 6;

std::vector<std::uint64_t> smallest_good_primes(const BadPrimes& bad_primes, std::size_t how_many) {
    std::vector<std::uint64_t> primes;
    for (std::uint64_t p = 2; primes.size() < how_many; ++p) {
        if (is_prime(p) && bad_primes.product().residue(p) != 0) primes.push_back(p);
    }
    return primes;
}

RationalFunction constant_function(std::size_t variables, const Integer& value) {
    return {LaurentPolynomial::constant(variables, value), {}};
}

RationalFunction with_points_counted(const LocalZeta& zeta, std::uint64_t p) {
    if (zeta.named.empty()) return value_at_prime(zeta, p);
    auto function = within_budget(work_at_a_prime, [&] { return value_at_prime(zeta, p); });
    if (!function) throw GaveUp("a variety in the answer has too many points to count");
    return std::move(*function);
}

// Over the complex numbers every polynomial splits.
Integer value_in_the_limit(const TorusVariety& variety, const Field& field, TorusGeometry& geometry) {
    if (variety.degrees.empty()) return geometry.euler_characteristic(variety, field);
    return std::ranges::all_of(variety.degrees, [](const auto& degrees) { return degrees.back() == 1; }) ? 1
                                                                                                         : 0;
}

Check difference_at_a_prime(const std::string& route, const BadPrimes& bad_primes,
                            const std::string& remark) {
    if (bad_primes.is_bounded()) return {route, Check::Outcome::disagrees, remark};
    return {route, Check::Outcome::undecided, remark + ", but the prime may be a bad one"};
}

// As many as the budget allows.
std::vector<Rational> affordable_counts(const Problem& problem, std::uint64_t p, Control& control) {
    ThreadPool alone(control, 1);
    std::vector<Rational> counts;
    within_budget(work_at_a_prime, [&] {
        for (unsigned n = 1; n <= largest_index_exponent; ++n)
            counts = problem.kind->count(problem, p, n, alone, control);
        return true;
    });
    if (counts.empty()) throw GaveUp("it is not affordable");
    return counts;
}

Check enumerate_at(const Problem& problem, const Answer& answer, std::uint64_t p, Control& control) {
    std::string route = "enumeration at p = " + std::to_string(p);
    try {
        const std::vector<Rational> counts = affordable_counts(problem, p, control);
        const std::string counted(problem.kind->traits().counted);
        route += " up to " + counted + std::to_string(counts.size() - 1);
        const std::vector<Rational> series = problem.kind->counts_from_series(
            problem, p, series_coefficients(with_points_counted(answer.zeta, p), p, counts.size() - 1));
        for (std::size_t n = 0; n < counts.size(); ++n) {
            if (series[n] == counts[n]) continue;
            return difference_at_a_prime(route, answer.bad_primes,
                                         "it finds " + counts[n].to_string() + " for " + counted +
                                             std::to_string(n) + " and the formula gives " +
                                             series[n].to_string());
        }
        return {route, Check::Outcome::agrees};
    } catch (const GaveUp& failure) {
        return {route, Check::Outcome::undecided, failure.what()};
    }
}

}  // namespace

std::vector<Check> check_by_enumeration(const Problem& problem, const Answer& answer, Control& control) {
    if (problem.kind->traits().counted.empty()) return {};
    if (problem.field()) return {{"enumeration", Check::Outcome::undecided, "it works over Q only"}};
    control.begin_stage("enumerating");
    if (!problem.prime.is_zero()) {
        if (!problem.prime.is_small())
            return {{"enumeration", Check::Outcome::undecided, "it is not affordable"}};
        return {enumerate_at(problem, answer, static_cast<std::uint64_t>(problem.prime.small()), control)};
    }
    std::vector<Check> checks;
    for (const std::uint64_t p : smallest_good_primes(answer.bad_primes, primes_tried)) {
        try {
            if (checks.size() < primes_enumerated)
                checks.push_back(enumerate_at(problem, answer, p, control));
        } catch (const InputError&) {
            continue;  // the subject has no numbers at this prime
        }
    }
    return checks;
}

// In the limit, the number of points of a variety becomes its Euler characteristic.
Check check_topological_limit(const Problem& problem, const Answer& answer, Control& control,
                              ThreadPool& pool) {
    const std::string route = "the limit to the topological function";
    const unsigned order = problem.kind->order_at_one(problem);
    try {
        TorusGeometry geometry;
        std::optional<RationalFunction> limit = topological_limit(answer.zeta.uniform, order);
        for (const auto& [variety, function] : answer.zeta.named) {
            const auto part = topological_limit(function, order);
            if (!limit || !part) return {route, Check::Outcome::undecided, "it does not exist term by term"};
            *limit = *limit + constant_function(problem.weights(),
                                                value_in_the_limit(variety, problem.field(), geometry)) *
                                  *part;
        }
        Problem topological = problem;
        topological.local = false;
        const bool equal = limit == compute(topological, {}, control, pool).zeta.uniform;
        return {route, equal ? Check::Outcome::agrees : Check::Outcome::disagrees};
    } catch (const GaveUp&) {
        return {route, Check::Outcome::undecided, "the method gives up on it"};
    }
}

Check compare_at_primes(const std::string& route, const Answer& first, const Answer& second) {
    BadPrimes bad_primes = first.bad_primes;
    bad_primes.merge(second.bad_primes);
    for (const std::uint64_t p : smallest_good_primes(bad_primes, primes_compared)) {
        if (with_points_counted(first.zeta, p) != with_points_counted(second.zeta, p))
            return difference_at_a_prime(route, bad_primes, "it differs at p = " + std::to_string(p));
    }
    return {route, Check::Outcome::agrees,
            "it names other varieties, so it was compared at " + std::to_string(primes_compared) + " primes"};
}

}  // namespace topzeta::engine
