// From a name to its algebra. Punctuation and case do not matter: gl2, gl(2,Z) and \mathfrak{gl}_2 are one.
#include "algebra/catalog/entries.hpp"
#include "algebra/catalog/families.hpp"
#include "algebra/structure.hpp"
#include "base/suggestion.hpp"

namespace topzeta::engine {
namespace {

// L(6,19;-1) has the shape l### and the numbers 6, 19 and -1.
struct SpelledName {
    std::string shape;
    std::vector<Rational> numbers;
};

void replace_all(std::string& text, std::string_view from, std::string_view to) {
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
}

Rational take_fraction(std::string_view& text) {
    const auto take_integer = [&] {
        const std::size_t length = std::min(text.find_first_not_of("0123456789", 1), text.size());
        Integer value = Integer::parse(text.substr(0, length)).value_or(0);
        text.remove_prefix(length);
        return value;
    };
    const Integer numerator = take_integer();
    if (text.size() < 2 || text[0] != '/' || text[1] < '1' || text[1] > '9') return numerator;
    text.remove_prefix(1);
    return {numerator, take_integer()};
}

SpelledName spell(std::string_view name) {
    std::string text = lower_case(name);
    for (const char* font : {"\\mathfrak", "\\mathbb", "\\mathbf", "\\mathrm", "\\operatorname"})
        replace_all(text, font, "");
    replace_all(text, "zz", "z");
    SpelledName result;
    for (std::string_view rest = text; !rest.empty();) {
        const char first = rest[rest.size() > 1 && rest[0] == '-' ? 1 : 0];
        if (first >= '0' && first <= '9') {
            result.numbers.push_back(take_fraction(rest));
            result.shape += '#';
            continue;
        }
        if (std::string_view(" \t\n_{}(),;$\\").find(rest[0]) == std::string_view::npos)
            result.shape += rest[0];
        rest.remove_prefix(1);
    }
    if (result.shape.ends_with("#z")) result.shape.pop_back();  // the ring of gl(2,Z)
    return result;
}

std::size_t size_parameter(const Rational& number) {
    if (!number.is_integer() || number < 1 || number > max_rank) {
        throw InputError("the parameter " + in_quotes(number.to_string()) +
                         " must be an integer from 1 to the limit of " + std::to_string(max_rank));
    }
    return static_cast<std::size_t>(number.numerator().small());
}

Algebra de_graaf_by_numbers(const std::vector<Rational>& numbers) {
    const std::size_t d = size_parameter(numbers[0]);
    const std::size_t k = size_parameter(numbers[1]);
    const std::string start = "L(" + std::to_string(d) + ',';
    const std::string name = start + std::to_string(k);
    if (de_graaf_count(d) == 0)
        throw InputError("de Graaf's list ends at dimension 6; write a sum, such as L(6,18) + Z");
    if (k > de_graaf_count(d)) {
        throw InputError("there is no " + name + "); that dimension ends with " + start +
                         std::to_string(de_graaf_count(d)) + ')');
    }
    if (de_graaf_has_parameter(d, k) != (numbers.size() == 3)) {
        throw InputError(name + (numbers.size() == 3
                                     ? ") has no parameter"
                                     : ") needs a parameter; did you mean '" + name + ";1)'?"));
    }
    return de_graaf_ring(d, k, numbers.size() == 3 ? numbers[2] : 0);
}

// A spelling may fix its last number, as fil4 and z^#0 do.
std::optional<NamedAlgebra> find_family(const SpelledName& name) {
    if (name.shape == "l##" || name.shape == "l###")
        return NamedAlgebra{de_graaf_by_numbers(name.numbers), {}};
    const std::string fixed = name.shape.ends_with('#') ? name.shape.substr(0, name.shape.size() - 1) +
                                                              name.numbers.back().to_string()
                                                        : name.shape;
    for (const CatalogFamily& family : catalog_families()) {
        const bool is_general = family.spellings.find(' ' + name.shape + ' ') != std::string_view::npos;
        if (!is_general && family.spellings.find(' ' + fixed + ' ') == std::string_view::npos) continue;
        std::vector<std::size_t> parameters(name.numbers.size() - (is_general ? 0 : 1));
        for (std::size_t i = 0; i < parameters.size(); ++i) parameters[i] = size_parameter(name.numbers[i]);
        NamedAlgebra result{family.make(parameters), {}};
        if (!family.note.empty()) result.notes.emplace_back(family.note);
        return result;
    }
    return std::nullopt;
}

// The names of the catalogue, with the user's numbers for their parameters.
std::vector<std::string> similar_names(const SpelledName& name) {
    std::vector<std::string> candidates;
    for (const CatalogEntry& entry : catalog_entries()) {
        std::string filled = entry.name;
        if (name.numbers.size() == 1 && name.numbers[0].is_integer()) {
            const std::string n = name.numbers[0].to_string();
            replace_all(filled, "^n", '^' + n);
            replace_all(filled, "(n)", filled.size() <= 5 ? n : '(' + n + ')');
        }
        candidates.push_back(filled == entry.name ? entry.example : filled);
    }
    return candidates;
}

[[noreturn]] void refuse_unknown_name(std::string_view text, const SpelledName& name) {
    std::string attempt(text);
    if (name.shape == "l#" && name.numbers[0] > 10)
        attempt = "L(" + name.numbers[0].to_string().insert(1, ",") + ')';
    if (name.shape == "h#") attempt = "Heisenberg";  // the number may be its rank or its generators
    std::string suggestion = did_you_mean(attempt, similar_names(name));
    for (const CatalogFamily& family : catalog_families()) {
        const std::string stem = lower_case(family.entry.name.substr(0, family.entry.name.find('(')));
        const std::string letters = name.shape.substr(0, name.shape.find('#'));
        if (suggestion.empty() && !letters.empty() && (stem.starts_with(letters) || letters == stem + 'n')) {
            suggestion = "; did you mean " + in_quotes(family.entry.example) + '?';
        }
    }
    throw InputError("the catalogue has no " + in_quotes(text) +
                     (suggestion.empty() ? "; 'topzeta catalog' lists its names" : suggestion));
}

struct Summands {
    std::vector<Algebra> algebras;
    std::size_t rank = 0;
    std::vector<std::string> notes;
};

void add_summand(Summands& sum, const NamedAlgebra& summand) {
    sum.rank += summand.algebra.rank();
    if (sum.rank > max_rank)
        throw InputError("the rank of the sum exceeds the limit of " + std::to_string(max_rank));
    sum.algebras.push_back(summand.algebra);
    for (const std::string& note : summand.notes) {
        if (std::ranges::find(sum.notes, note) == sum.notes.end()) sum.notes.push_back(note);
    }
}

// By halves, since each sum copies its whole table.
Algebra sum_of(std::span<const Algebra> algebras) {
    const std::size_t half = algebras.size() / 2;
    return half == 0 ? algebras[0] : direct_sum(sum_of(algebras.first(half)), sum_of(algebras.subspan(half)));
}

// A name, or name^n for the sum of n copies.
void add_term(Summands& sum, std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
    text = text.substr(0, text.find_last_not_of(" \t\n") + 1);
    if (text.empty()) throw InputError("a name is missing; a direct sum reads 'Fil4 + Z'");
    const SpelledName name = spell(text);
    const bool is_spelled = text.find('#') == std::string_view::npos;
    std::optional<NamedAlgebra> summand = is_spelled ? find_family(name) : std::nullopt;
    std::size_t copies = 1;
    if (!summand && is_spelled && name.shape.ends_with("^#")) {
        summand = find_family(spell(text.substr(0, text.rfind('^'))));
        if (summand) copies = size_parameter(name.numbers.back());
    }
    if (!summand) refuse_unknown_name(text, name);
    for (std::size_t i = 0; i < copies; ++i) add_summand(sum, *summand);
}

}  // namespace

NamedAlgebra catalog_algebra(std::string_view name) {
    if (name.size() > longest_catalog_name) throw InputError("this is too long for a catalogue name");
    std::string text(name);
    for (const char* sign : {"(+)", "\\oplus", "⊕"}) replace_all(text, sign, "+");
    replace_all(text, ";+", ";");  // the sign of a parameter
    Summands sum;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find('+', start), text.size());
        add_term(sum, std::string_view(text).substr(start, end - start));
        start = end + 1;
    }
    return {sum_of(sum.algebras), sum.notes};
}

}  // namespace topzeta::engine
