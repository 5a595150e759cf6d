#include "api/computation.hpp"

#include <gtest/gtest.h>

#include "api/question.hpp"
#include "io/report/documents.hpp"
#include "io/report/wording.hpp"

namespace topzeta::engine {
namespace {

Report local_ideals(const char* input) {
    return Computation({}, 1).answer(pose(read_input(input), topic_named("ideals"), true), {});
}

TEST(Expansion, IsNotProvedWhereThePrimesAreUnbounded) {
    Report report = local_ideals("rank 3; [e1,e2] = 2*e3");
    EXPECT_TRUE(expand(report, 3, 2).proved);
    report.bad_primes.lose_track();
    EXPECT_EQ(validity_text(report.bad_primes), "valid for almost all p");
    const Counts counts = expand(report, 3, 2);
    EXPECT_EQ(counts.text(), "1 4 13");
    EXPECT_NE(counts_json(report.question, counts).text().find("\"proved\":false"), std::string::npos);
    EXPECT_THROW(expand(report, 2, 2), InputError);
}

// 2^89 - 1 is a prime, but too large to be proved one.
TEST(Expansion, RefusesAnExcludedPrimeThatIsNotListed) {
    const Integer prime = pow(Integer(2), 89) - 1;
    const Report report = local_ideals("rank 3; [e1,e2] = 3*(2^89 - 1)*e3");
    EXPECT_EQ(validity_text(report.bad_primes),
              "valid for all p except 3, the divisors of " + prime.to_string());
    EXPECT_THROW(expand(report, prime, 1), InputError);
}

}  // namespace
}  // namespace topzeta::engine
