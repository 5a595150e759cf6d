// Zeta functions do not depend on the basis, and a dense one must not make them hard.
#include <gtest/gtest.h>

#include "algebra/catalog/catalog.hpp"
#include "support/computing.hpp"
#include "support/random_algebra.hpp"

namespace topzeta::engine {
namespace {

RationalFunction zeta_on_basis(const Algebra& algebra, Subobjects kind, bool local, bool keep_basis) {
    Control control;
    const Attachment attachment(control);
    ThreadPool pool(control, 1);
    RouteOptions options;
    options.keep_basis = keep_basis;
    return compute(counting_problem(algebra, kind, local), options, control, pool).zeta.uniform;
}

// With `keep_basis` the expected value comes from the catalogue's basis, without any choice of basis.
void expect_same_on_sheared_bases(const char* name, Subobjects kind, bool local, bool keep_basis = true) {
    const Algebra algebra = catalog_algebra(name).algebra;
    const RationalFunction expected = zeta_on_basis(algebra, kind, local, keep_basis);
    Random random(algebra.rank());
    for (const unsigned shears : {2, 6}) {
        EXPECT_TRUE(zeta_on_basis(on_random_basis(algebra, shears, random), kind, local, false) == expected)
            << name << " after " << shears << " shears";
    }
}

TEST(ChangeOfBasis, KeepsTopologicalZetaFunctions) {
    for (const char* name : {"Fil4", "L(5,5)", "L(6,8)", "L(6,26)", "Tr(2)", "Z[X]/X^3", "Z[i]"}) {
        expect_same_on_sheared_bases(name, Subobjects::subalgebras, false);
    }
    for (const char* name : {"Fil4", "L(6,10)", "L(6,13)", "L(6,19;1)", "triangular(3)", "Z[X]/X^4", "Z^3"}) {
        expect_same_on_sheared_bases(name, Subobjects::ideals, false);
    }
    for (const char* name : {"U(5)", "B(4)", "U(3) + U(2)"})
        expect_same_on_sheared_bases(name, Subobjects::submodules, false);
    expect_same_on_sheared_bases("Tr(3)", Subobjects::left_ideals, false);
}

TEST(ChangeOfBasis, KeepsLocalZetaFunctions) {
    for (const char* name : {"L(4,3)", "Z[X]/X^3"})
        expect_same_on_sheared_bases(name, Subobjects::subalgebras, true);
    for (const char* name : {"L(5,5)", "L(6,26)", "Tr(2)"})
        expect_same_on_sheared_bases(name, Subobjects::ideals, true);
    expect_same_on_sheared_bases("B(3)", Subobjects::submodules, true);
}

TEST(ChangeOfBasis, FindsAGoodOrderWithoutAFlagOfIdeals) {
    for (const char* name : {"sl(2)", "gl(2)"}) {
        for (const bool local : {false, true})
            expect_same_on_sheared_bases(name, Subobjects::subalgebras, local, false);
    }
}

TEST(ChangeOfBasis, IdentifiesFormsOverAnExtension) {
    const auto zeta = [](const char* name, Subobjects kind) {
        return zeta_on_basis(catalog_algebra(name).algebra, kind, false, false);
    };
    EXPECT_TRUE(zeta("L(6,19;1)", Subobjects::ideals) == zeta("L(6,19;-1)", Subobjects::ideals));
    EXPECT_TRUE(zeta("L(6,22;-1)", Subobjects::subalgebras) ==
                zeta("Heisenberg + Heisenberg", Subobjects::subalgebras));
}

}  // namespace
}  // namespace topzeta::engine
