// A question with its answer: all that the writers of text, LaTeX and JSON need.
#pragma once

#include "io/formula.hpp"
#include "zeta/audit/check.hpp"
#include "zeta/search/driver.hpp"

namespace topzeta::engine {

inline const char* method_name(Method method) { return method == Method::paper ? "paper" : "auto"; }

struct Question {
    std::string_view topic;  // "normal-subgroups", which the engine sees as the ideals of a Lie ring
    std::string_view noun;   // "normal subgroups"
    Problem problem;
    BadPrimes bad_primes;            // where `problem` may not stand for what was asked
    std::vector<std::string> notes;  // on how the input was read
};

struct Report {
    Report(Question asked, Answer found);

    DenominatorStyle style() const;
    RationalFunction as_printed(const RationalFunction& f) const;  // at a prime, without the variable q
    bool has_indicators() const;  // whether the named counts are those of splitting types, and no varieties
    std::string text() const;
    std::string latex() const;

    Question question;
    Answer answer;

    // The whole answer. Its variables are s, or s1, s2, ..; for a local function q and t, or q, t1, t2, ..,
    // and then N1, N2, .. for the numbers of points of the varieties in answer.zeta.named. At a prime there
    // is no q.
    RationalFunction function;
    std::vector<std::string> variables;
    BadPrimes bad_primes;  // of the question and the answer together

    // The numbers that were asked for at an excluded prime, if enumeration found them before the factor
    // there.
    std::vector<Rational> enumerated;

    std::vector<Check> checks;  // none without a double check
};

struct RealPole {
    Rational value;
    unsigned order = 1;
};

// The real poles in s, ascending; for a local function, those at generic q. Nothing for several weights.
std::optional<std::vector<RealPole>> real_poles(const Report& report);

}  // namespace topzeta::engine
