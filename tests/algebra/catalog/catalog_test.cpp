#include "algebra/catalog/catalog.hpp"

#include <gtest/gtest.h>

#include "algebra/structure.hpp"
#include "support/counts.hpp"

namespace topzeta::engine {
namespace {

Algebra catalogued(std::string_view name) { return catalog_algebra(name).algebra; }

std::vector<std::size_t> central_series_ranks(std::string_view name) {
    std::vector<std::size_t> ranks;
    for (const Matrix<Number>& term : lower_central_series(catalogued(name))) ranks.push_back(term.rows());
    return ranks;
}

TEST(Catalog, EntriesAreWhatTheySay) {
    for (const CatalogEntry& entry : catalog_entries()) {
        const Algebra algebra = catalogued(entry.example);
        const auto says = [&](const char* words) {
            return entry.description.find(words) != std::string::npos;
        };
        EXPECT_TRUE(!says("Lie ring") || says("not the abelian") || is_lie(algebra)) << entry.name;
        EXPECT_TRUE(!says("nilpotent") || is_nilpotent(algebra)) << entry.name;
        EXPECT_TRUE(entry.name != entry.example || entry.rank == std::to_string(algebra.rank()))
            << entry.name;
    }
    EXPECT_EQ(catalog_entries("de graaf").size(), 1U + 1 + 2 + 3 + 9 + 26);
    EXPECT_EQ(catalog_entries("graaf*class 5").size(), 5U);  // L(6,14) .. L(6,18)
    EXPECT_TRUE(catalog_entries("no such thing").empty());
}

TEST(Catalog, GongsNamesSpellTheUpperCentralSeries) {
    const std::vector<CatalogEntry> entries = catalog_entries("Gong");
    EXPECT_EQ(entries.size(), 129U);
    std::size_t families = 0;
    for (const CatalogEntry& entry : entries) {
        std::vector<std::string> names{entry.example};
        if (entry.name != entry.example) {
            ++families;
            for (const char* a : {"(-1)", "(2)", "(1/3)"})
                names.push_back(entry.name.substr(0, entry.name.find('(')) + a);
        }
        for (const std::string& name : names) {
            const Algebra ring = catalogued(name);
            EXPECT_TRUE(is_lie(ring)) << name;
            std::string ranks;
            for (const Matrix<Number>& term : upper_central_series(ring))
                ranks += std::to_string(term.rows());
            EXPECT_EQ(ranks, name.substr(0, name.find('7') + 1));
        }
    }
    EXPECT_EQ(families, 6U);
    EXPECT_NE(catalog_algebra("g(1357M:0)").notes.at(0).find("excludes"), std::string::npos);
}

TEST(Catalog, ClassicalRingsArePerfectAndHaveNoCentre) {
    for (const auto& [name, rank] : std::vector<std::pair<const char*, std::size_t>>{
             {"so(3)", 3}, {"so(4)", 6}, {"so(5)", 10}, {"sp(2)", 3}, {"sp(4)", 10}, {"sp(6)", 21}}) {
        EXPECT_TRUE(is_lie(catalogued(name))) << name;
        EXPECT_EQ(central_series_ranks(name), std::vector{rank}) << name;
        EXPECT_EQ(centre(catalogued(name)).rows(), 0U) << name;
    }
    EXPECT_TRUE(is_lie(catalogued("L(4,3)[eps]")));
    EXPECT_EQ(central_series_ranks("L(4,3)[eps]"), (std::vector<std::size_t>{8, 4, 2, 0}));
    EXPECT_TRUE(is_associative(catalogued("Z[x]/(x^4 - 3x + 7)")) && !is_associative(catalogued("sl2")));
    EXPECT_EQ(centre(catalogued("Mat(3)")).rows(), 1U);
}

TEST(Catalog, ThePurposeSettlesSomeNames) {
    for (const auto& [name, meaning] :
         std::vector<std::pair<const char*, const char*>>{{"Z^2", "abelian(2)"},
                                                          {"H x Z^2", "L(5,2)"},
                                                          {"U_4(Z)", "unitriangular(4)"},
                                                          {"Z × Z", "Z + Z"}}) {
        EXPECT_TRUE(catalog_algebra(name).depends_on_purpose) << name;
        EXPECT_TRUE(catalog_algebra(name, Purpose::group).algebra.products == catalogued(meaning).products);
    }
    for (const char* name : {"\\mathfrak{u}_3", "b(3,ZZ)", "U_3(Z)", "UT(3)", "Z \\times Z"})
        EXPECT_THROW(catalog_algebra(name, Purpose::ring), InputError) << name;
    EXPECT_TRUE(catalog_algebra("\\mathfrak{b}_3", Purpose::module).algebra.operators ==
                catalogued("B(3)").operators);
}

TEST(Catalog, FreeRingsHaveWittsRanks) {
    using Ranks = std::vector<std::size_t>;
    EXPECT_EQ(central_series_ranks("free(2,6)"), (Ranks{23, 21, 20, 18, 15, 9, 0}));
    EXPECT_EQ(central_series_ranks("free(3,3)"), (Ranks{14, 11, 8, 0}));
    EXPECT_EQ(central_series_ranks("free(1,5)"), (Ranks{1, 0}));
    EXPECT_EQ(central_series_ranks("unitriangular(5)"), (Ranks{10, 6, 3, 1, 0}));
    EXPECT_EQ(central_series_ranks("sl3"), Ranks{8});
    EXPECT_TRUE(is_lie(catalogued("free(2,6)")));
}

TEST(Catalog, SpellingsAgree) {
    for (const auto& [a, b] :
         std::vector<std::pair<const char*, const char*>>{{"Fil4", "L(5,6)"},
                                                          {"fil_4 ⊕ (Z,0)", "L(6,6)"},
                                                          {"M5", "L_{6,18}"},
                                                          {"H", "Heisenberg(1)"},
                                                          {"g(147A)", "147a"},
                                                          {"g(147E:1/2)", "147C"},
                                                          {"1357M(1/2)", "1357K"},
                                                          {"12457N(0)", "12457M"},
                                                          {"\\mathfrak{g}_{123457I}(1)", "123457G"},
                                                          {"17", "Heisenberg(3)"},
                                                          {"n(5,ZZ)", "unitriangular(5)"},
                                                          {"M_2(\\mathbb{Z})", "Mat(2)"},
                                                          {"tr(2,ZZ)", "triangular(2)"},
                                                          {"sl(2,Q)", "sl2"},
                                                          {"Z[X]/(X^2)^2", "Z[t]/t^4"},
                                                          {"(Z[X]/X^2)^2", "Z[eps] + Z[eps]"},
                                                          {"Z[x]/(1 + x^2)", "Z[i]"},
                                                          {"Z[x]/((x - 1)(x + 1) + 2)", "Z[sqrt(-1)]"},
                                                          {"t Z[t]/<t^3>", "X*ZZ[X]/X^3"},
                                                          {"(H + Z)^2", "H + Z + H + Z"},
                                                          {"H × Z^2", "L(5,2)"},
                                                          {"Z[i] x Z", "Z[i] + (ZZ,*)"},
                                                          {"Heisenberg(2)", "L(5,4)"},
                                                          {"H^2", "H + H"},
                                                          {"gl2", "\\mathfrak{gl}_2(\\mathbb{Z})"},
                                                          {"L(6,19;-1)", "L_{6,19}(-2/2)"},
                                                          {"free(3,2)", "L(6,26)"},
                                                          {"Z + Z + Z", "abelian(3)"},
                                                          {"(ZZ^3,0)", "L(3,1)"},
                                                          {"Z^1 + Z^2", "(Z^3,*)"},
                                                          {"ZZ[x]/(x^4)", "Z[X]/X^4"}}) {
        EXPECT_TRUE(catalogued(a).products == catalogued(b).products) << a;
    }
    EXPECT_FALSE(catalogued("Z^2").products == catalogued("Z + Z").products);
    EXPECT_NE(catalog_algebra("Fil4 + Z^2").notes.at(0).find("abelian(n)"), std::string::npos);
    EXPECT_NE(catalog_algebra("Fil4 + Z").notes.at(0).find("zero product"), std::string::npos);
}

TEST(Catalog, RingsAndModulesHaveTheirKnownCounts) {
    using Counts = std::vector<Integer>;
    EXPECT_EQ(enumerated_counts(catalogued("Z[i]"), Subobjects::ideals, 5, 2), (Counts{1, 2, 3}));
    EXPECT_EQ(enumerated_counts(catalogued("Z[i]"), Subobjects::ideals, 3, 2), (Counts{1, 0, 1}));
    EXPECT_EQ(enumerated_counts(catalogued("Z^3"), Subobjects::ideals, 2, 2), (Counts{1, 3, 6}));
    EXPECT_EQ(enumerated_counts(catalogued("Mat(2)"), Subobjects::left_ideals, 2, 2), (Counts{1, 0, 3}));
    EXPECT_EQ(enumerated_counts(catalogued("U2"), Subobjects::submodules, 3, 2), (Counts{1, 1, 4}));
    EXPECT_EQ(enumerated_counts(catalogued("B2"), Subobjects::submodules, 3, 2), (Counts{1, 1, 2}));
}

TEST(Catalog, SuggestsOrExplains) {
    for (const auto& [name, cause] :
         std::vector<std::pair<const char*, const char*>>{{"Fil5", "'Fil4'"},
                                                          {"heisenburg(3)", "'Heisenberg(3)'"},
                                                          {"L56", "'L(5,6)'"},
                                                          {"gl", "'gl(2)'"},
                                                          {"sl(2,F_p)", "'sl(2)'"},
                                                          {"F_{2,3}", "free(3,2)"},
                                                          {"tr2", "triangular(2)"},
                                                          {"sp(3)", "'sp(6)'"},
                                                          {"147E", "needs a parameter"},
                                                          {"147E_1", "real form"},
                                                          {"147Z", "147A, 147B"},
                                                          {"Z[X]/X^2^2", "ambiguous"},
                                                          {"Z[x]/(2x^2 + 1)", "monic"},
                                                          {"Z[x]/x^2 + 1", "parentheses"},
                                                          {"Z[x,y]/(x^2,y^2)", "one variable"},
                                                          {"Z[x]/((x + 9)^99)^99", "limit"},
                                                          {"U3[eps]", "module"},
                                                          {"H * Z", "has no"},
                                                          {"H3", "'Heisenberg'"},
                                                          {"L(6,19)", "'L(6,19;1)'"},
                                                          {"L(6,18;1)", "no parameter"},
                                                          {"L(6,27)", "L(6,26)"},
                                                          {"L(7,1)", "dimension 6"},
                                                          {"Fil4 +", "missing"},
                                                          {"gl(11)", "limit"},
                                                          {"free(99,99)", "limit"},
                                                          {"H^34", "limit"},
                                                          {"sl1", "zero"},
                                                          {"abelian(0)", "from 1"},
                                                          {"L(6,19;1/0)", "has no"}}) {
        try {
            catalog_algebra(name);
            ADD_FAILURE() << name;
        } catch (const InputError& error) {
            EXPECT_NE(std::string(error.what()).find(cause), std::string::npos) << error.what();
        }
    }
}

}  // namespace
}  // namespace topzeta::engine
