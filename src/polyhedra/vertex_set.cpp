#include "polyhedra/vertex_set.hpp"

#include <algorithm>

#include "base/control.hpp"

namespace topzeta::engine {

VertexSet VertexSet::all(std::size_t universe) {
    VertexSet result(universe);
    for (std::size_t vertex = 0; vertex < universe; ++vertex) result.insert(vertex);
    return result;
}

std::vector<std::size_t> VertexSet::members() const {
    std::vector<std::size_t> result;
    bits::for_each(words_, [&](std::size_t vertex) { result.push_back(vertex); });
    return result;
}

VertexSet intersection(VertexSet a, const VertexSet& b) {
    bits::intersect(a.words_, b.words_);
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
