// One computation, as the program and the public interface run it.
#pragma once

#include "io/read/input.hpp"
#include "io/report/counts.hpp"
#include "io/report/report.hpp"

namespace topzeta::engine {

// Each thread has caches of its own, so a mistyped number must not exhaust the machine.
inline constexpr unsigned max_threads = 1024;

// The clock of the time limit runs from its construction. Until its end, all work of the constructing thread
// obeys the limits, reading and writing included.
class Computation {
public:
    Computation(Limits limits, unsigned threads)
        : control_(std::move(limits)), attachment_(control_), pool_(control_, threads) {}

    Control& control() { return control_; }
    ThreadPool& pool() { return pool_; }

    Report answer(const Question& question, const RouteOptions& options);

    // If the formula of the report excludes the prime, the factor at that prime takes its place. So it does
    // if the formula is not proved there and the factor is cheap. Where the factor at an excluded prime is
    // dear and enumeration is not, the report gets the enumerated numbers instead.
    void cover_prime(Report& report, const RouteOptions& options, const Integer& prime, unsigned up_to);

    // Adds the checks of double_check() to the report. Throws InternalError if one disagrees.
    void confirm(Report& report);

    // The numbers for prime^0 .. prime^up_to, by enumeration.
    Counts enumerate(const Question& question, const Integer& prime, unsigned up_to);

    // The number of common zeros over F_q of polynomials, as a local function that is free of t.
    Report count_points(const Input& polynomials);

private:
    Control control_;
    Attachment attachment_;
    ThreadPool pool_;
};

// Throws InputError if no numbers can be had at this prime, neither by enumeration nor from a formula.
void check_prime(const Question& question, const Integer& prime, unsigned up_to);

// The question for the Euler factor at one prime, which Computation::answer() gives as a function of t.
// Throws InputError if there is no such factor.
Question at_prime(Question question, const Integer& prime);

// The same numbers as Computation::enumerate(), from a local function. Throws InputError at an excluded
// prime.
Counts expand(const Report& report, const Integer& prime, unsigned up_to);

}  // namespace topzeta::engine
