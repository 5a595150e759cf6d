#include "algebra/catalog/entries.hpp"

#include "algebra/catalog/families.hpp"
#include "algebra/structure.hpp"
#include "base/suggestion.hpp"

namespace topzeta::engine {
namespace {

using FamilyParameters = std::span<const std::size_t>;

template <MatrixShape shape, MatrixProduct product = MatrixProduct::commutator>
Algebra matrix_family(FamilyParameters n) {
    return matrix_ring(n[0], shape, product);
}

CatalogEntry de_graaf_entry(std::size_t d, std::size_t k) {
    const bool has_parameter = de_graaf_has_parameter(d, k);
    const std::string start = "L(" + std::to_string(d) + ',' + std::to_string(k);
    const std::size_t nilpotency_class = lower_central_series(de_graaf_ring(d, k, 1)).size() - 1;
    std::string description = "de Graaf's nilpotent Lie ring, of class " + std::to_string(nilpotency_class);
    if (d > 1 && k <= de_graaf_count(d - 1))
        description += "; L(" + std::to_string(d - 1) + ',' + std::to_string(k) + ") + Z";
    if (has_parameter) description += "; e is a rational number";
    return {start + (has_parameter ? ";e)" : ")"), std::to_string(d), description,
            start + (has_parameter ? ";1)" : ")")};
}

// The parts of the pattern between its stars occur in this order.
bool matches_pattern(std::string_view text, std::string_view pattern) {
    for (std::size_t at = 0; !pattern.empty();) {
        const std::string_view part = pattern.substr(0, pattern.find('*'));
        at = text.find(part, at);
        if (at == std::string_view::npos) return false;
        at += part.size();
        pattern.remove_prefix(std::min(pattern.size(), part.size() + 1));
    }
    return true;
}

}  // namespace

std::vector<CatalogFamily> catalog_families() {
    using enum MatrixShape;
    using N = FamilyParameters;
    return {
        {{"Fil4", "5", "filiform Lie ring of class 4, the paper's main example; L(5,6)", "Fil4"},
         " fil4 ",
         [](N) { return de_graaf_ring(5, 6, 0); }},
        {{"Heisenberg", "3", "Heisenberg Lie ring, also H; L(3,2)", "Heisenberg"},
         " heisenberg heis h heisenbergz heisz hz ",
         [](N) { return heisenberg_ring(1); }},
        {{"Z", "1", "abelian Lie ring, with the zero product, as in the paper's Fil4 + Z", "Z"},
         " z z0 ",
         [](N) { return abelian_ring(1); },
         "Z is the abelian Lie ring, with the zero product; the ring of integers is Z^1."},
        {{"abelian(n)", "n", "abelian Lie ring: the zero product", "abelian(3)"},
         " abelian# z^#0 ",
         [](N n) { return abelian_ring(n[0]); }},
        {{"Heisenberg(n)", "2n+1", "Heisenberg Lie ring with n pairs of generators", "Heisenberg(2)"},
         " heisenberg# heis# ",
         [](N n) { return heisenberg_ring(n[0]); },
         "Heisenberg(n) has rank 2n+1; the one of rank 3 is Heisenberg."},
        {{"M(n)", "n+1", "Lie ring of maximal class n, with an abelian ideal of rank n; M5 is L(6,18)",
          "M(4)"},
         " m# maximalclass# ",
         [](N n) { return maximal_class_ring(n[0]); },
         "M(n) is the Lie ring of maximal class n and rank n+1; the ring of matrices is Mat(n)."},
        {{"free(d,c)", "d+..", "free nilpotent Lie ring on d generators, of class c", "free(2,3)"},
         " free## freenilpotent## ",
         [](N n) { return free_nilpotent_ring(n[0], n[1]); },
         "free(d,c) has d generators and class c."},
        {{"gl(n)", "n^2", "Lie ring of all n x n matrices; gl2 is an example of the paper", "gl(2)"},
         " gl# ",
         matrix_family<full>},
        {{"sl(n)", "n^2-1", "Lie ring of the n x n matrices of trace 0", "sl(2)"},
         " sl# ",
         matrix_family<traceless>},
        {{"so(n)", "n(n-1)/2", "Lie ring of the antisymmetric n x n matrices", "so(3)"},
         " so# ",
         [](N n) { return orthogonal_ring(n[0]); },
         "so(n) is the antisymmetric matrices; for even n the split form may have other local factors."},
        {{"sp(2n)", "n(2n+1)", "symplectic Lie ring of 2n x 2n matrices", "sp(4)"},
         " sp# ",
         [](N n) { return symplectic_ring(n[0]); },
         "the number in sp(2n) is the size of the matrices, so sp(2) is sl(2)."},
        {{"triangular(n)", "n(n+1)/2", "Lie ring of the upper triangular n x n matrices", "triangular(2)"},
         " triangular# ",
         matrix_family<triangular>},
        {{"unitriangular(n)", "n(n-1)/2",
          "nilpotent Lie ring of the strictly upper triangular n x n matrices", "unitriangular(4)"},
         " unitriangular# ",
         matrix_family<strictly_triangular>},
        {{"Mat(n)", "n^2", "associative ring of all n x n matrices", "Mat(2)"},
         " mat# ",
         matrix_family<full, MatrixProduct::associative>},
        {{"Tr(n)", "n(n+1)/2", "associative ring of the upper triangular n x n matrices", "Tr(2)"},
         " tr# ",
         matrix_family<triangular, MatrixProduct::associative>,
         "Tr(n) is the associative ring; the Lie ring is triangular(n)."},
        {{"Z[X]/X^n", "n", "truncated polynomial ring; Z[X]/X^4 is an example of the paper", "Z[X]/X^4"},
         " z[x]/x^# ",
         [](N n) { return truncated_polynomials(0, n[0]); }},
        {{"X*Z[X]/X^n", "n-1", "its nilpotent ideal, without 1", "X*Z[X]/X^4"},
         " x*z[x]/x^# xz[x]/x^# ",
         [](N n) { return truncated_polynomials(1, n[0]); }},
        {{"Z^n", "n", "commutative ring with the componentwise product; not the abelian Lie ring", "Z^3"},
         " z^# z^#* z* ",
         [](N n) { return componentwise_ring(n.empty() ? 1 : n[0]); },
         "Z^n is the ring with the componentwise product, NOT the abelian Lie ring or group: that is "
         "abelian(n)."},
        {{"Z[i]", "2", "ring of the Gaussian integers", "Z[i]"},
         " z[i] ",
         [](N) {
             return polynomial_quotient({1, 0, 1});
         }},
        {{"U(n)", "n", "natural module of the unitriangular group U_n; U5 is an example of the paper",
          "U(5)"},
         " u# modu# ",
         [](N n) { return triangular_module(n[0], false); }},
        {{"B(n)", "n", "natural module of the upper triangular n x n matrices", "B(3)"},
         " b# modb# ",
         [](N n) { return triangular_module(n[0], true); },
         "B(n) is the module; the Lie ring of triangular matrices is triangular(n)."},
    };
}

std::vector<CatalogEntry> catalog_entries(std::string_view pattern) {
    std::vector<CatalogEntry> entries;
    for (const CatalogFamily& family : catalog_families()) entries.push_back(family.entry);
    for (std::size_t d = 1; de_graaf_count(d) > 0; ++d) {
        for (std::size_t k = 1; k <= de_graaf_count(d); ++k) entries.push_back(de_graaf_entry(d, k));
    }
    std::ranges::move(gong_entries(), std::back_inserter(entries));
    const std::string wanted = lower_case(pattern);
    std::erase_if(entries, [&](const CatalogEntry& entry) {
        return !matches_pattern(lower_case(entry.name), wanted) &&
               !matches_pattern(lower_case(entry.description), wanted);
    });
    return entries;
}

}  // namespace topzeta::engine
