#include "polyhedra/mixed_volume.hpp"

#include "arith/linear_algebra.hpp"
#include "base/control.hpp"
#include "base/random.hpp"

namespace topzeta::engine {
namespace {

// Small heights keep the arithmetic in machine words. Each failure adds as many bits again, up to the limit.
constexpr unsigned first_height_bits = 15;
constexpr unsigned most_height_bits = 60;

// A search through the simplices of each polytope in turn. It keeps the cone of the (w, t) with t > 0 for
// which <w, v> + t height(v) is least at all chosen vertices v, and turns back when that is empty.
class MixedCells {
public:
    MixedCells(std::span<const Polytope> polytopes, Random& random, unsigned height_bits)
        : n_(polytopes[0].ambient_dimension()), chosen_(polytopes.size()) {
        for (const Polytope& polytope : polytopes) {
            ensure(polytope.ambient_dimension() == n_, "polytopes in different spaces");
            std::vector<LinearForm>& points = lifted_.emplace_back();
            for (std::size_t v = 0; v < polytope.vertices().rows(); ++v) {
                const FormView vertex = polytope.vertices().row(v);
                points.emplace_back(vertex.begin(), vertex.end())
                    .emplace_back(random.next() >> (64 - height_bits));
            }
        }
    }

    // Nothing if the heights are not generic.
    std::optional<std::map<std::vector<std::size_t>, Integer>> volumes() && {
        HalfOpenCone cone(n_ + 1);
        cone.add_inequality(coordinate_form(n_ + 1, n_), true);
        start_simplex(0, cone, n_);
        return generic_ ? std::optional(std::move(volumes_)) : std::nullopt;
    }

private:
    // `edges` is the dimension that the cell still lacks.
    void start_simplex(std::size_t i, const HalfOpenCone& cone, std::size_t edges) {
        if (i == lifted_.size()) {
            if (edges == 0) add_cell(cone);
            return;
        }
        for (std::size_t first = 0; first + 1 < lifted_[i].size(); ++first) {
            chosen_[i] = {first};
            HalfOpenCone least = cone;
            for (std::size_t v = 0; v < lifted_[i].size() && !least.is_empty(); ++v) {
                if (v != first) least.add_inequality(excess(i, v));
            }
            if (!least.is_empty()) extend_simplex(i, least, edges);
        }
    }

    void extend_simplex(std::size_t i, const HalfOpenCone& cone, std::size_t edges) {
        if (edges < lifted_.size() - i) return;  // each later polytope needs an edge too
        for (std::size_t v = chosen_[i].back() + 1; v < lifted_[i].size() && generic_; ++v) {
            spend(20);
            const LinearForm gap = excess(i, v);
            if (cone.is_positive(gap)) continue;
            HalfOpenCone tie = cone;
            tie.add_equation(gap);
            chosen_[i].push_back(v);
            start_simplex(i + 1, tie, edges - 1);
            extend_simplex(i, tie, edges - 1);
            chosen_[i].pop_back();
        }
    }

    // For generic heights the cone is a ray, on which only the chosen vertices are least.
    void add_cell(const HalfOpenCone& cone) {
        Matrix<Integer> edges(0, n_);
        std::vector<std::size_t> copies;
        for (std::size_t i = 0; i < lifted_.size(); ++i) {
            for (std::size_t v = 0; v < lifted_[i].size(); ++v) {
                const LinearForm gap = excess(i, v);
                if (v != chosen_[i][0] && cone.is_zero(gap)) edges.append_row(FormView(gap).first(n_));
            }
            copies.push_back(chosen_[i].size() - 1);
        }
        generic_ = generic_ && cone.dimension() == 1 && edges.rows() == n_;
        if (generic_) volumes_[copies] += abs(determinant(edges));
    }

    LinearForm excess(std::size_t i, std::size_t v) const {
        return lifted_[i][v] - lifted_[i][chosen_[i][0]];
    }

    std::size_t n_;
    std::vector<std::vector<LinearForm>> lifted_;
    std::vector<std::vector<std::size_t>> chosen_;  // ascending, for each polytope
    std::map<std::vector<std::size_t>, Integer> volumes_;
    bool generic_ = true;
};

}  // namespace

std::map<std::vector<std::size_t>, Integer> mixed_volumes(std::span<const Polytope> polytopes) {
    ensure(!polytopes.empty(), "a mixed volume needs a polytope");
    Random random(1);
    for (unsigned bits = first_height_bits;; bits = std::min(bits + first_height_bits, most_height_bits)) {
        if (auto volumes = MixedCells(polytopes, random, bits).volumes()) return std::move(*volumes);
    }
}

Integer mixed_volume(std::span<const Polytope> polytopes) {
    ensure(!polytopes.empty() && polytopes.size() == polytopes[0].ambient_dimension(),
           "a mixed volume needs as many polytopes as dimensions");
    return mixed_volumes(polytopes)[std::vector<std::size_t>(polytopes.size(), 1)];
}

}  // namespace topzeta::engine
