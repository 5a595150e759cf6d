// Faces as sets of vertices, or of rays. Every face is an intersection of facets, so the face lattice follows
// from the incidences alone.
#pragma once

#include <compare>
#include <vector>

#include "polyhedra/bits.hpp"

namespace topzeta::engine {

// A subset of 0 .. universe - 1. Sets that meet in an operation have the same universe.
class VertexSet {
public:
    explicit VertexSet(std::size_t universe) : words_(bits::words_for(universe)) {}
    static VertexSet all(std::size_t universe);

    void insert(std::size_t vertex) { bits::insert(words_, vertex); }
    bool contains(std::size_t vertex) const { return bits::test(words_, vertex); }
    bool is_subset_of(const VertexSet& other) const { return bits::is_subset(words_, other.words_); }
    std::vector<std::size_t> members() const;  // ascending

    friend VertexSet intersection(VertexSet a, const VertexSet& b);
    friend auto operator<=>(const VertexSet&, const VertexSet&) = default;

private:
    std::vector<bits::Word> words_;
};

// The facets of `face`: its largest proper intersections with `walls`, which are faces and include the facets
// of a face around it. The one facet of a vertex is the empty set.
std::vector<VertexSet> facets_of(const VertexSet& face, std::span<const VertexSet> walls);

}  // namespace topzeta::engine
