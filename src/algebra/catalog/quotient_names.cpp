// Names of quotients of Z[x], which hold a polynomial.
#include "algebra/catalog/families.hpp"
#include "algebra/catalog/names.hpp"
#include "base/suggestion.hpp"

namespace topzeta::engine {
namespace {

// The constants of the quotient have about max_rank times as many bits, and there are a million of them.
constexpr std::size_t largest_modulus_bits = 2000;  // for the degree times the bits of a coefficient

using Modulus = std::vector<Integer>;  // the lowest coefficient first

// A polynomial over Z in the letter x, without spaces.
class ModulusParser {
public:
    explicit ModulusParser(std::string_view text) : rest_(text) {}

    // One factor, such as x^4, (x^2 + 1) or (x^2)^2, or several in parentheses.
    Modulus whole() {
        Modulus f = product();
        if (rest_.starts_with('^')) {
            refuse_ambiguous("Z[x]/x^a^b", "Z[x]/(x^a)^b for a power of the ideal",
                             "(Z[x]/x^a)^b for a direct sum");
        }
        if (!rest_.empty()) fail();
        return f;
    }

private:
    [[noreturn]] static void fail() {
        throw InputError(
            "a quotient is named by one polynomial over Z in one variable, in parentheses, as in Z[x]/(x^2 + "
            "1); "
            "give any other by its basis and relations");
    }

    bool accept(char c) {
        if (!rest_.starts_with(c)) return false;
        rest_.remove_prefix(1);
        return true;
    }

    Integer number() {
        const std::string_view digits = rest_.substr(0, rest_.find_first_not_of("0123456789"));
        if (digits.empty()) fail();
        rest_.remove_prefix(digits.size());
        return Integer::parse(digits).value_or(0);
    }

    static Modulus times(const Modulus& f, const Modulus& g) {
        Modulus h(f.size() + g.size() - 1);
        for (std::size_t i = 0; i < f.size(); ++i) {
            for (std::size_t j = 0; j < g.size(); ++j) h[i + j] += f[i] * g[j];
        }
        const auto is_large = [&](const Integer& c) {
            return c.bit_length() * h.size() > largest_modulus_bits;
        };
        if (h.size() > max_rank + 1 || std::ranges::any_of(h, is_large))
            throw InputError("the degree or the coefficients of this polynomial exceed the limit");
        return h;
    }

    Modulus sum() {
        Modulus f;
        do {
            const bool is_negative = accept('-');
            if (!is_negative) accept('+');
            const Modulus term = product();
            f.resize(std::max(f.size(), term.size()));
            for (std::size_t i = 0; i < term.size(); ++i) f[i] += is_negative ? -term[i] : term[i];
        } while (rest_.starts_with('+') || rest_.starts_with('-'));
        return f;
    }

    Modulus product() {
        Modulus f = power();
        while (accept('*') || rest_.starts_with('x') || rest_.starts_with('(')) f = times(f, power());
        return f;
    }

    Modulus power() {
        Modulus base{0, 1};
        if (accept('(')) {
            base = sum();
            if (!accept(')')) fail();
        } else if (!accept('x')) {
            base = {number()};
        }
        std::size_t exponent = 1;
        if (accept('^')) {
            const bool is_enclosed = accept('(');
            exponent = size_parameter(number());
            if (is_enclosed && !accept(')')) fail();
        }
        Modulus f{1};
        while (exponent-- > 0) f = times(f, base);
        return f;
    }

    std::string_view rest_;
};

Modulus monic_modulus(std::string_view text) {
    Modulus f = ModulusParser(text).whole();
    while (!f.empty() && f.back().is_zero()) f.pop_back();
    if (f.empty() || !abs(f.back()).is_one())
        throw InputError(
            "the polynomial of a quotient must be monic: otherwise it is no lattice of finite rank");
    const Integer sign = f.back();
    for (Integer& c : f) c *= sign;
    return f;
}

bool is_monomial(const Modulus& f) {
    return f.size() > 1 && std::all_of(f.begin(), f.end() - 1, [](const Integer& c) { return c.is_zero(); });
}

std::string without_parentheses(std::string text) {
    std::erase_if(text, [](char c) { return c == '(' || c == ')'; });
    return text;
}

}  // namespace

std::optional<Algebra> find_quotient(std::string_view name) {
    std::string text = lower_case(without_fonts(name));
    for (const auto& [from, to] : {std::pair{" ", ""},
                                   {"\\", ""},
                                   {"√", "sqrt"},
                                   {"**", "^"},
                                   {"[[", "["},
                                   {"]]", "]"},
                                   {"{", "("},
                                   {"<", "("},
                                   {"}", ")"},
                                   {">", ")"}})
        replace_all(text, from, to);
    std::ranges::replace(text, cross_sign, 'x');
    const std::size_t open = text.find('[');
    const std::size_t close = text.find(']');
    if (close == std::string::npos || open > close) return std::nullopt;
    const std::string before = text.substr(0, open);
    if (std::ranges::count(before, '(') != std::ranges::count(before, ')')) return std::nullopt;
    const std::string ring = without_parentheses(before);
    const std::string variable = without_parentheses(text.substr(open + 1, close - open - 1));
    if (ring == "z" && variable.starts_with("sqrt") && close + 1 == text.size()) {
        if (const auto d = Integer::parse(variable.substr(4))) return polynomial_quotient({-*d, 0, 1});
    }
    const bool is_ideal = ring == variable + 'z' || ring == variable + "*z";
    if (text.compare(close, 2, "]/") != 0) return std::nullopt;
    const bool is_over_z =
        is_ideal || std::string_view(" z z_p q qq q_p r c ").find(' ' + ring + ' ') != std::string_view::npos;
    std::string polynomial = text.substr(close + 2);
    const bool is_word = !variable.empty() && static_cast<unsigned char>(variable[0]) > '9' &&
                         std::ranges::all_of(variable, [](unsigned char c) {
                             return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c > 127;
                         });
    if (!is_over_z || !is_word ||
        (variable.find('x') == std::string::npos && polynomial.find('x') != std::string::npos)) {
        polynomial.clear();  // which is refused
    } else {
        replace_all(polynomial, variable, "x");
    }
    const Modulus f = monic_modulus(polynomial);
    if (name.find("[[") != std::string_view::npos && !is_monomial(f))
        throw InputError(
            "a quotient of power series is read only by a power of the variable; use a polynomial ring");
    if (!is_ideal) return polynomial_quotient(f);
    if (!is_monomial(f))
        throw InputError("the polynomial in the quotient x*Z[x]/x^n must be a power of the variable");
    return truncated_polynomials(1, f.size() - 1);
}

}  // namespace topzeta::engine
