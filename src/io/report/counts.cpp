#include "io/report/counts.hpp"

namespace topzeta::engine {

std::string Counts::text() const {
    std::string line;
    for (const Rational& number : numbers) line += (line.empty() ? "" : " ") + number.to_string();
    return line;
}

std::string Counts::latex() const {
    const auto power = [](std::size_t n) { return n == 1 ? "t" : "t^{" + std::to_string(n) + '}'; };
    std::string series = numbers.at(0).to_string();
    for (std::size_t n = 1; n < numbers.size(); ++n) {
        if (numbers[n].is_zero()) continue;
        const Rational& c = numbers[n];
        const std::string factor =
            c.is_integer() ? c.to_string()
                           : "\\frac{" + c.numerator().to_string() + "}{" + c.denominator().to_string() + '}';
        series += " + " + (c == 1 ? "" : factor + ' ') + power(n);
    }
    return series + " + O(" + power(numbers.size()) + ')';
}

}  // namespace topzeta::engine
