// Salamon's notation (Complex structures on nilpotent Lie algebras, J. Pure Appl. Algebra 157 (2001)).
//
// Entry k of (0,0,12,13,14+23) is the differential of the k-th dual basis vector, and a term ij in it puts
// e_k into [e_i,e_j]. Authors who take the other sign describe the same ring on the basis -e_1, -e_2, ..
#include "algebra/catalog/catalog.hpp"
#include "io/read/product_table.hpp"
#include "io/read/readers.hpp"

namespace topzeta::engine {
namespace {

// e^{12}, e^1 or e12, as opposed to a number.
bool is_named_form(const Expression& factor) {
    const Expression& base = factor.is(Expression::Kind::power) ? factor.parts[0] : factor;
    return base.is(Expression::Kind::name) && base.text[0] == 'e' &&
           (&base == &factor ? indexed_name(base.text).has_value() : base.text == "e");
}

Expression index_part(const Expression& form) {
    if (!is_named_form(form)) return form;
    if (form.is(Expression::Kind::power)) return form.parts[1];
    return {Expression::Kind::number,
            form.place,
            form.text.substr(indexed_name(form.text).value_or(std::pair("", 0)).first.size()),
            {}};
}

class TwoForm {
public:
    explicit TwoForm(std::size_t rank) : coefficients_(rank, rank) {}

    const Number& coefficient(std::size_t i, std::size_t j) const { return coefficients_(i, j); }

    void add(const Expression& form, const Number& factor) {
        if (form.is(Sort::negative)) return add(form.parts[0], -factor);
        if (form.is(Sort::product)) return add_product(form, factor);
        if (form.is(Sort::sum)) {
            for (const Expression& term : form.parts) add(term, factor);
        } else if (form.text != "0") {
            add_pair(index_part(form), factor);
        }
    }

private:
    using Sort = Expression::Kind;

    // The form is the last factor that is no divisor, or the last two, as in e^1 e^2.
    void add_product(const Expression& product, Number factor) {
        std::vector<Expression> parts = product.parts;
        if (parts[0].is(Sort::negative)) {
            factor = -factor;
            parts[0] = Expression(parts[0].parts[0]);
        }
        std::size_t last = parts.size() - 1;
        while (parts[last].is(Sort::reciprocal)) --last;
        const std::size_t first =
            last > 0 && is_named_form(parts[last - 1]) && is_named_form(parts[last]) ? last - 1 : last;
        for (std::size_t i = 0; i < parts.size(); ++i) {
            if (i < first || i > last) factor *= Scope().number(parts[i]);
        }
        if (first == last) return add(parts[last], factor);
        add_term(index_part(parts[first]), index_part(parts[last]), factor);
    }

    void add_pair(const Expression& pair, const Number& factor) {
        if (pair.is(Sort::tuple) && pair.parts.size() == 2)
            return add_term(pair.parts[0], pair.parts[1], factor);
        if (!pair.is(Sort::number) || pair.text.size() != 2) {
            refuse(pair.place,
                   "in Salamon's notation a term is two digits, as in 14, 2*14, e^{14} or e^{1,10}; give "
                   "each parameter a number");
        }
        add_term({Sort::number, pair.place, pair.text.substr(0, 1), {}},
                 {Sort::number, pair.place, pair.text.substr(1), {}}, factor);
    }

    void add_term(const Expression& first, const Expression& second, const Number& factor) {
        const std::size_t i = count_value(first, coefficients_.rows(), "an index") - 1;
        const std::size_t j = count_value(second, coefficients_.rows(), "an index") - 1;
        if (i == j) refuse(first.place, "the two indices of a term must differ");
        coefficients_(i, j) += factor;
        coefficients_(j, i) -= factor;
    }

    Matrix<Number> coefficients_;
};

// The entries, with 0^3 written out.
std::vector<Expression> salamon_entries(const Expression& tuple) {
    std::vector<Expression> entries;
    for (const Expression& entry :
         tuple.is(Expression::Kind::tuple) ? std::span(tuple.parts) : std::span(&tuple, 1)) {
        if (entry.is(Expression::Kind::power) && entry.parts[0].text == "0") {
            entries.insert(entries.end(), count_value(entry.parts[1], max_rank, "the number of zeros"),
                           entry.parts[0]);
        } else {
            entries.push_back(entry);
        }
        if (entries.size() > max_rank)
            refuse(entry.place, "the rank exceeds the limit of " + std::to_string(max_rank));
    }
    return entries;
}

}  // namespace

bool is_salamon_tuple(std::span<const Token> tokens) {
    const auto has = [&](std::string_view symbol) {
        return std::ranges::any_of(tokens, [&](const Token& t) { return t.is(symbol); });
    };
    if (tokens[0].is("(")) return !has("=") && (tokens[1].text == "0" || has(","));
    const Token& first = tokens[tokens[0].is_any({"[", "<"}) ? 1 : 0];
    return !has("=") && has(",") &&
           (first.kind == Token::Kind::number || first.is("-") || (first.is("e") && tokens[1].is("^")));
}

Input read_salamon_tuple(std::span<const Token> tokens) {
    Tokens plain(tokens.begin(), tokens.end());
    std::ptrdiff_t depth = 0;
    for (Token& token : plain) {
        if (token.is("∧")) token.text = "*";
        if (token.is_any({"<", ">"})) token.text = token.is("<") ? "(" : ")";
        depth += int{token.opens()} - int{token.closes()};
        if (token.is(";") && depth > 0) token.text = ",";
    }
    TokenCursor in(plain);
    Expression tuple = parse_expression(in, Syntax::mathematics);
    if (tuple.is(Expression::Kind::list)) tuple.kind = Expression::Kind::tuple;
    if (!tuple.is(Expression::Kind::tuple) && in.peek().is(",")) {  // tables omit the parentheses
        tuple = {Expression::Kind::tuple, tuple.place, {}, {tuple}};
        while (in.accept(",")) {
            in.skip_breaks();
            if (!in.at_end()) tuple.parts.push_back(parse_expression(in, Syntax::mathematics));
        }
    }
    const std::vector<Expression> entries = salamon_entries(tuple);
    if (in.skip_breaks({".", ",", ";", "and"}) && (in.peek().is("(") || in.at(Token::Kind::number)))
        refuse_second_algebra(in.peek().place);
    if (!in.at_end() || entries.empty()) in.expected("one tuple in Salamon's notation, such as (0,0,12)");
    const std::size_t rank = entries.size();
    std::vector<TwoForm> differentials(rank, TwoForm(rank));
    for (std::size_t k = 0; k < rank; ++k) differentials[k].add(entries[k], 1);
    ProductTable table(rank);
    for (std::size_t i = 0; i < rank; ++i) {
        for (std::size_t j = i + 1; j < rank; ++j) {
            std::vector<Number> bracket(rank);
            for (std::size_t k = 0; k < rank; ++k) bracket[k] = differentials[k].coefficient(i, j);
            table.set(i, j, std::move(bracket), Symmetry::anticommutative, tokens[0].place);
        }
    }
    return std::move(table).finish();
}

}  // namespace topzeta::engine
