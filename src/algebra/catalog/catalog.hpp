// The named algebras and modules. The catalogue stores definitions, never zeta functions.
#pragma once

#include <string_view>

#include "algebra/algebra.hpp"

namespace topzeta::engine {

// An Algebra stores rank^3 constants: 32 MB at this rank, which is far beyond the reach of the methods.
inline constexpr std::size_t max_rank = 100;

inline constexpr std::size_t longest_catalog_name = 1000;  // room for max_rank summands

struct CatalogEntry {
    std::string name;  // "L(6,18)", or with letters for the parameters, "gl(n)"
    std::string rank;  // "6", "n^2"
    std::string description;
    std::string example;  // a name that catalog_algebra() takes: `name` itself, or a member of the family
};

// The entries in whose name or description the pattern occurs, whatever the case. `*` matches anything.
std::vector<CatalogEntry> catalog_entries(std::string_view pattern = {});

// What is asked of an input. Z^2 is a ring with two idempotents to one user, and a free abelian group to
// another.
enum class Purpose { unknown, ring, module, group };

struct NamedAlgebra {
    Algebra algebra;
    std::vector<std::string> notes;  // how a name with two common meanings was read
    bool depends_on_purpose = false;
};

// The algebra of a name, or of a direct sum such as "Fil4 + Z". Throws InputError, with a suggestion.
NamedAlgebra catalog_algebra(std::string_view name, Purpose purpose = Purpose::unknown);

}  // namespace topzeta::engine
