#include "io/report/counts.hpp"

namespace topzeta::engine {

std::string Counts::text() const {
    std::string line;
    for (const Integer& number : numbers) line += (line.empty() ? "" : " ") + number.to_string();
    return line;
}

std::string Counts::latex() const {
    const auto power = [](std::size_t n) { return n == 1 ? "t" : "t^{" + std::to_string(n) + '}'; };
    std::string series = numbers.at(0).to_string();
    for (std::size_t n = 1; n < numbers.size(); ++n) {
        if (numbers[n].is_zero()) continue;
        series += " + " + (numbers[n].is_one() ? "" : numbers[n].to_string() + ' ') + power(n);
    }
    return series + " + O(" + power(numbers.size()) + ')';
}

}  // namespace topzeta::engine
