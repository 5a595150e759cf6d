// The table of the catalogue, as the reader of names sees it.
#pragma once

#include <optional>

#include "algebra/catalog/catalog.hpp"

namespace topzeta::engine {

// An entry or a family with integer parameters, each from 1 to max_rank.
struct CatalogFamily {
    CatalogEntry entry;

    // Other ways to write the name, between spaces: in lower case, without punctuation, with # for a number.
    std::string_view spellings;

    Algebra (*make)(std::span<const std::size_t> parameters);
    std::string_view note = {};  // where the name has another common meaning
};

// All but the algebras of de Graaf and Gong.
std::vector<CatalogFamily> catalog_families();

std::vector<CatalogEntry> gong_entries();
NamedAlgebra gong_algebra(const std::string& name, const std::optional<Rational>& parameter);

}  // namespace topzeta::engine
