// Random rings and groups are written in every notation and read back. Then one token is inserted or changed:
// the text must be refused, or mean something else, or the change must be one that cannot matter.
#include "io/read/notations.hpp"

#include <cstdlib>
#include <regex>

#include "support/random_algebra.hpp"
#include "support/reading.hpp"

namespace topzeta::engine {
namespace {

using notations::Notation;

// TOPZETA_EFFORT=50 tries fifty times as many.
std::size_t trials(std::size_t usual) {
    const char* effort = std::getenv("TOPZETA_EFFORT");
    return usual * (effort == nullptr ? 1 : std::stoul(effort));
}

Algebra random_ring(Random& random) {
    while (true) {
        Algebra ring = random_sparse_algebra(3 + random.below(3), random);
        ring.operators.clear();
        ring.blocks = {ring.rank()};
        if (!is_zero(ring.products)) return on_random_basis(ring, 1, random);
    }
}

Algebra random_lie_ring(Random& random) {
    const std::vector<CatalogEntry> entries =
        catalog_entries(random.below(2) == 0 ? "Gong" : "Graaf*class 3");
    return on_random_basis(algebra_of(entries[random.below(entries.size())].example), 1, random);
}

// The exponents of a group of class 2, which are the constants of its Lie ring; or else of Z^n extended by a
// unipotent matrix.
Algebra random_exponents(Random& random, bool of_class_two) {
    const std::size_t top = of_class_two ? 2 + random.below(2) : 1;
    const std::size_t rank = of_class_two ? top + 1 + random.below(2) : 4 + random.below(2);
    std::vector<TableEntry> table;
    for (std::size_t i = 1; i <= top; ++i) {
        for (std::size_t j = i + 1; j <= (of_class_two ? top : rank); ++j) {
            for (std::size_t k = std::max(top, j) + 1; k <= rank; ++k)
                table.push_back({j, i, k, table.empty() ? random.between(1, 3) : random.between(-2, 2)});
        }
    }
    return algebra_from_table(rank, -1, table);
}

struct Piece {
    std::string text;
    bool is_idle = false;  // between « and »
};

std::vector<Piece> pieces_of(const std::string& text) {
    static const std::regex token(R"(«|»|gap>|sage:|:=|=:|\\\\|\\?[A-Za-z][A-Za-z0-9]*|[0-9]+|\s+|.)");
    std::vector<Piece> pieces;
    bool is_idle = false;
    for (auto match = std::sregex_iterator(text.begin(), text.end(), token); match != std::sregex_iterator();
         ++match) {
        if (match->str() == "«" || match->str() == "»") {
            is_idle = match->str() == "«";
        } else {
            pieces.push_back({match->str(), is_idle});
        }
    }
    return pieces;
}

std::string text_of(const std::vector<Piece>& pieces) {
    std::string text;
    for (const Piece& piece : pieces) text += piece.text;
    return text;
}

// With the names, so that a renamed element is a visible change. Nothing if the text is refused.
std::optional<std::string> subject_of(const std::string& text, Purpose purpose) {
    try {
        const Input input = for_purpose(read_input(text), purpose);
        std::string subject = (input.is_group ? "group\n" : "") + native_text(std::get<Algebra>(input.value));
        for (const std::string& note : input.notes)
            subject += note.find("not defined") != std::string::npos ? note : "";
        return subject;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

struct Mutation {
    std::string before, old_token, new_token, after;  // old_token is empty for an insertion
    bool is_idle = false, follows_idle = false, is_script = false;
};

// Why a mutation may leave the subject as it is; null if it may not.
const char* excuse_for(const Mutation& m) {
    const auto is_separator = [](const std::string& t) {
        return is_one_of(t, {"", ",", ";", ":", "|", "\\mid", "&", "gap>"});
    };
    const auto ends_command = [](const std::string& t) { return is_one_of(t, {"", ";", "gap>", "sage:"}); };
    if (m.is_idle) return "it is in a label, a comment, an answer or an unused variable";
    if (is_separator(m.new_token) && is_separator(m.old_token)) return "one separator is as good as another";
    if (m.new_token == "*" && m.old_token.empty()) return "a product may be written with its sign";
    if (is_one_of(m.new_token, {"=", ":"}) && is_one_of(m.before, {"rank", "group"}))
        return "a keyword may have a sign";
    if (m.old_token == "group" && is_separator(m.new_token))
        return "the relations make sense only in a group";
    if (m.follows_idle && is_one_of(m.old_token, {":=", "="})) return "the result need not be assigned";
    if (m.is_script && (ends_command(m.before) || m.before == ")") &&
        (ends_command(m.after) || m.old_token == ";"))
        return "a value by itself is only displayed";
    if (is_one_of(m.new_token, {"-", "="}) && is_one_of(m.after, {"all", "other", "products", "are", "zero"}))
        return "a remark may have punctuation";
    if (is_one_of(m.after, {"0", "1"}) && is_one_of(m.new_token, {"-", "/", "^", "*", ",", ";", "="}))
        return "-0 is 0, x/1 is x, and 1 is a trivial relator";
    if (m.old_token == "^" && m.new_token == "*" && m.after == "{") return "x^{1} is x*{1}";
    if (m.old_token == "=" && m.new_token == "/") return "u = v is the relator u/v";
    if (m.old_token == ":=" && m.new_token == "=") return "Python assigns with =";
    if (m.before == "^" && m.after == "=") return "a form that occurs once may have any name";
    if (m.old_token == "all" || m.before == "Zeta") return "this word is optional";
    if (m.new_token == "|" && m.before == "Comm")
        return "a list may name its universe, and (a,b) is a commutator";
    return nullptr;
}

void expect_mutations_to_show(const Notation& notation, Purpose purpose, Random& random) {
    const std::vector<Piece> pieces = pieces_of(notation.text);
    const std::optional<std::string> subject = subject_of(text_of(pieces), purpose);
    const bool is_script =
        notation.text.find(":=") != std::string::npos || notation.text.find("Algebra(") != std::string::npos;
    std::vector<std::size_t> words;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        if (pieces[i].text.find_first_not_of(" \n") != std::string::npos) words.push_back(i);
    }
    const std::vector<std::string> strangers = {"7", "11", "w", "u9", "mod", "not", "-",    "/",   "^",   "=",
                                                "*", ",",  ";", ":",  "|",   "!",   "\\pm", "[3]", "f(2)"};
    for (int attempt = 0; attempt < 25; ++attempt) {
        const std::size_t w = random.below(words.size());
        const std::size_t at = words[w];
        const bool inserts = random.below(2) == 0;
        const Mutation mutation{w > 0 ? pieces[words[w - 1]].text : "",
                                inserts ? "" : pieces[at].text,
                                strangers[random.below(strangers.size())],
                                inserts                ? pieces[at].text
                                : w + 1 < words.size() ? pieces[words[w + 1]].text
                                                       : "",
                                pieces[at].is_idle || (inserts && w > 0 && pieces[words[w - 1]].is_idle),
                                w > 0 && pieces[words[w - 1]].is_idle,
                                is_script};
        if (mutation.new_token == mutation.old_token) continue;
        std::vector<Piece> changed = pieces;
        changed[at].text = ' ' + mutation.new_token + ' ' + (inserts ? pieces[at].text : "");
        if (subject_of(text_of(changed), purpose) != subject) continue;
        EXPECT_NE(excuse_for(mutation), nullptr)
            << notation.name << ": " << mutation.before << " {" << mutation.old_token << " -> "
            << mutation.new_token << "} " << mutation.after << " goes unseen in\n"
            << text_of(changed);
    }
}

TEST(Notations, RingsReadBack) {
    Random random(13);
    for (std::size_t trial = 0; trial < trials(40); ++trial) {
        const Algebra ring = trial % 2 == 0 ? random_ring(random) : random_lie_ring(random);
        for (const auto& [name, marked] : notations::of_ring(ring)) {
            const std::string text = text_of(pieces_of(marked));
            ASSERT_TRUE(subject_of(text, Purpose::ring)) << name << " is refused:\n" << text;
            EXPECT_EQ(table_of(algebra_of(text)), table_of(ring)) << name << ":\n" << text;
        }
    }
}

TEST(Notations, GroupsReadBack) {
    Random random(14);
    for (std::size_t trial = 0; trial < trials(40); ++trial) {
        const Algebra exponents = random_exponents(random, trial % 2 == 0);
        const std::vector<Notation> all = notations::of_group(exponents);
        const std::string expected = table_of(trial % 2 == 0 ? exponents : algebra_of(all[0].text));
        for (const auto& [name, marked] : all) {
            const std::string text = text_of(pieces_of(marked));
            ASSERT_TRUE(subject_of(text, Purpose::group).value_or("").starts_with("group")) << name << ":\n"
                                                                                            << text;
            EXPECT_EQ(table_of(algebra_of(text)), expected) << name << ":\n" << text;
        }
    }
}

TEST(Notations, NoTokenOfARingGoesUnseen) {
    Random random(15);
    for (std::size_t trial = 0; trial < trials(8); ++trial) {
        for (const Notation& notation :
             notations::of_ring(trial % 2 == 0 ? random_ring(random) : random_lie_ring(random)))
            expect_mutations_to_show(notation, Purpose::ring, random);
    }
}

TEST(Notations, NoTokenOfAGroupGoesUnseen) {
    Random random(16);
    for (std::size_t trial = 0; trial < trials(8); ++trial) {
        for (const Notation& notation : notations::of_group(random_exponents(random, trial % 2 == 0)))
            expect_mutations_to_show(notation, Purpose::group, random);
    }
}

}  // namespace
}  // namespace topzeta::engine
