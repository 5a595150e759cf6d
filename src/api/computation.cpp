#include "api/computation.hpp"

#include <numeric>

#include "arith/valuation.hpp"
#include "euler/affine_points.hpp"
#include "euler/rational_points.hpp"
#include "io/report/wording.hpp"
#include "poly/operations.hpp"
#include "zeta/audit/double_check.hpp"
#include "zeta/evaluate/local_at_prime.hpp"
#include "zeta/evaluate/local_series.hpp"
#include "zeta/kinds/igusa.hpp"

namespace topzeta::engine {
namespace {

// A second or two, for numbers that can be printed with a warning instead.
constexpr std::uint64_t work_to_prove_numbers = 50'000'000;

// Some five seconds, for the factor at an excluded prime and then for enumeration. Only then is the factor
// sought without a bound.
constexpr std::uint64_t work_before_enumerating = 300'000'000;

void check_correspondence(const Question& question, const Integer& prime) {
    if (!excludes(question.bad_primes, prime)) return;
    throw InputError("the prime " + prime.to_string() +
                     " is excluded: a group is counted through its Lie ring, which is " +
                     validity_text(question.bad_primes) +
                     ". The Mal'cev correspondence fails at small primes; a Lie ring has subalgebras and "
                     "ideals of its own at every prime");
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

// The variables q, t, N1, .. become q, N1, ..
Report without_t(Report report) {
    std::vector<std::size_t> places(report.variables.size());
    std::iota(places.begin() + 1, places.end(), 0);
    report.variables.erase(report.variables.begin() + 1);
    report.function = image_of(report.function, [&](const LaurentPolynomial& f) {
        return rename_variables(f, report.variables.size(), places);
    });
    return report;
}

}  // namespace

Report Computation::answer(const Question& question, const RouteOptions& options) {
    control_.poll();
    return {question, compute(question.problem, options, control_, pool_)};
}

void Computation::cover_prime(Report& report, const RouteOptions& options, const Integer& prime,
                              unsigned up_to) {
    if (holds_at(report.answer.bad_primes, prime)) return;
    const Question question = at_prime(report.question, prime);
    const bool is_excluded = excludes(report.answer.bad_primes, prime);
    const std::uint64_t work = is_excluded ? work_before_enumerating : work_to_prove_numbers;
    try {
        report = {question, compute_within(work, question.problem, options, control_)};
        return;
    } catch (const GaveUp&) {
        if (!is_excluded) return;
    }
    ThreadPool alone(control_, 1);  // a budget binds one thread only
    const Problem& problem = report.question.problem;
    if (auto numbers = within_budget(
            work, [&] { return problem.kind->count(problem, prime, up_to, alone, control_); })) {
        report.enumerated = std::move(*numbers);
    } else {
        report = answer(question, options);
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
    return {prime, question.problem.kind->count(question.problem, prime, up_to, pool_, control_),
            question.bad_primes.is_bounded()};
}

Report Computation::count_points(const Input& polynomials) {
    const auto& map = std::get<PolynomialMatrix>(polynomials.value);
    const auto equations = map.entries.entries();
    control_.begin_stage("counting points");
    TorusGeometry geometry;
    Answer answer;
    const PointCount count = count_affine_points({equations.begin(), equations.end()}, map.names.size(),
                                                 map.field, geometry, answer.bad_primes);
    const auto in_q_and_t = [](const LaurentPolynomial& f) {
        return RationalFunction(rename_variables(f, 2, std::array<std::size_t, 1>{0}), {});
    };
    answer.zeta.uniform = in_q_and_t(count.uniform);
    for (const auto& [variety, multiple] : count.named)
        answer.zeta.named.emplace_back(variety, in_q_and_t(multiple));
    return without_t(
        {{"points", "points", {&igusa_kind(false), map, true}, {}, polynomials.notes}, std::move(answer)});
}

void check_prime(const Question& question, const Integer& prime, unsigned up_to) {
    question.problem.kind->check_countable(question.problem, prime, up_to);
    check_correspondence(question, prime);
}

Question at_prime(Question question, const Integer& prime) {
    Problem& problem = question.problem;
    if (!problem.local) throw InputError("the factor at a prime is a local zeta function");
    check_primality(prime);
    if (problem.field())
        throw InputError("the factor at a prime needs rational coefficients, but the input declares a field");
    if (!problem.kind->traits().counted.empty()) problem.kind->check_countable(problem, prime, 0);
    check_correspondence(question, prime);
    if (!question.bad_primes.is_bounded())
        throw GaveUp("the group and its Lie ring are not proved to agree at this prime");
    problem.prime = prime;
    return question;
}

Counts expand(const Report& report, const Integer& prime, unsigned up_to) {
    const Problem& problem = report.question.problem;
    if (!problem.local) throw InputError("only a local zeta function gives numbers of subobjects");
    check_prime(report.question, prime, up_to);
    if (!report.enumerated.empty()) return {prime, report.enumerated, true};
    const std::string excluded = "the prime " + prime.to_string() + " is excluded: the formula is " +
                                 validity_text(report.bad_primes) + "; 'count' enumerates at any prime";
    if (excludes(report.bad_primes, prime)) throw InputError(excluded);
    Counts counts{
        prime,
        problem.kind->counts_from_series(problem, prime, local_series(report.answer.zeta, prime, up_to)),
        report.bad_primes.is_bounded()};
    for (const Rational& c : counts.numbers) {
        if (c.sign() < 0 || (!c.is_integer() && problem.kind->traits().counts_are_integers)) {
            ensure(!counts.proved, "a count is negative or no integer");
            throw InputError(excluded);
        }
    }
    return counts;
}

}  // namespace topzeta::engine
