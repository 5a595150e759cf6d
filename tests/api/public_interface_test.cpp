// The C++ and C interfaces. Only public headers are used, so that any build of the library can run these
// tests.
#include <gtest/gtest.h>

#include <atomic>
#include <filesystem>
#include <future>
#include <map>
#include <random>

#include "topzeta/topzeta.h"
#include "topzeta/topzeta.hpp"

namespace topzeta {
namespace {

using Strings = std::vector<std::string>;

const char* const heisenberg_zeta = "3/(2*s*(s - 1)*(2*s - 3))";
const char* const endless_input = "sl(4)";

// Section 9.1 of the paper.
const char* const fil4_zeta =
    "(392031360*s^9 - 5741480808*s^8 + 37286908278*s^7 - 140917681751*s^6 + 341501393670*s^5 - "
    "550262853249*s^4 + 589429290044*s^3 - 404678115300*s^2 + 161557332768*s - 28569052512)/(3*s*(s - 1)*"
    "(3*s - 4)*(2*s - 3)*(5*s - 8)*(7*s - 12)*(15*s - 26)*(4*s - 7)^2*(5*s - 9)*(6*s - 11)^3*(7*s - 13))";

std::string text_of(Kind kind, const Input& input, const Options& options = Options()) {
    return compute(kind, input, options).text();
}

TEST(PublicInterface, GivesExactCoefficientsAndFactors) {
    const ZetaFunction zeta = compute(Kind::subalgebras, Input::lie_ring(3, {{0, 1, {0, 0, "-2/3"}}}));
    EXPECT_EQ(zeta.text(), heisenberg_zeta);
    EXPECT_EQ(zeta.latex(), "\\frac{3}{2 s (s - 1) (2 s - 3)}");
    EXPECT_NE(zeta.json().find(heisenberg_zeta), std::string::npos);
    EXPECT_EQ(zeta.variables(), Strings{"s"});
    EXPECT_EQ(zeta.numerator().at(0).coefficient, "3");
    EXPECT_EQ(zeta.constant(), "2");
    EXPECT_EQ(zeta.factors().size(), 3U);
    std::map<int, std::string> denominator;
    for (const Term& term : zeta.denominator()) denominator[term.exponents.at(0)] = term.coefficient;
    EXPECT_EQ(denominator, (std::map<int, std::string>{{3, "4"}, {2, "-10"}, {1, "6"}}));
    EXPECT_FALSE(zeta.excluded_product());
    EXPECT_STREQ(version(), TOPZETA_VERSION);
}

TEST(PublicInterface, ValuesMeanWhatTextMeans) {
    const Options local = Options().local(true);
    const auto same = [&](Kind kind, const Input& values, const char* text) {
        EXPECT_EQ(text_of(kind, values, local), text_of(kind, Input::parse(text), local)) << text;
    };
    const Input one_sided = Input::ring(2, {{0, 0, {1, 0}}, {0, 1, {0, 1}}, {1, 1, {0, 0}}});
    same(Kind::left_ideals, one_sided, "basis x y; x*x = x; x*y = y");
    same(Kind::right_ideals, one_sided, "basis x y; x*x = x; x*y = y");
    EXPECT_NE(text_of(Kind::left_ideals, one_sided, local), text_of(Kind::right_ideals, one_sided, local));
    same(Kind::submodules, Input::module(2, {{{0, 1}, {0, 0}}}), "rank 2; operator [[0,1],[0,0]]");
    same(Kind::subalgebras, Input::lie_ring(3, {{0, 1, {0, 0, 1}}}, {}, {2, 1}),
         "rank 3; [e1,e2] = e3; blocks 2 1");
    same(Kind::subgroups,
         Input::group(4, {{1, 0, {0, 0, 1, -2}}, {2, 0, {0, 0, 0, 1}}, {2, 1, {0, 0, 0, 0}}}),
         "group a b c d; [b,a] = c*d^-2; [c,a] = d");
    same(Kind::normal_subgroups,
         Input::matrix_group({{{1, 1, 0}, {0, 1, 0}, {0, 0, 1}}, {{1, 0, 0}, {0, 1, "1/2"}, {0, 0, 1}}}),
         "Heisenberg");
    same(Kind::toric,
         Input::toric(2, {{{2, -1}, true}}, {{{"1", {-1, 0}}, {"-1", {0, -1}}}}, {{1, 0}, {1, 2}}),
         "variables x y; valuations 2*x > y; condition x^-1 - y^-1; weight x; weight x*y^2");
}

TEST(PublicInterface, RefusesBadValues) {
    EXPECT_THROW(Input::ring(0, {}), InputError);
    EXPECT_THROW(Input::ring(SIZE_MAX, {}), InputError);
    EXPECT_THROW(Input::ring(2, {{0, 2, {1, 0}}}), InputError);
    EXPECT_THROW(Input::ring(2, {{0, 1, {1}}}), InputError);
    EXPECT_THROW(Input::ring(2, {{0, 1, {1, "1/0"}}}), InputError);
    EXPECT_THROW(Input::ring(2, {{0, 1, {1, "1)*e1 + (1"}}}), InputError);
    EXPECT_THROW(Input::lie_ring(2, {{0, 0, {1, 0}}}), InputError);
    EXPECT_THROW(Input::module(2, {{{0, 1}}}), InputError);
    EXPECT_THROW(Input::matrix_group({{{2, 0}, {0, 1}}}), InputError);
    EXPECT_THROW(Input::toric(1, {}, {}, {}), InputError);
    EXPECT_THROW(Options().time_limit(-1), InputError);
    EXPECT_THROW(compute(Kind::subgroups, Input::parse("sl(2)")), InputError);
    EXPECT_THROW(compute(Kind::toric, Input::parse("Fil4")), InputError);
    EXPECT_THROW(count(Kind::ideals, Input::parse("Fil4"), 6, 2), InputError);
    try {
        Input::parse("rank 2\n[e1,e2] = e3");
        ADD_FAILURE();
    } catch (const InputError& error) {
        EXPECT_EQ(error.line(), 2U);
        EXPECT_EQ(error.column(), 11U);
    }
}

// The ideals of Z[i] depend on how p splits.
TEST(PublicInterface, LocalFunctionsSayWhereTheyHold) {
    const Input gaussian = Input::parse("Z[i]");
    const ZetaFunction zeta = compute(Kind::ideals, gaussian, Options().local(true));
    EXPECT_EQ(zeta.variables(), (Strings{"q", "t", "N1"}));
    EXPECT_EQ(std::stoi(zeta.excluded_product().value_or("1")) % 2, 0);
    EXPECT_NE(zeta.notes().back().find("roots of x^2 + 1"), std::string::npos);
    EXPECT_EQ(count(Kind::ideals, gaussian, 5, 3), (Strings{"1", "2", "3", "4"}));
    EXPECT_EQ(count(Kind::ideals, gaussian, 7, 3), (Strings{"1", "0", "1", "0"}));
}

// The text is both a column and a list of polynomials.
TEST(PublicInterface, TheKindDecidesWhatTextMeans) {
    const Input either = Input::parse("a; 0");
    EXPECT_EQ(text_of(Kind::ask, either), text_of(Kind::ask, Input::parse("[[a], [0]]")));
    EXPECT_EQ(text_of(Kind::igusa, either), "1/(s + 1)");
    EXPECT_EQ(text_of(Kind::points, either), "1");
    EXPECT_THROW(compute(Kind::ideals, either), InputError);

    EXPECT_THROW(Input::parse("[[a, b"), InputError);
    EXPECT_THROW(Input::parse_for(Kind::igusa, "graph 1-2"), InputError);
    EXPECT_THROW(compute(Kind::igusa, Input::parse_for(Kind::ask, "a; 0")), InputError);
    EXPECT_THROW(compute(Kind::ask, Input::module(1, {{{1}}})), InputError);
}

TEST(PublicInterface, HasEveryKind) {
    const Input heisenberg = Input::lie_ring(3, {{0, 1, {0, 0, 1}}});
    EXPECT_EQ(text_of(Kind::representations, heisenberg), "s/(s - 1)");
    EXPECT_EQ(text_of(Kind::classes, heisenberg), "(1 - t)/((1 - q*t)*(1 - q^2*t))");
    EXPECT_EQ(text_of(Kind::igusa_origin, Input::parse("x*(x - 1)^2")), "1/(s + 1)");
    EXPECT_EQ(count(Kind::igusa, Input::parse("x^2"), 3, 2), (Strings{"1", "1", "3"}));

    const Input circle = Input::parse("x^2 + y^2 - 1");
    EXPECT_EQ(compute(Kind::points, circle).variables(), (Strings{"q", "N1"}));
    EXPECT_THROW(compute(Kind::points, circle, Options().double_check(true)), InputError);
    EXPECT_THROW(count(Kind::points, circle, 3, 1), InputError);
    EXPECT_THROW(explain(Kind::points, circle), InputError);
}

TEST(PublicInterface, AFactorClaimsNoOtherPrime) {
    const Input gaussian = Input::parse("Z[i]");
    const ZetaFunction inert = compute(Kind::ideals, gaussian, Options().local(true).prime(7));
    EXPECT_EQ(inert.text(), "1/(1 - t^2)");
    EXPECT_EQ(inert.variables(), Strings{"t"});
    EXPECT_FALSE(inert.excluded_product());
    EXPECT_THROW(compute(Kind::ideals, gaussian, Options().prime(7)), InputError);
}

TEST(PublicInterface, ChecksExplainsAndKeepsAJob) {
    const Input input = Input::parse("L(4,3)");
    const ZetaFunction plain = compute(Kind::subalgebras, input);
    EXPECT_FALSE(plain.confirmed());
    EXPECT_TRUE(compute(Kind::subalgebras, input, Options().double_check(true)).confirmed());
    EXPECT_NE(explain(Kind::subalgebras, input).find(plain.text()), std::string::npos);
    EXPECT_THROW(explain(Kind::subalgebras, input, Options(), Format::text, "one"), InputError);

    const std::string folder = testing::TempDir() + "/topzeta-job-" + std::to_string(std::random_device()());
    const Options in_job = Options().job(folder);
    for (int run = 0; run < 2; ++run) EXPECT_EQ(text_of(Kind::subalgebras, input, in_job), plain.text());
    EXPECT_THROW(compute(Kind::ideals, input, in_job), InputError);
    EXPECT_GT(std::filesystem::remove_all(folder), 1U);
}

TEST(PublicInterface, LimitsAndCancellationAreDistinctErrors) {
    const Input endless = Input::parse(endless_input);
    EXPECT_THROW(compute(Kind::subalgebras, endless, Options().time_limit(0.05)), LimitReached);
    EXPECT_THROW(compute(Kind::subalgebras, endless, Options().memory_limit(1)), LimitReached);
    EXPECT_THROW(compute(Kind::subalgebras, endless, Options().cancel_when([] { return true; })), Cancelled);
    const Options throwing =
        Options().threads(3).on_progress([](const Progress&) { throw std::range_error("mine"); });
    EXPECT_THROW(compute(Kind::subalgebras, endless, throwing), std::range_error);
    EXPECT_THROW(count(Kind::subalgebras, endless, 3, 20, throwing), std::range_error);
}

// The number of polls before the cancellation doubles until the answer comes first, so that every stage is
// cut off somewhere. A second computation runs beside each, and must not notice.
TEST(PublicInterface, ConcurrentComputationsAreCancelledOneByOne) {
    struct Case {
        Kind kind;
        const char* input;
        Options options;
    };
    for (const Case& c : {Case{Kind::subalgebras, "Fil4", Options().threads(3)},
                          Case{Kind::subalgebras, "L(4,3)", Options().threads(3).local(true)},
                          Case{Kind::ideals, "Fil4", Options().threads(3).method(Method::paper)}}) {
        const Input input = Input::parse(c.input);
        auto beside = std::async(std::launch::async, [&] { return text_of(c.kind, input, c.options); });
        std::string text;
        for (unsigned polls = 1; text.empty(); polls *= 2) {
            Options options = c.options;
            options.cancel_when([left = polls]() mutable { return --left == 0; });
            try {
                text = text_of(c.kind, input, options);
            } catch (const Cancelled&) {
                continue;
            }
        }
        EXPECT_EQ(text, beside.get());
    }
}

TEST(CInterface, ComputesFil4) {
    topzeta_result* zeta = topzeta_compute(TOPZETA_SUBALGEBRAS, "Fil4", nullptr);
    ASSERT_EQ(topzeta_result_status(zeta), TOPZETA_OK);
    EXPECT_STREQ(topzeta_result_string(zeta, TOPZETA_TEXT), fil4_zeta);
    EXPECT_STREQ(topzeta_result_string(zeta, TOPZETA_CONSTANT), "3");
    EXPECT_STREQ(topzeta_result_variable(zeta, 0), "s");
    EXPECT_EQ(topzeta_result_variable(zeta, 1), nullptr);
    const topzeta_polynomial* numerator = topzeta_result_numerator(zeta);
    EXPECT_EQ(topzeta_polynomial_terms(numerator), 10U);
    EXPECT_STREQ(topzeta_polynomial_coefficient(numerator, 0), "392031360");
    EXPECT_EQ(topzeta_polynomial_exponent(numerator, 0, 0), 9);
    EXPECT_EQ(topzeta_polynomial_coefficient(numerator, 10), nullptr);
    unsigned degree = 0;
    for (std::size_t i = 0; i < topzeta_result_factors(zeta); ++i)
        degree += topzeta_result_multiplicity(zeta, i) *
                  topzeta_polynomial_exponent(topzeta_result_factor(zeta, i), 0, 0);
    EXPECT_EQ(degree, 14U);
    EXPECT_EQ(topzeta_polynomial_exponent(topzeta_result_denominator(zeta), 0, 0), 14);
    topzeta_result_free(zeta);
}

int status_and_free(topzeta_result* result) {
    const int status = topzeta_result_status(result);
    EXPECT_STRNE(topzeta_result_string(result, status == TOPZETA_OK ? TOPZETA_TEXT : TOPZETA_MESSAGE), "");
    EXPECT_TRUE(status == TOPZETA_OK || topzeta_result_numerator(result) == nullptr);
    topzeta_result_free(result);
    return status;
}

TEST(CInterface, FailuresAreStatuses) {
    EXPECT_EQ(status_and_free(nullptr), TOPZETA_LIMIT_REACHED);
    EXPECT_EQ(status_and_free(topzeta_compute(TOPZETA_IDEALS, nullptr, nullptr)), TOPZETA_BAD_INPUT);
    EXPECT_EQ(status_and_free(topzeta_compute(99, "Fil4", nullptr)), TOPZETA_BAD_INPUT);
    EXPECT_EQ(status_and_free(topzeta_count(TOPZETA_IDEALS, "Fil4", 2, 2, nullptr)), TOPZETA_OK);
    EXPECT_EQ(topzeta_options_local(nullptr, 1), TOPZETA_BAD_INPUT);

    topzeta_options* options = topzeta_options_new();
    EXPECT_EQ(topzeta_options_method(options, 7), TOPZETA_BAD_INPUT);
    EXPECT_EQ(topzeta_options_time_limit(options, 0.05), TOPZETA_OK);
    EXPECT_EQ(status_and_free(topzeta_compute(TOPZETA_SUBALGEBRAS, endless_input, options)),
              TOPZETA_LIMIT_REACHED);
    topzeta_options_free(options);
}

TEST(CInterface, ChecksAndExplainsAFactor) {
    topzeta_options* options = topzeta_options_new();
    EXPECT_EQ(topzeta_options_prime(options, 3), TOPZETA_OK);
    EXPECT_EQ(topzeta_options_double_check(options, 1), TOPZETA_OK);
    EXPECT_EQ(topzeta_options_job(options, nullptr), TOPZETA_OK);
    topzeta_result* zeta = topzeta_compute(TOPZETA_CLASSES, "Heisenberg", options);
    EXPECT_STREQ(topzeta_result_string(zeta, TOPZETA_TEXT), "(1 - t)/((1 - 3*t)*(1 - 9*t))");
    EXPECT_EQ(topzeta_result_confirmed(zeta), 1);
    topzeta_result_free(zeta);

    topzeta_result* page =
        topzeta_explain(TOPZETA_CLASSES, "Heisenberg", TOPZETA_FORMAT_HTML, nullptr, -1, options);
    EXPECT_NE(std::string(topzeta_result_string(page, TOPZETA_TEXT)).find("</html>"), std::string::npos);
    topzeta_result_free(page);
    EXPECT_EQ(status_and_free(topzeta_explain(TOPZETA_CLASSES, "Heisenberg", 7, nullptr, -1, options)),
              TOPZETA_BAD_INPUT);
    topzeta_options_free(options);
}

TEST(CInterface, AnotherThreadCancels) {
    topzeta_options* options = topzeta_options_new();
    std::atomic<bool> running = false;
    const auto report = [](void* flag, const char*, std::uint64_t, double, double) {
        *static_cast<std::atomic<bool>*>(flag) = true;
    };
    topzeta_options_progress(options, report, &running);
    auto result =
        std::async(std::launch::async, topzeta_compute, TOPZETA_SUBALGEBRAS, endless_input, options);
    while (!running && result.wait_for(std::chrono::milliseconds(5)) != std::future_status::ready) {
    }
    topzeta_cancel(options);
    EXPECT_EQ(status_and_free(result.get()), TOPZETA_CANCELLED);
    topzeta_options_free(options);
}

}  // namespace
}  // namespace topzeta
