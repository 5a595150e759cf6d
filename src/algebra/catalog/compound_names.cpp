// Names made of names: Fil4 + Z, H × Z, (H + Z)^2, L(4,3)[eps], Mod(U_3 x U_2).
#include "algebra/catalog/families.hpp"
#include "algebra/catalog/names.hpp"
#include "algebra/structure.hpp"
#include "base/suggestion.hpp"

namespace topzeta::engine {
namespace {

constexpr std::size_t deepest_name = 8;  // each level may copy a table of the largest rank

std::string_view without_margins(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\n$"), text.size()));
    return text.substr(0, text.find_last_not_of(" \t\n$") + 1);
}

// The positions of the given characters outside all brackets.
std::vector<std::size_t> outer_positions(std::string_view text, std::string_view wanted) {
    std::vector<std::size_t> positions;
    std::ptrdiff_t depth = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (std::string_view(")]}>").find(text[i]) != std::string_view::npos) --depth;
        if (depth <= 0 && wanted.find(text[i]) != std::string_view::npos) positions.push_back(i);
        if (std::string_view("([{<").find(text[i]) != std::string_view::npos) ++depth;
    }
    return positions;
}

// The x of (x) or {x}.
std::optional<std::string_view> enclosed(std::string_view text) {
    if (text.empty() || outer_positions(text, "(){}") != std::vector<std::size_t>{0, text.size() - 1})
        return std::nullopt;
    return text.substr(1, text.size() - 2);
}

// By halves, since each sum copies its whole table.
Algebra sum_of(std::span<const Algebra> algebras) {
    const std::size_t half = algebras.size() / 2;
    return half == 0 ? algebras[0] : direct_sum(sum_of(algebras.first(half)), sum_of(algebras.subspan(half)));
}

void require_rank_of_sum(std::size_t rank) {
    if (rank > max_rank)
        throw InputError("the rank of the sum exceeds the limit of " + std::to_string(max_rank));
}

class NameReader {
public:
    NamedAlgebra run(std::string_view text, Purpose purpose) && {
        result_.algebra = sum(text, purpose, 0);
        return std::move(result_);
    }

private:
    Algebra sum(std::string_view text, Purpose purpose, std::size_t depth) {
        if (depth > deepest_name)
            throw InputError("a name is nested beyond the limit of " + std::to_string(deepest_name));
        std::vector<std::string_view> terms;
        std::size_t start = 0;
        bool is_product = false;
        for (const std::size_t sign : outer_positions(text, std::string{'+', cross_sign})) {
            terms.push_back(without_margins(text.substr(start, sign - start)));
            is_product = is_product || text[sign] == cross_sign;
            start = sign + 1;
        }
        terms.push_back(without_margins(text.substr(start)));

        // In a product, Z and Z^n are of the same sort as the other factors, which are therefore read first.
        std::vector<Algebra> summands(terms.size());
        std::size_t rank = 0;
        for (std::size_t i = 0; i < terms.size(); ++i) {
            if (is_product && is_power_of_integers(terms[i])) continue;
            if (i > 0) require_end_of_polynomial(terms[i - 1], terms[i]);
            summands[i] = term(terms[i], purpose, depth);
            require_rank_of_sum(rank += summands[i].rank());
        }
        const auto is_read = [](const Algebra& summand) { return summand.rank() > 0; };
        if (std::ranges::all_of(summands, is_read)) return sum_of(summands);
        const bool is_abelian = integers_are_abelian(summands, purpose);
        for (std::size_t i = 0; i < terms.size(); ++i) {
            if (is_read(summands[i])) continue;
            const std::size_t n = find_name(terms[i], Purpose::group).value_or(NamedAlgebra()).algebra.rank();
            summands[i] = is_abelian ? abelian_ring(n) : componentwise_ring(n);
            require_rank_of_sum(rank += n);
        }
        return sum_of(summands);
    }

    bool integers_are_abelian(const std::vector<Algebra>& others, Purpose purpose) {
        bool has_lie_ring = false;
        bool has_other_ring = false;
        for (const Algebra& other : others) {
            if (other.rank() > 0) (is_anticommutative(other) ? has_lie_ring : has_other_ring) = true;
        }
        result_.depends_on_purpose = true;
        if (has_lie_ring == has_other_ring && purpose == Purpose::ring)
            refuse_ambiguous("Z", "abelian(n) for the zero product",
                             "a sum with Z^n for the ring of integers");
        return has_lie_ring || !has_other_ring;
    }

    // The + in Z[x]/x^2 + 1 is no direct sum.
    static void require_end_of_polynomial(std::string_view before, std::string_view after) {
        if (before.find("]/") == std::string_view::npos || after.empty()) return;
        const std::size_t variable = before.find("]/") - 1;
        if (after.find_first_not_of("0123456789^*- " + std::string(before.substr(variable, 1))) ==
            std::string_view::npos) {
            throw InputError("put the polynomial of a quotient in parentheses, as in Z[x]/(x^2 + 1)");
        }
    }

    Algebra term(std::string_view text, Purpose purpose, std::size_t depth) {
        if (text.empty()) throw InputError("a name is missing; a direct sum reads 'Fil4 + Z'");
        if (text.ends_with("[eps]"))
            return dual(without_margins(text.substr(0, text.size() - 5)), purpose, depth);
        if (auto quotient = find_quotient(text)) return std::move(*quotient);
        if (auto named = find_name(text, purpose)) return remembered(std::move(*named));
        if (const auto inner = enclosed(text)) return sum(*inner, purpose, depth + 1);
        if (lower_case(text).starts_with("mod")) {
            if (const auto inner = enclosed(without_margins(text.substr(3))))
                return sum(*inner, Purpose::module, depth + 1);
        }
        return power(text, purpose, depth);
    }

    Algebra dual(std::string_view base, Purpose purpose, std::size_t depth) {
        if (is_power_of_integers(base) && base.find('^') == std::string_view::npos)
            return truncated_polynomials(0, 2);
        const Algebra ring = sum(base, purpose, depth + 1);
        if (!ring.operators.empty()) throw InputError("[eps] follows a ring, not a module");
        return over_dual_numbers(ring);
    }

    // name^n is the sum of n copies.
    Algebra power(std::string_view text, Purpose purpose, std::size_t depth) {
        const std::vector<std::size_t> carets = outer_positions(text, "^");
        std::string exponent(carets.empty() ? "" : text.substr(carets.back() + 1));
        std::erase_if(exponent, [](char c) {
            return c == cross_sign || std::string_view(" {}()+").find(c) != std::string_view::npos;
        });
        const std::optional<Integer> number = Integer::parse(exponent);
        if (!number) {
            std::string shown(text);
            replace_all(shown, std::string{cross_sign}, "×");
            refuse_unknown_name(shown);
        }
        if (carets.size() > 1) refuse_ambiguous(text, "one exponent", "parentheses around the summand");
        const std::string_view base = without_margins(text.substr(0, carets.back()));
        if (is_power_of_integers(base) && !enclosed(base) && purpose != Purpose::group)
            refuse_ambiguous(text, "abelian(n) for the zero product", "Z^n for the componentwise one");
        const Algebra summand = sum(base, purpose, depth + 1);
        const std::size_t copies = size_parameter(*number);
        require_rank_of_sum(copies * summand.rank());
        return sum_of(std::vector(copies, summand));
    }

    Algebra remembered(NamedAlgebra named) {
        result_.depends_on_purpose = result_.depends_on_purpose || named.depends_on_purpose;
        for (const std::string& note : named.notes) {
            if (std::ranges::find(result_.notes, note) == result_.notes.end()) result_.notes.push_back(note);
        }
        return std::move(named.algebra);
    }

    NamedAlgebra result_;
};

}  // namespace

NamedAlgebra catalog_algebra(std::string_view name, Purpose purpose) {
    if (name.size() > longest_catalog_name) throw InputError("this is too long for a catalogue name");
    std::string text(name);
    for (const char* sign : {"(+)", "\\oplus", "⊕"}) replace_all(text, sign, "+");
    for (const char* sign : {"\\times", "×", "⨯", " x "}) replace_all(text, sign, std::string{cross_sign});
    for (std::size_t i = 1; i + 1 < text.size(); ++i) {  // HxZ
        const auto is_capital = [](char c) { return c >= 'A' && c <= 'Z'; };
        if (text[i] == 'x' && is_capital(text[i + 1]) &&
            (is_capital(text[i - 1]) || (text[i - 1] >= '0' && text[i - 1] <= '9')))
            text[i] = cross_sign;
    }
    for (const char* letter : {"\\varepsilon", "\\epsilon", "epsilon", "\\eps", "ε", "ϵ"})
        replace_all(text, letter, "eps");
    replace_all(text, ";+", ";");  // the sign of a parameter
    replace_all(text, "\\langle", "<");
    replace_all(text, "\\rangle", ">");
    return NameReader().run(text, purpose);
}

}  // namespace topzeta::engine
