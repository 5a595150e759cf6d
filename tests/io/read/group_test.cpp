#include "support/computing.hpp"
#include "support/reading.hpp"

namespace topzeta::engine {
namespace {

RationalFunction topological_zeta_of(const std::string& text, Subobjects kind) {
    Control control;
    const Attachment attachment(control);
    ThreadPool pool(control, 1);
    return compute(counting_problem(algebra_of(text), kind), {}, control, pool).zeta.uniform;
}

// Z acts on Z^c by a Jordan block.
std::string maximal_class_presentation(std::size_t c) {
    std::string text = "group g1, ..., g" + std::to_string(c + 1);
    for (std::size_t i = 2; i <= c; ++i)
        text += "; [g" + std::to_string(i) + ",g1] = g" + std::to_string(i + 1);
    return text;
}

// The same as affine maps: the block, and a translation.
std::string maximal_class_matrices(std::size_t c) {
    std::string text;
    for (const bool translation : {false, true}) {
        text += "generator [";
        for (std::size_t i = 0; i <= c; ++i) {
            text += '[';
            for (std::size_t j = 0; j <= c; ++j)
                text += j == i || (j == i + 1 && (j == c) == translation) ? "1," : "0,";
            text += "],";
        }
        text += "]\n";
    }
    return text;
}

TEST(ReadGroup, AgreesWithItsLieAlgebraInClassTwoToFive) {
    for (std::size_t c = 2; c <= 5; ++c) {
        const Subobjects kind = c <= 3 ? Subobjects::subalgebras : Subobjects::ideals;
        const RationalFunction expected = topological_zeta_of('M' + std::to_string(c), kind);
        EXPECT_TRUE(topological_zeta_of(maximal_class_presentation(c), kind) == expected) << c;
        EXPECT_TRUE(topological_zeta_of(maximal_class_matrices(c), kind) == expected) << c;
    }
    EXPECT_TRUE(topological_zeta_of("group a b c d e; [b,a] = c; [c,a] = d; [d,a] = e; [c,b] = e",
                                    Subobjects::ideals) == topological_zeta_of("Fil4", Subobjects::ideals));
}

TEST(ReadGroup, TakesRelationsInEveryForm) {
    const std::string expected = native_text(algebra_of("basis a b c d; [b,a] = c - d/2; [c,a] = d"));
    for (const char* text : {"group a b c d; [b,a] = c; [c,a] = d", "group a b c d; [a,b] = c^-1; d = [c,a]",
                             "group a b c d; ba = abc; ca = acd", "group a b c d; a^b = a/c; a^c = a*d^-1",
                             "group a b c d; b^(a^-1) = b*c^-1*d; c^a^-1 = c*d^-1",
                             "<a,b,c,d | [b,a] = c, [c,a] = d, [b,c] = [a,d] = 1>",
                             "group a b c d; [b,a] = (c*d)^2/c/d^2; [c,a] = d"}) {
        const Input input = read_input(text);
        EXPECT_TRUE(input.is_group) << text;
        EXPECT_EQ(native_text(std::get<Algebra>(input.value)), expected) << text;
    }
}

TEST(ReadGroup, NeedsNeitherOrderNorCentralSeriesNorInfiniteFactors) {
    const RationalFunction heisenberg = topological_zeta_of("H", Subobjects::subalgebras);
    for (const char* text : {"group c b a; [a,b] = c^2", "group a b c; b^a = b^2*c; c^a = b^-1",
                             "group a b c d; a^2 = b; [c,a] = d; [c,b] = d^2",
                             "g1^2 = g3\ng2 ^ g1 = g2 * g4\ng3 ^ g2 = g3 * g4^-2",
                             "generator [[0,1,0],[-1,2,0],[0,0,1]]; generator [[1,0,1/3],[0,1,0],[0,0,1]]"}) {
        EXPECT_TRUE(topological_zeta_of(text, Subobjects::subalgebras) == heisenberg) << text;
    }
    // Two roots in turn: the second must see the group that the first has enlarged.
    EXPECT_EQ(algebra_of("group a b c; a^2 = b; b^2 = c").rank(), 1U);
    EXPECT_EQ(algebra_of("group a b c; a^3 = c; b^2 = c").rank(), 1U);
    expect_refusals({{"group a b c; a^2 = c; b^2 = c", 1, 14, "torsion"}});
}

TEST(ReadGroup, BoundsTheBadPrimes) {
    const auto bad = [](const std::string& text) { return read_input(text).bad_primes.product(); };
    EXPECT_EQ(bad("group a b"), 1);
    EXPECT_EQ(bad("group a b c; [b,a] = c^7"), 2);
    EXPECT_EQ(bad("group a b; a^7 = b"), 7);
    EXPECT_EQ(bad(maximal_class_matrices(5)), 60);
}

TEST(ReadGroup, RefusesWithTheCause) {
    expect_refusals({
        {"group a b c d e\n[b,a] = c\n[d,c] = e", 2, 1, "inconsistent"},
        {"group a b c; [b,a] = c; [b,a] = c^2", 1, 14, "inconsistent"},
        {"group a b c; b^a = b*c; b^(a^-1) = b*c", 1, 14, "inconsistent"},
        {"group a b c; b^a = c", 1, 14, "inconsistent"},
        {"group a b c; a^2 = 1; [b,a] = c", 1, 14, "inconsistent"},
        {"group a b; b^a = b^-1", 1, 12, "not nilpotent"},
        {"group a b; b^a = b^2", 1, 12, "not nilpotent"},
        {"group a b c; [b,a] = c; [c,b] = a; [a,c] = b", 1, 25, "not polycyclic"},
        {"group a b; b^3 = 1", 1, 12, "torsion"},
        {"group a b; a^2 = b^2", 1, 12, "torsion"},
        {"c := FromTheLeftCollector(2);\nSetRelativeOrder(c, 2, 5);", 2, 1, "torsion"},
        {"c := FromTheLeftCollector(3);\nSetConjugate(c, 1, 2, [3, 1]);", 2, 17, "j > i"},
        {"c := FromTheLeftCollector(3);\nSetConjugate(c, 2, 1, [2, 1, 3]);", 2, 23, "odd"},
        {"group a b c d; [b,a] = e", 1, 24, "unknown name"},
        {"group a b c; [b,a] = 2*c", 1, 22, "multiplicatively"},
        {"group a b; [[a,b],a] = 1", 1, 12, "nested"},
        {"generator [[1,1],[0,1]]\ngenerator [[2,0],[0,1]]", 2, 11, "not unipotent"},
        {"generator [[0,1],[1,0]]", 1, 11, "not unipotent"},
        {"generator [[1,1],[0,1]]\ngenerator [[1,0],[1,1]]", 2, 11, "not nilpotent"},
        {"generator [[1,1],[0,1]]\ngenerator [[1]]", 2, 11, "size 1"},
    });
}

}  // namespace
}  // namespace topzeta::engine
