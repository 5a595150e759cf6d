#include "io/formula.hpp"

#include <algorithm>
#include <numeric>

#include "base/control.hpp"
#include "base/error.hpp"
#include "io/formula_layout.hpp"

namespace topzeta::engine {
namespace {

// How a language writes each construct; % stands for its parts in turn.
struct Notation {
    std::string_view number, letter, subscripted, power, parentheses, fraction, times, plus, minus, negative;
    bool is_linear;  // no fraction bar groups the numerator and the denominator
};

constexpr Notation text_notation{"%", "%", "%%", "%^%", "(%)", "%/%", "*", " + ", " - ", "-", true};
constexpr Notation latex_notation{"%", "%",   "%_{%}", "%^{%}", "(%)", "\\frac{%}{%}",
                                  " ", " + ", " - ",   "-",     false};
constexpr Notation mathml_notation{"<mn>%</mn>",
                                   "<mi>%</mi>",
                                   "<msub><mi>%</mi><mn>%</mn></msub>",
                                   "<msup>%<mn>%</mn></msup>",
                                   "<mrow><mo>(</mo>%<mo>)</mo></mrow>",
                                   "<mfrac><mrow>%</mrow><mrow>%</mrow></mfrac>",
                                   "<mo>&#x2062;</mo>",
                                   "<mo>+</mo>",
                                   "<mo>&#x2212;</mo>",
                                   "<mo>&#x2212;</mo>",
                                   false};

std::string fill_pattern(std::string_view pattern, std::string_view first, std::string_view second = {}) {
    std::string text;
    for (const char c : pattern) {
        if (c == '%') {
            text += std::exchange(first, second);
        } else {
            text += c;
        }
    }
    return text;
}

class FormulaWriter {
public:
    FormulaWriter(const Notation& notation, std::span<const std::string> names, FormulaLayout layout)
        : notation_(notation), layout_(std::move(layout)) {
        ensure(layout_.numerator.is_zero() || names.size() >= layout_.numerator.variables(),
               "a variable has no name");
        for (const std::string_view name : names) {
            const std::size_t index = name.find_last_not_of("0123456789") + 1;
            variables_.push_back(fill_pattern(index < name.size() ? notation.subscripted : notation.letter,
                                              name.substr(0, index), name.substr(index)));
        }
    }

    std::string formula() const {
        std::string above = polynomial(layout_.numerator);
        std::vector<std::string> factors;
        if (!layout_.constant.is_one()) factors.push_back(number(layout_.constant));
        for (const auto& [f, multiplicity] : layout_.factors) {
            const bool alone =
                !notation_.is_linear && factors.empty() && layout_.factors.size() == 1 && multiplicity == 1;
            factors.push_back(
                power(f.is_term() || alone ? polynomial(f) : grouped(polynomial(f)), multiplicity));
        }
        if (factors.empty()) return above;
        std::string below = product(factors);
        if (notation_.is_linear && layout_.numerator.size() > 1) above = grouped(above);
        if (notation_.is_linear && factors.size() > 1) below = grouped(below);
        return fill_pattern(notation_.fraction, above, below);
    }

private:
    std::string number(const Integer& n) const { return fill_pattern(notation_.number, n.to_string()); }
    std::string grouped(const std::string& text) const { return fill_pattern(notation_.parentheses, text); }
    std::string power(const std::string& base, std::int64_t exponent) const {
        return exponent == 1 ? base : fill_pattern(notation_.power, base, std::to_string(exponent));
    }
    std::string product(const std::vector<std::string>& factors) const {
        std::string text;
        for (const std::string& factor : factors)
            text.append(text.empty() ? "" : notation_.times).append(factor);
        return text;
    }

    std::string term(const Integer& coefficient, MonomialView exponents) const {
        std::vector<std::string> factors;
        for (std::size_t k = 0; k < exponents.size(); ++k) {
            if (exponents[k] != 0) factors.push_back(power(variables_[k], exponents[k]));
        }
        if (factors.empty() || !coefficient.is_one()) factors.insert(factors.begin(), number(coefficient));
        return product(factors);
    }

    std::string polynomial(const LaurentPolynomial& f) const {
        if (f.is_zero()) return number(0);
        std::vector<std::size_t> order(f.size());
        std::iota(order.begin(), order.end(), 0);
        if (layout_.ascending) {
            std::ranges::sort(order, [&](std::size_t i, std::size_t j) {
                const MonomialView a = f.exponents(i);
                const MonomialView b = f.exponents(j);
                return std::lexicographical_compare(a.rbegin(), a.rend(), b.rbegin(), b.rend());
            });
        }
        std::string text;
        for (const std::size_t i : order) {
            spend(50);
            const Integer& c = f.coefficient(i).rational().numerator();
            if (!text.empty()) text += c < 0 ? notation_.minus : notation_.plus;
            if (text.empty() && c < 0) text = notation_.negative;
            text += term(abs(c), f.exponents(i));
        }
        return text;
    }

    Notation notation_;
    FormulaLayout layout_;
    std::vector<std::string> variables_;
};

}  // namespace

std::string formula_text(const RationalFunction& f, std::span<const std::string> names,
                         DenominatorStyle style) {
    return FormulaWriter(text_notation, names, formula_layout(f, style)).formula();
}

std::string formula_latex(const RationalFunction& f, std::span<const std::string> names,
                          DenominatorStyle style) {
    return FormulaWriter(latex_notation, names, formula_layout(f, style)).formula();
}

std::string formula_mathml(const RationalFunction& f, std::span<const std::string> names,
                           DenominatorStyle style) {
    return "<math display=\"block\">" +
           FormulaWriter(mathml_notation, names, formula_layout(f, style)).formula() + "</math>";
}

}  // namespace topzeta::engine
