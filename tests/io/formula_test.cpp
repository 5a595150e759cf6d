#include "io/formula.hpp"

#include <gtest/gtest.h>

#include "base/random.hpp"
#include "io/read/scope.hpp"
#include "poly/operations.hpp"

namespace topzeta::engine {
namespace {

using VariableNames = std::vector<std::string>;

// Reads a polynomial, or a quotient of two as the text notation prints it.
RationalFunction parsed_formula(const std::string& text, const VariableNames& names) {
    const auto polynomial = [&](const std::string& part) {
        Scope scope;
        for (const std::string& name : names) scope.declare(name, {});
        const Tokens tokens = tokenize(std::u32string(part.begin(), part.end()));
        TokenCursor in(tokens);
        return scope.polynomial(parse_expression(in, Syntax::script));
    };
    const std::size_t bar = text.find('/');
    Factorisation below = factor(polynomial(bar == std::string::npos ? "1" : text.substr(bar + 1)));
    below.factors.push_back({LaurentPolynomial::term(below.monomial, below.unit), 1});
    return {polynomial(text.substr(0, bar)), below.factors};
}

TEST(Formula, PrintsTextWithTheDenominatorFactored) {
    const VariableNames s{"s"};
    for (const char* text :
         {"3/(2*s*(s - 1)*(2*s - 3))", "0", "-5", "s^2 - 1", "1/s", "-1/s^2", "s/2", "(s + 1)/2", "1/(2*s)",
          "1/(s - 1)", "1/(s - 1)^2", "(-s + 7)/(s*(s + 2)*(3*s - 1)^2*(s - 1))"}) {
        EXPECT_EQ(formula_text(parsed_formula(text, s), s), text);
    }
    const VariableNames two{"s1", "s2"};
    const std::string text = "1/(s1*s2*(s1 + 1)*(s2 + 1)*(s1 + s2 + 1))";
    EXPECT_EQ(formula_text(parsed_formula(text, two), two), text);
}

TEST(Formula, PrintsLatexAndMathml) {
    const VariableNames s{"s"};
    const VariableNames indexed{"s1"};
    EXPECT_EQ(formula_latex(parsed_formula("(s - 9)/(2*s^10*(s - 1)^2)", s), s),
              "\\frac{s - 9}{2 s^{10} (s - 1)^{2}}");
    EXPECT_EQ(formula_latex(parsed_formula("1/(s1 - 1)", indexed), indexed), "\\frac{1}{s_{1} - 1}");
    EXPECT_EQ(
        formula_mathml(parsed_formula("1/(s + 1)^2", s), s),
        "<math "
        "display=\"block\"><mfrac><mrow><mn>1</mn></mrow><mrow><msup><mrow><mo>(</mo><mi>s</mi><mo>+</mo>"
        "<mn>1</mn><mo>)</mo></mrow><mn>2</mn></msup></mrow></mfrac></math>");
}

TEST(Formula, CompletesLocalFactorsToBinomials) {
    const VariableNames qt{"q", "t"};
    for (const char* text :
         {"1/((1 - t)*(1 - q*t)*(1 - q^2*t^3))", "(1 + q*t + q^2*t^2)/((1 - t)*(1 - q^2*t^2)*(1 - q^3*t^2))",
          "(-1 + q)/(q^2 - t^2)", "1/(1 - q^6*t^6)^2", "1/(1 + t)"}) {
        EXPECT_EQ(formula_text(parsed_formula(text, qt), qt, DenominatorStyle::binomial), text);
    }
}

TEST(Formula, KeepsTheValueInEveryStyle) {
    const VariableNames qt{"q", "t"};
    Random random(3);
    const auto monomial = [&] {
        return "q^" + std::to_string(random.between(-2, 4)) + "*t^" + std::to_string(random.below(5));
    };
    for (int round = 0; round < 40; ++round) {
        RationalFunction f = parsed_formula("(3 - " + monomial() + ")/2", qt);
        for (const char* start : {"1/(1 - t*", "1/(1 + t*", "1/(1 - t^2*", "1/(2 + "}) {
            if (random.below(3) != 0) f = f * parsed_formula(start + monomial() + ')', qt);
        }
        if (round % 2 == 0) f = f * parsed_formula("1 - t*" + monomial(), qt);
        for (const auto style : {DenominatorStyle::irreducible, DenominatorStyle::binomial}) {
            const std::string text = formula_text(f, qt, style);
            EXPECT_TRUE(parsed_formula(text, qt) == f) << text;
            EXPECT_EQ(text.find("^-"), std::string::npos) << text;
        }
    }
}

}  // namespace
}  // namespace topzeta::engine
