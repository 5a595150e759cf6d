#include "polyhedra/mixed_volume.hpp"

#include <optional>

#include "base/control.hpp"
#include "base/random.hpp"
#include "polyhedra/sparse_form.hpp"

namespace topzeta::engine {
namespace {

constexpr unsigned most_height_bits = 60;

// The n + 1 vertices of a simplex, and then those of a polytope that is moved inside it.
struct Support {
    Matrix<Integer> points;
    std::vector<Integer> heights;
};

// The simplex has the height 0 on its edge from the origin along `axis`, and is higher elsewhere.
Support support_of(const Polytope& polytope, std::size_t axis, Random& random, unsigned height_bits) {
    const std::size_t n = polytope.ambient_dimension();
    const Matrix<Integer>& vertices = polytope.vertices();
    LinearForm corner(vertices.row(0).begin(), vertices.row(0).end());
    for (std::size_t v = 0; v < vertices.rows(); ++v) {
        for (std::size_t k = 0; k < n; ++k) corner[k] = std::min(corner[k], vertices(v, k));
    }
    Support support{Matrix<Integer>(n + 1, n), {}};
    Integer degree = 1;
    for (std::size_t v = 0; v < vertices.rows(); ++v) {
        const LinearForm point = LinearForm(vertices.row(v).begin(), vertices.row(v).end()) - corner;
        degree = std::max(degree, dot(point, LinearForm(n, 1)));
        support.points.append_row(point);
    }
    for (std::size_t k = 0; k < n; ++k) support.points(k + 1, k) = degree;
    for (std::size_t v = 0; v < support.points.rows(); ++v)
        support.heights.emplace_back(v == 0 || v == axis + 1 ? 0 : 1 + (random.next() >> (64 - height_bits)));
    return support;
}

struct Cell {
    struct Edge {
        std::size_t from;
        std::size_t to;
    };

    // The supports before this one are down to their polytopes, and those after it still have only their
    // simplices. Here the time t is added to the heights of the simplex, and runs over the whole line.
    std::size_t stage = 0;
    SmallVector<Edge, 12> edges;
    Integer volume = 1;
    Matrix<Integer> dual;  // row j gives the volume on edge j, and 0 on the others
};

class Homotopy {
public:
    Homotopy(std::span<const Polytope> polytopes, Random& random, unsigned height_bits)
        : n_(polytopes.size()) {
        for (std::size_t j = 0; j < n_; ++j) {
            ensure(polytopes[j].ambient_dimension() == n_,
                   "a mixed volume needs as many polytopes as dimensions");
            supports_.push_back(support_of(polytopes[j], j, random, height_bits));
        }
    }

    // Nothing if the heights are not generic.
    std::optional<Integer> total_volume() && {
        Cell first{0, SmallVector<Cell::Edge, 12>(n_), 1, Matrix<Integer>::identity(n_)};
        for (std::size_t j = 0; j < n_; ++j) set_edge(first, j, {0, j + 1});
        open_.push_back(std::move(first));
        Integer total;
        while (!open_.empty()) {
            Cell cell = std::move(open_.back());
            open_.pop_back();
            // An edge of the polytope no longer moves, while the simplex rises away from it.
            while (cell.stage < n_ && !in_simplex(cell.edges[cell.stage].from) &&
                   !in_simplex(cell.edges[cell.stage].to))
                ++cell.stage;
            if (cell.stage == n_) {
                total += cell.volume;
            } else if (const std::optional<Event> event = next_event(cell)) {
                if (event->is_tied) return std::nullopt;
                pass(std::move(cell), *event);
            }
        }
        return total;
    }

private:
    // A third point of some support becomes least, at the time gap / speed.
    struct Event {
        std::size_t support;
        std::size_t point;
        Integer gap;
        Integer speed;
        bool is_tied;  // with another
    };

    bool in_simplex(std::size_t point) const { return point <= n_; }

    // Nothing if the cell lasts for ever. It has a point of the simplex, so that w then goes to infinity.
    std::optional<Event> next_event(const Cell& cell) const {
        // volume * w = start + t * velocity
        LinearForm start(n_);
        LinearForm velocity(n_);
        for (std::size_t j = 0; j < n_; ++j) {
            const auto [from, to] = cell.edges[j];
            add_multiple(start, supports_[j].heights[from] - supports_[j].heights[to], cell.dual.row(j));
        }
        const auto [rising_from, rising_to] = cell.edges[cell.stage];
        add_multiple(velocity, int{in_simplex(rising_from)} - int{in_simplex(rising_to)},
                     cell.dual.row(cell.stage));
        const SparseForm along_velocity(velocity);

        std::optional<Event> first;
        for (std::size_t j = 0; j < n_; ++j) {
            const Matrix<Integer>& points = supports_[j].points;
            const std::vector<Integer>& heights = supports_[j].heights;
            const auto value = [&](std::size_t v) {
                return dot(points.row(v), start) + cell.volume * heights[v];
            };
            const auto rate = [&](std::size_t v) {
                return along_velocity(points.row(v)) + (j == cell.stage && in_simplex(v) ? cell.volume : 0);
            };
            const Integer least = value(cell.edges[j].from);
            const Integer rate_of_least = rate(cell.edges[j].from);
            const std::size_t end = j > cell.stage ? n_ + 1 : points.rows();
            spend(end * n_ / 4);
            for (std::size_t v = j < cell.stage ? n_ + 1 : 0; v < end; ++v) {
                Integer speed = rate_of_least - rate(v);
                if (speed <= 0) continue;
                Integer gap = value(v) - least;
                const auto order =
                    first ? gap * first->speed <=> first->gap * speed : std::strong_ordering::less;
                if (order < 0) first = {j, v, std::move(gap), std::move(speed), false};
                if (order == 0) first->is_tied = true;
            }
        }
        return first;
    }

    // Modulo the other edges, the ends a, b of an edge and the new point c lie on a line. If c is between
    // them, the cell splits. If it is outside, the cell merges with the one that has c and the middle point,
    // and only one of the two goes on.
    void pass(Cell cell, const Event& event) {
        const std::size_t j = event.support;
        const std::size_t c = event.point;
        const auto [a, b] = cell.edges[j];
        const Integer position = dot(step(j, {a, c}), cell.dual.row(j));  // a is at 0, and b at the volume
        const bool keeps_a = position > 0 && (position <= cell.volume || a < c);
        const bool keeps_b = position < cell.volume && (position >= 0 || b < c);
        if (keeps_a && keeps_b) set_edge(open_.emplace_back(cell), j, {c, b});
        if (keeps_a || keeps_b)
            set_edge(open_.emplace_back(std::move(cell)), j, keeps_a ? Cell::Edge{a, c} : Cell::Edge{c, b});
    }

    LinearForm step(std::size_t j, Cell::Edge edge) const {
        LinearForm difference;
        add_multiple(difference, 1, supports_[j].points.row(edge.to));
        add_multiple(difference, -1, supports_[j].points.row(edge.from));
        return difference;
    }

    // A step of fraction-free elimination, whose divisions are exact.
    void set_edge(Cell& cell, std::size_t j, Cell::Edge edge) const {
        spend(n_ * n_);
        const LinearForm vector = step(j, edge);
        const Integer signed_volume = dot(vector, cell.dual.row(j));
        if (signed_volume < 0) {
            for (Integer& entry : cell.dual.row(j)) entry = -entry;
        }
        const Integer volume = abs(signed_volume);
        for (std::size_t i = 0; i < n_; ++i) {
            const Integer factor = i == j ? 0 : dot(vector, cell.dual.row(i));
            if (i == j || (factor.is_zero() && volume == cell.volume)) continue;
            for (std::size_t k = 0; k < n_; ++k)
                cell.dual(i, k) = (volume * cell.dual(i, k) - factor * cell.dual(j, k)) / cell.volume;
        }
        cell.volume = volume;
        cell.edges[j] = edge;
    }

    std::size_t n_;
    std::vector<Support> supports_;
    std::vector<Cell> open_;
};

// Shares out the copies that are still missing among the polytopes from number copies.size() on.
void add_volumes(std::span<const Polytope> polytopes, std::vector<Polytope> chosen,
                 std::vector<std::size_t> copies, std::map<std::vector<std::size_t>, Integer>& volumes) {
    const std::size_t n = polytopes[0].ambient_dimension();
    if (copies.size() == polytopes.size()) {
        if (chosen.size() < n) return;
        if (Integer volume = mixed_volume(chosen); !volume.is_zero())
            volumes.emplace(copies, std::move(volume));
        return;
    }
    const Polytope& polytope = polytopes[copies.size()];
    copies.push_back(0);
    while (copies.back() < polytope.dimension() && chosen.size() + polytopes.size() - copies.size() < n) {
        chosen.push_back(polytope);
        ++copies.back();
        add_volumes(polytopes, chosen, copies, volumes);
    }
}

}  // namespace

std::map<std::vector<std::size_t>, Integer> mixed_volumes(std::span<const Polytope> polytopes) {
    ensure(!polytopes.empty(), "a mixed volume needs a polytope");
    std::map<std::vector<std::size_t>, Integer> volumes;
    add_volumes(polytopes, {}, {}, volumes);
    return volumes;
}

Integer mixed_volume(std::span<const Polytope> polytopes, unsigned height_bits) {
    ensure(!polytopes.empty(), "a mixed volume needs a polytope");
    Random random(1);
    for (;; height_bits = std::min(2 * height_bits, most_height_bits)) {
        if (auto volume = Homotopy(polytopes, random, height_bits).total_volume()) return std::move(*volume);
    }
}

}  // namespace topzeta::engine
