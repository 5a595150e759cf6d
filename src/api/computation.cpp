#include "api/computation.hpp"

#include "algebra/count/count.hpp"
#include "euler/rational_points.hpp"
#include "io/report/wording.hpp"
#include "zeta/audit/double_check.hpp"
#include "zeta/evaluate/local_series.hpp"

namespace topzeta::engine {
namespace {

// A second or two for the race of the paper's method, and a fifth of that for each other route.
constexpr std::uint64_t work_to_avoid_prime = 50'000'000;
constexpr std::size_t routes_to_avoid_prime = 5;

bool excludes(const BadPrimes& bad_primes, const Integer& prime) {
    return (bad_primes.product() % prime).is_zero();
}

std::vector<Rational> local_series(const LocalZeta& zeta, const Integer& prime, unsigned up_to) {
    std::vector<Rational> series = series_coefficients(zeta.uniform, prime, up_to);
    for (const auto& [variety, part] : zeta.named) {
        const std::vector<Rational> terms = series_coefficients(part, prime, up_to);
        if (std::ranges::all_of(terms, &Rational::is_zero)) continue;
        const Integer points = count_rational_points(variety, prime);
        for (std::size_t n = 0; n <= up_to; ++n) series[n] += terms[n] * points;
    }
    return series;
}

}  // namespace

Report Computation::answer(const Question& question, const RouteOptions& options) {
    control_.poll();
    return {question, compute(question.problem, options, control_, pool_)};
}

void Computation::avoid_prime(Report& report, const RouteOptions& options, const Integer& prime) {
    if (!excludes(report.bad_primes, prime)) return;
    const Problem& problem = report.question.problem;
    const auto take_if_good = [&](std::optional<Answer> other) {
        const bool is_good = other && !excludes(other->bad_primes, prime);
        if (is_good) report = {report.question, std::move(*other)};
        return is_good;
    };
    for (const Route& route : candidate_routes(problem, options, routes_to_avoid_prime)) {
        if (take_if_good(
                follow_briefly(problem, route, work_to_avoid_prime / routes_to_avoid_prime, control_, pool_)))
            return;
    }
    if (options.method == Method::paper) return;
    ThreadPool alone(control_, 1);  // a budget binds one thread only
    try {
        take_if_good(within_budget(work_to_avoid_prime, [&] {
            return compute(problem, {Method::paper, options.keep_basis}, control_, alone);
        }));
    } catch (const GaveUp&) {
        return;
    }
}

void Computation::confirm(Report& report) {
    report.checks = double_check(report.question.problem, report.answer, control_, pool_);
    if (overall_outcome(report.checks) != Check::Outcome::disagrees) return;
    std::string message = "the double check fails, so do not trust the answer " + report.text();
    for (const Check& check : report.checks) message += "\n  " + to_string(check);
    throw InternalError(message);
}

Counts Computation::enumerate(const Question& question, const Integer& prime, unsigned up_to) {
    control_.poll();
    check_prime(question, prime, up_to);
    const auto& [algebra, subobjects] = std::get<CountingProblem>(question.problem.subject);
    return {prime, count_subobjects(algebra, subobjects, prime, up_to, pool_, control_),
            question.bad_primes.is_bounded()};
}

void check_prime(const Question& question, const Integer& prime, unsigned up_to) {
    const auto* counting = std::get_if<CountingProblem>(&question.problem.subject);
    if (counting == nullptr) throw InputError("a toric datum has no subobjects to count");
    check_countable(counting->algebra, counting->kind, prime, up_to);
    if (excludes(question.bad_primes, prime)) {
        throw InputError("the prime " + prime.to_string() +
                         " is excluded: a group is counted through its Lie ring, which is " +
                         validity_text(question.bad_primes));
    }
}

Counts expand(const Report& report, const Integer& prime, unsigned up_to) {
    if (!report.question.problem.local)
        throw InputError("only a local zeta function gives numbers of subobjects");
    check_prime(report.question, prime, up_to);
    const std::string excluded = "the prime " + prime.to_string() + " is excluded: the formula is " +
                                 validity_text(report.bad_primes) + "; 'count' enumerates at any prime";
    if (excludes(report.bad_primes, prime)) throw InputError(excluded);
    Counts counts{prime, {}, report.bad_primes.is_bounded()};
    for (const Rational& c : local_series(report.answer.zeta, prime, up_to)) {
        if (!c.is_integer() || c.sign() < 0) {
            ensure(!counts.proved, "a number of subobjects is negative or no integer");
            throw InputError(excluded);
        }
        counts.numbers.push_back(c.numerator());
    }
    return counts;
}

}  // namespace topzeta::engine
