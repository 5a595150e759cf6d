// The factories of topzeta::Input that take values. Each writes them in the native format, so that values and
// text pass the same checks and limits. In messages the basis is therefore e1, e2, ..
#include "algebra/catalog/catalog.hpp"
#include "base/suggestion.hpp"
#include "io/read/scope.hpp"
#include "topzeta/topzeta.hpp"

namespace topzeta {
namespace {

std::string number_text(const std::string& text) {
    const std::size_t bar = text.find('/');
    if (!engine::Integer::parse(text.substr(0, bar)) ||
        (bar != std::string::npos && !engine::Integer::parse(text.substr(bar + 1)))) {
        throw InputError("the coefficient " + engine::in_quotes(text) + " is not of the form 3 or -3/4");
    }
    return '(' + text + ')';
}

// The names stem1, stem2, .. of a basis, of generators or of variables.
class NumberedNames {
public:
    NumberedNames(char stem, std::size_t count) : stem_(stem), count_(count) {
        if (count == 0 || count > engine::max_rank)
            throw InputError("a rank or a number of generators or variables is from 1 to " +
                             std::to_string(engine::max_rank));
    }

    std::string operator[](std::size_t index) const {
        if (index >= count_)
            throw InputError("the index " + std::to_string(index) + " is not below " +
                             std::to_string(count_));
        return stem_ + std::to_string(index + 1);
    }

    std::string statement(std::string keyword) const {
        for (std::size_t k = 0; k < count_; ++k) keyword += ' ' + (*this)[k];
        return keyword + '\n';
    }

    std::string combination(const std::vector<Coefficient>& coefficients) const {
        return nonzero_parts(coefficients, " + ", "0",
                             [](const auto& c, const auto& name) { return c + '*' + name; });
    }

    std::string monomial(const std::vector<Coefficient>& exponents) const {
        return nonzero_parts(exponents, "*", "1",
                             [](const auto& e, const auto& name) { return name + '^' + e; });
    }

private:
    using PartWriter = std::string (*)(const std::string& number, const std::string& name);

    std::string nonzero_parts(const std::vector<Coefficient>& numbers, const char* separator,
                              const char* empty, PartWriter write) const {
        if (numbers.size() != count_)
            throw InputError("a vector has " + std::to_string(numbers.size()) + " entries, but needs " +
                             std::to_string(count_));
        std::vector<std::string> parts;
        for (std::size_t k = 0; k < count_; ++k) {
            if (numbers[k].text != "0") parts.push_back(write(number_text(numbers[k].text), (*this)[k]));
        }
        return parts.empty() ? empty : engine::joined(parts, separator);
    }

    char stem_;
    std::size_t count_;
};

std::string matrix_statements(const std::string& keyword, const std::vector<Matrix>& matrices) {
    std::string text;
    for (const Matrix& matrix : matrices) {
        std::vector<std::string> rows;
        for (const std::vector<Coefficient>& row : matrix) {
            std::vector<std::string> entries;
            entries.reserve(row.size());
            for (const Coefficient& entry : row) entries.push_back(number_text(entry.text));
            rows.push_back('[' + engine::joined(entries) + ']');
        }
        text += keyword + " [" + engine::joined(rows) + "]\n";
    }
    return text;
}

// The user has seen no text, so an error names no place in it.
Input parse_values(const std::string& text) {
    try {
        return Input::parse_for(Kind::subalgebras, text);
    } catch (const InputError& error) {
        const std::string message = error.what();
        throw InputError(error.line() == 0 ? message : message.substr(message.find(": ") + 2));
    }
}

Input ring_from_values(std::size_t rank, const std::vector<Product>& products, bool brackets,
                       const std::vector<Matrix>& operators, const std::vector<std::size_t>& blocks) {
    const NumberedNames e('e', rank);
    std::string text = e.statement("basis");
    for (const auto& [left, right, value] : products) {
        text += brackets ? '[' + e[left] + ',' + e[right] + ']' : e[left] + '*' + e[right];
        text += " = " + e.combination(value) + '\n';
    }
    text += matrix_statements("operator", operators);
    if (!blocks.empty()) text += "blocks";
    for (const std::size_t size : blocks) text += ' ' + std::to_string(size);
    return parse_values(text);
}

}  // namespace

Input Input::ring(std::size_t rank, const std::vector<Product>& products,
                  const std::vector<Matrix>& operators, const std::vector<std::size_t>& blocks) {
    return ring_from_values(rank, products, false, operators, blocks);
}

Input Input::lie_ring(std::size_t rank, const std::vector<Product>& brackets,
                      const std::vector<Matrix>& operators, const std::vector<std::size_t>& blocks) {
    return ring_from_values(rank, brackets, true, operators, blocks);
}

Input Input::module(std::size_t rank, const std::vector<Matrix>& operators) {
    return ring(rank, {}, operators);
}

Input Input::group(std::size_t generators, const std::vector<Commutator>& commutators) {
    const NumberedNames g('g', generators);
    std::string text = g.statement("group");
    for (const auto& [left, right, exponents] : commutators)
        text += '[' + g[left] + ',' + g[right] + "] = " + g.monomial(exponents) + '\n';
    return parse_values(text);
}

Input Input::matrix_group(const std::vector<Matrix>& generators) {
    if (generators.empty()) throw InputError("a matrix group needs a generator");
    return parse_values(matrix_statements("generator", generators));
}

Input Input::toric(std::size_t variables, const std::vector<Inequality>& inequalities,
                   const std::vector<Polynomial>& conditions, const std::vector<std::vector<int>>& weights) {
    const NumberedNames x('x', variables);
    const auto monomial = [&](const std::vector<int>& exponents) {
        return x.monomial(std::vector<Coefficient>(exponents.begin(), exponents.end()));
    };
    std::string text = x.statement("variables");
    for (const auto& [coefficients, strict] : inequalities)
        text += "valuations " + x.combination(coefficients) + (strict ? " > 0\n" : " >= 0\n");
    for (const Polynomial& condition : conditions) {
        text += "condition 0";
        for (const auto& [coefficient, exponents] : condition)
            text += " + " + number_text(coefficient) + '*' + monomial(exponents);
        text += '\n';
    }
    for (const std::vector<int>& weight : weights) text += "weight " + monomial(weight) + '\n';
    return parse_values(text);
}

}  // namespace topzeta
