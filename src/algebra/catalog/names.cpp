// From one name to its algebra. gl2, gl(2,Z) and \mathfrak{gl}_2 are one name: punctuation, case, fonts and
// the ring of coefficients matter only where settle_meaning() says so.
#include "algebra/catalog/names.hpp"

#include "algebra/catalog/entries.hpp"
#include "algebra/catalog/families.hpp"
#include "base/suggestion.hpp"

namespace topzeta::engine {
namespace {

// L(6,19;-1) has the shape l### and the numbers 6, 19 and -1.
struct SpelledName {
    std::string shape;
    std::vector<Rational> numbers;
    bool has_ring = false;  // as gl(2,Z) has
    bool is_fraktur = false;
    bool is_lower_case = false;
};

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
    const std::string plain = without_fonts(name);
    const std::string text = lower_case(plain);
    SpelledName result;
    result.is_fraktur = name.find("frak") != std::string_view::npos;
    const std::size_t initial = plain.find_first_not_of(" {($");
    result.is_lower_case = initial != std::string::npos && plain[initial] == text[initial];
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
    for (const std::string_view ring : {"#z", "#zp", "#q", "#qq", "#qp", "#r", "#rr", "#c", "#cc"}) {
        if (!result.shape.ends_with(ring)) continue;
        result.shape.resize(result.shape.size() - ring.size() + 1);
        result.has_ring = true;
    }
    return result;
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

// 147A, g(147A), g_{147A}, 147E(5), g(147E:5).
std::optional<NamedAlgebra> find_gong(std::string_view name) {
    std::string text = lower_case(without_fonts(name));
    std::erase_if(text, [](char c) { return c == ' ' || c == '{' || c == '}' || c == ')' || c == '$'; });
    std::string_view rest = text;
    if (rest.starts_with('g')) rest.remove_prefix(1);
    rest.remove_prefix(std::min(rest.find_first_not_of("(_"), rest.size()));
    std::string word(rest.substr(0, rest.find_first_not_of("1234567")));
    if (word.size() < 2 || word.back() != '7') return std::nullopt;
    rest.remove_prefix(word.size());
    if (!rest.empty() && rest[0] >= 'a' && rest[0] <= 'z') {
        word += static_cast<char>(rest[0] - 'a' + 'A');
        rest.remove_prefix(1);
    }
    if (rest.empty()) return gong_algebra(word, std::nullopt);
    const SpelledName tail = spell(rest.substr(rest.starts_with(':') ? 1 : 0));
    if (tail.shape != "#" || tail.has_ring) return std::nullopt;
    if (std::string_view("(:;,").find(rest[0]) == std::string_view::npos) {
        throw InputError("with an index, Gong names a real form of " + word +
                         ", which the catalogue lacks; a parameter goes in parentheses, as in 147E(5)");
    }
    return gong_algebra(word, tail.numbers[0]);
}

// Gives a name with two common meanings the shape of the one that its font, its case, its ring or the purpose
// singles out, or refuses it. Returns whether the purpose has a say.
bool settle_meaning(SpelledName& name, std::string_view text, Purpose purpose) {
    if (name.numbers.empty() || !name.numbers[0].is_integer()) return false;
    const Integer n = name.numbers[0].numerator();
    const auto call = [](const char* stem, const Integer& k) { return stem + ('(' + k.to_string() + ')'); };
    std::string& shape = name.shape;
    if (shape == "m#" && name.has_ring) {
        if (name.is_fraktur)
            refuse_ambiguous(text, call("Mat", n) + " for matrices", call("M", n) + " for maximal class");
        shape = "mat#";
    } else if (shape == "tr#" && (name.is_fraktur || name.is_lower_case)) {
        if (!name.is_fraktur && !name.has_ring) {
            refuse_ambiguous(text, call("triangular", n) + " for the Lie ring",
                             call("Tr", n) + " for the associative ring");
        }
        shape = "triangular#";
    } else if (shape == "n#" && n > 1) {
        if (!name.has_ring) {
            refuse_ambiguous(text, call("unitriangular", n) + " for strictly triangular matrices",
                             call("M", n - 1) + " for the filiform ring of that rank");
        }
        shape = "unitriangular#";
    } else if (const bool may_be_rank = n > 1 && gcd(n, 2).is_one();
               shape == "h#" ||
               (may_be_rank && name.has_ring && (shape == "heis#" || shape == "heisenberg#"))) {
        refuse_ambiguous(text, "'Heisenberg' for rank 3", "Heisenberg(n) for rank 2n+1");
    } else if (shape == "f##") {
        const std::string d = n.to_string();
        const std::string c = name.numbers[1].to_string();
        if (d != c) {
            refuse_ambiguous(text, "free(" + d + ',' + c + ") for " + d + " generators and class " + c,
                             "free(" + c + ',' + d + ") for the reverse");
        }
        shape = "free##";
    } else if (shape == "z^#") {
        if (purpose == Purpose::group) shape = "abelian#";
        return true;
    } else if (shape == "ut#") {
        if (purpose == Purpose::ring || purpose == Purpose::module) {
            refuse_ambiguous(text, call("unitriangular", n) + " for the nilpotent Lie ring",
                             purpose == Purpose::ring ? call("Tr", n) + " for the associative ring"
                                                      : call("U", n) + " for the module");
        }
        shape = "unitriangular#";
        return true;
    } else if (shape == "u#" || shape == "b#") {
        const bool is_unipotent = shape == "u#";
        const bool looks_like_ring = name.is_fraktur || name.is_lower_case || name.has_ring;
        if (purpose == Purpose::group && is_unipotent) {
            shape = "unitriangular#";
        } else if (looks_like_ring && (purpose == Purpose::ring || purpose == Purpose::group)) {
            refuse_ambiguous(text,
                             call(is_unipotent ? "unitriangular" : "triangular", n) + " for the Lie ring",
                             call(is_unipotent ? "U" : "B", n) + " for the module");
        }
        return true;
    }
    return false;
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

// The member of a family with which the name starts, as sl(2,F_p) does with sl(2).
std::string leading_member(const SpelledName& name) {
    const std::string start = ' ' + name.shape.substr(0, name.shape.find('#')) + "# ";
    for (const CatalogFamily& family : catalog_families()) {
        const std::string& pattern = family.entry.name;
        if (name.numbers.empty() || name.numbers[0] < 2 || !pattern.ends_with("n)")) continue;
        if (family.spellings.find(start) == std::string_view::npos) continue;
        return (start == " m# " ? "Mat" : pattern.substr(0, pattern.find('('))) + '(' +
               name.numbers[0].to_string() + ')';
    }
    return "";
}

}  // namespace

void replace_all(std::string& text, std::string_view from, std::string_view to) {
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
}

std::string without_fonts(std::string_view name) {
    std::string text(name);
    for (const char* font : {"\\mathfrak", "\\frak", "\\mathbb", "\\Bbb", "\\mathbf", "\\mathrm", "\\mathcal",
                             "\\mathsf", "\\operatorname", "\\text", "\\left", "\\right", "\\,"})
        replace_all(text, font, "");
    for (const char* integers : {"ZZ", "zz", "Zz"}) replace_all(text, integers, "Z");
    return text;
}

std::size_t size_parameter(const Rational& number) {
    if (!number.is_integer() || number < 1 || number > max_rank) {
        throw InputError("the parameter " + in_quotes(number.to_string()) +
                         " must be an integer from 1 to the limit of " + std::to_string(max_rank));
    }
    return static_cast<std::size_t>(number.numerator().small());
}

void refuse_ambiguous(std::string_view text, const std::string& one, const std::string& other) {
    throw InputError(in_quotes(text) + " is ambiguous: write " + one + ", or " + other);
}

std::optional<NamedAlgebra> find_name(std::string_view text, Purpose purpose) {
    if (text.find('#') != std::string_view::npos) return std::nullopt;  // it stands for a number in a shape
    if (auto named = find_gong(text)) return named;
    SpelledName name = spell(text);
    const bool depends_on_purpose = settle_meaning(name, text, purpose);
    std::optional<NamedAlgebra> named = find_family(name);
    if (named) named->depends_on_purpose = depends_on_purpose;
    return named;
}

bool is_power_of_integers(std::string_view text) {
    const std::string shape = spell(text).shape;
    return shape == "z" || shape == "z^#";
}

void refuse_unknown_name(std::string_view text) {
    const SpelledName name = spell(text);
    if (text.starts_with('0')) throw InputError("Salamon's notation has commas, as in (0,0,12)");
    std::string attempt(text);
    if (name.shape == "l#" && !name.numbers.empty() && name.numbers[0] > 10)
        attempt = "L(" + name.numbers[0].to_string().insert(1, ",") + ')';
    const std::string member = leading_member(name);
    std::string suggestion = member.empty()
                                 ? did_you_mean(attempt, similar_names(name))
                                 : "; its rings are over Z; did you mean " + in_quotes(member) + '?';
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

}  // namespace topzeta::engine
