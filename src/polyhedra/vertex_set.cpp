#include "polyhedra/vertex_set.hpp"

#include <algorithm>
#include <bit>

#include "base/control.hpp"

namespace topzeta::engine {

VertexSet VertexSet::all(std::size_t universe) {
    VertexSet result(universe);
    for (std::size_t vertex = 0; vertex < universe; ++vertex) result.insert(vertex);
    return result;
}

bool VertexSet::is_subset_of(const VertexSet& other) const {
    for (std::size_t k = 0; k < words_.size(); ++k) {
        if ((words_[k] & ~other.words_[k]) != 0) return false;
    }
    return true;
}

std::vector<std::size_t> VertexSet::members() const {
    std::vector<std::size_t> result;
    for (std::size_t k = 0; k < words_.size(); ++k) {
        for (std::uint64_t word = words_[k]; word != 0; word &= word - 1)
            result.push_back(64 * k + static_cast<std::size_t>(std::countr_zero(word)));
    }
    return result;
}

VertexSet intersection(VertexSet a, const VertexSet& b) {
    for (std::size_t k = 0; k < a.words_.size(); ++k) a.words_[k] &= b.words_[k];
    return a;
}

std::vector<VertexSet> facets_of(const VertexSet& face, std::span<const VertexSet> walls) {
    std::vector<VertexSet> facets;
    for (const VertexSet& wall : walls) {
        spend(5 + facets.size() / 2);
        if (face.is_subset_of(wall)) continue;
        VertexSet meet = intersection(face, wall);
        if (std::ranges::any_of(facets, [&](const VertexSet& other) { return meet.is_subset_of(other); }))
            continue;
        std::erase_if(facets, [&](const VertexSet& other) { return other.is_subset_of(meet); });
        facets.push_back(std::move(meet));
    }
    return facets;
}

}  // namespace topzeta::engine
