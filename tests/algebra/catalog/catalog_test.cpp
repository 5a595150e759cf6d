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
