#include "zeta/kinds/lattices.hpp"

#include <numeric>

#include "algebra/basis/frame.hpp"
#include "arith/linear_algebra.hpp"
#include "base/control.hpp"

namespace topzeta::engine {
namespace {

using PolynomialRow = std::vector<LaurentPolynomial>;

// sum += x * y * row
void add_product_times(PolynomialRow& sum, const LaurentPolynomial& x, const LaurentPolynomial& y,
                       std::span<const Number> row) {
    if (x.is_zero() || y.is_zero()) return;
    spend(row.size() / 8 + 1);
    for (std::size_t k = 0; k < row.size(); ++k) {
        if (!row[k].is_zero()) sum[k] += x * y * row[k];
    }
}

// Then U_n * U_m gives the same conditions as U_m * U_n.
bool commutes_up_to_sign(const Algebra& algebra) {
    const auto with_sign = [&](int sign) {
        for (std::size_t i = 0; i < algebra.rank(); ++i) {
            for (std::size_t j = 0; j <= i; ++j) {
                const auto opposite = [&](const Number& a, const Number& b) { return a == b * sign; };
                if (!std::ranges::equal(algebra.product(i, j), algebra.product(j, i), opposite)) return false;
            }
        }
        return true;
    };
    return with_sign(1) || with_sign(-1);
}

// The elements of a layer, which stand in the algebra by growing elementary divisor.
struct OrderedLayer {
    Layer layer = {};
    Permutation order = {};             // the places that they had
    Matrix<std::uint8_t> cleared = {};  // by those places
    int copies = 1;

    bool has_entry(std::size_t i, std::size_t j) const { return layer.contains(i) && layer.contains(j); }
    std::size_t place(std::size_t i) const { return order[i - layer.begin]; }
    bool clears(std::size_t i, std::size_t j) const {
        return has_entry(i, j) && cleared(place(i), place(j)) != 0;
    }
};

// The lattices in the span of the elements from `top` on. The last elements are central, and `order` lists
// them by growing elementary divisor.
class LatticeCell {
public:
    LatticeCell(const Algebra& algebra, std::size_t top, bool by_rows, const std::vector<std::size_t>& order,
                const OrderedLayer& layer, bool topological, PolynomialCache& cache)
        : algebra_(algebra),
          d_(algebra.rank()),
          top_(top),
          centre_(d_ - order.size()),
          order_(order),
          layer_(layer),
          cache_(cache) {
        state_.field = algebra.field;
        state_.topological = topological;
        state_.by_rows = by_rows;
        state_.prefactor.multiply(layer.copies);
        add_variables();
        add_closure_conditions();
        if (top > 0) {
            add_kernel(top, -1, static_cast<int>(top));
            add_kernel(0, 1, 0);
        }
        add_cone();
    }

    State take() && { return std::move(state_); }

private:
    LinearForm w(std::size_t i) const { return coordinate_form(d_ - top_, i - top_); }
    PolynomialRow zero_row() const { return {d_, LaurentPolynomial(state_.names->size())}; }

    void add_variables() {
        std::vector<std::string> names;
        for (std::size_t end = 0, i = top_; const std::size_t size : algebra_.blocks) {
            const std::size_t begin = i;
            for (end += size; i < end; ++i) {
                state_.weight.constant.push_back(Integer(end + begin) - 2 * i - 1 - top_);
                for (std::size_t j = i + 1; j < end; ++j) {
                    if (layer_.clears(i, j)) continue;
                    entries_.emplace_back(i, j);
                    names.push_back((i < centre_ ? 'y' : 'a') + std::to_string(i + 1) + (d_ < 10 ? "" : "_") +
                                    std::to_string(j + 1));
                }
            }
        }
        const std::size_t indices = d_ - top_;
        for (std::size_t i = 0; top_ > 0 && i < centre_; ++i) names.push_back('x' + std::to_string(i + 1));
        const std::size_t n = names.size();
        state_.names = std::make_shared<const std::vector<std::string>>(std::move(names));
        state_.coordinates.assign(indices, {nullptr, true});
        state_.weight.slopes = {LinearForm(indices, 1)};
        state_.coordinate_of_variable.assign(n, State::none);  // the kernels borrow those after the entries
        u_.assign(d_, zero_row());
        for (std::size_t i = top_; i < d_; ++i) u_[i][i] = LaurentPolynomial::constant(n, 1);
        for (std::size_t k = 0; k < entries_.size(); ++k)
            u_[entries_[k].first][entries_[k].second] = LaurentPolynomial::variable(n, k);
    }

    // Where the lattice is given by elementary divisors.
    bool is_integral(std::size_t i, std::size_t j) const { return i >= centre_ || layer_.has_entry(i, j); }

    // The integral entries, and those that occur in a condition or a kernel.
    std::vector<bool> entries_in_use() const {
        std::vector<bool> in_use(entries_.size());
        for (std::size_t k = 0; k < entries_.size(); ++k)
            in_use[k] = is_integral(entries_[k].first, entries_[k].second);
        const auto note = [&](const Factored& f) {
            for (const std::size_t k : f->occurring) in_use[k] = true;
        };
        for (const Condition& condition : state_.conditions) note(condition.polynomial);
        for (const Kernel& kernel : state_.kernels) {
            for (const Factored& f : kernel.entries.entries()) {
                if (f) note(f);
            }
        }
        return in_use;
    }

    // Any other entry ranges over a ball of measure q^w_i, and never enters the cone.
    void add_cone() {
        const std::vector<bool> in_use = entries_in_use();
        state_.cone = HalfOpenCone(d_ - top_ + std::ranges::count(in_use, true));
        for (std::size_t i = top_; i < d_; ++i) {
            const bool follows = i > top_ && is_integral(i - 1, i);
            state_.require(follows ? w(i) - w(i - 1) : w(i), follows && is_inverted(i - 1, i));
        }
        for (std::size_t k = 0; k < entries_.size(); ++k) {
            const auto [i, j] = entries_[k];
            if (!in_use[k]) {
                state_.weight.constant[i - top_] -= 1;
                continue;
            }
            const std::size_t coordinate = state_.coordinate_of_variable[k] = state_.coordinates.size();
            state_.coordinates.push_back({cache_.factored(u_[i][j]), false});
            const LinearForm valuation = coordinate_form(coordinate + 1, coordinate);
            if (is_integral(i, j)) {
                state_.require(valuation, is_inverted(i, j));
            } else if (!state_.by_rows || !is_integral_by_closure(j)) {
                state_.require(valuation + w(i), false);
            }
        }
    }

    // Whether a later coordinate of some image is a constant times coordinate j, plus multiples of later
    // ones. Then an invariant lattice is integral there, if it is in all the later coordinates.
    bool is_integral_by_closure(std::size_t j) const {
        for (const Matrix<Number>& action : algebra_.operators) {
            for (std::size_t k = j + 1; k < d_; ++k) {
                std::size_t first = top_;
                while (first < j && action(first, k).is_zero()) ++first;
                if (first == j && !action(j, k).is_zero()) return true;
            }
        }
        return false;
    }

    bool is_inverted(std::size_t i, std::size_t j) const {
        return i >= centre_ ? order_[i - centre_] > order_[j - centre_] : layer_.place(i) > layer_.place(j);
    }

    // The vector lies in the lattice if entry k of the result has a valuation of at least w_k.
    PolynomialRow coordinates_of(PolynomialRow vector) const {
        const PolynomialRow central(vector.begin() + static_cast<std::ptrdiff_t>(centre_), vector.end());
        for (std::size_t k = centre_; k < d_; ++k) {
            vector[k] = central[order_[k - centre_]];
            for (std::size_t j = centre_; j < k; ++j) vector[k] += central[order_[j - centre_]] * u_[j][k];
        }
        for (std::size_t k = top_; k < centre_; ++k) {
            for (std::size_t j = k + 1; j < d_ && !vector[k].is_zero(); ++j)
                vector[j] -= vector[k] * u_[k][j];
        }
        return vector;
    }

    // Requires that pi^scale * vector lies in the lattice.
    void require_membership(PolynomialRow vector, const LinearForm& scale) {
        vector = coordinates_of(std::move(vector));
        for (std::size_t k = top_; k < d_; ++k) {
            if (!vector[k].is_zero())
                state_.conditions.push_back({cache_.factored(vector[k]), w(k) - scale, false});
        }
    }

    // The central entries of a row add nothing to its products, so it does not matter in which coordinates
    // they are.
    void add_closure_conditions() {
        const bool symmetric = commutes_up_to_sign(algebra_);
        for (std::size_t m = top_; m < centre_; ++m) {
            for (std::size_t n = symmetric ? m : top_; n < centre_; ++n) {
                PolynomialRow product = zero_row();
                for (std::size_t i = m; i < centre_; ++i) {
                    for (std::size_t j = n; j < centre_; ++j)
                        add_product_times(product, u_[m][i], u_[n][j], algebra_.product(i, j));
                }
                require_membership(std::move(product), w(m) + w(n));
            }
            for (const Matrix<Number>& action : algebra_.operators) {
                PolynomialRow image = zero_row();
                for (std::size_t i = m; i < centre_; ++i)
                    add_product_times(image, u_[m][i], u_[m][m], action.row(i));
                require_membership(std::move(image), w(m));
            }
        }
    }

    // The measure of the vectors in the span of the elements from `first` on whose images lie in the lattice.
    void add_kernel(std::size_t first, int slope, int constant) {
        Kernel kernel{{centre_ - first, algebra_.operators.size() * (d_ - top_)},
                      std::vector<LinearForm>(centre_ - first),
                      {},
                      slope,
                      constant,
                      false,
                      true};
        const LaurentPolynomial one = LaurentPolynomial::constant(state_.names->size(), 1);
        for (const Matrix<Number>& action : algebra_.operators) {
            for (std::size_t i = first; i < centre_; ++i) {
                PolynomialRow image = zero_row();
                add_product_times(image, one, one, action.row(i));
                image = coordinates_of(std::move(image));
                for (std::size_t k = top_; k < d_; ++k) {
                    if (!image[k].is_zero())
                        kernel.entries(i - first, kernel.column_bounds.size() + k - top_) =
                            cache_.factored(image[k]);
                }
            }
            for (std::size_t k = top_; k < d_; ++k) kernel.column_bounds.push_back(w(k));
        }
        state_.kernels.push_back(std::move(kernel));
    }

    const Algebra& algebra_;
    std::size_t d_;
    std::size_t top_;
    std::size_t centre_;  // the first central element
    const std::vector<std::size_t>& order_;
    const OrderedLayer& layer_;
    PolynomialCache& cache_;
    std::vector<std::pair<std::size_t, std::size_t>> entries_;  // the positions of the variables in U
    std::vector<PolynomialRow> u_;  // among the central rows, the columns are the forms that test membership
    State state_;
};

// The first order of each orbit stands for all of it.
std::vector<State> states_by_layer(const Algebra& algebra, const LatticeStart& start,
                                   PolynomialCache& cache) {
    const std::vector<Permutation> group = permutations_of(start.layer, algebra);
    OrderedLayer cell{start.layer, group[0], transvections_of(start.layer, algebra),
                      static_cast<int>(group.size())};
    const auto comes_earlier = [&](const Permutation& symmetry) {
        return std::ranges::lexicographical_compare(cell.order, cell.order, {},
                                                    [&](std::size_t i) { return symmetry[i]; });
    };
    std::vector<State> states;
    do {
        if (std::ranges::any_of(group, comes_earlier)) continue;
        Permutation elements(algebra.rank());
        for (std::size_t i = 0; i < elements.size(); ++i)
            elements[i] = start.layer.contains(i) ? start.layer.begin + cell.place(i) : i;
        const Algebra sorted = change_basis(algebra, basis_search::permutation_matrix(elements));
        states.push_back(LatticeCell(sorted, 0, start.by_rows, {}, cell, true, cache).take());
    } while (std::ranges::next_permutation(cell.order).found);
    return states;
}

}  // namespace

LatticeStart widest_start(const Algebra& algebra) {
    LatticeStart start;
    if (algebra.blocks.size() > 1) return start;
    std::vector<std::uint8_t> acts(algebra.rank() + algebra.operators.size());
    std::vector<std::uint8_t> occurs(algebra.rank());
    for (const basis_search::Constant& c : basis_search::nonzero_constants(algebra))
        acts[c.left] = acts[c.right] = occurs[c.result] = 1;
    const bool has_product = !is_zero(algebra.products);
    for (std::size_t i = 0; i < algebra.rank(); ++i) {
        if (occurs[i] == 0 && !has_product) start.top.push_back(i);
        if (occurs[i] != 0 && acts[i] == 0) start.centre.push_back(i);
    }
    return start;
}

std::vector<State> lattice_states(const Algebra& algebra, const LatticeStart& start, bool topological,
                                  PolynomialCaches& caches) {
    if (start.layer.size() > 0) return states_by_layer(algebra, start, caches.over(algebra.field));
    std::vector<std::size_t> elements = start.top;
    for (std::size_t i = 0; i < algebra.rank(); ++i) {
        if (std::ranges::count(start.top, i) + std::ranges::count(start.centre, i) == 0)
            elements.push_back(i);
    }
    elements.insert(elements.end(), start.centre.begin(), start.centre.end());
    const std::optional<Algebra> sorted =
        std::ranges::is_sorted(elements)
            ? std::nullopt
            : std::optional(change_basis(algebra, basis_search::permutation_matrix(elements)));
    std::vector<std::size_t> order(start.centre.size());
    std::iota(order.begin(), order.end(), 0);
    std::vector<State> states;
    do {
        states.push_back(LatticeCell(sorted ? *sorted : algebra, start.top.size(), start.by_rows, order, {},
                                     topological, caches.over(algebra.field))
                             .take());
    } while (std::ranges::next_permutation(order).found);
    return states;
}

}  // namespace topzeta::engine
