#include <gtest/gtest.h>

#include "api/computation.hpp"
#include "api/failure.hpp"
#include "api/question.hpp"
#include "io/explain/html.hpp"
#include "io/explain/numerical_roots.hpp"

namespace topzeta::engine {
namespace {

TEST(Confirm, ADisagreementHasStatusOne) {
    Computation computation({}, 1);
    const Question question = pose(read_input("L(4,3)"), topic_named("subalgebras"), false);
    Answer answer = computation.answer(question, {}).answer;
    const Derivation derivation =
        derive(question.problem, answer, {{}, 1000}, computation.control(), computation.pool());
    const Branch* leaf = &derivation.top;
    while (!leaf->parts.empty())
        leaf = &*std::ranges::find_if(leaf->parts,
                                      [](const Branch& part) { return !part.share.uniform.is_zero(); });
    answer.zeta.uniform = answer.zeta.uniform + exact_integral(leaf->topological_pieces.at(0));
    Report faulty(question, answer);
    Failure failure{Status::answered, ""};
    try {
        computation.confirm(faulty);
    } catch (...) {
        failure = current_failure();
    }
    EXPECT_EQ(static_cast<int>(failure.status), 1);
    EXPECT_NE(failure.cause.find("the paper's method DISAGREES"), std::string::npos) << failure.cause;
}

// The readers allow no such names, but the page does not rely on that.
TEST(Page, NamesStayText) {
    Computation computation({}, 1);
    const std::string name = "</script><img src=\"x\">&";
    Input ring = read_input("rank 3; [e2,e3] = e1");  // its basis is reordered, and so shown
    std::get<Algebra>(ring.value).names[0] = name;
    Input datum = read_input("variables x y; condition x^-1 - y^-1; weight x*y");
    std::get<ToricIntegral>(datum.value).names[0] = name;
    for (const Question& question :
         {pose(ring, topic_named("subalgebras"), false), pose(datum, topic_named("toric"), false)}) {
        const Report report = computation.answer(question, {});
        const Derivation derivation =
            derive(question.problem, report.answer, {{}, 1000}, computation.control(), computation.pool());
        const std::string page = explanation_html(report, derivation, "subject");
        EXPECT_EQ(page.find("<img"), std::string::npos);
        EXPECT_NE(page.find("&lt;/script&gt;&lt;img src=&quot;x&quot;&gt;&amp;"), std::string::npos);
    }
}

TEST(Page, CrowdedRootsAreFound) {
    LaurentPolynomial f = LaurentPolynomial::constant(1, 1);
    for (int k = 0; k < 30; ++k)
        f *= LaurentPolynomial::variable(1, 0) * 100 - LaurentPolynomial::constant(1, 200 + k);
    std::vector<std::complex<double>> roots = numerical_roots(f);
    std::ranges::sort(roots, {}, [](std::complex<double> z) { return z.real(); });
    for (int k = 0; k < 30; ++k) EXPECT_LT(std::abs(roots.at(k) - (200 + k) / 100.0), 1e-6);
}

}  // namespace
}  // namespace topzeta::engine
