// The indecomposable complex nilpotent Lie algebras of dimension 7, with the names and bases of M.-P. Gong,
// Classification of nilpotent Lie algebras of dimension 7, thesis, Waterloo (1998), after Seeley, as
// transcribed by Hakavuori, Kivioja, Moisala and Tripaldi. The digits of a name are the dimensions in the
// upper central series.
#include "algebra/catalog/entries.hpp"
#include "algebra/catalog/families.hpp"
#include "base/suggestion.hpp"

namespace topzeta::engine {
namespace {

struct GongRow {
    std::string_view name;

    // ijk adds e_k to [e_i,e_j]; ijkh adds half of it, and ijka adds it times the parameter.
    std::string_view brackets;

    bool is_family() const { return brackets.find('a') != std::string_view::npos; }
};

// Seeley's 147C, 1357K, 12457M and 123457G are also members of families.
constexpr GongRow gong_rows[] = {
    {"37A", "125 236 247"},
    {"37B", "125 236 347"},
    {"37C", "125 236 247 345"},
    {"37D", "125 136 247 345"},
    {"357A", "123 135 147 246"},
    {"357B", "123 135 147 236"},
    {"357C", "123 135 147 236 245"},
    {"27A", "126 147 357"},
    {"27B", "126 157 237 346"},
    {"257A", "123 136 157 246"},
    {"257B", "123 136 147 257"},
    {"257C", "123 136 246 257"},
    {"257D", "123 136 147 246 257"},
    {"257E", "123 136 247 456"},
    {"257F", "123 236 247 456"},
    {"257G", "123 136 157 247 456"},
    {"257H", "123 136 246 457"},
    {"257I", "123 136 146 157 237"},
    {"257J", "123 136 157 237 246"},
    {"257K", "123 136 237 457"},
    {"257L", "123 136 237 246 457"},
    {"247A", "124 135 146 157"},
    {"247B", "124 135 146 357"},
    {"247C", "124 135 146 157 356"},
    {"247D", "124 135 146 257 347"},
    {"247E", "124 135 146 156 257 347"},
    {"247F", "124 135 246 257 347 356"},
    {"247G", "124 135 146 156 246 257 347 356"},
    {"247H", "124 135 146 246 257 347 356"},
    {"247I", "124 135 256 346 357"},
    {"247J", "124 135 156 257 347 356"},
    {"247K", "124 135 146 257 347 356"},
    {"247L", "124 135 146 157 236"},
    {"247M", "124 135 146 236 357"},
    {"247N", "124 135 156 237 246"},
    {"247O", "124 135 146 157 237 356"},
    {"247P", "124 135 236 257 347"},
    {"247Q", "124 135 146 236 257 347"},
    {"247R", "124 135 146 156 236 257 347"},
    {"2457A", "123 134 146 157"},
    {"2457B", "123 134 147 256"},
    {"2457C", "123 134 146 157 256"},
    {"2457D", "123 134 146 157 236 256"},
    {"2457E", "123 134 147 236 256"},
    {"2457F", "123 134 146 157 236"},
    {"2457G", "123 134 147 156 236"},
    {"2457H", "123 134 147 236 257"},
    {"2457I", "123 134 146 236 257"},
    {"2457J", "123 134 146 236 237 257"},
    {"2457K", "123 134 147 156 236 257"},
    {"2457L", "123 134 146 157 235 247 256"},
    {"2457M", "123 134 147 156 235 246"},
    {"2357A", "124 145 157 235 236 437"},
    {"2357B", "124 136 145 157 235 437"},
    {"2357C", "124 145 157 235 246 437"},
    {"2357D", "124 136 145 157 235 246 437"},
    {"23457A", "123 134 145 156 237"},
    {"23457B", "123 134 145 237 256 436"},
    {"23457C", "123 134 145 156 257 437"},
    {"23457D", "123 134 145 156 236 257 437"},
    {"23457E", "123 134 145 156 235 237 246"},
    {"23457F", "123 134 145 235 237 256 436"},
    {"23457G", "123 134 145 156 235 246 257 437"},
    {"17", "127 347 567"},
    {"157", "123 137 247 567"},
    {"147A", "124 135 167 257 347"},
    {"147B", "124 135 147 267 357"},
    {"147C", "124 316 517 235 267h 347h"},
    {"147D", "124 316 157 167 235 267 437 437"},
    {"147E", "124 316 517 235 267a 347 437a"},
    {"1457A", "123 134 147 567"},
    {"1457B", "123 134 147 237 567"},
    {"137A", "125 157 346 367"},
    {"137B", "125 157 247 346 367"},
    {"137C", "125 146 167 236 537"},
    {"137D", "125 146 167 236 247 537"},
    {"1357A", "124 145 157 235 267 437"},
    {"1357B", "124 145 157 235 437 367"},
    {"1357C", "124 145 157 235 247 437 367"},
    {"1357D", "123 167 235 246 257 347"},
    {"1357E", "123 235 246 257 467"},
    {"1357F", "123 137 235 246 257 647"},
    {"1357G", "123 146 167 235 257"},
    {"1357H", "123 146 167 235 257 267 437"},
    {"1357I", "123 146 235 257 467"},
    {"1357J", "123 137 146 235 257 467"},
    {"1357K", "123 135 146 157 245 267h 347h"},
    {"1357L", "123 135 146 157 237 245 267h 347h"},
    {"1357M", "123 135 146 157 245 267a 347 437a"},
    {"1357N", "123 135 146 157 237a 245 347 467"},
    {"1357O", "123 135 167 236 245 257"},
    {"1357P", "123 135 157 236 245 267 347"},
    {"1357Q", "123 135 157 236 246 267"},
    {"1357R", "123 135 167 236 246 257 347"},
    {"1357S", "123 135 157 167 236 246 257 267a 347"},
    {"13457A", "123 134 145 157 267"},
    {"13457B", "123 134 145 157 237 267"},
    {"13457C", "123 134 145 167 257 437"},
    {"13457D", "123 134 145 157 235 247 267"},
    {"13457E", "123 134 145 167 235 257 437"},
    {"13457F", "123 134 145 157 236 267"},
    {"13457G", "123 134 145 167 236 247 257 437"},
    {"13457I", "123 134 145 157 236 257 267 437"},
    {"12457A", "123 134 146 167 256 357"},
    {"12457B", "123 134 146 167 256 257 357"},
    {"12457C", "123 134 146 256 267 437"},
    {"12457D", "123 134 146 157 256 267 437"},
    {"12457E", "123 134 146 167 236 247 256 357"},
    {"12457F", "123 134 146 236 256 267 437"},
    {"12457G", "123 134 146 157 236 256 267 437"},
    {"12457H", "123 134 156 167 235 246 347"},
    {"12457I", "123 134 156 167 235 246 257 347"},
    {"12457J", "123 134 147 156 167 235 246 257 347"},
    {"12457K", "123 134 147 156 167 235 246 347"},
    {"12457L", "123 134 156 167 235 246 267 347 537"},
    {"12457M", "123 134 147 156 167 235 246 267 347 537"},
    {"12457N", "123 134 147 156 167 235 246 257a 267 347 537"},
    {"12357A", "124 145 156 167 235 436 537"},
    {"12357B", "124 145 156 167 235 237 436 537"},
    {"12357C", "124 145 156 167 235 247 436 537"},
    {"123457A", "123 134 145 156 167"},
    {"123457B", "123 134 145 156 167 237"},
    {"123457C", "123 134 145 156 167 257 437"},
    {"123457D", "123 134 145 156 167 236 247"},
    {"123457E", "123 134 145 156 167 236 237 247"},
    {"123457F", "123 134 145 156 167 236 247 257 437"},
    {"123457G", "123 134 145 156 167 235 246 257"},
    {"123457H", "123 134 145 156 167 235 237 246 257"},
    {"123457I", "123 134 145 156 167 235 246 257a 347 437a"},
};

Algebra gong_ring(const GongRow& row, const Rational& parameter) {
    Algebra ring = abelian_ring(7);
    for (std::string_view rest = row.brackets; !rest.empty();) {
        const std::string_view term = rest.substr(0, rest.find(' '));
        const auto index = [&](std::size_t i) { return static_cast<std::size_t>(term[i] - '1'); };
        const Rational c = term.ends_with('a') ? parameter : Rational(1, term.ends_with('h') ? 2 : 1);
        add_to_bracket(ring, index(0), index(1), index(2), c);
        rest.remove_prefix(std::min(rest.size(), term.size() + 1));
    }
    return ring;
}

bool is_excluded_by_gong(std::string_view name, const Rational& a) {
    return (a.is_zero() && (name == "147E" || name == "1357M")) ||
           (a.is_one() && (name == "147E" || name == "1357S"));
}

[[noreturn]] void refuse_gong_name(const std::string& name) {
    const auto series = [](std::string_view word) { return word.substr(0, word.find('7') + 1); };
    std::string known;
    for (const GongRow& row : gong_rows) {
        if (series(row.name) == series(name)) known.append(known.empty() ? "" : ", ").append(row.name);
    }
    throw InputError("Gong's list has no " + in_quotes(name) +
                     (known.empty() ? "; 'topzeta catalog Gong' lists its names" : "; it has " + known));
}

}  // namespace

std::vector<CatalogEntry> gong_entries() {
    std::vector<CatalogEntry> entries;
    for (const GongRow& row : gong_rows) {
        const std::string name(row.name);
        const std::string description =
            "Gong's nilpotent Lie ring, of class " + std::to_string(name.find('7') + 1);
        entries.push_back(
            row.is_family()
                ? CatalogEntry{name + "(a)", "7", description + "; a is a rational number", name + "(5)"}
                : CatalogEntry{name, "7", description, name});
    }
    return entries;
}

NamedAlgebra gong_algebra(const std::string& name, const std::optional<Rational>& parameter) {
    const GongRow* row = std::ranges::find(gong_rows, name, &GongRow::name);
    if (row == std::end(gong_rows)) refuse_gong_name(name);
    if (row->is_family() != parameter.has_value()) {
        throw InputError(
            name + (parameter ? " has no parameter" : " needs a parameter; did you mean '" + name + "(5)'?"));
    }
    NamedAlgebra named{gong_ring(*row, parameter.value_or(0)), {}};
    if (parameter && is_excluded_by_gong(name, *parameter)) {
        named.notes.push_back("Gong excludes " + parameter->to_string() + " from the family " + name +
                              ": these brackets define a Lie ring that he lists under another name.");
    }
    return named;
}

}  // namespace topzeta::engine
